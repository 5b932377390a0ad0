//! Feeds and streams as sources for the adaptors, and the adaptor that makes borrowed tokens fit those.

use core::{fmt, ops::Range};
#[cfg(feature = "std")]
use std::io::Read;

#[cfg(feature = "std")]
use super::reader::Stream;
use super::{
    error::StreamError,
    feed::{Feed, Lent},
};
use crate::{
    adaptors::{
        indent::{Indented, Role},
        margin::{Meter, Passed},
        peeking::Peeking,
        source::{Lines, TokenSource},
        tracker::Position,
    },
    derived::streamed::{Owned, Streamed},
    detour::Detour,
    lexer::{Lexgen, Span},
};
use sealed::Fed;

mod sealed {
    use super::{Feed, Lent, Range, Streamed};

    /// A feed, or something around one.
    pub trait Fed {
        /// The token type of the feed.
        type Rules: Streamed;

        fn feed(&self) -> &Feed<Self::Rules>;

        fn feed_mut(&mut self) -> &mut Feed<Self::Rules>;

        /// As `next_with`.
        fn lend<O>(&mut self, visit: impl for<'s> FnMut(Lent<'s, Self::Rules>, Range<u64>) -> O)
        -> Option<O>;
    }
}

impl<T: Streamed> Fed for Feed<T> {
    type Rules = T;

    fn feed(&self) -> &Self {
        self
    }

    fn feed_mut(&mut self) -> &mut Self {
        self
    }

    #[inline]
    fn lend<O>(&mut self, visit: impl for<'s> FnMut(Lent<'s, T>, Range<u64>) -> O) -> Option<O> {
        self.next_with(visit)
    }
}

#[cfg(feature = "std")]
impl<T: Streamed, R: Read> Fed for Stream<T, R> {
    type Rules = T;

    fn feed(&self) -> &Feed<T> {
        &self.feed
    }

    fn feed_mut(&mut self) -> &mut Feed<T> {
        &mut self.feed
    }

    #[inline]
    fn lend<O>(&mut self, visit: impl for<'s> FnMut(Lent<'s, T>, Range<u64>) -> O) -> Option<O> {
        self.next_with(visit)
    }
}

/// A stream or a feed whose tokens go through a closure while they can still borrow the buffer. Made
/// by `map_tokens`.
#[derive(Clone)]
pub struct Mapped<S, F> {
    source: S,
    convert: F,
}

impl<S: Fed, F> Mapped<S, F> {
    /// The stream or feed inside, which stands at the token given last.
    pub fn inner(&mut self) -> &mut S {
        &mut self.source
    }

    /// Gives up the stream or feed inside.
    pub fn into_inner(self) -> S {
        self.source
    }

    /// Where the current token is in the whole input.
    pub fn span(&self) -> Range<u64> {
        self.feed().span()
    }

    /// Where the current token starts, if the source was made `with_positions`.
    pub fn position(&mut self) -> Option<Position> {
        self.feed_mut().position()
    }

    fn feed(&self) -> &Feed<S::Rules> {
        self.source.feed()
    }

    fn feed_mut(&mut self) -> &mut Feed<S::Rules> {
        self.source.feed_mut()
    }
}

impl<S: Fed, F, U, E> Iterator for Mapped<S, F>
where
    F: for<'s> FnMut(<S::Rules as Streamed>::Token<'s>) -> U,
    for<'s> <S::Rules as Streamed>::Token<'s>: Lexgen<'s, Error = E>,
{
    type Item = Result<U, StreamError<E>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.source.lend(|token, _| token.map(&mut self.convert))
    }
}

#[cfg(feature = "std")]
impl<T: Streamed, R: Read, F> core::iter::FusedIterator for Mapped<Stream<T, R>, F> where Self: Iterator {}

impl<S: fmt::Debug, F> fmt::Debug for Mapped<S, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Mapped").field("source", &self.source).finish_non_exhaustive()
    }
}

impl<Outer, Inner: Fed> Detour<'_, Outer, Inner> {
    /// Where the current token starts, if the source was made `with_positions`.
    pub fn position(&mut self) -> Option<Position> {
        self.feed_mut().position()
    }
}

