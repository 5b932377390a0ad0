//! What kind of automaton it is, and what is probably a slip in it.

use super::{FiniteAutomaton, States};
use crate::{
    diagnostic::{Severity, counted},
    grammar::Complaint,
};

impl FiniteAutomaton {
    /// Its size, and whether it is deterministic and complete, in words.
    pub fn summary(&self) -> String {
        let kind = match self.choice() {
            Some(choice) => format!("not deterministic, since {choice}"),
            None if self.is_complete() => "deterministic and complete".to_owned(),
            None => "deterministic, and rejects where a move is missing".to_owned(),
        };
        let states = counted(self.state_count(), "state");
        format!("{states}, {}: {kind}", counted(self.symbols().len(), "symbol"))
    }

    /// Why it is not deterministic, or `None` if it is.
    pub(super) fn choice(&self) -> Option<String> {
        if self.starts.len() > 1 {
            return Some("it has several start states".to_owned());
        }
        for (state, row) in self.moves.iter().enumerate() {
            let name = self.states.shown(state);
            for (&read, targets) in row {
                if read.is_none() {
                    return Some(format!("`{name}` has an ε-move"));
                } else if targets.len() > 1 {
                    let targets = self.shown_set(targets);
                    return Some(format!("`{name}` goes on {} to {targets}", self.shown(read)));
                }
            }
        }
        None
    }

    /// Whether every state has a move on every symbol.
    pub(super) fn is_complete(&self) -> bool {
        self.moves.iter().all(|row| row.range(Some(0)..).count() == self.symbols().len())
    }

    /// A warning for each state that cannot be reached, and one if nothing is accepted.
    pub fn warnings(&self) -> Vec<Complaint> {
        let reached = self.reached();
        let mut warnings = Vec::new();
        for state in (0..self.state_count()).filter(|state| !reached.contains(state)) {
            let kind = if self.finals.contains(&state) { "final state" } else { "state" };
            warnings.push(self.states.warning("unreachable", kind, state, "cannot be reached"));
        }
        if reached.is_disjoint(&self.finals) {
            warnings.push(Complaint::new(Severity::Warning("empty"), 0..0, "the automaton accepts nothing"));
        }
        warnings
    }

    pub(super) fn reached(&self) -> States {
        self.states.reached(self.starts.iter().copied(), self.all_moves().map(|step| (step.from, step.to)))
    }
}
