//! Lexing from any [`Read`], in memory bounded by the longest token and its lookahead.
//!
//! ```
//! use lexgen::{Lexgen, stream::Stream};
//!
//! #[derive(Lexgen, Debug, PartialEq)]
//! #[lexgen(skip r"\s+")]
//! enum Token {
//!     #[regex("[a-z]+")] Word,
//! }
//!
//! let mut stream = Stream::<Token, _>::new("one two".as_bytes());
//! assert_eq!(stream.nth(1).unwrap().unwrap(), Token::Word);
//! assert_eq!((stream.span(), stream.slice()), (4..7, "two"));
//! ```

mod buffer;
mod error;

use core::ops::{
    ControlFlow::{Break, Continue},
    Range,
};
use std::io::Read;

use lexgen_engine::{
    Action, Cursor, Mode,
    tables::{State, Stop},
};

use crate::{
    adaptors::indent::{Indented, Lines, Margin, Role},
    adaptors::position::{Position, Tracker, Unit},
    derived::{
        lex::{Derived, Next},
        streamed::{Owned, Streamed},
        text::Text,
    },
    lexer::{Lexer, Lexgen, Span},
    source::Source,
};
use buffer::{Buffer, Supply};
pub use error::StreamError;

/// The default for [`Stream::with_limit`]: 8 MiB.
pub const DEFAULT_LIMIT: usize = 8 << 20;

/// Bytes kept before the next token: a character for assertions to see, and more than a
/// byte-order mark, so that no later place is taken for the start of the input.
const KEPT: usize = 4;

type ErrorOf<'s, T> = <<T as Streamed>::Token<'s> as Lexgen<'s>>::Error;