/// Makes a type with `feed` and `feed_mut` a source of tokens, and gives it the adaptors' methods.
macro_rules! source {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*, V, E> TokenSource for $type
        where
            Self: Iterator<Item = Result<V, StreamError<E>>>,
        {
            type Span = Range<u64>;

            fn item_span(&self) -> Range<u64> {
                self.feed().span()
            }

            fn item_position(&mut self) -> Option<Position> {
                self.feed_mut().position()
            }

            fn has_ended(&self) -> bool {
                !self.feed().takes_input()
            }

            fn is_interruption(item: &Self::Item) -> bool {
                item.as_ref().is_err_and(StreamError::is_io)
            }
        }

        impl<$($generics)*, V, E> Lines for $type
        where
            Self: Iterator<Item = Result<V, StreamError<E>>>,
        {
            type Error = StreamError<E>;

            fn is_interrupting(error: &StreamError<E>) -> bool {
                error.is_io()
            }

            fn token_span(&self) -> Span {
                self.feed().cursor.whole_span()
            }

            fn is_text(item: &Self::Item) -> bool {
                matches!(item, Ok(_) | Err(StreamError::Lex(_)))
            }

            fn measure(&mut self, meter: &mut Meter) {
                self.feed_mut().measure(meter);
            }

            // A feed keeps the meter with its buffer, and tells it of skips there.
            #[inline]
            fn next_past_skips(&mut self, _: &mut Meter) -> Option<Self::Item> {
                self.next()
            }

            #[inline]
            fn pass(&mut self, _: &mut Meter, role: Role) {
                let feed = self.feed_mut();
                feed.buffer.pass(Passed::token(role, &feed.cursor), &feed.cursor);
            }
        }

        impl<$($generics)*> $type {
            /// Adds lookahead.
            pub fn lookahead(self) -> Peeking<Self>
            where
                Self: TokenSource,
            {
                Peeking::new(self)
            }
        }
    };
}

source!([T: Owned] Feed<T>);
#[cfg(feature = "std")]
source!([T: Owned, R: Read] Stream<T, R>);
source!([S: Fed, F] Mapped<S, F>);

impl<T: Streamed> Feed<T> {
    /// Adds indent, dedent and newline tokens, as `Lexer::indented` does. Call it before the first token.
    pub fn indented<E, F: FnMut(&T) -> Role>(mut self, role: F) -> Indented<Self, T, E, F>
    where
        Self: Iterator<Item = Result<T, E>>,
    {
        self.keep_margins();
        Indented::new(self, role)
    }

    /// Makes each token into something that does not borrow the buffer. The result is an iterator, and
    /// takes `indented` and `lookahead`.
    pub fn map_tokens<U, F: for<'s> FnMut(T::Token<'s>) -> U>(self, convert: F) -> Mapped<Self, F> {
        Mapped { source: self, convert }
    }

    fn keep_margins(&mut self) {
        self.buffer.meter.get_or_insert_default();
        self.cursor.show_skips();
    }

    /// Brings `meter` up to the current token.
    fn measure(&mut self, meter: &mut Meter) {
        let base = self.buffer.base as usize;
        if let Some(own) = &mut self.buffer.meter {
            own.read(&(*self.buffer.text).as_ref()[..self.cursor.start], base);
            *meter = *own;
        }
    }
}

#[cfg(feature = "std")]
impl<T: Streamed, R: Read> Stream<T, R> {
    /// Adds indent, dedent and newline tokens, as `Lexer::indented` does. Call it before the first token.
    pub fn indented<E, F: FnMut(&T) -> Role>(mut self, role: F) -> Indented<Self, T, E, F>
    where
        Self: Iterator<Item = Result<T, E>>,
    {
        self.feed.keep_margins();
        Indented::new(self, role)
    }

    /// Makes each token into something that does not borrow the buffer. The result is an iterator, and
    /// takes `indented` and `lookahead`.
    pub fn map_tokens<U, F: for<'s> FnMut(T::Token<'s>) -> U>(self, convert: F) -> Mapped<Self, F> {
        Mapped { source: self, convert }
    }
}

impl<S: Fed, F> Mapped<S, F> {
    /// Adds indent, dedent and newline tokens, as `Lexer::indented` does. Call it before the first token.
    pub fn indented<U, E, G: FnMut(&U) -> Role>(mut self, role: G) -> Indented<Self, U, E, G>
    where
        Self: Iterator<Item = Result<U, E>>,
    {
        self.feed_mut().keep_margins();
        Indented::new(self, role)
    }
}
