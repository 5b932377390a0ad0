//! Lines and columns, worked out only when asked for.
//!
//! ```
//! use lexgen::position::{Locator, Unit};
//!
//! let mut locator = Locator::new("één\r\n🦀 twee", Unit::Chars);
//! assert_eq!(locator.position(12).to_string(), "2:3");
//!
//! let place = Locator::new("a\r\n🦀 b", Unit::Utf16).range(8..9);
//! assert_eq!((place.start.line, place.start.column, place.end.column), (2, 4, 5));
//! ```

use core::{
    fmt,
    iter::FusedIterator,
    ops::{Deref, DerefMut, Range},
};

use super::tracker::Tracker;
pub use super::tracker::{Position, Unit};
use crate::lexer::{Lexer, Lexgen, Span};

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
    #[inline]
    pub fn position(&mut self, offset: usize) -> Position {
        self.tracker.position(self.text, offset.min(self.text.len()))
    }

    /// The positions of a span's start and of its end.
    pub fn range(&mut self, span: Span) -> Range<Position> {
        self.position(span.start)..self.position(span.end)
    }
}

impl<'source, Token: Lexgen<'source, Source: AsRef<[u8]>>> Lexer<'source, Token> {
    /// Counts lines and columns, for `position` on the result and on the adaptors put over it.
    pub fn with_positions(self, unit: Unit) -> Located<'source, Token> {
        Located { locator: Locator::new(self.source, unit), lexer: self }
    }
}

/// A lexer that knows the line and column of its token. Made by [`Lexer::with_positions`]. It derefs
/// to the lexer.
pub struct Located<'source, Token: Lexgen<'source>> {
    lexer: Lexer<'source, Token>,
    locator: Locator<'source>,
}

impl<'source, Token: Lexgen<'source>> Located<'source, Token> {
    /// Where the current token starts.
    #[inline]
    pub fn position(&mut self) -> Position {
        self.locator.position(self.lexer.cursor.start)
    }
}

impl<'source, Token: Lexgen<'source>> Iterator for Located<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.lexer.next()
    }
}

impl<'source, Token: Lexgen<'source>> FusedIterator for Located<'source, Token> {}

impl<'source, Token: Lexgen<'source>> Deref for Located<'source, Token> {
    type Target = Lexer<'source, Token>;

    fn deref(&self) -> &Self::Target {
        &self.lexer
    }
}

impl<'source, Token: Lexgen<'source>> DerefMut for Located<'source, Token> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.lexer
    }
}

impl<'source, Token: Lexgen<'source, Extras: Clone>> Clone for Located<'source, Token> {
    fn clone(&self) -> Self {
        Self { lexer: self.lexer.clone(), locator: self.locator.clone() }
    }
}

impl<'source, Token: Lexgen<'source>> fmt::Debug for Located<'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Located").field("span", &self.lexer.span()).finish_non_exhaustive()
    }
}

/// The adaptors that go over it.
#[cfg(feature = "alloc")]
mod stacked {
    use super::{Lexgen, Located, Position, Span};
    use crate::adaptors::{
        indent::{Indented, Role},
        margin::Meter,
        peeking::Peeking,
        source::{Lines, Rewindable, TokenSource},
    };

    impl<'source, Token: Lexgen<'source>> Located<'source, Token> {
        /// Adds lookahead that keeps the position of each token.
        pub fn lookahead(self) -> Peeking<Self> {
            Peeking::new(self)
        }

        /// Adds indent, dedent and newline tokens, as `Lexer::indented` does, each with its position.
        pub fn indented<F: FnMut(&Token) -> Role>(self, role: F) -> Indented<Self, Token, Token::Error, F> {
            Indented::new(self, role)
        }
    }

    impl<'source, Token: Lexgen<'source>> Rewindable for Located<'source, Token> {}

    impl<'source, Token: Lexgen<'source>> TokenSource for Located<'source, Token> {
        type Span = Span;

        fn item_span(&self) -> Span {
            self.span()
        }

        fn item_position(&mut self) -> Option<Position> {
            Some(self.position())
        }
    }

    impl<'source, Token: Lexgen<'source, Source: AsRef<[u8]>>> Lines for Located<'source, Token> {
        type Error = Token::Error;

        fn token_span(&self) -> Span {
            self.span()
        }

        fn measure(&mut self, meter: &mut Meter) {
            self.lexer.measure(meter);
        }

        #[inline]
        fn next_past_skips(&mut self, meter: &mut Meter) -> Option<Self::Item> {
            self.lexer.next_past_skips(meter)
        }

        #[inline]
        fn pass(&mut self, meter: &mut Meter, role: Role) {
            self.lexer.pass(meter, role);
        }
    }
}
