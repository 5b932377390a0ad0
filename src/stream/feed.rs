//! The push interface: bytes go in, and the tokens that they decide come out.
//!
//! This file is what users call, and `matching` finds the matches.

use alloc::vec::Vec;
use core::{fmt, ops::Range};

use lexgen_engine::Cursor;

use super::{
    buffer::{Buffer, Supply},
    error::StreamError,
    matching::State,
};
use crate::{
    adaptors::tracker::{Position, Tracker, Unit},
    derived::{
        lex::{self, Derived},
        streamed::{Owned, Streamed},
    },
    detour::Detour,
    lexer::{Lexer, Lexgen},
    source::Source,
};

/// The default for `with_limit`: 8 MiB.
pub const DEFAULT_LIMIT: usize = 8 << 20;

/// A token of a stream of `T` that may borrow for `'s`, or why there is none.
pub(super) type Lent<'s, T> =
    Result<<T as Streamed>::Token<'s>, StreamError<<<T as Streamed>::Token<'s> as Lexgen<'s>>::Error>>;

/// A lexer that is given its input piece by piece. It does no I/O, so it suits any event loop.
///
/// Its tokens are the same however the input is cut, and each comes as soon as it is decided.
/// [`next`](Iterator::next) gives `None` when it needs more input, and can be called again after
/// [`push`](Self::push) or [`finish`](Self::finish).
///
/// ```
/// use lexgen::{Lexgen, stream::Feed};
///
/// #[derive(Lexgen, Debug, PartialEq)]
/// #[lexgen(skip " +")]
/// enum Token {
///     #[regex("[a-z]+")] Word(String),
/// }
///
/// let mut feed = Feed::<Token>::new();
/// feed.push(b"one tw");
/// assert_eq!(feed.next().unwrap().unwrap(), Token::Word("one".into()));
/// assert!(feed.next().is_none());
/// feed.push(b"o");
/// feed.finish();
/// assert_eq!(feed.next().unwrap().unwrap(), Token::Word("two".into()));
/// ```
pub struct Feed<T: Streamed> {
    pub(super) buffer: Buffer<T::Text>,
    pub(super) cursor: Cursor,
    /// Absent only while a lexer holds them.
    extras: Option<T::State>,
    pub(super) limit: usize,
    /// How much of the text a scan may see. It is never more than twice the limit past the cursor, so
    /// that whether a match is too long does not depend on how much has arrived.
    pub(super) visible: usize,
    pub(super) state: State,
}

impl<T: Streamed> Feed<T> {
    /// A feed that has had no input.
    pub fn new() -> Self
    where
        T::State: Default,
    {
        Self::with_extras(Default::default())
    }

    /// A feed that starts with these extras.
    pub fn with_extras(extras: T::State) -> Self {
        let cursor = Cursor::for_stream(DEFAULT_LIMIT);
        Self {
            buffer: Buffer::new(),
            cursor,
            extras: Some(extras),
            limit: DEFAULT_LIMIT,
            visible: 0,
            state: State::Ready,
        }
    }

    /// Sets the most bytes that one match, skipped or not, may have. Deciding a match may take as
    /// many again. Past either, the result is [`StreamError::TooLong`].
    #[must_use]
    pub fn with_limit(mut self, limit: usize) -> Self {
        self.limit = limit;
        self.cursor.set_limit(limit);
        self.forget_match();
        self.hide_text();
        self
    }

    /// Counts lines and columns, for [`position`](Self::position). Call it before the first token.
    #[must_use]
    pub fn with_positions(mut self, unit: Unit) -> Self {
        self.buffer.tracker = (self.buffer.base == 0).then(|| Tracker::new(unit));
        self
    }

    /// Adds input, which may end anywhere, even inside a character. It is kept until it has been lexed.
    /// After [`finish`](Self::finish), or input that is not UTF-8 or too long, nothing more is taken.
    pub fn push(&mut self, bytes: &[u8]) {
        if !self.takes_input() {
            return;
        }
        if let Some(count) = self.buffer.droppable(self.cursor.start) {
            self.cursor.drop_front(count, self.buffer.bytes(), T::TABLES);
            self.buffer.drop_front(count);
            self.visible -= count;
        }
        self.buffer.append(bytes);
    }

    /// Says that the input has ended, which decides the last tokens.
    pub fn finish(&mut self) {
        self.buffer.end();
    }

    /// Whether more input can come. If not, `None` from [`next`](Iterator::next) is the end.
    pub fn takes_input(&self) -> bool {
        self.buffer.supply == Supply::More && !matches!(self.state, State::Failed)
    }

