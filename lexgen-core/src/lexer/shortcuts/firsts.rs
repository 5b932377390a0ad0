//! What the first byte of a piece says of it: its action unless the hash table has one, and the bytes
//! after it that could make the match longer.

use std::collections::HashMap;

use lexgen_engine::Action;

use super::{
    byte_set::ByteSet,
    keywords::Entry,
    tails::Tails,
    view::{BOM_LEAD, Target, View},
    words::Words,
};
use crate::dfa::StateId;

/// How the input is cut into pieces.
pub(super) struct Cuts<'c> {
    pub(super) words: &'c Words,
    pub(super) signs: ByteSet,
    pub(super) tails: Tails,
    pub(super) whole_chars: bool,
}

impl Cuts<'_> {
    /// The entry of each first byte.
    pub(super) fn entries(&self, view: &View<'_>) -> Vec<Entry> {
        let mut known = HashMap::new();
        let entry = |first: u8| {
            if self.words.bytes.has(first) {
                return self.words.names[usize::from(first)];
            }
            let Some(inside) = self.inside(first) else { return Entry::VACANT };
            match view.first(first) {
                Target::Dead if !view.may_fall_back => Entry { action: Action::ERROR, ..Entry::VACANT },
                Target::State(state) if view.action(state) != Action::DECLINE => {
                    let exits =
                        *known.entry((state, inside)).or_insert_with(|| exits_of(view, state, inside));
                    Entry { action: view.action(state), exits, ..Entry::VACANT }
                }
                _ => Entry::VACANT,
            }
        };
        (0..=255).map(entry).collect()
    }

    /// The bytes that go on a piece after `first`, which begins no word. Gives nothing if it cannot name its piece.
    fn inside(&self, first: u8) -> Option<ByteSet> {
        let is_piece = first.is_ascii() || self.whole_chars && first != BOM_LEAD;
        if self.signs.has(first) || !is_piece {
            return None;
        }
        if self.tails.lead.has(first) {
            return Some(self.tails.tail);
        }
        // The piece is the rest of a tail if the cursor has landed in one, and else this byte alone.
        if self.tails.tail.has(first) { None } else { Some(ByteSet::NONE) }
    }
}

/// The bytes outside `inside` on which there is a move from `from`, or from where `inside` leads.
fn exits_of(view: &View<'_>, from: StateId, inside: ByteSet) -> ByteSet {
    let mut live = vec![false; view.dfa.alphabet.len()];
    for state in view.reached_by(&[from], &view.classes_of(inside)) {
        for step in view.dfa.moves(state) {
            live[step.classes()].fill(true);
        }
    }
    view.bytes_where(|byte| !inside.has(byte) && view.classes(byte).iter().any(|&class| live[class]))
}
