//! The first shortcut: words and single-byte tokens, without a branch on the input's content.
//!
//! Lexers lose most of their time to mispredicted branches: at the end of each name, at each blank,
//! and inside keywords. Here two bit masks say where each *piece* of the next 64 bytes starts and
//! ends, a piece being a run of word bytes or one other byte that is not blank. A perfect hash tells
//! keywords from names, and one test of the byte after the piece tells whether it is a whole token.

use super::{
    DECLINE, Shortcuts,
    simd::{Ranges, members},
    tables::{u16_at, u32_at, u64_at},
};

/// How to cut the input of one mode. Arrays are little-endian, with an entry for each byte.
#[derive(Clone, Copy)]
pub struct Pieces {
    /// The bytes to skip.
    pub blank: Ranges,
    /// The bytes that make up words.
    pub word: Ranges,
    /// 16 bits: the action of a piece with this first byte, unless it is a keyword.
    pub actions: &'static [u8; 512],
    /// 32 bits for a first byte: the token may go on if these meet the next byte's `groups`.
    pub exits: &'static [u8; 1024],
    /// 32 bits for the byte after a piece.
    pub groups: &'static [u8; 1024],
    /// The words with actions of their own.
    pub keywords: Option<Keywords>,
}

/// A perfect hash of words by their first eight bytes.
#[derive(Clone, Copy)]
pub struct Keywords {
    /// The bits of those bytes that count.
    pub fold: u64,
    /// The top bits of the product choose a displacement, and the next bits a slot.
    pub multiplier: u64,
    /// 16 bits each, to be xored into the slot. Their number is a power of two.
    pub displacements: &'static [u8],
    /// 64 bits for each slot.
    pub keys: &'static [u8],
    /// 16 bits for each slot.
    pub actions: &'static [u8],
}

/// Masks of the 64 bytes from `base`.
#[derive(Clone, Copy)]
pub(super) struct Window {
    base: usize,
    /// The bytes that are not blank. All past the end of the input count as such.
    solid: u64,
    /// The last byte of each piece whose next byte is in the window too.
    lasts: u64,
}

impl Window {
    pub(super) const EMPTY: Self = Self { base: 0, solid: 0, lasts: 0 };

    /// `text` has at least 16 bytes, and one of them at `base`.
    #[inline(never)]
    fn load<S: Shortcuts>(&mut self, text: &[u8], base: usize) {
        let Some(pieces) = S::PIECES else { return };
        let (mut blank, mut word, mut valid) = (0, 0, u64::MAX);
        if let Some(block) = text[base..].first_chunk::<64>() {
            for (index, chunk) in block.as_chunks().0.iter().enumerate() {
                blank |= u64::from(members(chunk, pieces.blank)) << (16 * index);
                word |= u64::from(members(chunk, pieces.word)) << (16 * index);
            }
        } else {
            // A chunk that would pass the end is read from further back, and its mask moved down.
            for index in 0..4 {
                let wanted = base + 16 * index;
                let from = wanted.min(text.len() - 16);
                let Some(chunk) = text[from..].first_chunk() else { return };
                blank |= u64::from(members(chunk, pieces.blank)) >> (wanted - from) << (16 * index);
                word |= u64::from(members(chunk, pieces.word)) >> (wanted - from) << (16 * index);
            }
            valid = (1 << (text.len() - base)) - 1;
        }
        *self = Self { base, solid: !blank, lasts: !blank & !(word & word >> 1) & valid >> 1 };
    }
}

/// The action, start and end of the token after `at`. If it declines, only blanks lie before the start.
#[inline(always)]
pub(super) fn next<S: Shortcuts>(window: &mut Window, text: &[u8], at: usize) -> (u32, usize, usize) {
    let Some(pieces) = S::PIECES else { return (DECLINE, at, at) };
    let mut offset = at.wrapping_sub(window.base);
    if offset >= 64 || window.lasts >> offset == 0 {
        if text.len() < 16 || at >= text.len() {
            return (DECLINE, at, at);
        }
        if offset >= 64 || window.solid == 0 || window.base + 64 <= text.len() {
            window.load::<S>(text, at);
            offset = 0;
        }
        if window.lasts >> offset == 0 {
            let blanks = (window.solid >> offset | 1 << 63).trailing_zeros() as usize;
            return (DECLINE, at + blanks, at);
        }
    }
    let start = at + (window.solid >> offset).trailing_zeros() as usize;
    let end = at + (window.lasts >> offset).trailing_zeros() as usize + 1;
    let first = usize::from(text[start]);
    if u32_at(pieces.exits, first) & u32_at(pieces.groups, text[end].into()) != 0 {
        return (DECLINE, start, end);
    }
    let action = u16_at(pieces.actions, first) as u32;
    (pieces.keywords.map_or(action, |keywords| keywords.find(text, start, end, action)), start, end)
}

impl Keywords {
    #[inline(always)]
    fn find(self, text: &[u8], start: usize, end: usize, otherwise: u32) -> u32 {
        let from = start.min(text.len() - 8);
        let bytes = u64_at(text, from) >> (8 * (start - from));
        let key = bytes & self.fold & u64::MAX >> (64 - 8 * (end - start).min(8));
        let size = self.displacements.len() / 2;
        let hash = (key.wrapping_mul(self.multiplier) >> (64 - 2 * size.ilog2())) as usize;
        let slot = (hash ^ u16_at(self.displacements, hash / size)) % size;
        core::hint::select_unpredictable(
            u64_at(self.keys, 8 * slot) == key,
            u16_at(self.actions, slot) as u32,
            otherwise,
        )
    }
}
