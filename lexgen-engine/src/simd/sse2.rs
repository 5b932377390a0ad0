//! SSE2, which every x86-64 processor has, so there is nothing to detect.

use super::{
    range::ByteRange,
    set::Set,
    task::{Chunks, Instructions, by_chunks},
};

/// The shortest text on which a window repays its cost. It is the least that one can be loaded from.
pub(crate) const LEAST_FOR_MASKS: usize = 16;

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
#[expect(unsafe_code, reason = "intrinsics are unsafe to call")]
pub(crate) fn members<R: ByteRange>(bytes: &[u8; 16], ranges: &[R]) -> u32 {
    use core::arch::x86_64::{
        _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_loadu_si128, _mm_movemask_epi8, _mm_or_si128,
        _mm_set1_epi8, _mm_setzero_si128,
    };
    // SAFETY: this module is compiled only for targets with SSE2. The one load reads the 16 bytes of
    // `bytes`, and needs no alignment.
    unsafe {
        let bytes = _mm_loadu_si128(bytes.as_ptr().cast());
        let mut found = _mm_setzero_si128();
        let has_both_cases = has(ranges, (b'A', b'Z')) && has(ranges, (b'a', b'z'));
        for range in ranges {
            // With the case bit set, the two ranges of letters are one test, which the optimiser makes once.
            let (low, high) = range.ends();
            let case = if has_both_cases & (low | 0x20 == b'a') & (high | 0x20 == b'z') & (high - low == 25) {
                0x20
            } else {
                0
            };
            let (low, high) = (low | case, high | case);
            let bytes = _mm_or_si128(bytes, _mm_set1_epi8(case as i8));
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

#[inline(always)]
fn has<R: ByteRange>(ranges: &[R], wanted: (u8, u8)) -> bool {
    let mut is_found = false;
    for range in ranges {
        is_found |= range.ends() == wanted;
    }
    is_found
}
