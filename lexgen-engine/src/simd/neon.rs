//! NEON, which the usual aarch64 targets take for granted, so there is nothing to detect.
#![expect(unsafe_code, reason = "intrinsics are unsafe to call")]

use core::arch::aarch64::{
    uint8x16_t, vaddvq_u16, vandq_u8, vceqq_u8, vcleq_u8, vdupq_n_u8, vextq_u8, vgetq_lane_u64, vld1q_u8,
    vorrq_u8, vpaddq_u8, vqtbl1q_u8, vreinterpretq_u16_u8, vreinterpretq_u64_u8, vshrq_n_u8, vsubq_u8,
    vtstq_u8, vzip1q_u8,
};

use super::{
    range::ByteRange,
    set::{HIGH_BITS, Set},
    task::{Chunks, Instructions},
};

/// The bit that each byte has in its half of the mask.
const BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

/// The shortest text on which a window repays its cost. It is the least that one can be loaded from.
pub(crate) const LEAST_FOR_MASKS: usize = 16;

#[derive(Clone, Copy)]
pub(crate) struct Baseline;

impl Instructions for Baseline {
    #[inline(always)]
    fn members(self, [a, b, c, d]: Chunks<'_>, set: &Set) -> u64 {
        // SAFETY: this module is compiled only for targets with NEON.
        unsafe {
            // Three rounds of adding neighbours bring the bits of eight bytes together.
            let front = vpaddq_u8(own_bits(in_set(a, set)), own_bits(in_set(b, set)));
            let back = vpaddq_u8(own_bits(in_set(c, set)), own_bits(in_set(d, set)));
            let all = vpaddq_u8(front, back);
            vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpaddq_u8(all, all)))
        }
    }
}

#[inline(always)]
pub(crate) fn members<R: ByteRange>(bytes: &[u8; 16], ranges: &[R]) -> u32 {
    let bits = own_bits(in_ranges(bytes, ranges));
    // SAFETY: the target has NEON.
    unsafe {
        // The two halves are paired up as the low and high bytes of 16-bit numbers, and those summed.
        vaddvq_u16(vreinterpretq_u16_u8(vzip1q_u8(bits, vextq_u8::<8>(bits, bits)))).into()
    }
}

#[inline(always)]
fn load(bytes: &[u8; 16]) -> uint8x16_t {
    // SAFETY: the target has NEON. This reads the 16 bytes of `bytes`, and needs no alignment.
    unsafe { vld1q_u8(bytes.as_ptr()) }
}

/// No instruction gathers a bit from each byte. So each keeps the one that it has in the mask.
#[inline(always)]
fn own_bits(found: uint8x16_t) -> uint8x16_t {
    // SAFETY: the target has NEON.
    unsafe { vandq_u8(found, load(&BITS)) }
}

#[inline(always)]
fn in_set(bytes: &[u8; 16], set: &Set) -> uint8x16_t {
    if set.ranges().len() <= 1 {
        return in_ranges(bytes, set.ranges());
    }
    let bytes = load(bytes);
    // SAFETY: the target has NEON.
    unsafe {
        let rows = vqtbl1q_u8(load(&set.rows), vandq_u8(bytes, vdupq_n_u8(0x0F)));
        vtstq_u8(rows, vqtbl1q_u8(load(&HIGH_BITS), vshrq_n_u8::<4>(bytes)))
    }
}

#[inline(always)]
fn in_ranges<R: ByteRange>(bytes: &[u8; 16], ranges: &[R]) -> uint8x16_t {
    let bytes = load(bytes);
    // SAFETY: the target has NEON.
    unsafe {
        let mut found = vdupq_n_u8(0);
        for range in ranges {
            let (low, high) = range.ends();
            let inside = if low == high {
                vceqq_u8(bytes, vdupq_n_u8(low))
            } else {
                vcleq_u8(vsubq_u8(bytes, vdupq_n_u8(low)), vdupq_n_u8(high.wrapping_sub(low)))
            };
            found = vorrq_u8(found, inside);
        }
        found
    }
}
