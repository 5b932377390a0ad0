//! The two ways to find a group, and their stored form. Stored lexers hold it, so it may only grow.

use core::ops::Range;

use super::tagged::{Registers, Tagged};
use crate::{
    beyond::Beyond,
    cursor::Cursor,
    packed::{Reader, write_number},
    tables::Kind,
};

/// A place in a match, in bytes from one of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Distance {
    /// From its start.
    Start(usize),
    /// From its end.
    End(usize),
}

impl Distance {
    #[inline(always)]
    fn within(self, span: &Range<usize>) -> usize {
        match self {
            Self::Start(distance) => span.start + distance,
            Self::End(distance) => span.end - distance,
        }
    }

    const fn read(reader: &mut Reader<'_>) -> Self {
        let number = reader.number();
        if number.is_multiple_of(2) { Self::Start(number / 2) } else { Self::End(number / 2) }
    }

    fn write(self, out: &mut impl Extend<u8>) {
        match self {
            Self::Start(distance) => write_number(out, 2 * distance),
            Self::End(distance) => write_number(out, 2 * distance + 1),
        }
    }
}

/// How to find one group of one rule.
#[derive(Clone, Copy, Debug)]
pub enum Group<'g> {
    /// It starts and ends at the same distances in every match.
    Fixed(Distance, Distance),
    /// It takes a pass over the match.
    Tagged(Tagged<'g>),
}

impl<'g> Group<'g> {
    /// Opens the stored form. A derived lexer does so at compile time.
    pub const fn read(stored: &'g [u8]) -> Self {
        let mut reader = Reader(stored);
        match reader.bytes(1) {
            [0] => Self::Fixed(Distance::read(&mut reader), Distance::read(&mut reader)),
            _ => Self::Tagged(Tagged::read(&mut reader)),
        }
    }

    /// Writes the form that [`read`](Self::read) opens.
    pub fn write(&self, out: &mut impl Extend<u8>) {
        match self {
            Self::Fixed(start, end) => {
                out.extend([0]);
                start.write(out);
                end.write(out);
            }
            Self::Tagged(tagged) => {
                out.extend([1]);
                tagged.write(out);
            }
        }
    }

    /// How many registers [`find`](Self::find) needs.
    pub fn registers(&self) -> usize {
        match self {
            Self::Fixed(..) => 0,
            Self::Tagged(tagged) => 2 * tagged.threads,
        }
    }

    /// Whether the symbol after a match can have a say in where the group is.
    pub fn looks_ahead(&self) -> bool {
        matches!(self, Self::Tagged(tagged) if tagged.looks_ahead())
    }

    /// Where the group is, if it takes part. The rule's pattern must match `span` of `text`, which is all
    /// of the input.
    pub fn find(&self, text: &[u8], span: Range<usize>, scratch: &mut [Registers]) -> Option<Range<usize>> {
        self.find_before(Beyond::End, text, span, scratch)
    }

    /// As [`find`](Self::find), in the text in hand, for a match that the group has not
    /// [suspended](Self::suspends).
    #[inline(always)]
    pub fn find_before(
        &self,
        beyond: Beyond,
        text: &[u8],
        span: Range<usize>,
        scratch: &mut [Registers],
    ) -> Option<Range<usize>> {
        match self {
            Self::Fixed(start, end) => Some(start.within(&span)..end.within(&span)),
            Self::Tagged(tagged) => tagged.find(text, span, beyond.kind().unwrap_or(Kind::EDGE), scratch),
        }
    }

    /// Suspends the cursor's match if the group's place in it depends on a symbol that is yet to come, and
    /// tells whether it did.
    #[inline]
    pub fn suspends(&self, cursor: &mut Cursor, text: &[u8], scratch: &mut [Registers]) -> bool {
        let Self::Tagged(tagged) = self else { return false };
        if cursor.end < text.len() || cursor.beyond != Beyond::More {
            return false;
        }
        let span = cursor.span();
        let mut places =
            (0..Kind::COUNT as u8).map(|next| tagged.find(text, span.clone(), Kind(next), scratch));
        let first = places.next().flatten();
        let is_decided = places.all(|place| place == first);
        if !is_decided {
            cursor.suspend(None, span.len());
        }
        !is_decided
    }
}
