//! Gives the states of a lexer and of its conditions their numbers in the tables.

use lexgen_engine::tables::State;

use super::tracked::tracked_states;
use crate::{
    dfa::{Dfa, StateId},
    lexer::{Automaton, condition::is_settled, verdict::plain},
};

/// One automaton, and the number of each of its states.
pub(super) struct Placed<'a> {
    pub(super) dfa: &'a Dfa,
    pub(super) numbers: Vec<State>,
}

impl Placed<'_> {
    pub(super) fn number(&self, state: Option<StateId>) -> State {
        state.map_or(State::DEAD, |state| self.numbers[state.index()])
    }
}

pub(super) struct Layout<'a> {
    pub(super) main: Placed<'a>,
    pub(super) conditions: Vec<Placed<'a>>,
    pub(super) conditions_end: State,
    pub(super) tracked_end: State,
    pub(super) accepting: State,
    pub(super) states: usize,
}

/// The groups of the main automaton's states, in the order of their numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    Tracked,
    Untracked,
    Accepting,
}

impl<'a> Layout<'a> {
    pub(super) fn new(automaton: &'a Automaton) -> Self {
        let mut next = State::FIRST;
        let mut conditions = Vec::new();
        for dfa in automaton.conditions() {
            let mut numbers = vec![State::HOLDS; dfa.state_count()];
            for state in dfa.states().filter(|&state| !is_settled(dfa, state)) {
                numbers[state.index()] = next;
                next.0 += 1;
            }
            conditions.push(Placed { dfa, numbers });
        }
        let conditions_end = next;

        let tracked = tracked_states(automaton);
        let group_of = |state: StateId| {
            if plain(automaton.verdict(state)).is_some() {
                Group::Accepting
            } else if tracked[state.index()] {
                Group::Tracked
            } else {
                Group::Untracked
            }
        };
        let groups: Vec<Group> = automaton.dfa.states().map(group_of).collect();
        let mut numbers = vec![State::DEAD; groups.len()];
        let mut number_group = |wanted: Group| {
            for (number, &group) in numbers.iter_mut().zip(&groups) {
                if group == wanted {
                    *number = next;
                    next.0 += 1;
                }
            }
            next
        };
        let tracked_end = number_group(Group::Tracked);
        let accepting = number_group(Group::Untracked);
        let State(states) = number_group(Group::Accepting);
        Self {
            main: Placed { dfa: &automaton.dfa, numbers },
            conditions,
            conditions_end,
            tracked_end,
            accepting,
            states,
        }
    }

    /// The main automaton, and then the conditions.
    pub(super) fn automata(&self) -> impl Iterator<Item = &Placed<'a>> {
        [&self.main].into_iter().chain(&self.conditions)
    }

    /// Puts a value for each state of the main automaton in the order of the tables.
    pub(super) fn arrange<T: Copy + Default>(&self, values: &[T]) -> Vec<T> {
        let mut arranged = vec![T::default(); self.states];
        for (number, &value) in self.main.numbers.iter().zip(values) {
            arranged[number.0] = value;
        }
        arranged
    }
}
