//! Which of 16 bytes lie in a set of ranges, as a bit mask.
//!
//! On x86 this is SSE2, which every x86-64 processor has, so there is nothing to detect. Elsewhere,
//! and under `forbid_unsafe`, it is arithmetic on 64-bit words. All of the runtime's `unsafe` code
//! is here.

/// Inclusive ranges of bytes. Callers pass constants, so the loops below unroll.
pub(super) type Ranges = &'static [(u8, u8)];

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
#[expect(unsafe_code, reason = "intrinsics are unsafe to call")]
pub(super) fn members(bytes: &[u8; 16], ranges: Ranges) -> u32 {
    use core::arch::x86_64::{
        _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_loadu_si128, _mm_movemask_epi8, _mm_or_si128,
        _mm_set1_epi8, _mm_setzero_si128,
    };
    // SAFETY: the `cfg` above ensures SSE2. The one load reads the 16 bytes of `bytes`, and needs no
    // alignment.
    unsafe {
        let bytes = _mm_loadu_si128(bytes.as_ptr().cast());
        let mut found = _mm_setzero_si128();
        for &(low, high) in ranges {
            let inside = if low == high {
                _mm_cmpeq_epi8(bytes, _mm_set1_epi8(low as i8))
            } else {
                // Moves `high` to the largest signed byte, so that one comparison tests both ends.
                let moved = _mm_add_epi8(bytes, _mm_set1_epi8(0x7Fu8.wrapping_sub(high) as i8));
                _mm_cmpgt_epi8(moved, _mm_set1_epi8(0x7Eu8.wrapping_sub(high.wrapping_sub(low)) as i8))
            };
            found = _mm_or_si128(found, inside);
        }
        _mm_movemask_epi8(found) as u32
    }
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe"))))]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn members(bytes: &[u8; 16], ranges: Ranges) -> u32 {
    const EACH: u64 = 0x0101_0101_0101_0101;
    const TOP: u64 = 0x80 * EACH;

    /// With the top bits cleared, adding to a byte cannot carry into the next.
    #[inline(always)]
    fn between(word: u64, low: u8, high: u8) -> u64 {
        ((word & !TOP) + u64::from(0x80 - low) * EACH) & !((word & !TOP) + u64::from(0x7F - high) * EACH)
    }

    #[inline(always)]
    fn half(word: u64, ranges: Ranges) -> u32 {
        let (mut ascii, mut others) = (0, 0);
        for &(low, high) in ranges {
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
