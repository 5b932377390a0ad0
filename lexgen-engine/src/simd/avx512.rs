//! AVX-512 with VBMI2, which came with Ice Lake and Zen 4. It is asked for at run time, or without `std` used only
//! if the build's target has it.
#![expect(unsafe_code, reason = "not every processor can run this code")]

use core::{
    arch::x86_64::*,
    ops::{BitAnd, BitOr, BitXor, Not},
};

use super::lanes::{Bits, Lanes, Stage};
use crate::rare::cold;

/// Only [`detect`](Self::detect) makes one, so each intrinsic below is called on a processor that has it. Those
/// that touch memory are each given an array of the size that they touch, and need no alignment.
#[derive(Clone, Copy)]
pub(crate) struct Avx512(());

/// In lane `8 * high + low`, the number `first + high * by_high + low * by_low`.
const fn counting(first: u8, by_high: u8, by_low: u8) -> [u8; 64] {
    let mut bytes = [0; 64];
    let mut lane = 0;
    while lane < 64 {
        bytes[lane as usize] = first + lane / 8 * by_high + lane % 8 * by_low;
        lane += 1;
    }
    bytes
}

impl Avx512 {
    #[inline]
    pub(super) fn detect() -> Option<Self> {
        #[cfg(feature = "std")]
        use std::arch::is_x86_feature_detected as has;
        #[cfg(not(feature = "std"))]
        macro_rules! has {
            ($feature:literal) => {
                cfg!(target_feature = $feature)
            };
        }
        let has_vectors =
            has!("avx512vbmi2") && has!("avx512vbmi") && has!("avx512bw") && has!("avx512f") && has!("gfni");
        let has_bits = has!("bmi1") && has!("bmi2") && has!("lzcnt") && has!("popcnt");
        (has_vectors && has_bits).then_some(Self(()))
    }

    /// Half of `to`, less the same half of `from`.
    #[inline(always)]
    fn differences(self, from: &[u16; 32], to: &[u16; 32]) -> __m512i {
        // SAFETY: see the type.
        unsafe {
            _mm512_sub_epi16(_mm512_loadu_si512(to.as_ptr().cast()), _mm512_loadu_si512(from.as_ptr().cast()))
        }
    }

    #[inline(always)]
    fn widen(self, bytes: __m256i, offset: u16, to: &mut [u16; 32]) {
        // SAFETY: see the type.
        unsafe {
            let sums = _mm512_add_epi16(_mm512_cvtepu8_epi16(bytes), _mm512_set1_epi16(offset as i16));
            _mm512_storeu_si512(to.as_mut_ptr().cast(), sums);
        }
    }

    #[inline(always)]
    fn look_up_in_two(self, first: &[u8; 64], second: &[u8; 64], indices: __m512i) -> __m512i {
        // SAFETY: see the type.
        unsafe { _mm512_permutex2var_epi8(self.load(first), indices, self.load(second)) }
    }
}

impl Lanes for Avx512 {
    type Bytes = __m512i;
    type Bits = Number;