    /// Where the current token is in the whole input. After an error that is not the lexer's own, or
    /// `None`, it is the empty span at which lexing stands.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.buffer.base + self.cursor.start as u64..self.buffer.base + self.cursor.end() as u64
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <T::Text as Source>::Slice<'_> {
        T::Text::slice(&self.buffer.text, self.cursor.span())
            .expect("a token's ends are boundaries of the buffer")
    }

    /// Where the current token starts, if it was made [`with_positions`](Self::with_positions).
    pub fn position(&mut self) -> Option<Position> {
        self.buffer.position(self.cursor.start)
    }

    /// The bytes that have been pushed and come after the current token.
    pub fn into_unread(self) -> Vec<u8> {
        [&self.buffer.bytes()[self.cursor.end()..], &self.buffer.undecoded].concat()
    }

    /// Lends out a lexer over the buffer, to read or change its mode or its extras. A match that waits for more input is
    /// lexed again if the mode changes. A detour starts at such a match too, even if it would have been skipped.
    pub fn with_lexer<O>(&mut self, visit: impl for<'s> FnOnce(&mut Lexer<'s, T::Token<'s>>) -> O) -> O {
        let span = self.cursor.span();
        let mode = self.cursor.mode();
        self.show_text();
        self.cursor.allow_suspending(false);
        let output = self.lend_lexer(visit);
        if self.cursor.span() != span || self.cursor.mode() != mode {
            self.forget_match();
        }
        if !matches!(self.state, State::Ready) {
            self.hide_text();
        }
        output
    }

    /// Lexes on with the rules of `Other`, from its initial mode, until the result is dropped. This
    /// feed then goes on after the last of those tokens, with its own modes and extras as they were.
    pub fn detour<Other>(&mut self) -> Detour<'_, Self, Feed<Other>>
    where
        Other: Streamed<Text = T::Text, State: Default>,
    {
        self.detour_with_extras(Default::default())
    }

    /// As [`detour`](Self::detour), with these extras for the other rules.
    pub fn detour_with_extras<Other>(&mut self, extras: Other::State) -> Detour<'_, Self, Feed<Other>>
    where
        Other: Streamed<Text = T::Text>,
    {
        let other = self.hand_over(extras);
        Detour::new(self, other, Self::take_over)
    }

    /// Moves the input to a feed for other rules.
    pub(super) fn hand_over<Other: Streamed<Text = T::Text>>(&mut self, extras: Other::State) -> Feed<Other> {
        self.forget_match();
        let mut other = Feed {
            buffer: core::mem::replace(&mut self.buffer, Buffer::new()),
            cursor: self.cursor.for_other_rules(),
            extras: Some(extras),
            limit: self.limit,
            visible: self.cursor.end(),
            state: self.state,
        };
        other.show_text();
        other
    }

    /// Takes the input back from [`hand_over`](Self::hand_over).
    pub(super) fn take_over<Other: Streamed<Text = T::Text>>(&mut self, other: &mut Feed<Other>) {
        core::mem::swap(&mut self.buffer, &mut other.buffer);
        self.cursor.catch_up_in_stream(&other.cursor);
        self.state = other.state;
        self.forget_match();
        self.show_text();
    }

    /// Hands the next token to `visit` with its span. The token may borrow the buffer until `visit`
    /// returns. Gives `None` if more input is needed, or at the end of the input.
    #[inline(always)]
    pub fn next_with<O>(&mut self, mut visit: impl for<'s> FnMut(Lent<'s, T>, Range<u64>) -> O) -> Option<O> {
        match self.queued() {
            Some(token) => Some(visit(Ok(token), self.span())),
            None => self.scan_with(visit),
        }
    }

    /// Moves onto the queue's next token, if that only names a variant. None in a queue is over the limit.
    #[inline(always)]
    pub(super) fn queued<'s>(&mut self) -> Option<T::Token<'s>> {
        if const { !lex::queued::<T::Token<'s>>().is_any() } {
            return None;
        }
        let queued = lex::queued::<T::Token<'s>>();
        let action = self.cursor.take_queued(queued.units)?;
        queued.hint(action);
        T::Token::<'s>::unit(action.0)
    }

    #[inline(always)]
    pub(super) fn lend_lexer<O>(
        &mut self,
        visit: impl for<'s> FnOnce(&mut Lexer<'s, T::Token<'s>>) -> O,
    ) -> O {
        let extras = self.extras.take().expect("a callback of this stream panicked");
        let source =
            T::Text::__front(&self.buffer.text, self.visible).expect("the visible text ends at a boundary");
        let mut lexer = Lexer { source, cursor: self.cursor.lend(), extras };
        let output = visit(&mut lexer);
        self.cursor.take_back(&mut lexer.cursor);
        self.extras = Some(lexer.extras);
        output
    }
}

impl<T: Owned> Iterator for Feed<T> {
    type Item = Result<T, StreamError<T::Failure>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_with(|token, _| owned::<T>(token))
    }
}

#[inline(always)]
pub(super) fn owned<T: Owned>(token: Lent<'_, T>) -> Result<T, StreamError<T::Failure>> {
    match token {
        Ok(token) => Ok(T::token(token)),
        Err(error) => Err(error.map(T::error)),
    }
}

impl<T: Streamed<State: Default>> Default for Feed<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Streamed<State: Clone>> Clone for Feed<T> {
    fn clone(&self) -> Self {
        Self {
            buffer: self.buffer.clone(),
            cursor: self.cursor.clone(),
            extras: self.extras.clone(),
            ..*self
        }
    }
}

impl<T: Streamed> fmt::Debug for Feed<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Feed").field("span", &self.span()).field("limit", &self.limit).finish_non_exhaustive()
    }
}
