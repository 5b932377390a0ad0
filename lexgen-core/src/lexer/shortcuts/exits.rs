//! The *exits* of words: the bytes that are no word bytes, and with which a match can go on.
//!
//! Most exits belong to every name, as the non-ASCII letters do. Some belong to a few words, as the space does to
//! the first word of `"else if"`. Those words are found here, so that no other need decline before a space.

use super::{
    byte_set::ByteSet,
    view::{Target, View},
};
use crate::dfa::{StateId, spread};

/// A state that more moves enter is reached by many words, and so is every state after it.
const MOST_ENTRIES: usize = 2;

/// What is known of the states that words lead to.
pub(super) struct Exits {
    /// The exits of each state itself.
    own: Vec<ByteSet>,
    /// Whether few words lead to the state, and it has an exit that the states of many words lack.
    is_special: Vec<bool>,
}

impl Exits {
    /// `classes` are those of the word bytes, in order.
    pub(super) fn new(view: &View<'_>, word: ByteSet, classes: &[usize]) -> Self {
        let count = view.dfa.state_count();
        let mut of_class = vec![ByteSet::NONE; view.dfa.alphabet.len()];
        for byte in word.complement().bytes() {
            for &class in view.classes(byte) {
                of_class[class].insert(byte);
            }
        }
        let leaving: Vec<usize> =
            (0..of_class.len()).filter(|&class| of_class[class] != ByteSet::NONE).collect();
        let mut entries = vec![0; count];
        let mut reached: Vec<StateId> = Vec::new();
        for byte in word.bytes() {
            if let Target::State(state) = view.first(byte) {
                enter(state, &mut entries, &mut reached);
            }
        }
        let mut own = vec![ByteSet::NONE; count];
        let mut next: Vec<Vec<StateId>> = vec![Vec::new(); count];
        let mut done = 0;
        while let Some(&state) = reached.get(done) {
            done += 1;
            for step in view.dfa.moves(state) {
                for &class in step.among(&leaving) {
                    own[state.index()] = own[state.index()].union(of_class[class]);
                }
                let inside = step.among(classes);
                if !inside.is_empty() {
                    next[state.index()].push(step.to);
                    enter(step.to, &mut entries, &mut reached);
                    entries[step.to.index()] +=
                        inside.len() - 1 + if step.to == state { MOST_ENTRIES } else { 0 };
                }
            }
        }
        let busy = reached.iter().copied().filter(|state| entries[state.index()] > MOST_ENTRIES);
        let is_common = spread(&next, busy);
        let mut common = ByteSet::NONE;
        for state in reached.iter().filter(|state| is_common[state.index()]) {
            common = common.union(own[state.index()]);
        }
        let is_special = own.iter().map(|exits| exits.meets(common.complement())).collect();
        Self { own, is_special }
    }

    /// Those of any of the states.
    pub(super) fn of(&self, states: &[StateId]) -> ByteSet {
        states.iter().fold(ByteSet::NONE, |all, state| all.union(self.own[state.index()]))
    }

    /// Whether the words that lead to `state` are worth entries of their own.
    pub(super) fn are_special(&self, state: StateId) -> bool {
        self.is_special[state.index()]
    }
}

fn enter(state: StateId, entries: &mut [usize], reached: &mut Vec<StateId>) {
    if entries[state.index()] == 0 {
        reached.push(state);
    }
    entries[state.index()] += 1;
}
