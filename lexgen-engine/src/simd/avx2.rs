//! AVX2, with the instructions for counting and clearing bits that came with it. They are asked for at
//! run time, or without `std` used only if the build's target has them.
#![expect(unsafe_code, reason = "not every processor can run this code")]

use core::arch::x86_64::{
    __m256i, _mm256_add_epi8, _mm256_and_si256, _mm256_cmpeq_epi8, _mm256_cmpgt_epi8, _mm256_loadu2_m128i,
    _mm256_movemask_epi8, _mm256_set1_epi8, _mm256_setzero_si256, _mm256_shuffle_epi8, _mm256_srli_epi16,
};

use super::{
    set::{HIGH_BITS, Set},
    task::{Chunks, Instructions, Task},
};

/// Only [`detect`](Self::detect) makes one.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

/// The standard library keeps its own answers, but one load is quicker than asking it three times.
#[cfg(feature = "std")]
#[inline(always)]
fn is_present() -> bool {
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};
    const UNASKED: u8 = 0;
    const ABSENT: u8 = 1;
    const PRESENT: u8 = 2;
    static ANSWER: AtomicU8 = AtomicU8::new(UNASKED);

    #[cold]
    #[inline(never)]
    fn ask() -> bool {
        use std::arch::is_x86_feature_detected as has;
        let is_present = has!("avx2") && has!("bmi1") && has!("bmi2");
        ANSWER.store(if is_present { PRESENT } else { ABSENT }, Relaxed);
        is_present
    }
    let answer = ANSWER.load(Relaxed);
    answer == PRESENT || answer == UNASKED && ask()
}

#[cfg(not(feature = "std"))]
#[inline(always)]
fn is_present() -> bool {
    cfg!(all(target_feature = "avx2", target_feature = "bmi1", target_feature = "bmi2"))
}

impl Avx2 {
    #[inline(always)]
    pub(super) fn detect() -> Option<Self> {
        is_present().then_some(Self(()))
    }

    #[inline(always)]
    pub(super) fn run<S, T: Task<S>>(self, task: T, state: &mut S, text: &[u8]) -> T::Output {
        #[target_feature(enable = "avx2,bmi1,bmi2")]
        fn compiled<S, T: Task<S>>(avx2: Avx2, task: T, state: &mut S, text: &[u8]) -> T::Output {
            task.run(avx2, state, text)
        }
        // SAFETY: `self` exists, so `detect` has found each of those features.
        unsafe { compiled(self, task, state, text) }
    }

    #[inline(always)]
    fn load(self, front: &[u8; 16], back: &[u8; 16]) -> __m256i {
        // SAFETY: `self` exists, so the processor has AVX2. This reads the 16 bytes of each array, and
        // needs no alignment.
        unsafe { _mm256_loadu2_m128i(back.as_ptr().cast(), front.as_ptr().cast()) }
    }

    #[inline(always)]
    fn half(self, bytes: __m256i, set: &Set) -> u32 {
        // SAFETY: `self` exists, so the processor has AVX2.
        unsafe {
            if let &[[low, high]] = set.ranges() {
                // Moves `high` to the largest signed byte, so that one comparison tests both ends.
                let moved = _mm256_add_epi8(bytes, _mm256_set1_epi8(0x7Fu8.wrapping_sub(high) as i8));
                let bound = _mm256_set1_epi8(0x7Eu8.wrapping_sub(high.wrapping_sub(low)) as i8);
                return _mm256_movemask_epi8(_mm256_cmpgt_epi8(moved, bound)) as u32;
            }
            let high_halves = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(0x0F));
            let bits = _mm256_shuffle_epi8(self.load(&HIGH_BITS, &HIGH_BITS), high_halves);
            let rows = _mm256_shuffle_epi8(self.load(&set.rows, &set.rows), bytes);
            !_mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_and_si256(rows, bits), _mm256_setzero_si256()))
                as u32
        }
    }
}

impl Instructions for Avx2 {
    #[inline(always)]
    fn members(self, [a, b, c, d]: Chunks<'_>, set: &Set) -> u64 {
        self.half(self.load(a, b), set) as u64 | (self.half(self.load(c, d), set) as u64) << 32
    }
}
