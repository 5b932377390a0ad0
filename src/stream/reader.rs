//! A feed that reads for itself.

use core::{fmt, iter::FusedIterator, ops::Range};
use std::{
    io::{self, ErrorKind, Read},
    vec::Vec,
};

use super::{
    error::StreamError,
    feed::{Feed, Lent, owned},
};
use crate::{
    adaptors::tracker::{Position, Unit},
    derived::streamed::{Owned, Streamed},
    detour::Detour,
    lexer::Lexer,
    source::Source,
};

/// A read asks for no more bytes than the limit, within these.
const READ_SIZES: Range<usize> = 1 << 10..256 << 10;

/// The first asks for no more than this. Each that gets all it asked for doubles the next.
const FIRST_READ: usize = 32 << 10;

/// A lexer over a reader. It reads only when no token is decided, and an error of the reader changes
/// nothing: the next call goes on where it was.
///
/// It is an iterator if the tokens own their data. Tokens that borrow their text are read with
/// [`next_with`](Self::next_with) or [`map_tokens`](Self::map_tokens). A callback sees only the
/// buffer: its `span` counts from the buffer's start, and its `remainder` is whatever has arrived.
///
/// ```
/// use lexgen::{Lexgen, stream::Stream};
///
/// #[derive(Lexgen, Debug, PartialEq)]
/// #[lexgen(skip r"\s+")]
/// enum Token {
///     #[regex("[a-z]+")] Word,
/// }
///
/// let mut stream = Stream::<Token, _>::new("one two".as_bytes());
/// assert_eq!(stream.nth(1).unwrap().unwrap(), Token::Word);
/// assert_eq!((stream.span(), stream.slice()), (4..7, "two"));
/// ```
pub struct Stream<T: Streamed, R> {
    pub(super) feed: Feed<T>,
    reader: R,
}

impl<T: Streamed, R: Read> Stream<T, R> {
    /// A stream over `reader`, which needs no buffering of its own.
    pub fn new(reader: R) -> Self
    where
        T::State: Default,
    {
        Self::with_extras(reader, Default::default())
    }

    /// A stream that starts with these extras.
    pub fn with_extras(reader: R, extras: T::State) -> Self {
        Self { feed: Feed::with_extras(extras), reader }
    }

    /// Sets the most bytes that one match, skipped or not, may have. Deciding a match may take as
    /// many again. Past either, the result is [`StreamError::TooLong`].
    #[must_use]
    pub fn with_limit(self, limit: usize) -> Self {
        Self { feed: self.feed.with_limit(limit), ..self }
    }

    /// Counts lines and columns, for [`position`](Self::position). Call it before the first token.
    #[must_use]
    pub fn with_positions(self, unit: Unit) -> Self {
        Self { feed: self.feed.with_positions(unit), ..self }
    }

    /// Where the current token is in the whole input. After an error that is not the lexer's own, it
    /// is the empty span at which lexing stands.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.feed.span()
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <T::Text as Source>::Slice<'_> {
        self.feed.slice()
    }

    /// Where the current token starts, if the stream was made [`with_positions`](Self::with_positions).
    pub fn position(&mut self) -> Option<Position> {
        self.feed.position()
    }

    /// The reader.
    pub fn get_ref(&self) -> &R {
        &self.reader
    }

    /// The reader, as for writing to a socket. What is read from it here is not lexed.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.reader
    }

    /// The reader, and the bytes that have been read from it and come after the current token.
    pub fn into_parts(self) -> (R, Vec<u8>) {
        (self.reader, self.feed.into_unread())
    }

    /// Lends out a lexer over the buffer, to read or change its mode or its extras.
    pub fn with_lexer<O>(&mut self, visit: impl for<'s> FnOnce(&mut Lexer<'s, T::Token<'s>>) -> O) -> O {
        self.feed.with_lexer(visit)
    }

    /// Lexes on with the rules of `Other`, from its initial mode, until the result is dropped. This
    /// stream then goes on after the last of those tokens, with its own modes and extras as they were.
    pub fn detour<Other>(&mut self) -> Detour<'_, Feed<T>, Stream<Other, &mut R>>
    where
        Other: Streamed<Text = T::Text, State: Default>,
    {
        self.detour_with_extras(Default::default())
    }

    /// As [`detour`](Self::detour), with these extras for the other rules.
    pub fn detour_with_extras<Other>(
        &mut self,
        extras: Other::State,
    ) -> Detour<'_, Feed<T>, Stream<Other, &mut R>>
    where
        Other: Streamed<Text = T::Text>,
    {
        let other = Stream { feed: self.feed.hand_over(extras), reader: &mut self.reader };
        Detour::new(&mut self.feed, other, |feed, other| feed.take_over(&mut other.feed))
    }

    /// Reads a token and hands it to `visit` with its span. The token may borrow the buffer until
    /// `visit` returns. Gives `None` at the end of the input.
    #[inline(always)]
    pub fn next_with<O>(&mut self, mut visit: impl for<'s> FnMut(Lent<'s, T>, Range<u64>) -> O) -> Option<O> {
        match self.feed.queued() {
            Some(token) => Some(visit(Ok(token), self.span())),
            None => self.scan_with(visit),
        }
    }

    #[inline]
    fn scan_with<O>(&mut self, mut visit: impl for<'s> FnMut(Lent<'s, T>, Range<u64>) -> O) -> Option<O> {
        loop {
            if let Some(output) = self.feed.scan_with(&mut visit) {
                return Some(output);
            }
            if !self.feed.takes_input() {
                return None;
            }
            if let Err(error) = self.read() {
                return Some(visit(Err(StreamError::Io(error)), self.span()));
            }
        }
    }

    #[cold]
    fn read(&mut self) -> io::Result<()> {
        let mut landing = core::mem::take(&mut self.feed.buffer.landing);
        let most = self.feed.limit.clamp(READ_SIZES.start, READ_SIZES.end);
        landing.resize(landing.len().max(FIRST_READ).min(most), 0);
        let outcome = loop {
            match self.reader.read(&mut landing) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                outcome => break outcome,
            }
        };
        match outcome {
            Ok(0) => self.feed.finish(),
            Ok(count) => self.feed.push(&landing[..count]),
            Err(_) => {}
        }
        if outcome.as_ref().is_ok_and(|&count| count == landing.len()) {
            landing.resize(most.min(2 * landing.len()), 0);
        }
        self.feed.buffer.landing = landing;
        outcome.map(drop)
    }
}

impl<T: Owned, R: Read> Iterator for Stream<T, R> {
    type Item = Result<T, StreamError<T::Failure>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_with(|token, _| owned::<T>(token))
    }
}

impl<T: Owned, R: Read> FusedIterator for Stream<T, R> {}

/// Both go on alike only if the clone of the reader has a place of its own, as that of a slice has.
impl<T: Streamed<State: Clone>, R: Clone> Clone for Stream<T, R> {
    fn clone(&self) -> Self {
        Self { feed: self.feed.clone(), reader: self.reader.clone() }
    }
}

impl<T: Streamed, R> fmt::Debug for Stream<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("feed", &self.feed).finish_non_exhaustive()
    }
}
