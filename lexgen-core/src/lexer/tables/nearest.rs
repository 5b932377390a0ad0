//! For each state, the rule that is nearest to matching, by which an error is named.

use crate::{dfa::StateId, lexer::Automaton};

/// A search backwards from the accepting states.
pub(super) fn rules(automaton: &Automaton) -> Vec<u16> {
    let dfa = &automaton.dfa;
    let mut rules: Vec<Option<u16>> = dfa
        .states()
        .map(|state| automaton.verdict(state).last().map(|choice| choice.rule.0 as u16))
        .collect();
    let mut queue: Vec<StateId> = dfa.states().filter(|state| rules[state.index()].is_some()).collect();
    let sources = dfa.predecessors();
    let mut next = 0;
    while let Some(&state) = queue.get(next) {
        for &source in &sources[state.index()] {
            if rules[source.index()].is_none() {
                rules[source.index()] = rules[state.index()];
                queue.push(source);
            }
        }
        next += 1;
    }
    rules.into_iter().map(Option::unwrap_or_default).collect()
}
