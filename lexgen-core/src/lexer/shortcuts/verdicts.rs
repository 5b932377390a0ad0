//! Packs entries so that one `and` with the next byte's groups tells whether a piece is a token.
//!
//! Each distinct set of exits gets a bit, which its members carry. Sets that must share a bit only
//! decline more often. An action that depends on what follows is replaced by the one that it mostly
//! comes to, and the bytes before which it may not get a bit too.
//!
//! ```text
//!                        exits (14 bits)  choices  action
//! entry of `-`           00000000000100   00       0000000000000111    `>` and `=` could make it longer
//! groups of `>`          00000000000101   00       1111111111111111    it is in two sets of exits
//! groups of a space      00000000000000   00       1111111111111111
//!
//! `-` before `>`         00000000000100   00       0000000000000111    too large for an action: declined
//! `-` before a space     00000000000000   00       0000000000000111    action 7
//! ```
//!
//! So an action fits in the low half, the low half of every group is all ones, and the group of each of an entry's
//! exits has that entry's bit. A bit that is set needlessly only declines.

use std::collections::HashMap;

use lexgen_engine::{Action, shortcuts::Pieces};

use super::{byte_set::ByteSet, keywords::Entry, view::View};

/// The bits of an entry that hold its action.
const ACTION: u32 = 0xFFFF;
const FIRST_CHOICE_BIT: usize = ACTION.count_ones() as usize;
const FIRST_EXIT_BIT: usize = FIRST_CHOICE_BIT + Pieces::CHOICE_BITS;
const EXIT_BITS: usize = u32::BITS as usize - FIRST_EXIT_BIT;

/// The engine's `Pieces` documents each.
pub(super) struct Verdicts {
    pub(super) entries: Vec<u32>,
    pub(super) groups: [u32; 256],
    pub(super) choices: Vec<Action>,
}

/// What an action that leaves a choice mostly comes to.
#[derive(Clone, Copy)]
struct Usual {
    action: Action,
    /// The next bytes before which it may not.
    unless: ByteSet,
}

impl Verdicts {
    /// `word` has the word bytes.
    pub(super) fn new(view: &View<'_>, entries: &[Entry], word: ByteSet) -> Self {
        let mut verdicts = Self { entries: Vec::new(), groups: [ACTION; 256], choices: Vec::new() };
        let mut usuals: HashMap<Action, Option<Usual>> = HashMap::new();
        let mut distinct: Vec<ByteSet> = Vec::new();
        for &Entry { action, exits, .. } in entries {
            debug_assert!(action.0 <= ACTION, "an action reaches into the bits above it");
            let mut entry = action.0 | verdicts.exit_bit(&mut distinct, exits);
            if let Some(usual) = *usuals.entry(action).or_insert_with(|| Usual::of(view, action)) {
                // A keyword's `\b` fails only before letters, so it is not worth one of the few bits.
                let is_rare = usual.unless.bytes().all(|byte| word.has(byte) || !byte.is_ascii());
                if is_rare {
                    entry = usual.action.0 | verdicts.exit_bit(&mut distinct, exits.union(usual.unless));
                } else if let Some(bit) = verdicts.choice_bit(action, usual.unless) {
                    entry = usual.action.0 | bit | entry & !ACTION;
                }
            }
            debug_assert!(verdicts.declines(entry, exits), "a piece is a token before one of its exits");
            verdicts.entries.push(entry);
        }
        verdicts
    }

    fn declines(&self, entry: u32, exits: ByteSet) -> bool {
        exits.bytes().all(|byte| (entry & self.groups[usize::from(byte)]) >> FIRST_EXIT_BIT != 0)
    }

    fn exit_bit(&mut self, distinct: &mut Vec<ByteSet>, exits: ByteSet) -> u32 {
        if exits == ByteSet::NONE {
            return 0;
        }
        let place = distinct.iter().position(|&known| known == exits).unwrap_or(distinct.len());
        let bit = 1 << (FIRST_EXIT_BIT + place % EXIT_BITS);
        if place == distinct.len() {
            distinct.push(exits);
            self.carry(exits, bit);
        }
        bit
    }

    fn choice_bit(&mut self, action: Action, unless: ByteSet) -> Option<u32> {
        let place = self.choices.iter().position(|&known| known == action).unwrap_or(self.choices.len());
        if place == Pieces::CHOICE_BITS {
            return None;
        }
        let bit = 1 << (FIRST_CHOICE_BIT + place);
        if place == self.choices.len() {
            self.choices.push(action);
            self.carry(unless, bit);
        }
        Some(bit)
    }

    fn carry(&mut self, bytes: ByteSet, bit: u32) {
        for byte in bytes.bytes() {
            self.groups[usize::from(byte)] |= bit;
        }
    }
}

impl Usual {
    fn of(view: &View<'_>, action: Action) -> Option<Self> {
        let choices = view.choices(action)?;
        let chosen: Vec<Action> =
            b" \n,;.)]=".iter().filter_map(|&byte| view.chosen_before(choices, byte)).collect();
        let action =
            *chosen.iter().max_by_key(|&action| chosen.iter().filter(|&other| other == action).count())?;
        Some(Self {
            action,
            unless: view.bytes_where(|byte| view.chosen_before(choices, byte) != Some(action)),
        })
    }
}
