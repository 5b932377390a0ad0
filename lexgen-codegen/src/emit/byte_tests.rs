//! How direct code asks whether a byte is in a set.
//!
//! One range is a comparison. Several would be a chain of branches, or vector code that is slower still, so each
//! such set is one bit of a table with an entry for every byte.

use std::fmt::Write;

use lexgen_core::internal::shortcuts::ByteSet;

use super::literals::bytes;

const SETS_IN_A_TABLE: usize = 8;

/// The sets that one function looks up.
#[derive(Default)]
pub(super) struct ByteTests {
    sets: Vec<ByteSet>,
}

impl ByteTests {
    /// A condition on the expression `byte`. It may come out either way for the bytes that are not `possible`.
    pub(super) fn test(&mut self, byte: &str, set: ByteSet, possible: ByteSet) -> String {
        if let Some(range) = only_range(set, possible) {
            return format!("__lexgen::matches!({byte}, {range})");
        }
        if let Some(range) = only_range(set.complement().intersection(possible), possible) {
            return format!("!__lexgen::matches!({byte}, {range})");
        }
        let index = self.sets.iter().position(|&known| known == set).unwrap_or(self.sets.len());
        if index == self.sets.len() {
            self.sets.push(set);
        }
        let table = index / SETS_IN_A_TABLE;
        format!("LEXGEN_SETS_{table}[{byte} as __lexgen::usize] & {} != 0", 1 << (index % SETS_IN_A_TABLE))
    }

    /// The tables that the conditions name.
    pub(super) fn declarations(&self) -> String {
        let mut code = String::new();
        for (index, sets) in self.sets.chunks(SETS_IN_A_TABLE).enumerate() {
            let mut table = [0; 256];
            for (bit, set) in sets.iter().enumerate() {
                for byte in set.bytes() {
                    table[usize::from(byte)] |= 1 << bit;
                }
            }
            let _ = write!(code, "const LEXGEN_SETS_{index}: &[__lexgen::u8; 256] = {};", bytes(&table));
        }
        code
    }
}

/// A pattern for the range that has all of `set`, if it has no other `possible` byte.
fn only_range(set: ByteSet, possible: ByteSet) -> Option<String> {
    let ranges = set.ranges();
    let (low, high) = (ranges.first()?.0, ranges.last()?.1);
    if ByteSet::of_ranges(&[(low, high)]).intersection(possible) != set {
        return None;
    }
    Some(if low == high { low.to_string() } else { format!("{low}..={high}") })
}

/// A pattern without ranges, which the compiler would test one by one and keep out of its jump table.
pub(super) fn each_of(set: ByteSet) -> String {
    set.bytes().map(|byte| byte.to_string()).collect::<Vec<_>>().join("|")
}
