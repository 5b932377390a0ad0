//! Sets of bytes, a bit for each.

/// A set of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ByteSet([u128; 2]);

impl ByteSet {
    pub(crate) const NONE: Self = Self([0; 2]);
    /// Every byte.
    pub const ALL: Self = Self([u128::MAX; 2]);
    pub(super) const NOT_ASCII: Self = Self([0, u128::MAX]);

    /// The bytes that begin the characters of `SymbolSet::lead_bytes`.
    pub(super) fn of_leads(leads: u64) -> Self {
        Self([0, u128::from(leads) << 64])
    }

    /// The bytes that pass a test.
    pub fn of(mut member: impl FnMut(u8) -> bool) -> Self {
        let mut set = Self::default();
        for byte in 0..256 {
            set.0[byte / 128] |= u128::from(member(byte as u8)) << (byte % 128);
        }
        set
    }

    pub(super) fn only(byte: u8) -> Self {
        let mut set = Self::NONE;
        set.insert(byte);
        set
    }

    /// The bytes of these inclusive ranges.
    pub fn of_ranges(ranges: &[(u8, u8)]) -> Self {
        let mut set = Self::NONE;
        for &(low, high) in ranges {
            set = set
                .union(Self::at_least(low).intersection(Self::at_least(high).complement()))
                .union(Self::only(high));
        }
        set
    }

    /// The same, for ranges as a plan stores them.
    pub(crate) fn of_stored(ranges: &[[u8; 2]]) -> Self {
        Self::of(|byte| ranges.iter().any(|&[low, high]| low <= byte && byte <= high))
    }

    /// The bytes that are not below `low`.
    fn at_least(low: u8) -> Self {
        if low < 128 { Self([u128::MAX << low, u128::MAX]) } else { Self([0, u128::MAX << (low - 128)]) }
    }

    pub(super) fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte / 128)] |= 1 << (byte % 128);
    }

    /// Whether `byte` is a member.
    pub fn has(self, byte: u8) -> bool {
        self.0[usize::from(byte / 128)] >> (byte % 128) & 1 == 1
    }

    /// Its members, in order.
    pub fn bytes(mut self) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || {
            let half = usize::from(self.0[0] == 0);
            let bits = self.0[half];
            self.0[half] &= bits.wrapping_sub(1);
            if bits == 0 { None } else { Some((128 * half + bits.trailing_zeros() as usize) as u8) }
        })
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }

    /// The members of both.
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        Self([self.0[0] & other.0[0], self.0[1] & other.0[1]])
    }

    /// Whether they have a member in common.
    pub(super) fn meets(self, other: Self) -> bool {
        self.0[0] & other.0[0] != 0 || self.0[1] & other.0[1] != 0
    }

    /// How many members it has.
    pub fn count(self) -> u32 {
        self.0[0].count_ones() + self.0[1].count_ones()
    }

    /// All the other bytes.
    #[must_use]
    pub fn complement(self) -> Self {
        Self(self.0.map(|half| !half))
    }

    /// Its members as inclusive ranges.
    pub fn ranges(self) -> Vec<(u8, u8)> {
        let mut ranges: Vec<(u8, u8)> = Vec::new();
        for byte in self.bytes() {
            match ranges.last_mut() {
                Some((_, high)) if *high + 1 == byte => *high = byte,
                _ => ranges.push((byte, byte)),
            }
        }
        ranges
    }
}
