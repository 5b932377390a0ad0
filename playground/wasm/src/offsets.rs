//! The core counts bytes of UTF-8, and the page counts units of UTF-16.

use std::ops::Range;

use serde::Serialize;

/// A range of a text, as the page counts.
#[derive(Clone, Copy, Serialize)]
pub(crate) struct Span {
    from: usize,
    to: usize,
}

/// For each byte of a text and for its end, the page's offset. A lexer of bytes can stop inside a character,
/// and that counts as after it.
pub(crate) struct Offsets(Vec<usize>);

impl Offsets {
    /// An editor holds no `\r`. One that stands before a `\n` was put there for the lexer, and takes no room.
    pub(crate) fn new(text: &str) -> Self {
        let mut offsets = vec![0];
        let mut units = 0;
        for c in text.chars() {
            units += if c == '\r' { 0 } else { c.len_utf16() };
            offsets.resize(offsets.len() + c.len_utf8(), units);
        }
        Self(offsets)
    }

    pub(crate) fn of(&self, byte: usize) -> usize {
        self.0[byte.min(self.0.len() - 1)]
    }

    pub(crate) fn span(&self, bytes: &Range<usize>) -> Span {
        Span { from: self.of(bytes.start), to: self.of(bytes.end) }
    }

    /// The first byte of the character at one of the page's offsets, or of the `\r\n` there.
    pub(crate) fn byte_at(&self, offset: usize, text: &str) -> usize {
        let byte = self.0.partition_point(|&units| units <= offset) - 1;
        byte - usize::from(text[..byte].ends_with('\r'))
    }
}
