//! Measures the white space that begins each line, in one pass over the text.
//!
//! The line on which a comment ends has the margin of the line on which it began. A comment is a match that is
//! skipped or has that role, or several such in a row if the first enters another mode, until that is left.

use lexgen_engine::{BOM, Cursor};

use super::indent::Role;
use crate::lexer::Span;

/// The white space that begins a line.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Margin {
    /// Its width with tabs of 8.
    pub(super) wide: usize,
    /// Its width with tabs of 1.
    pub(super) narrow: usize,
    pub(super) start: usize,
    pub(super) end: usize,
    /// How many lines come before its own.
    line: usize,
}

/// A match that a meter is told of.
#[derive(Clone, Copy)]
pub(crate) enum Passed {
    /// It is skipped or has the role of a comment, and starts at this place in the text in hand.
    Comment(usize),
    /// Any other token.
    Token,
}

impl Passed {
    /// The token at which `cursor` stands.
    #[inline]
    pub(crate) fn token(role: Role, cursor: &Cursor) -> Self {
        if role == Role::Comment { Self::Comment(cursor.start) } else { Self::Token }
    }
}

/// A lexer's mode, and how many are pushed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Modes {
    current: u8,
    depth: usize,
}

/// The meter's margins where a comment began.
#[derive(Clone, Copy, Debug)]
struct Opening {
    line: Margin,
    joined: Option<Margin>,
}

/// What has been read of the present line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Seen {
    #[default]
    Margin,
    /// Nothing, and the last line ended in `\r`, which a `\n` would belong to.
    Return,
    /// The margin and a backslash.
    Backslash,
    Text,
}

/// The margin of the line on which the text read so far ends.
#[derive(Clone, Copy, Debug, Default)]
pub struct Meter {
    offset: usize,
    /// How many lines have ended.
    lines: usize,
    seen: Seen,
    line: Margin,
    /// The margin of the first of the lines just before this one that hold only a backslash.
    joined: Option<Margin>,
    /// As they were after the latest token that was no comment.
    modes: Modes,
    /// Present inside a comment.
    opening: Option<Opening>,
}

impl Meter {
    /// Starts afresh if it has read past `place`, as it has once the lexer was rewound.
    #[inline]
    pub(super) fn go_back_for(&mut self, place: usize) {
        if self.offset > place {
            *self = Self { modes: self.modes, ..Self::default() };
        }
    }

    /// The margin that sets the depth. A backslash joins lines only if it comes after `last_break`,
    /// the end of the latest line break that was a token.
    pub(super) fn margin(&self, last_break: usize) -> Margin {
        self.joined.filter(|joined| joined.end >= last_break).unwrap_or(self.line)
    }

    /// How many lines before the present one `margin` is.
    pub(super) fn lines_since(&self, margin: &Margin) -> usize {
        self.lines - margin.line
    }

    /// Takes note of the match at which `cursor` stands in `text`, which starts at the offset `base`.
    #[inline]
    pub(crate) fn pass(&mut self, passed: Passed, cursor: &Cursor, text: &[u8], base: usize) {
        let modes = Modes { current: cursor.mode(), depth: cursor.mode_depth() };
        match passed {
            Passed::Comment(start) => self.read_comment(start..cursor.end(), text, base),
            Passed::Token => self.modes = modes,
        }
        if modes == self.modes {
            self.opening = None;
        }
    }

    /// White space around the comment is no part of it, so a line break that ends the match counts.
    fn read_comment(&mut self, span: Span, text: &[u8], base: usize) {
        let comment = text.get(span.clone()).unwrap_or_default();
        let start = span.end - comment.trim_ascii_start().len();
        if start == span.end {
            return;
        }
        self.read(&text[..start], base);
        let opening = self.opening.unwrap_or(Opening { line: self.line, joined: self.joined });
        self.read(&text[..start + comment.trim_ascii().len()], base);
        if self.seen == Seen::Text && self.line.line != opening.line.line {
            self.line = opening.line;
            self.joined = opening.joined;
        }
        self.opening = Some(opening);
    }

    /// Reads what it has not yet of `text`, which starts at the offset `base`.
    pub(crate) fn read(&mut self, text: &[u8], base: usize) {
        if base == 0 && self.offset < BOM.len() && text.starts_with(BOM) {
            *self = Self { offset: BOM.len(), modes: self.modes, ..Self::default() };
            self.begin_line();
        }
        for &byte in text.get(self.offset.saturating_sub(base)..).unwrap_or_default() {
            self.offset = self.offset.saturating_add(1);
            if self.seen != Seen::Text || byte == b'\n' || byte == b'\r' {
                self.take(byte);
            }
        }
    }

    fn take(&mut self, byte: u8) {
        let is_in_margin = matches!(self.seen, Seen::Margin | Seen::Return);
        match byte {
            b'\n' if self.seen == Seen::Return => self.begin_line(),
            b'\n' | b'\r' => {
                self.joined = (self.seen == Seen::Backslash).then_some(self.joined.unwrap_or(self.line));
                self.lines += 1;
                self.begin_line();
                if byte == b'\r' {
                    self.seen = Seen::Return;
                }
            }
            b' ' if is_in_margin => self.widen(self.line.wide + 1, self.line.narrow + 1),
            b'\t' if is_in_margin => self.widen(self.line.wide / 8 * 8 + 8, self.line.narrow + 1),
            b'\x0C' if is_in_margin => self.widen(0, 0),
            b'\\' if is_in_margin => self.seen = Seen::Backslash,
            _ => self.seen = Seen::Text,
        }
    }

    fn begin_line(&mut self) {
        self.line = Margin { start: self.offset, end: self.offset, line: self.lines, ..Margin::default() };
        self.seen = Seen::Margin;
    }

    fn widen(&mut self, wide: usize, narrow: usize) {
        self.line = Margin { wide, narrow, end: self.offset, ..self.line };
        self.seen = Seen::Margin;
    }
}
