//! Finds the *tracked* states: those in which the lexer can run on without bound past the end of a
//! match, and then have to back up. Only they need a bit in the engine's linear-time guard.

use crate::{
    dfa::{StateId, after_loops, spread},
    lexer::{
        Automaton,
        verdict::{possible_before, sure_before},
    },
    pattern::Kinds,
};

/// The states that a run can enter after its last match and leave towards a loop, or towards a
/// condition, without being sure to match again.
pub(super) fn tracked_states(automaton: &Automaton) -> Vec<bool> {
    let dfa = &automaton.dfa;
    let sure: Vec<Kinds> = dfa.states().map(|state| sure_before(automaton.verdict(state))).collect();
    // The moves that a run can make without a sure match on either side.
    let mut onward: Vec<Vec<StateId>> = vec![Vec::new(); dfa.state_count()];
    // The same moves turned round. A condition can read on without bound, so it counts as a loop.
    let mut sources: Vec<Vec<usize>> = vec![Vec::new(); dfa.state_count()];
    let mut after_match = Vec::new();
    for state in dfa.states() {
        if automaton.verdict(state).iter().any(|choice| choice.condition.is_some()) {
            sources[state.index()].push(state.index());
        }
        let possible = possible_before(automaton.verdict(state));
        let unsure = Kinds(Kinds::ALL.0 & !sure[state.index()].0);
        for step in dfa.moves(state) {
            if sure[step.to.index()].0 == Kinds::ALL.0 {
                continue;
            }
            if dfa.alphabet.first_of_kinds(step.classes(), possible).is_some() {
                after_match.push(step.to);
            }
            if dfa.alphabet.first_of_kinds(step.classes(), unsure).is_some() {
                onward[state.index()].push(step.to);
                sources[step.to.index()].push(state.index());
            }
        }
    }
    // Falling back is as good as an empty match.
    for otherwise in &automaton.set.otherwise {
        for &start in automaton.starts(otherwise.mode).iter().flatten() {
            after_match.extend_from_slice(&onward[start.index()]);
        }
    }
    let unbounded = after_loops(&sources);
    let reached = spread(&onward, after_match);
    reached.into_iter().zip(unbounded).map(|(reached, unbounded)| reached && unbounded).collect()
}
