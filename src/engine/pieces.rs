//! The first shortcut: words and single-byte tokens, without a branch on the input's content.
//!
//! Lexers lose most of their time to mispredicted branches: at the end of each name, at each blank,
//! and inside keywords. Here two bit masks say where each *piece* of the next 64 bytes starts and
//! ends, a piece being a run of word bytes or one other byte that is not blank. A perfect hash tells
//! keywords from names, and one test of the byte after the piece tells whether it is a whole token.

use super::{
    Cursor, DECLINE, Shortcuts,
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
    /// Whether a non-ASCII character is one piece, not one for each of its bytes.
    pub whole_chars: bool,
    /// 16 bits: the action of a piece with this first byte, unless it is a keyword. The actions of the
    /// keywords' slots follow.
    pub actions: &'static [u8],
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
    /// 16 bits for each slot, to be xored into it. If there are none, the top bits are the slot.
    pub displacements: &'static [u8],
    /// 64 bits for each slot. Their number is a power of two.
    pub keys: &'static [u8],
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

/// The blank bytes, the word bytes, and those inside a character.
#[derive(Default)]
struct Masks {
    blank: u64,
    word: u64,
    inner: u64,
}

impl Masks {
    /// Adds the chunk with this index, whose first `excess` bytes belong to an earlier one.
    #[inline(always)]
    fn add(&mut self, pieces: &Pieces, chunk: &[u8; 16], excess: usize, index: usize) {
        let placed = |mask: u32| u64::from(mask) >> excess << (16 * index);
        self.blank |= placed(members(chunk, pieces.blank));
        self.word |= placed(members(chunk, pieces.word));
        if pieces.whole_chars {
            self.inner |= placed(members(chunk, &[(0x80, 0xBF)]));
        }
    }
}

impl Window {
    pub(super) const EMPTY: Self = Self { base: 0, solid: 0, lasts: 0 };

    /// `text` has at least 16 bytes, and one of them at `base`.
    #[inline(always)]
    fn load<S: Shortcuts>(&mut self, text: &[u8], base: usize) {
        let Some(pieces) = S::PIECES else { return };
        let (mut masks, mut valid) = (Masks::default(), u64::MAX);
        if let Some(block) = text[base..].first_chunk::<64>() {
            for (index, chunk) in block.as_chunks().0.iter().enumerate() {
                masks.add(&pieces, chunk, 0, index);
            }
        } else {
            // A chunk that would pass the end is read from further back, and its mask moved down.
            for index in 0..4 {
                let wanted = base + 16 * index;
                let from = wanted.min(text.len() - 16);
                let Some(chunk) = text[from..].first_chunk() else { return };
                masks.add(&pieces, chunk, wanted - from, index);
            }
            valid = (1 << (text.len() - base)) - 1;
        }
        let Masks { blank, word, inner } = masks;
        let goes_on = word & word >> 1 | inner >> 1;
        *self = Self { base, solid: !blank, lasts: !blank & !goes_on & valid >> 1 };
    }
}

/// Why no token was taken.
pub(super) enum Miss {
    /// The window has no whole piece left.
    Window,
    /// The token that starts here is more than its piece.
    Token(usize),
}

/// Moves the cursor onto the next piece and gives its action, if that piece is a token.
#[inline(always)]
pub(super) fn take<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Result<u32, Miss> {
    let Some(pieces) = S::PIECES else { return Err(Miss::Window) };
    let (window, at) = (&cursor.window, cursor.end);
    let offset = at.wrapping_sub(window.base);
    if offset >= 64 || window.lasts >> offset == 0 {
        return Err(Miss::Window);
    }
    let lasts = window.lasts >> offset;
    let (gap, last) = ((window.solid >> offset).trailing_zeros() as usize, lasts.trailing_zeros() as usize);
    let (start, end) = (at + gap, at + last + 1);
    if end >= text.len() || start >= end {
        return Err(Miss::Window);
    }
    let first = usize::from(text[start]);
    if u32_at(pieces.exits, first) & u32_at(pieces.groups, text[end].into()) != 0 {
        return Err(Miss::Token(start));
    }
    let mut entry = first;
    if let Some(keywords) = pieces.keywords {
        let Some(bytes) = eight_bytes(text, start) else { return Err(Miss::Token(start)) };
        entry = keywords.find(bytes & FRONT[last.wrapping_sub(gap) % 64], first);
    }
    let action = u16_at(pieces.actions, entry) as u32;
    if action == DECLINE {
        return Err(Miss::Token(start));
    }
    (cursor.start, cursor.end) = (start, end);
    Ok(action)
}

/// Loads a window at the cursor, unless the present one reaches the end of the input. If it then
/// holds no whole piece, gives a place that only blanks come before.
#[inline(always)]
pub(super) fn reload<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Result<(), usize> {
    let (window, at) = (&mut cursor.window, cursor.end);
    if text.len() < 16 || at >= text.len() {
        return Err(at);
    }
    if at.wrapping_sub(window.base) >= 64 || window.solid == 0 || window.base + 64 <= text.len() {
        window.load::<S>(text, at);
    }
    let offset = at - window.base;
    if window.lasts >> offset == 0 {
        Err(at + (window.solid >> offset | 1 << 63).trailing_zeros() as usize)
    } else {
        Ok(())
    }
}

/// Entry `n` keeps the first `n + 1` bytes of eight.
const FRONT: &[u64; 64] = &{
    let (mut masks, mut last) = ([u64::MAX; 64], 0);
    while last < 7 {
        masks[last] >>= 8 * (7 - last);
        last += 1;
    }
    masks
};

/// The bytes from `at`, with zeros for those past the end.
#[inline(always)]
fn eight_bytes(text: &[u8], at: usize) -> Option<u64> {
    let from = at.min(text.len().checked_sub(8)?);
    Some(u64::from_le_bytes(*text.get(from..)?.first_chunk()?).wrapping_shr(8 * (at - from) as u32))
}

impl Keywords {
    /// The entry of `word` in the actions, or `otherwise`.
    #[inline(always)]
    fn find(self, word: u64, otherwise: usize) -> usize {
        let (key, size) = (word & self.fold, self.keys.len() / 8);
        let hash = key.wrapping_mul(self.multiplier);
        let mut slot = (hash >> (64 - size.ilog2())) as usize;
        if !self.displacements.is_empty() {
            slot = ((hash >> (64 - 2 * size.ilog2())) as usize ^ u16_at(self.displacements, slot)) % size;
        }
        core::hint::select_unpredictable(u64_at(self.keys, slot) == key, 256 + slot, otherwise)
    }
}
