//! Tells keywords from names with a perfect hash of a word's first eight bytes.

use crate::packed::u16_at;

/// Which bits of a word's key are cleared, so that one key serves many words.
#[derive(Clone, Copy, Debug, Default)]
pub struct Folding {
    /// A letter's two cases are alike.
    pub case: bool,
    /// In a word that begins with a digit other than 0, all digits are alike.
    pub digits: bool,
}

impl Folding {
    /// The bits that count in a word that begins with `first`. Any other piece keeps its first byte as it
    /// is, so no word may take that byte's place.
    pub const fn mask(self, first: u8) -> u64 {
        match first {
            b'1'..=b'9' if self.digits => 0xF0F0_F0F0_F0F0_F0F0,
            // Alone it has the key of any digit, and with more bytes that of no number.
            b'0' if self.digits => 0x6060_6060_6060_60FF,
            b'a'..=b'z' | b'A'..=b'Z' if self.case => 0xDFDF_DFDF_DFDF_DFDF,
            _ if self.case => 0xDFDF_DFDF_DFDF_DFFF,
            _ => u64::MAX,
        }
    }
}

/// The hash table. A key is a word's first bytes as a little-endian number.
#[derive(Clone, Copy, Debug, Default)]
pub struct Keywords<'p> {
    /// Which words have the same key.
    pub folding: Folding,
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

    /// Set in the key of a word that has more bytes than that. Words are ASCII, so it is free.
    pub const LONGER: u64 = 1 << 63;

    /// The only slot in which `key` can be. There are `1 << bits` of them.
    #[inline(always)]
    pub fn slot(&self, key: u64, bits: u32) -> usize {
        let hash = key.wrapping_mul(self.multiplier);
        let bucket = (hash >> (64 - bits)) as usize;
        if matches!(self.displacements, []) {
            return bucket;
        }
        ((hash >> (64 - 2 * bits)) as usize ^ u16_at(self.displacements, bucket)) % (1 << bits)
    }
}

/// How to make the key of a word whose last byte is so far from its first.
struct Shapes {
    kept: [u64; 64],
    added: [u64; 64],
}

const SHAPES: &Shapes = &{
    let mut shapes = Shapes { kept: [u64::MAX; 64], added: [Keywords::LONGER; 64] };
    let mut last = 0;
    while last < Keywords::KEY_BYTES {
        shapes.kept[last] >>= 8 * (7 - last);
        shapes.added[last] = 0;
        last += 1;
    }
    shapes
};

/// The key, before any folding, of a word that begins with `front`, and whose last byte is `last` further on.
#[inline(always)]
pub(super) fn key(front: u64, last: usize) -> u64 {
    front & SHAPES.kept[last % 64] | SHAPES.added[last % 64]
}
