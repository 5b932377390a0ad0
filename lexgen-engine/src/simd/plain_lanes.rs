//! The plain twin of the instruction sets for blocks: a lane at a time. With it the tests run the block engine on
//! any processor. It is far too slow for anything else.

use core::ops::{BitAnd, BitOr, BitXor, Not};

use super::lanes::{Bits, Lanes, Stage};

type Bytes = [u8; 64];

/// What the lanes that may hold anything are given, so that a stage that relies on one goes wrong.
const RUBBISH: u8 = 0xA5;

#[derive(Clone, Copy)]
pub(super) struct PlainLanes;

fn bytes_of(byte: impl Fn(usize) -> u8) -> Bytes {
    let mut bytes = [0; 64];
    let mut lane = 0;
    while lane < 64 {
        bytes[lane] = byte(lane);
        lane += 1;
    }
    bytes
}

fn mask_of(is_set: impl Fn(usize) -> bool) -> u64 {
    let mut mask = 0;
    let mut lane = 0;
    while lane < 64 {
        mask |= (is_set(lane) as u64) << lane;
        lane += 1;
    }
    mask
}

fn lanes_of(mask: u64) -> impl Iterator<Item = usize> {
    (0..64).filter(move |lane| mask >> lane & 1 == 1)
}

impl Lanes for PlainLanes {
    type Bytes = Bytes;
    type Bits = Number;

    #[inline(never)]
    fn enter<T: Stage>(self, stage: T) -> T::Output {
        stage.run(self)
    }

    fn load(self, bytes: &Bytes) -> Bytes {
        *bytes
    }

    fn prefetch(self, _: &[u8], _: usize) {}

    fn store(self, bytes: Bytes, to: &mut Bytes) {
        *to = bytes;
    }

    fn splat(self, byte: u8) -> Bytes {
        [byte; 64]
    }

    fn look_up(self, table: &[u8], indices: Bytes) -> Bytes {
        bytes_of(|lane| table[indices[lane] as usize % table.len()])
    }

    fn preceding(self, earlier: Bytes, bytes: Bytes) -> Bytes {
        bytes_of(|lane| if lane == 0 { earlier[63] } else { bytes[lane - 1] })
    }

    fn add(self, left: Bytes, right: Bytes) -> Bytes {
        bytes_of(|lane| left[lane].wrapping_add(right[lane]))
    }

    fn min(self, left: Bytes, right: Bytes) -> Bytes {
        bytes_of(|lane| left[lane].min(right[lane]))
    }

    fn or_difference(self, bits: Bytes, left: Bytes, right: Bytes) -> Bytes {
        bytes_of(|lane| bits[lane] | (left[lane] ^ right[lane]))
    }

    fn select(self, mask: u64, set: Bytes, clear: Bytes) -> Bytes {
        bytes_of(|lane| if mask >> lane & 1 == 1 { set[lane] } else { clear[lane] })
    }

    fn equal(self, left: Bytes, right: Bytes) -> u64 {
        mask_of(|lane| left[lane] == right[lane])
    }

    fn below(self, left: Bytes, right: Bytes) -> u64 {
        mask_of(|lane| left[lane] < right[lane])
    }

    fn meet(self, left: Bytes, right: Bytes) -> u64 {
        mask_of(|lane| left[lane] & right[lane] != 0)
    }

    fn compress(self, mask: u64, bytes: Bytes) -> Bytes {
        let mut kept = [RUBBISH; 64];
        for (index, lane) in lanes_of(mask).enumerate() {
            kept[index] = bytes[lane];
        }
        kept
    }

    fn flatten(self, mask: u64, offset: u16, to: &mut [u16; 64]) {
        *to = [RUBBISH.into(); 64];
        for (index, lane) in lanes_of(mask).enumerate() {
            to[index] = offset + lane as u16;
        }
    }

    fn distances(self, from: &[u16; 64], to: &[u16; 64]) -> Bytes {
        bytes_of(|lane| to[lane].checked_sub(from[lane]).map_or(RUBBISH, |distance| distance.min(255) as u8))
    }

    fn planes(self, rows: [Bytes; 8]) -> [Number; 8] {
        core::array::from_fn(|bit| Number::of(|row| mask_of(|lane| rows[row][lane] >> bit & 1 == 1)))
    }

    fn load_bits(self, masks: &[u64; 8]) -> Number {
        Number(*masks)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Number([u64; 8]);

impl Number {
    /// Its parts are made in order.
    fn of(part: impl FnMut(usize) -> u64) -> Self {
        Self(core::array::from_fn(part))
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident) => {
        impl $trait for Number {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self::of(|part| self.0[part].$method(other.0[part]))
            }
        }
    };
}
operator!(BitAnd, bitand);
operator!(BitOr, bitor);
operator!(BitXor, bitxor);

impl Not for Number {
    type Output = Self;

    fn not(self) -> Self {
        Self::of(|part| !self.0[part])
    }
}

impl Bits for Number {
    fn store(self, to: &mut [u64; 8]) {
        *to = self.0;
    }

    fn shifted(self, earlier: Self) -> Self {
        Self::of(|part| self.0[part] << 1 | if part == 0 { earlier.0[7] } else { self.0[part - 1] } >> 63)
    }

    fn sum(self, other: Self, carry: &mut bool) -> Self {
        Self::of(|part| {
            let sum = u128::from(self.0[part]) + u128::from(other.0[part]) + u128::from(*carry);
            *carry = sum >> 64 == 1;
            sum as u64
        })
    }

    fn parities(self, is_odd: &mut bool) -> Self {
        Self::of(|part| {
            let mut parities = 0;
            for bit in 0..64 {
                parities |= u64::from(*is_odd) << bit;
                *is_odd ^= self.0[part] >> bit & 1 == 1;
            }
            parities
        })
    }
}
