//! Lines and columns, worked out only when asked for.
//!
//! ```
//! use lexgen::position::{Locator, Unit};
//!
//! let mut locator = Locator::new("één\r\n🦀 twee", Unit::Chars);
//! assert_eq!(locator.position(12).to_string(), "2:3");
//! ```

use core::{fmt, ops::Range};

use lexgen_engine::BOM;

use crate::lexer::Span;

/// What columns count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// Unicode characters.
    #[default]
    Chars,
    /// Bytes.
    Bytes,
    /// UTF-16 code units, as editors that speak the language server protocol do.
    Utf16,
}

/// A line and a column, both counted from 1. It displays as `line:column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// Lines end at `\n`, `\r\n` or a lone `\r`.
    pub line: usize,
    /// In the locator's [`Unit`]. A leading byte-order mark counts only in bytes.
    pub column: usize,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// Turns byte offsets into positions. It moves from the offset asked for last, so asking for every
/// token in order takes linear time in all, and it needs no memory of its own.
#[derive(Clone, Debug)]
pub struct Locator<'source> {
    text: &'source [u8],
    tracker: Tracker,
}

impl<'source> Locator<'source> {
    /// A locator for `source`, which is a `str` or a `[u8]`.
    pub fn new(source: &'source (impl AsRef<[u8]> + ?Sized), unit: Unit) -> Self {
        Self { text: source.as_ref(), tracker: Tracker::new(unit) }
    }

    /// The position of the byte at `offset`. Offsets past the end give the end.
    pub fn position(&mut self, offset: usize) -> Position {
        let offset = offset.min(self.text.len());
        if offset < self.tracker.offset {
            self.tracker.retreat(self.text, offset);
        }
        self.tracker.advance(self.text, offset, true)
    }

    /// The positions of a span's start and of its end.
    pub fn range(&mut self, span: Span) -> Range<Position> {
        self.position(span.start)..self.position(span.end)
    }
}

/// The position of one offset.
#[derive(Clone, Debug)]
pub(crate) struct Tracker {
    unit: Unit,
    pub(crate) offset: usize,
    position: Position,
}

impl Tracker {
    pub(crate) fn new(unit: Unit) -> Self {
        Self { unit, offset: 0, position: Position { line: 1, column: 1 } }
    }

    /// `from_start` tells whether `text` begins where the input does.
    pub(crate) fn advance(&mut self, text: &[u8], to: usize, from_start: bool) -> Position {
        for at in self.offset..to {
            if ends_line(text, at) {
                self.position = Position { line: self.position.line + 1, column: 1 };
            } else {
                self.position.column += self.width(text, at, from_start);
            }
        }
        self.offset = self.offset.max(to);
        self.position
    }

    /// Goes back to `to`, or to the start of its line if that is an earlier line.
    fn retreat(&mut self, text: &[u8], to: usize) {
        let lines = (to..self.offset).filter(|&at| ends_line(text, at)).count();
        if lines == 0 {
            self.position.column -= (to..self.offset).map(|at| self.width(text, at, true)).sum::<usize>();
            self.offset = to;
        } else {
            self.position = Position { line: self.position.line - lines, column: 1 };
            self.offset = (0..to).rfind(|&at| ends_line(text, at)).map_or(0, |at| at + 1);
        }
    }

    /// A character's width is counted at its first byte.
    fn width(&self, text: &[u8], at: usize, from_start: bool) -> usize {
        match (self.unit, text[at]) {
            (Unit::Bytes, _) => 1,
            (_, 0x80..0xC0) => 0,
            _ if at == 0 && from_start && text.starts_with(BOM) => 0,
            (Unit::Utf16, 0xF0..) => 2,
            _ => 1,
        }
    }
}

fn ends_line(text: &[u8], at: usize) -> bool {
    text[at] == b'\n' || text[at] == b'\r' && text.get(at + 1) != Some(&b'\n')
}
