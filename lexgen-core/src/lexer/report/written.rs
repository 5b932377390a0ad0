//! The NFAs of a lexer's rules, with a position for each character and class that is written.

use crate::{
    lexer::{Automaton, Dialect, Matcher, budget::Budget, prepare::Prepared, subpattern::Subpatterns},
    nfa::Nfa,
    pattern::{Cost, Pattern},
};

impl Automaton {
    /// One for each prepared rule. Where that would pass a limit, it is the NFA that the lexer was built from.
    pub(super) fn written_nfas(&self) -> Vec<Nfa> {
        let subpatterns = Subpatterns::new(&self.set, &mut Vec::new());
        let mut budget = Budget::new(&self.set);
        let mut has_room = true;
        let mut nfas = Vec::new();
        for rule in self.prepared.iter() {
            let written = if has_room { self.written_nfa(rule, &subpatterns) } else { None };
            budget.spend(rule.id, Cost::steps(written.as_ref().map_or(0, |nfa| nfa.steps)));
            has_room = written.is_some() && !budget.is_spent();
            nfas.push(written.unwrap_or_else(|| rule.nfa.clone()));
        }
        nfas
    }

    fn written_nfa(&self, rule: &Prepared, subpatterns: &Subpatterns<'_>) -> Option<Nfa> {
        let Matcher::Regex(text) = &self.set[rule.id].matcher else { return Some(rule.nfa.clone()) };
        let limits = &self.set.limits;
        let regex = subpatterns.expand(text, rule.id.place()).ok()?.text;
        let pattern =
            Pattern::as_written(&regex, self.set.syntax(text, self.set[rule.id].case), limits).ok()?;
        let build = if rule.nfa.ordered { Nfa::leftmost_first } else { Nfa::glushkov };
        let mut nfa = build(&pattern, limits).ok()?;
        if self.set.dialect == Dialect::Logos {
            nfa.forbid_empty_match();
        }
        Some(nfa)
    }
}