    #[inline(always)]
    fn enter<T: Stage>(self, stage: T) -> T::Output {
        #[target_feature(enable = "avx512vbmi2,avx512vbmi,avx512bw,avx512f,gfni,bmi1,bmi2,lzcnt,popcnt")]
        fn compiled<T: Stage>(avx512: Avx512, stage: T) -> T::Output {
            stage.run(avx512)
        }
        // SAFETY: `self` exists, so `detect` has found each of those features.
        unsafe { compiled(self, stage) }
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; 64]) -> __m512i {
        // SAFETY: see the type.
        unsafe { _mm512_loadu_si512(bytes.as_ptr().cast()) }
    }

    #[inline(always)]
    fn prefetch(self, text: &[u8], place: usize) {
        // SAFETY: this is a hint, which reads nothing and never faults, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(text.as_ptr().wrapping_add(place).cast()) }
    }

    #[inline(always)]
    fn store(self, bytes: __m512i, to: &mut [u8; 64]) {
        // SAFETY: see the type.
        unsafe { _mm512_storeu_si512(to.as_mut_ptr().cast(), bytes) }
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> __m512i {
        // SAFETY: see the type.
        unsafe { _mm512_set1_epi8(byte as i8) }
    }

    #[inline(always)]
    fn look_up(self, table: &[u8], indices: __m512i) -> __m512i {
        match table.as_chunks().0 {
            // SAFETY: see the type.
            [only] => unsafe { _mm512_permutexvar_epi8(indices, self.load(only)) },
            [first, second] => self.look_up_in_two(first, second, indices),
            [first, second, third, fourth] => {
                // Each look-up leaves the other's lanes as they are, which needs no blend.
                let low = self.below(indices, self.splat(128));
                let half_done = self.select(low, self.look_up_in_two(first, second, indices), indices);
                self.select(!low, self.look_up_in_two(third, fourth, half_done), half_done)
            }
            _ => panic!("a table has 64, 128 or 256 entries"),
        }
    }

    #[inline(always)]
    fn preceding(self, earlier: __m512i, bytes: __m512i) -> __m512i {
        // SAFETY: see the type.
        unsafe { _mm512_permutex2var_epi8(earlier, self.load(const { &counting(63, 8, 1) }), bytes) }
    }

    #[inline(always)]
    fn add(self, left: __m512i, right: __m512i) -> __m512i {
        // SAFETY: see the type.
        unsafe { _mm512_add_epi8(left, right) }
    }

    #[inline(always)]
    fn min(self, left: __m512i, right: __m512i) -> __m512i {
        // SAFETY: see the type.
        unsafe { _mm512_min_epu8(left, right) }
    }

    #[inline(always)]
    fn or_difference(self, bits: __m512i, left: __m512i, right: __m512i) -> __m512i {
        // Given an or and an xor, the compiler would make a slow chain of comparisons.
        // SAFETY: see the type.
        unsafe { _mm512_ternarylogic_epi64::<0xF6>(bits, left, right) }
    }

    #[inline(always)]
    fn select(self, mask: u64, set: __m512i, clear: __m512i) -> __m512i {
        // SAFETY: see the type.
        unsafe { _mm512_mask_blend_epi8(mask, clear, set) }
    }

    #[inline(always)]
    fn equal(self, left: __m512i, right: __m512i) -> u64 {
        // SAFETY: see the type.
        unsafe { _mm512_cmpeq_epi8_mask(left, right) }
    }

    #[inline(always)]
    fn below(self, left: __m512i, right: __m512i) -> u64 {
        // SAFETY: see the type.
        unsafe { _mm512_cmplt_epu8_mask(left, right) }
    }

    #[inline(always)]
    fn meet(self, left: __m512i, right: __m512i) -> u64 {
        // SAFETY: see the type.
        unsafe { _mm512_test_epi8_mask(left, right) }
    }

    #[inline(always)]
    fn compress(self, mask: u64, bytes: __m512i) -> __m512i {
        // The form that clears the other lanes waits for its register's old value on Zen.
        // SAFETY: see the type.
        unsafe { _mm512_mask_compress_epi8(bytes, mask, bytes) }
    }

    #[inline(always)]
    fn flatten(self, mask: u64, offset: u16, to: &mut [u16; 64]) {
        let places = self.compress(mask, self.load(const { &counting(0, 8, 1) }));
        let halves = to.as_chunks_mut().0;
        // SAFETY: see the type.
        self.widen(unsafe { _mm512_castsi512_si256(places) }, offset, &mut halves[0]);
        if mask.count_ones() > 32 {
            // SAFETY: see the type.
            self.widen(unsafe { _mm512_extracti64x4_epi64::<1>(places) }, cold(offset), &mut halves[1]);
        }
    }

    #[inline(always)]
    fn distances(self, from: &[u16; 64], to: &[u16; 64]) -> __m512i {
        let (from, to) = (from.as_chunks().0, to.as_chunks().0);
        let (front, back) = (self.differences(&from[0], &to[0]), self.differences(&from[1], &to[1]));
        // Packing takes eight lanes from each half in turn.
        // SAFETY: see the type.
        unsafe {
            _mm512_permutexvar_epi64(
                _mm512_setr_epi64(0, 2, 4, 6, 1, 3, 5, 7),
                _mm512_packus_epi16(front, back),
            )
        }
    }

    /// Three transpositions of 8 by 8: the bits of each eight bytes, the bytes of each vector, and the masks of all
    /// eight.
    #[inline(always)]
    fn planes(self, mut rows: [__m512i; 8]) -> [Number; 8] {
        // SAFETY: see the type.
        unsafe {
            // The product takes the rows of its matrix last first, so they are reversed for it.
            let reversed = _mm512_set4_epi64(
                0x0809_0A0B_0C0D_0E0F,
                0x0001_0203_0405_0607,
                0x0809_0A0B_0C0D_0E0F,
                0x0001_0203_0405_0607,
            );
            let identity = _mm512_set1_epi64(0x8040_2010_0804_0201_u64 as i64);
            for row in &mut rows {
                let bits = _mm512_gf2p8affine_epi64_epi8::<0>(identity, _mm512_shuffle_epi8(*row, reversed));
                *row = _mm512_permutexvar_epi8(self.load(const { &counting(0, 1, 8) }), bits);
            }
            // Three perfect shuffles of 64 things are a transposition.
            let lows = _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11);
            let highs = _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15);
            for _ in 0..3 {
                let halves = rows;
                for pair in 0..4 {
                    rows[2 * pair] = _mm512_permutex2var_epi64(halves[pair], lows, halves[pair + 4]);
                    rows[2 * pair + 1] = _mm512_permutex2var_epi64(halves[pair], highs, halves[pair + 4]);
                }
            }
        }
        let [a, b, c, d, e, f, g, h] = rows;
        [Number(a), Number(b), Number(c), Number(d), Number(e), Number(f), Number(g), Number(h)]
    }

    #[inline(always)]
    fn load_bits(self, masks: &[u64; 8]) -> Number {
        // SAFETY: see the type.
        Number(unsafe { _mm512_loadu_si512(masks.as_ptr().cast()) })
    }
}