/// A lexer over a reader. Its tokens are the same however the reads are cut.
///
/// It is an iterator if the tokens own their data. Tokens that borrow their text are read with
/// [`next_with`](Self::next_with). A callback sees only the buffer: its `span` counts from the
/// buffer's start, and its `remainder` is whatever has arrived.
pub struct Stream<T: Streamed, R> {
    buffer: Buffer<R, T::Text>,
    cursor: Cursor,
    /// Absent only while a lexer holds them.
    extras: Option<T::State>,
    /// The offset of the buffer in the input.
    base: u64,
    limit: usize,
    supply: Supply,
    /// Bytes that may still be read twice, while waiting for a lookahead or a nest to end.
    credit: usize,
    /// The state of the run from the next token's start, and how far it has come.
    run: Option<(State, usize)>,
    /// The offset in the input at which `run` began.
    run_start: u64,
    tracker: Option<Tracker>,
    /// The margin at the buffer's start, if indentation is wanted.
    margin: Option<Margin>,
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
        Self {
            buffer: Buffer::new(reader),
            cursor: Cursor::new(true),
            extras: Some(extras),
            base: 0,
            limit: DEFAULT_LIMIT,
            supply: Supply::More,
            credit: 1 << 16,
            run: None,
            run_start: 0,
            tracker: None,
            margin: None,
        }
    }

    /// Sets the most bytes that one match, skipped or not, may take together with its lookahead.
    #[must_use]
    pub fn with_limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    /// Counts lines and columns, for [`position`](Self::position). Call it before the first token.
    #[must_use]
    pub fn with_positions(self, unit: Unit) -> Self {
        Self { tracker: (self.base == 0).then(|| Tracker::new(unit)), ..self }
    }

    /// Where the current token is in the whole input.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.base + self.cursor.start as u64..self.base + self.cursor.end as u64
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <T::Text as Source>::Slice<'_> {
        T::Text::slice(&self.buffer.text, self.cursor.span())
            .expect("a token's ends are boundaries of the buffer")
    }

    /// Where the current token starts, if the stream was made [`with_positions`](Self::with_positions).
    pub fn position(&mut self) -> Option<Position> {
        Some(self.tracker.as_mut()?.advance((*self.buffer.text).as_ref(), self.cursor.start, self.base == 0))
    }

    /// Lends out the lexer over the buffer, to read or change its mode or its extras.
    #[inline(always)]
    pub fn with_lexer<O>(&mut self, visit: impl for<'s> FnOnce(&mut Lexer<'s, T::Token<'s>>) -> O) -> O {
        let extras = self.extras.take().expect("a callback of this stream panicked");
        let mut lexer = Lexer { source: &*self.buffer.text, cursor: self.cursor.lend(), extras };
        let output = visit(&mut lexer);
        self.cursor.take_back(&mut lexer.cursor);
        self.extras = Some(lexer.extras);
        output
    }

    /// Reads a token and hands it to `visit` with its span. The token may borrow the buffer until
    /// `visit` returns. Gives `None` at the end of the input.
    #[inline]
    pub fn next_with<O>(
        &mut self,
        mut visit: impl for<'s> FnMut(Result<T::Token<'s>, StreamError<ErrorOf<'s, T>>>, Range<u64>) -> O,
    ) -> Option<O> {
        loop {
            // Only a match that is more than the name of a variant needs a lexer to be put together.
            let action = T::Token::<'_>::scan(&mut self.cursor, (*self.buffer.text).as_ref());
            if let Some(token) = T::Token::<'_>::unit(action) {
                return Some(visit(Ok(token), self.span()));
            }
            let base = self.base;
            let finish = match Action(action) {
                Action::SKIP => continue,
                Action::END => Break(None),
                _ => self.with_lexer(|lexer| match Derived::other(lexer, action) {
                    Next::Item(item) => Break(Some(visit(
                        item.map_err(StreamError::Lex),
                        base + lexer.cursor.start as u64..base + lexer.cursor.end as u64,
                    ))),
                    Next::Skip => Continue(()),
                    Next::Wait => Break(None),
                }),
            };
            match finish {
                Continue(()) => continue,
                Break(Some(output)) => return Some(output),
                Break(None) => {}
            }
            if !self.cursor.partial && self.supply == Supply::Ended {
                return None;
            }
            if let Err(fault) = self.refill() {
                return Some(visit(Err(fault.map(|never| match never {})), self.span()));
            }
        }
    }

    /// Reads until the next token may be decided.
    #[cold]
    fn refill(&mut self) -> Result<(), StreamError<core::convert::Infallible>> {
        if self.supply == Supply::Invalid {
            self.supply = Supply::Ended;
            return Err(StreamError::InvalidUtf8(self.span().end));
        }
        self.compact();
        let start = self.cursor.end;
        loop {
            let held = self.text().len() - start;
            if held >= self.limit {
                T::Text::remove(&mut self.buffer.text, start + held);
                self.base += start as u64;
                (self.cursor, self.supply, self.tracker) = (Cursor::new(false), Supply::Ended, None);
                return Err(StreamError::TooLong(self.base));
            }
            self.supply = self.buffer.read(self.limit - held).map_err(StreamError::Io)?;
            self.cursor.partial = self.supply == Supply::More;
            if !self.cursor.partial || self.is_worth_lexing(start, held) {
                return Ok(());
            }
        }
    }

    /// Lexing a long token again after each small read would be quadratic. So the automaton alone
    /// runs over what arrives, and the lexer is called when that run ends. If the token is still
    /// undecided then, the lexer is called again as often as the bytes that arrive pay for.
    fn is_worth_lexing(&mut self, start: usize, held_before: usize) -> bool {
        const TIMES_READ: usize = 16;
        let text = (*self.buffer.text).as_ref();
        let tables = T::TABLES;
        let held = text.len() - start;
        self.credit = self
            .credit
            .saturating_add(TIMES_READ * (held - held_before))
            .min(self.limit.saturating_mul(TIMES_READ));
        let (state, at) =
            self.run.unwrap_or_else(|| (tables.start(Mode(self.cursor.mode()), text, start), start));
        let was_open = self.run.is_none() || at == start + held_before && tables.is_open(state);
        let Stop { state, at } = tables.follow(text, state, at);
        self.run = Some((state, at));
        let worth = match at == text.len() && tables.is_open(state) {
            _ if held >= self.limit => true,
            true => false,
            false => was_open || self.credit >= held,
        };
        self.credit = self.credit.saturating_sub(if worth { held } else { 0 });
        worth
    }

    /// Drops what has been lexed.
    fn compact(&mut self) {
        let whole: &T::Text = &self.buffer.text;
        let text = whole.as_ref();
        let done = self.cursor.end;
        let count = (0..=done.saturating_sub(KEPT)).rfind(|&at| whole.is_boundary(at)).unwrap_or(0);
        let token_start = self.base + done as u64;
        if core::mem::replace(&mut self.run_start, token_start) != token_start {
            self.run = None;
        }
        if let Some(tracker) = &mut self.tracker {
            tracker.advance(text, count, self.base == 0);
            tracker.offset -= count;
        }
        self.margin = self.margin.map(|margin| margin.after(&text[..count]));
        self.cursor.drop_front(count, text, T::TABLES);
        self.base += count as u64;
        T::Text::remove(&mut self.buffer.text, count);
    }

    fn text(&self) -> &[u8] {
        (*self.buffer.text).as_ref()
    }

    /// Adds indent, dedent and newline tokens, as [`Lexer::indented`] does. Call it before the first token.
    pub fn indented<E, F: FnMut(&T) -> Role>(self, role: F) -> Indented<Self, T, E, F>
    where
        Self: Iterator<Item = Result<T, E>>,
    {
        Indented::new(Self { margin: Some(Margin::default()), ..self }, role)
    }
}

impl<T: Owned, R: Read> Iterator for Stream<T, R> {
    type Item = Result<T, StreamError<T::Failure>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_with(|token, _| match token {
            Ok(token) => Ok(T::token(token)),
            Err(error) => Err(error.map(T::error)),
        })
    }
}

impl<T: Streamed, R: Read> Lines for Stream<T, R> {
    fn token_span(&self) -> Span {
        self.cursor.whole_span()
    }

    fn margin(&self, since: usize, known: Margin) -> Margin {
        let before = &self.text()[..self.cursor.start];
        match since.checked_sub(self.base as usize).and_then(|from| before.get(from..)) {
            Some(unread) => known.after(unread),
            None => self.margin.unwrap_or_default().after(before),
        }
    }
}
