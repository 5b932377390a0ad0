//! What the first byte of a piece says of it: its action unless the hash table has one, and the bytes
//! after it that could make the match longer.

use std::collections::HashMap;

use lexgen_engine::Action;

use super::{
    byte_set::ByteSet,
    keywords::Entry,
    tails::Tails,
    view::{BOM_LEAD, Target, View},
    words::{Words, classes_of},
};
use crate::dfa::StateId;

/// How the input is cut into pieces.
pub(super) struct Cuts<'c> {
    pub(super) words: &'c Words,
    pub(super) signs: ByteSet,
    pub(super) tails: Tails,
    pub(super) whole_chars: bool,
}

/// The entry of each first byte.
pub(super) fn entries(view: &View<'_>, cuts: &Cuts<'_>) -> Vec<Entry> {
    let mut planner = Planner { view, cuts, known: HashMap::new() };
    (0..=255).map(|first| planner.entry(first)).collect()
}

struct Planner<'p> {
    view: &'p View<'p>,
    cuts: &'p Cuts<'p>,
    known: HashMap<(StateId, ByteSet), ByteSet>,
}

impl Planner<'_> {
    fn entry(&mut self, first: u8) -> Entry {
        let view = self.view;
        let Cuts { words, signs, tails, whole_chars } = *self.cuts;
        if words.bytes.has(first) {
            return words.names[usize::from(first)];
        }
        let is_piece = first.is_ascii() || whole_chars && first != BOM_LEAD;
        if signs.has(first) || !is_piece {
            return Entry::VACANT;
        }
        let action = view.action_of_first(first);
        if tails.lead.has(first) {
            return self.run(first, action, tails.tail);
        }
        // The piece is the rest of a tail if the cursor has landed in one, and else this byte alone.
        if tails.tail.has(first) {
            return Entry::VACANT;
        }
        if view.first(first) == Target::Dead && !view.may_fall_back {
            return Entry { action: Action::ERROR, ..Entry::VACANT };
        }
        self.run(first, action, ByteSet::NONE)
    }

    /// For the pieces that are `first` and a run of `inside`.
    fn run(&mut self, first: u8, action: Action, inside: ByteSet) -> Entry {
        let view = self.view;
        let Target::State(state) = view.first(first) else { return Entry::VACANT };
        if action == Action::DECLINE {
            return Entry::VACANT;
        }
        let exits = *self.known.entry((state, inside)).or_insert_with(|| exits_of(view, state, inside));
        Entry { action, exits, ..Entry::VACANT }
    }
}

/// The bytes outside `inside` on which there is a move from `from`, or from where `inside` leads.
fn exits_of(view: &View<'_>, from: StateId, inside: ByteSet) -> ByteSet {
    let mut live = vec![false; view.dfa.alphabet.len()];
    for state in view.reached_by(&[from], &classes_of(view, inside)) {
        for step in view.dfa.moves(state) {
            live[step.classes()].fill(true);
        }
    }
    view.bytes_where(|byte| !inside.has(byte) && view.classes(byte).iter().any(|&class| live[class]))
}
