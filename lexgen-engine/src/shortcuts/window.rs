//! Bit masks that say where each piece of the next 64 bytes starts and ends.
//!
//! They describe the text and not the tokens, so they stay true wherever the cursor is moved.

use super::pieces::Pieces;
use crate::simd::members;

/// Masks of the 64 bytes from `base`.
#[derive(Clone, Copy)]
pub(crate) struct Window {
    pub(super) base: usize,
    /// The bytes that are not blank. All past the end of the input count as such.
    pub(super) non_blank: u64,
    /// The last byte of each piece whose next byte is in the window too.
    pub(super) lasts: u64,
}

#[derive(Default)]
struct Masks {
    blank: u64,
    word: u64,
    /// The bytes of a character after its first.
    continuation: u64,
}

impl Masks {
    /// Adds the chunk with this index, whose first `excess` bytes belong to an earlier one.
    #[inline(always)]
    fn add(&mut self, pieces: &Pieces<'_>, chunk: &[u8; 16], excess: usize, index: usize) {
        let placed = |mask: u32| u64::from(mask) >> excess << (16 * index);
        self.blank |= placed(members(chunk, pieces.blank));
        self.word |= placed(members(chunk, pieces.word));
        if pieces.whole_chars {
            self.continuation |= placed(members(chunk, &[[0x80, 0xBF]]));
        }
    }
}

impl Window {
    pub(crate) const EMPTY: Self = Self { base: 0, non_blank: 0, lasts: 0 };

    /// `text` has at least 16 bytes, and one of them at `base`.
    #[inline(always)]
    pub(super) fn load(&mut self, pieces: &Pieces<'_>, text: &[u8], base: usize) {
        let mut masks = Masks::default();
        let mut in_text = u64::MAX;
        if let Some(block) = text[base..].first_chunk::<64>() {
            for (index, chunk) in block.as_chunks().0.iter().enumerate() {
                masks.add(pieces, chunk, 0, index);
            }
        } else {
            // A chunk that would pass the end is read from further back, and its mask moved down.
            for index in 0..4 {
                let wanted = base + 16 * index;
                let from = wanted.min(text.len() - 16);
                let Some(chunk) = text[from..].first_chunk() else { return };
                masks.add(pieces, chunk, wanted - from, index);
            }
            in_text = (1 << (text.len() - base)) - 1;
        }
        let Masks { blank, word, continuation } = masks;
        let goes_on = word & word >> 1 | continuation >> 1;
        *self = Self { base, non_blank: !blank, lasts: !blank & !goes_on & in_text >> 1 };
    }
}
