//! Tells keywords from names with a perfect hash of a word's first eight bytes.

use crate::packed::{u16_at, u64_at};

/// The hash table. A key is a word's first bytes as a little-endian number.
#[derive(Clone, Copy, Debug)]
pub struct Keywords<'p> {
    /// The bits of a key that count.
    pub fold: u64,
    /// The top bits of the key times this choose a displacement, and the next bits a slot.
    pub multiplier: u64,
    /// 16 bits for each slot, to be xored into it. If there are none, the top bits are the slot.
    pub displacements: &'p [u8],
    /// The key in each slot, in 64 bits. The number of slots is a power of two.
    pub keys: &'p [u8],
}

impl Keywords<'_> {
    /// How many bytes of a word make its key.
    pub const KEY_BYTES: usize = 8;

    /// The place of `word` among a plan's actions, or `otherwise` if it is no keyword.
    #[inline(always)]
    pub(super) fn find(self, word: u64, otherwise: usize) -> usize {
        let key = word & self.fold;
        let size = self.keys.len() / Self::KEY_BYTES;
        let hash = key.wrapping_mul(self.multiplier);
        let mut slot = (hash >> (64 - size.ilog2())) as usize;
        if !self.displacements.is_empty() {
            slot = ((hash >> (64 - 2 * size.ilog2())) as usize ^ u16_at(self.displacements, slot)) % size;
        }
        core::hint::select_unpredictable(u64_at(self.keys, slot) == key, 256 + slot, otherwise)
    }
}

/// Entry `n` keeps the first `n + 1` bytes of eight.
const FRONT: &[u64; 64] = &{
    let mut masks = [u64::MAX; 64];
    let mut last = 0;
    while last < 7 {
        masks[last] >>= 8 * (7 - last);
        last += 1;
    }
    masks
};

/// The key of the word at `at` whose last byte is `last` further on. A very short text gives none.
#[inline(always)]
pub(super) fn key_at(text: &[u8], at: usize, last: usize) -> Option<u64> {
    // Near the end, the eight bytes are read from further back and moved down.
    let from = at.min(text.len().checked_sub(8)?);
    let bytes = u64::from_le_bytes(*text.get(from..)?.first_chunk()?);
    Some(bytes.wrapping_shr(8 * (at - from) as u32) & FRONT[last % 64])
}
