//! Arithmetic on 64-bit words, for any processor.

use super::{
    range::ByteRange,
    set::Set,
    task::{Chunks, Instructions, by_chunks},
};

/// Masks are costly here, so a text must fill a window.
pub(crate) const LEAST_FOR_MASKS: usize = 64;

#[derive(Clone, Copy)]
pub(crate) struct Baseline;

impl Instructions for Baseline {
    #[inline(always)]
    fn members(self, chunks: Chunks<'_>, set: &Set) -> u64 {
        by_chunks(
            chunks,
            #[inline(always)]
            |chunk| members(chunk, set.ranges()),
        )
    }
}

#[inline(always)]
pub(crate) fn members<R: ByteRange>(bytes: &[u8; 16], ranges: &[R]) -> u32 {
    const EACH: u64 = 0x0101_0101_0101_0101;
    const TOP: u64 = 0x80 * EACH;

    /// With the top bits cleared, adding to a byte cannot carry into the next.
    #[inline(always)]
    fn between(word: u64, low: u8, high: u8) -> u64 {
        ((word & !TOP) + u64::from(0x80 - low) * EACH) & !((word & !TOP) + u64::from(0x7F - high) * EACH)
    }

    #[inline(always)]
    fn half<R: ByteRange>(word: u64, ranges: &[R]) -> u32 {
        let (mut ascii, mut others) = (0, 0);
        for range in ranges {
            let (low, high) = range.ends();
            if low < 0x80 {
                ascii |= between(word, low, high.min(0x7F));
            }
            if high >= 0x80 {
                others |= between(word, low.saturating_sub(0x80), high - 0x80);
            }
        }
        // The product gathers the eight top bits in its last byte.
        (((ascii & !word | others & word) & TOP).wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32
    }

    let all = u128::from_le_bytes(*bytes);
    half(all as u64, ranges) | half((all >> 64) as u64, ranges) << 8
}
