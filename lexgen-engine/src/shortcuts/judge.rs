//! What a plan says of one piece. The engine asks this of the pieces that it meets, and the build-time
//! check of every piece that there can be.

use core::hint::select_unpredictable;

use super::{
    keywords::{self, Keywords},
    pieces::Pieces,
};
use crate::{
    action::Action,
    packed::{u16_at, u32_at, u64_at},
};

/// A plan, with what is worked out from it once. A derived lexer makes it at compile time.
pub struct Judge<'p> {
    pieces: Pieces<'p>,
    /// The hash table has 2 to the power of this many slots.
    slot_bits: u32,
    /// Whether any of the `folds` clears a bit.
    is_folding: bool,
    /// For each first byte, the bits of a key that count.
    folds: [u64; 256],
}

impl<'p> Judge<'p> {
    /// The judge of this plan.
    pub const fn new(pieces: Pieces<'p>) -> Self {
        let mut judge = Self { pieces, slot_bits: 0, is_folding: false, folds: [u64::MAX; 256] };
        let Some(Keywords { keys, folding, .. }) = pieces.keywords else { return judge };
        judge.slot_bits = (keys.len() / Keywords::KEY_BYTES).ilog2();
        judge.is_folding = folding.case || folding.digits;
        let mut ranges = pieces.word;
        while let [[low, high], rest @ ..] = ranges {
            let mut byte = *low as usize;
            while byte <= *high as usize {
                judge.folds[byte] = folding.mask(byte as u8);
                byte += 1;
            }
            ranges = rest;
        }
        judge
    }

    /// The bits that count in the key of a piece that begins with `first`.
    pub fn fold(&self, first: u8) -> u64 {
        self.folds[first as usize]
    }

    /// The entry of a piece that begins with `first`, and whose key is not in the hash table.
    #[inline(always)]
    pub fn entry_of_first(&self, first: u8) -> u32 {
        u32_at(self.pieces.entries, first as usize) as u32
    }

    /// The entry of the key in this slot.
    #[inline(always)]
    pub fn entry_of_slot(&self, slot: usize) -> u32 {
        // Inverting keeps this load and the first byte's apart. The compiler would else make one, which
        // waits for the choice between them.
        !(u32_at(self.pieces.entries, 256 + slot) as u32)
    }

    /// The entry of a piece that begins with `first` and the other bytes of `front`, and whose last byte is
    /// `last` further on.
    #[inline(always)]
    pub fn entry(&self, first: u8, front: u64, last: usize) -> u32 {
        let entry = self.entry_of_first(first);
        let Some(table) = &self.pieces.keywords else { return entry };
        let mut key = keywords::key(front, last);
        if self.is_folding {
            key &= self.folds[first as usize];
        }
        let slot = table.slot(key, self.slot_bits);
        let own = self.entry_of_slot(slot);
        select_unpredictable(u64_at(table.keys, slot) == key, own, entry)
    }

    /// The action of a piece with this entry if it is a whole token before `next`, and else `DECLINE` or a
    /// larger number.
    #[inline(always)]
    pub fn verdict(&self, entry: u32, next: u8) -> u32 {
        entry & u32_at(self.pieces.groups, next as usize) as u32
    }

    /// The action of a piece with this verdict, which may leave a choice, if the match ends with the piece.
    #[inline(always)]
    pub fn action(&self, verdict: u32) -> Option<Action> {
        if verdict < Action::DECLINE.0 {
            return Some(Action(verdict));
        }
        let bits = verdict >> 16;
        if matches!(self.pieces.choices, []) || bits == 0 || bits >> Pieces::CHOICE_BITS != 0 {
            return None;
        }
        Some(Action(u16_at(self.pieces.choices, bits.trailing_zeros() as usize) as u32))
    }
}
