//! A set of bytes, in the forms that the instruction sets want.

/// For each value of a byte's high four bits, its bit in a row. No row has one for non-ASCII bytes.
#[allow(dead_code, reason = "only some instruction sets can look up a table")]
pub(super) const HIGH_BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0];

/// The most ranges in a set. More would take too many instructions to test one by one.
pub const MOST_RANGES: usize = 8;

/// It is made at compile time, and points to nothing, so the optimiser sees all of it.
#[derive(Clone, Copy)]
pub(crate) struct Set {
    ranges: [[u8; 2]; MOST_RANGES],
    count: usize,
    /// For each value of a byte's low four bits, a bit for each value of the high four.
    #[allow(dead_code, reason = "only some instruction sets can look up a table")]
    pub(super) rows: [u8; 16],
}

impl Set {
    /// The ranges are inclusive. Unless there is only one, they are all ASCII.
    pub(crate) const fn new(ranges: &[[u8; 2]]) -> Self {
        let mut set = Self { ranges: [[0; 2]; MOST_RANGES], count: 0, rows: [0; 16] };
        while set.count < ranges.len() {
            set.ranges[set.count] = ranges[set.count];
            let [mut byte, high] = ranges[set.count];
            while byte <= high && byte.is_ascii() {
                set.rows[byte as usize % 16] |= 1 << (byte / 16);
                byte += 1;
            }
            set.count += 1;
        }
        set
    }

    #[inline(always)]
    pub(crate) fn ranges(&self) -> &[[u8; 2]] {
        &self.ranges[..self.count]
    }
}
