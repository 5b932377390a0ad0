//! Counts lines and columns, from one offset to the next.

use core::fmt;

use lexgen_engine::{
    BOM,
    shortcuts::{Bytes, run},
};

/// Bytes that are one column wide in every unit and end no line, so that a run of them is counted at once.
const PLAIN: Bytes = Bytes::In(&[(b'\t', b'\t'), (b' ', b'~')]);

/// How far past an offset to look for the end of such a run.
const REACH: usize = 128;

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

/// The position of one offset in a text.
#[derive(Clone, Debug)]
pub(crate) struct Tracker {
    unit: Unit,
    offset: usize,
    position: Position,
    /// From `offset` up to here, all bytes are [`PLAIN`].
    plain_end: usize,
    /// Whether the text begins where the input does.
    is_from_start: bool,
}

impl Tracker {
    pub(crate) fn new(unit: Unit) -> Self {
        Self { unit, offset: 0, plain_end: 0, position: Position { line: 1, column: 1 }, is_from_start: true }
    }

    /// The position of `at`, which may be before the offset asked for last.
    #[inline]
    pub(super) fn position(&mut self, text: &[u8], at: usize) -> Position {
        if at < self.offset {
            self.retreat(text, at);
        }
        self.advance(text, at)
    }

    /// The position of `at` in a text that may go on. What a later byte could change is not counted for
    /// good: a last `\r` may begin a `\r\n`, and the first two bytes a byte-order mark.
    #[cfg(feature = "alloc")]
    pub(crate) fn position_in_part(&mut self, text: &[u8], at: usize) -> Position {
        if text.len() >= BOM.len() {
            self.advance(text, at.min(text.len() - 1));
        }
        self.clone().advance(text, at)
    }

    /// Follows a text that loses its first `count` bytes, which are not all of it.
    #[cfg(feature = "alloc")]
    pub(crate) fn drop_front(&mut self, text: &[u8], count: usize) {
        self.advance(text, count);
        self.offset -= count;
        self.plain_end -= count;
        self.is_from_start = false;
    }

    #[inline]
    fn advance(&mut self, text: &[u8], to: usize) -> Position {
        if to > self.plain_end {
            self.cross_lines(text, to);
        }
        if to > self.offset {
            self.position.column += to - self.offset;
            self.offset = to;
        }
        self.position
    }

    /// Goes on until only plain bytes come before `to`.
    fn cross_lines(&mut self, text: &[u8], to: usize) {
        let in_reach = &text[..text.len().min(to + REACH)];
        while self.plain_end < to {
            self.position.column += self.plain_end - self.offset;
            self.offset = self.plain_end;
            loop {
                if ends_line(text, self.offset) {
                    self.position = Position { line: self.position.line + 1, column: 1 };
                } else {
                    self.position.column += self.width(text, self.offset);
                }
                self.offset += 1;
                if self.offset == to || text[self.offset].is_ascii() {
                    break;
                }
            }
            self.plain_end = run(in_reach, self.offset, PLAIN);
        }
    }

    /// Goes back to `to`, or to the start of its line if that is an earlier line.
    fn retreat(&mut self, text: &[u8], to: usize) {
        let lines = (to..self.offset).filter(|&at| ends_line(text, at)).count();
        if lines == 0 {
            self.position.column -= (to..self.offset).map(|at| self.width(text, at)).sum::<usize>();
            self.offset = to;
        } else {
            self.position = Position { line: self.position.line - lines, column: 1 };
            self.offset = (0..to).rfind(|&at| ends_line(text, at)).map_or(0, |at| at + 1);
        }
        self.plain_end = self.offset;
    }

    /// A character's width is counted at its first byte.
    #[inline]
    fn width(&self, text: &[u8], at: usize) -> usize {
        let is_mark = at == 0 && self.is_from_start && text.starts_with(BOM);
        if self.unit == Unit::Bytes {
            1
        } else if is_mark || (0x80..0xC0).contains(&text[at]) {
            0
        } else if self.unit == Unit::Utf16 && text[at] >= 0xF0 {
            2
        } else {
            1
        }
    }
}

#[inline]
fn ends_line(text: &[u8], at: usize) -> bool {
    text[at] == b'\n' || text[at] == b'\r' && text.get(at + 1) != Some(&b'\n')
}
