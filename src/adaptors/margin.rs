//! Measures the white space that begins each line, in one pass over the text.

use lexgen_engine::BOM;

/// The white space that begins a line.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Margin {
    /// Its width with tabs of 8.
    pub(super) wide: usize,
    /// Its width with tabs of 1.
    pub(super) narrow: usize,
    pub(super) start: usize,
    pub(super) end: usize,
    /// How many lines before the present one it is.
    pub(super) lines_back: usize,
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
    seen: Seen,
    line: Margin,
    /// The margin of the first of the lines just before this one that hold only a backslash.
    joined: Option<Margin>,
}

impl Meter {
    /// How much of the input it has read.
    pub(super) fn offset(&self) -> usize {
        self.offset
    }

    /// The margin that sets the depth. A backslash joins lines only if it comes after `last_break`,
    /// the end of the latest line break that was a token.
    pub(super) fn margin(&self, last_break: usize) -> Margin {
        self.joined.filter(|joined| joined.end >= last_break).unwrap_or(self.line)
    }

    /// Reads what it has not yet of `text`, which starts at the offset `base`.
    pub(crate) fn read(&mut self, text: &[u8], base: usize) {
        if base == 0 && self.offset < BOM.len() && text.starts_with(BOM) {
            *self = Self { offset: BOM.len(), ..Self::default() };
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
                let first = self.joined.unwrap_or(self.line);
                self.joined = (self.seen == Seen::Backslash)
                    .then_some(Margin { lines_back: first.lines_back + 1, ..first });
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
        self.line = Margin { start: self.offset, end: self.offset, ..Margin::default() };
        self.seen = Seen::Margin;
    }

    fn widen(&mut self, wide: usize, narrow: usize) {
        self.line = Margin { wide, narrow, end: self.offset, ..self.line };
        self.seen = Seen::Margin;
    }
}
