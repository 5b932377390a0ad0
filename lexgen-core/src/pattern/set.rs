//! Sets of symbols, as sorted ranges.

use std::fmt::{self, Write};

use regex_syntax::hir::ClassUnicode;

/// What an automaton reads at each step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Unit {
    Char,
    Byte,
}

impl Unit {
    pub(crate) fn max(self) -> u32 {
        match self {
            Self::Char => 0x10_FFFF,
            Self::Byte => 0xFF,
        }
    }

    pub(crate) fn encode(self, symbol: u32, text: &mut Vec<u8>) {
        match (self, char::from_u32(symbol)) {
            (Self::Char, Some(c)) => text.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
            _ => text.push(symbol as u8),
        }
    }
}

/// The characters (or bytes) that label a transition. It displays as a regex class.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SymbolSet {
    pub(crate) unit: Unit,
    /// Inclusive, sorted, apart from each other, and free of surrogates.
    pub(crate) ranges: Vec<(u32, u32)>,
}

/// A symbol for examples. Those that read better sort first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Sample {
    rank: usize,
    pub(crate) symbol: u32,
}

pub(super) fn char_ranges(class: &ClassUnicode) -> Vec<(u32, u32)> {
    class.iter().map(|range| (range.start().into(), range.end().into())).collect()
}

const BEFORE_SURROGATES: u32 = 0xD7FF;
const AFTER_SURROGATES: u32 = 0xE000;

impl SymbolSet {
    pub(crate) fn new(unit: Unit, mut loose: Vec<(u32, u32)>) -> Self {
        if !loose.is_sorted() {
            loose.sort_unstable();
        }
        let mut ranges: Vec<(u32, u32)> = Vec::with_capacity(loose.len());
        for (low, high) in loose {
            match ranges.last_mut() {
                Some(last) if low <= last.1 + 1 => last.1 = last.1.max(high),
                _ => ranges.push((low, high)),
            }
        }
        if let Some(at) = ranges.iter().position(|r| r.0 < AFTER_SURROGATES && r.1 > BEFORE_SURROGATES) {
            let halves = [(ranges[at].0, BEFORE_SURROGATES), (AFTER_SURROGATES, ranges[at].1)];
            ranges.splice(at..=at, halves.into_iter().filter(|half| half.0 <= half.1));
        }
        Self { unit, ranges }
    }

    /// Whether `c` is in the set.
    pub fn contains(&self, c: char) -> bool {
        self.has(c.into())
    }

    pub(crate) fn has(&self, symbol: u32) -> bool {
        self.ranges.get(self.ranges.partition_point(|range| range.1 < symbol)).is_some_and(|r| r.0 <= symbol)
    }

    /// Whether some symbol is in both.
    pub(super) fn meets(&self, other: &Self) -> bool {
        let mut at = 0;
        for &(low, high) in &self.ranges {
            while at < other.ranges.len() && other.ranges[at].1 < low {
                at += 1;
            }
            if at < other.ranges.len() && other.ranges[at].0 <= high {
                return true;
            }
        }
        false
    }

    pub(crate) fn complement(&self) -> Self {
        let mut gaps = Vec::new();
        let mut from = 0;
        for &(low, high) in &self.ranges {
            if from < low {
                gaps.push((from, low - 1));
            }
            from = high + 1;
        }
        if from <= self.unit.max() {
            gaps.push((from, self.unit.max()));
        }
        Self::new(self.unit, gaps)
    }

    /// The bytes that begin its non-ASCII characters in UTF-8, a bit for each by its low six bits.
    pub(crate) fn lead_bytes(&self) -> u64 {
        let lead = |symbol: u32| match symbol {
            ..0x800 => symbol >> 6,
            0x800..0x1_0000 => 0x20 | symbol >> 12,
            _ => 0x30 | symbol >> 18,
        };
        let wide = self.ranges.iter().filter(|range| range.1 >= 0x80);
        wide.flat_map(|&(low, high)| lead(low.max(0x80))..=lead(high)).fold(0, |bits, byte| bits | 1 << byte)
    }

    /// The member that reads best in an example.
    pub(crate) fn sample(&self) -> Sample {
        const LIKED: [(u32, u32); 6] =
            [(0x61, 0x7A), (0x30, 0x39), (0x41, 0x5A), (0x21, 0x7E), (0x20, 0x20), (9, 10)];
        for (rank, (low, high)) in LIKED.into_iter().enumerate() {
            if let Some(range) = self.ranges.iter().find(|range| range.0 <= high && range.1 >= low) {
                return Sample { rank, symbol: range.0.max(low) };
            }
        }
        let mut members = self.ranges.iter().flat_map(|&(low, high)| low..=high).take(2000);
        match members.find(|&symbol| self.is_legible(symbol)) {
            Some(symbol) => Sample { rank: LIKED.len(), symbol },
            None => Sample { rank: LIKED.len() + 1, symbol: self.ranges.first().map_or(0, |range| range.0) },
        }
    }

    fn is_legible(&self, symbol: u32) -> bool {
        char::from_u32(symbol).is_some_and(|c| {
            c.is_ascii_graphic()
                || self.unit == Unit::Char && !c.is_whitespace() && c.escape_debug().len() == 1
        })
    }

    fn write_symbol(&self, symbol: u32, special: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match char::from_u32(symbol) {
            Some('\n') => f.write_str("\\n"),
            Some('\r') => f.write_str("\\r"),
            Some('\t') => f.write_str("\\t"),
            Some(c) if special.contains(c) => write!(f, "\\{c}"),
            Some(c) if c == ' ' || self.is_legible(symbol) => f.write_char(c),
            _ if symbol <= 0xFF => write!(f, "\\x{symbol:02X}"),
            _ => write!(f, "\\u{{{symbol:X}}}"),
        }
    }

    /// The ranges as they are written, where the gap of the surrogates does not show.
    fn written_ranges(&self) -> Vec<(u32, u32)> {
        let mut ranges: Vec<(u32, u32)> = Vec::new();
        for &(low, high) in &self.ranges {
            match ranges.last_mut() {
                Some((_, end)) if *end == BEFORE_SURROGATES && low == AFTER_SURROGATES => *end = high,
                _ => ranges.push((low, high)),
            }
        }
        ranges
    }
}

impl fmt::Display for SymbolSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let inside = self.written_ranges();
        let outside = self.complement().written_ranges();
        match (&inside[..], &outside[..]) {
            ([], _) => return f.write_str(r"[^\s\S]"),
            (_, []) => return f.write_str("(?s:.)"),
            (_, [(10, 10)]) => return f.write_str("."),
            (&[(low, high)], _) if low == high && low != 0x20 => {
                return self.write_symbol(low, r"\.+*?()|[]{}^$", f);
            }
            _ => {}
        }
        let negated =
            outside.len() < inside.len() || outside.len() == inside.len() && self.has(self.unit.max());
        f.write_str(if negated { "[^" } else { "[" })?;
        for &(low, high) in if negated { &outside } else { &inside } {
            const SPECIAL: &str = r"\[]^-&~";
            self.write_symbol(low, SPECIAL, f)?;
            if high > low {
                f.write_str(if high > low + 1 { "-" } else { "" })?;
                self.write_symbol(high, SPECIAL, f)?;
            }
        }
        f.write_str("]")
    }
}