/// Only an [`Avx512`] makes one, so it proves as much.
#[derive(Clone, Copy)]
pub(crate) struct Number(__m512i);

macro_rules! operator {
    ($trait:ident, $method:ident, $intrinsic:ident) => {
        impl $trait for Number {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: see the type.
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        }
    };
}
operator!(BitAnd, bitand, _mm512_and_si512);
operator!(BitOr, bitor, _mm512_or_si512);
operator!(BitXor, bitxor, _mm512_xor_si512);

impl Not for Number {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        // SAFETY: see the type.
        self ^ Self(unsafe { _mm512_set1_epi64(-1) })
    }
}

impl Bits for Number {
    #[inline(always)]
    fn store(self, to: &mut [u64; 8]) {
        // SAFETY: see the type.
        unsafe { _mm512_storeu_si512(to.as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn shifted(self, earlier: Self) -> Self {
        // SAFETY: see the type.
        Self(unsafe { _mm512_shldi_epi64::<1>(self.0, _mm512_alignr_epi64::<7>(self.0, earlier.0)) })
    }

    /// The eight parts are added by themselves. A small sum then moves each carry past the parts that are all ones.
    #[inline(always)]
    fn sum(self, other: Self, carry: &mut bool) -> Self {
        // SAFETY: see the type.
        unsafe {
            let ones = _mm512_set1_epi64(-1);
            let sums = _mm512_add_epi64(self.0, other.0);
            let overflowed = _mm512_cmplt_epu64_mask(sums, self.0) as u32;
            let full = _mm512_cmpeq_epi64_mask(sums, ones) as u32;
            let carries = (2 * overflowed + *carry as u32 + full) ^ full;
            *carry = carries > 0xFF;
            Self(_mm512_mask_sub_epi64(sums, carries as u8, sums, ones))
        }
    }

    /// Each part by itself, by doubling, and then the same for the parts' own parities.
    #[inline(always)]
    fn parities(self, is_odd: &mut bool) -> Self {
        let mut inside = self;
        // SAFETY: see the type.
        unsafe {
            for step in 0..6 {
                inside = inside ^ Self(_mm512_sllv_epi64(inside.0, _mm512_set1_epi64(1 << step)));
            }
            let mut before =
                2 * _mm512_cmplt_epi64_mask(inside.0, _mm512_setzero_si512()) as u32 + *is_odd as u32;
            for step in 0..4 {
                before ^= before << (1 << step);
            }
            *is_odd = before & 0x100 != 0;
            inside ^ self ^ Self(_mm512_maskz_set1_epi64(before as u8, -1))
        }
    }
}
