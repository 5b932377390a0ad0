//! What is probably a slip in an automaton that reads well.

use std::collections::{BTreeSet, HashSet};

use super::Pda;
use crate::{diagnostic::Severity, grammar::Complaint};

/// Whether a run can reach a state is worked out exactly for this many final states. Beyond that, only
/// the arrows between states are followed.
const MOST_EXACT: usize = 16;

impl Pda {
    /// Warnings of each stack symbol that is never pushed (`never_pushed`) or never popped
    /// (`never_popped`), of each final state that no run reaches (`unreachable`), and of a `λ`, `Λ` or `ɛ`
    /// that is read as a symbol (`notation`).
    pub fn warnings(&self) -> Vec<Complaint> {
        let pushed: HashSet<usize> =
            self.moves.iter().flat_map(|step| &step.push).chain(&self.initial_stack).copied().collect();
        let popped: HashSet<usize> = self.moves.iter().filter_map(|step| step.pop).collect();
        let mut warnings = Vec::new();
        warnings.extend(self.doubt.clone().filter(|doubt| doubt.severity != Severity::Note));
        for symbol in 0..self.symbols.names.len() {
            if !pushed.contains(&symbol) {
                let warning = self.symbol_warning("never_pushed", symbol, "pushed");
                warnings.push(warning.note("the moves that pop it never apply"));
            } else if !popped.contains(&symbol) {
                warnings.push(self.symbol_warning("never_popped", symbol, "popped"));
            }
        }
        let linked = self.states.reached([self.start], self.moves.iter().map(|step| (step.from, step.to)));
        let finals = self.finals.clone().unwrap_or_default();
        for &state in &finals {
            if !linked.contains(&state) || finals.len() <= MOST_EXACT && self.never_reaches(state) {
                warnings.push(self.states.warning("unreachable", "final state", state, "cannot be reached"));
            }
        }
        warnings
    }

    fn symbol_warning(&self, name: &'static str, symbol: usize, verb: &str) -> Complaint {
        let warning = self.symbols.warning(name, "stack symbol", symbol, &format!("is never {verb}"));
        let Some(parts) = self.parts_of(symbol) else { return warning };
        warning.help(format!("it is one symbol; for several, write `{}`", parts.join(" ")))
    }

    /// The other symbols that this one's name is made of, as `AZ` is of `A` and `Z`.
    fn parts_of(&self, symbol: usize) -> Option<Vec<&str>> {
        const LONGEST: usize = 40;
        let whole = &self.symbols.names[symbol];
        let mut rest = Some(whole.as_str()).filter(|whole| whole.len() <= LONGEST)?;
        let mut parts = Vec::new();
        while !rest.is_empty() {
            let others =
                self.symbols.names.iter().filter(|name| *name != whole && rest.starts_with(name.as_str()));
            let part = others.min_by_key(|name| name.len())?;
            rest = &rest[part.len()..];
            parts.push(part.as_str());
        }
        Some(parts)
    }

    fn never_reaches(&self, state: usize) -> bool {
        Self { finals: Some(BTreeSet::from([state])), ..self.clone() }.accepts_no_input()
    }

    /// An automaton that is too large to tell is taken to accept some.
    pub(super) fn accepts_no_input(&self) -> bool {
        self.to_grammar().is_ok_and(|grammar| grammar.is_empty())
    }
}
