//! What an adaptor asks of whatever it stands on. Users cannot name these traits.

use super::{
    indent::Role,
    margin::{Meter, Passed},
    tracker::Position,
};
use crate::{
    derived::lex::{Derived, ScanMany, Sink, Way, pull},
    lexer::{Lexer, Lexgen, Span},
};

/// A lexer, a stream, a feed, or an adaptor over one.
pub trait TokenSource: Iterator {
    /// A range of offsets.
    type Span: Clone + core::fmt::Debug;

    /// Where the item given last is, or after `None` where the source stands.
    fn item_span(&self) -> Self::Span;

    /// The position of that span's start, if positions are counted.
    fn item_position(&mut self) -> Option<Position>;

    /// Whether `None` is the end, and does not only ask for more input.
    fn has_ended(&self) -> bool {
        true
    }

    /// Whether an item only tells that reading failed, so that the source can be asked again.
    fn is_interruption(_item: &Self::Item) -> bool {
        false
    }
}

/// A source whose lines can be measured.
pub trait Lines: TokenSource {
    /// The error of its items.
    type Error;

    /// As `is_interruption`, of the error alone.
    fn is_interrupting(_error: &Self::Error) -> bool {
        false
    }

    /// The same as `item_span`.
    fn token_span(&self) -> Span;

    /// Whether an item stands for a piece of the input, as a token and an error of the lexer do.
    fn is_text(_item: &Self::Item) -> bool {
        true
    }

    /// Brings `meter` up to the start of the item given last.
    fn measure(&mut self, meter: &mut Meter);

    /// As `next`, and `meter` is told of each match that is skipped on the way.
    fn next_past_skips(&mut self, meter: &mut Meter) -> Option<Self::Item>;

    /// Tells `meter` of the token given last.
    fn pass(&mut self, meter: &mut Meter, role: Role);
}

/// A source that has all its input, so that a clone of it can take its place at any later time.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be rewound",
    note = "a stream drops the input that it has lexed; use `peek_nth` to see further ahead"
)]
pub trait Rewindable {}

impl<'source, Token: Lexgen<'source>> Rewindable for Lexer<'source, Token> {}

impl<'source, Token: Lexgen<'source>> TokenSource for Lexer<'source, Token> {
    type Span = Span;

    fn item_span(&self) -> Span {
        self.span()
    }

    fn item_position(&mut self) -> Option<Position> {
        None
    }
}

impl<'source, Token: Lexgen<'source, Source: AsRef<[u8]>>> Lines for Lexer<'source, Token> {
    type Error = Token::Error;

    fn token_span(&self) -> Span {
        self.span()
    }

    fn measure(&mut self, meter: &mut Meter) {
        meter.go_back_for(self.cursor.start);
        meter.read(&self.source.as_ref()[..self.cursor.start], 0);
    }

    #[inline]
    fn next_past_skips(&mut self, meter: &mut Meter) -> Option<Self::Item> {
        meter.go_back_for(self.cursor.end());
        self.cursor.show_skips();
        let mut sink = Measuring { meter, item: None };
        Token::__lex_some(self, &mut sink);
        sink.item
    }

    #[inline]
    fn pass(&mut self, meter: &mut Meter, role: Role) {
        meter.pass(Passed::token(role, &self.cursor), &self.cursor, self.source.as_ref(), 0);
    }
}

/// Takes one item, and tells a meter of the skips before it.
struct Measuring<'m, T, E> {
    meter: &'m mut Meter,
    item: Option<Result<T, E>>,
}

impl<T, E> Sink<T, E> for Measuring<'_, T, E> {
    #[inline]
    fn push(&mut self, item: Result<T, E>, _: Span) {
        self.item = Some(item);
    }

    #[inline]
    fn drive<'s>(&mut self, lexer: &mut Lexer<'s, T>, _: impl ScanMany) -> bool
    where
        T: Derived<'s, Source: AsRef<[u8]>, Error = E>,
    {
        self.item = pull(lexer, self.meter);
        self.item.is_some()
    }
}

impl<'s, L: Derived<'s, Source: AsRef<[u8]>>> Way<'s, L> for Meter {
    #[inline]
    fn goes_on(&mut self, lexer: &Lexer<'s, L>, start: usize) -> bool {
        self.pass(Passed::Comment(start), &lexer.cursor, lexer.source.as_ref(), 0);
        true
    }
}
