//! What the block engine asks of an instruction set: work on 64 bytes at once, each in a *lane*.
//!
//! A mask has a bit for each lane, with the first lane lowest.

use core::ops::{BitAnd, BitOr, BitXor, Not};

/// An instruction set for blocks. Holding a value proves that the processor has it.
pub(crate) trait Lanes: Copy {
    /// 64 bytes.
    type Bytes: Copy;

    /// Eight masks, as one number of 512 bits with the first mask lowest.
    type Bits: Bits;

    /// Runs `stage` in a function of its own, which is compiled for this set.
    fn enter<T: Stage>(self, stage: T) -> T::Output;

    fn load(self, bytes: &[u8; 64]) -> Self::Bytes;

    /// Asks for the cache line of `text[place]`, if there is one.
    fn prefetch(self, text: &[u8], place: usize);

    fn store(self, bytes: Self::Bytes, to: &mut [u8; 64]);

    /// `byte` in every lane.
    fn splat(self, byte: u8) -> Self::Bytes;

    /// The entries of a table of 64, 128 or 256 bytes. An index is taken modulo that size.
    fn look_up(self, table: &[u8], indices: Self::Bytes) -> Self::Bytes;

    /// Each byte moved up a lane, with the last of `earlier` in the first.
    fn preceding(self, earlier: Self::Bytes, bytes: Self::Bytes) -> Self::Bytes;

    /// Sums, which wrap.
    fn add(self, left: Self::Bytes, right: Self::Bytes) -> Self::Bytes;

    fn min(self, left: Self::Bytes, right: Self::Bytes) -> Self::Bytes;

    /// `bits`, with those in which `left` and `right` differ.
    fn or_difference(self, bits: Self::Bytes, left: Self::Bytes, right: Self::Bytes) -> Self::Bytes;

    /// `set` in the lanes of `mask`, and `clear` in the others.
    fn select(self, mask: u64, set: Self::Bytes, clear: Self::Bytes) -> Self::Bytes;

    fn equal(self, left: Self::Bytes, right: Self::Bytes) -> u64;

    fn below(self, left: Self::Bytes, right: Self::Bytes) -> u64;

    /// The lanes in which the two have a bit in common.
    fn meet(self, left: Self::Bytes, right: Self::Bytes) -> u64;

    /// The bytes in the lanes of `mask`, moved to the front. The lanes after them hold anything.
    fn compress(self, mask: u64, bytes: Self::Bytes) -> Self::Bytes;

    /// Writes `offset` plus the place of each bit of `mask` to the front of `to`, and anything after those.
    fn flatten(self, mask: u64, offset: u16, to: &mut [u16; 64]);

    /// How far each of `to` is after the same one of `from`, or 255 if that is less. A lane holds anything if its
    /// distance is negative or does not fit in 15 bits.
    fn distances(self, from: &[u16; 64], to: &[u16; 64]) -> Self::Bytes;

    /// For each bit of a byte, which of the 512 bytes have it.
    fn planes(self, rows: [Self::Bytes; 8]) -> [Self::Bits; 8];

    fn load_bits(self, masks: &[u64; 8]) -> Self::Bits;
}

/// A number of 512 bits, which may be a part of a longer one.
pub(crate) trait Bits:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    fn store(self, to: &mut [u64; 8]);

    /// Each bit moved up by one, with the highest of `earlier` in the lowest.
    fn shifted(self, earlier: Self) -> Self;

    /// The sum with `other` and `carry`, which becomes the carry out of that.
    fn sum(self, other: Self, carry: &mut bool) -> Self;

    /// Sets each bit that has an odd number of ones below it. `is_odd` tells of those before all of these, and then
    /// takes these in.
    fn parities(self, is_odd: &mut bool) -> Self;
}

/// Work that is written once, and compiled for each instruction set.
pub(crate) trait Stage {
    type Output;

    /// It must be `#[inline(always)]` and make no closure, so that all of it is compiled for the set.
    fn run(self, lanes: impl Lanes) -> Self::Output;
}
