//! The buffer that users hold.

use alloc::vec::Vec;
use core::{error::Error, fmt, ops::Index};

use super::part::Part;
use crate::{
    lexer::{Lexer, Lexgen, Span},
    source::Source,
};

/// A guess at the bytes of source to a token, by which the arrays are sized at first.
const BYTES_A_TOKEN: usize = 4;

/// The most tokens to make room for on a guess.
const MOST_RESERVED: usize = 1 << 26;

/// Exactly the tokens and errors that a [`Lexer`] would give, with their spans. A token of an enum
/// without fields, and with fewer than 256 variants, takes 9 bytes. Errors are kept apart, so a large error
/// type costs tokens nothing. A function over any buffer takes `&Tokens<'s, T>` with `T: Lexgen<'s>`.
///
/// Indexing gives `Some(token)`, or `None` for an error, and panics past the end. [`get`](Self::get) gives the
/// error too.
pub struct Tokens<'source, Token: Lexgen<'source>> {
    pub(super) source: &'source Token::Source,
    pub(super) front: Part<Token, Token::Error>,
    /// What other threads have lexed. To join it to the front would cost much of what they gained.
    pub(super) rest: Vec<Part<Token, Token::Error>>,
}

/// The source is longer than a buffer's 32-bit offsets can count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooLong {
    /// Its length in bytes.
    pub length: usize,
}

impl TooLong {
    pub(super) fn check(length: usize) -> Result<(), Self> {
        if u32::try_from(length).is_ok() { Ok(()) } else { Err(Self { length }) }
    }
}

impl fmt::Display for TooLong {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the source has {} bytes, and a token buffer takes at most {}; use a lexer or a stream",
            self.length,
            u32::MAX
        )
    }
}

impl Error for TooLong {}

impl<'source, Token: Lexgen<'source>> Tokens<'source, Token> {
    /// Lexes all of `source`.
    ///
    /// # Panics
    /// If it is 4 GiB or longer. [`try_new`](Self::try_new) gives an error instead.
    #[track_caller]
    pub fn new(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        match Self::try_new(source) {
            Ok(tokens) => tokens,
            Err(error) => panic!("{error}"),
        }
    }

    /// Lexes all of `source`.
    ///
    /// # Errors
    /// If it is 4 GiB or longer.
    pub fn try_new(source: &'source Token::Source) -> Result<Self, TooLong>
    where
        Token::Extras: Default,
    {
        Self::from_lexer(&mut Lexer::new(source))
    }

    /// Takes all that `lexer` has left, which is how to choose the extras or the mode, and to read them
    /// afterwards.
    ///
    /// # Errors
    /// If its source is 4 GiB or longer.
    pub fn from_lexer(lexer: &mut Lexer<'source, Token>) -> Result<Self, TooLong> {
        TooLong::check(lexer.source.len())?;
        let mut tokens = Self::with_room(lexer.source, lexer.source.len() - lexer.cursor.end());
        lexer.cursor.expect_all();
        tokens.front.fill(lexer, usize::MAX);
        tokens.shrink_to_fit();
        Ok(tokens)
    }

    /// An empty buffer, with room for the tokens that so many bytes are likely to have.
    pub(super) fn with_room(source: &'source Token::Source, bytes: usize) -> Self {
        let mut front = Part::new();
        front.reserve((bytes / BYTES_A_TOKEN).min(MOST_RESERVED / size_of::<Option<Token>>().max(1)));
        Self { source, front, rest: Vec::new() }
    }

    /// Replaces the tokens with those of `source`. It allocates nothing while they fit, and so does without the
    /// queue that makes [`new`](Self::new) faster on some processors.
    ///
    /// # Errors
    /// If the source is 4 GiB or longer. The buffer is then unchanged.
    pub fn refill(&mut self, source: &'source Token::Source) -> Result<(), TooLong>
    where
        Token::Extras: Default,
    {
        self.refill_from(&mut Lexer::new(source))
    }

    /// As [`refill`](Self::refill), with all that `lexer` has left.
    ///
    /// # Errors
    /// If its source is 4 GiB or longer. The buffer is then unchanged.
    pub fn refill_from(&mut self, lexer: &mut Lexer<'source, Token>) -> Result<(), TooLong> {
        TooLong::check(lexer.source.len())?;
        self.source = lexer.source;
        self.front.clear();
        self.rest.clear();
        lexer.cursor.do_without_queue();
        self.front.fill(lexer, usize::MAX);
        Ok(())
    }

    /// As [`refill`](Self::refill), for a source that lives for another time, such as the next file read
    /// into the same string. `Next` is the same enum, with that lifetime if it has one. It may also be another
    /// token type, so annotate the result.
    ///
    /// ```
    /// use lexgen::{Lexgen, buffer::Tokens};
    ///
    /// #[derive(Lexgen)]
    /// #[lexgen(skip " +")]
    /// enum Token<'s> {
    ///     #[regex("[a-z]+")] Word(&'s str),
    /// }
    ///
    /// let mut spare = Tokens::<Token>::new("");
    /// for count in 1..4 {
    ///     let text = "word ".repeat(count);
    ///     let tokens: Tokens<Token> = spare.recycle(&*text)?;
    ///     assert_eq!(tokens.len(), count);
    ///     spare = tokens.recycle("")?;
    /// }
    /// # Ok::<(), lexgen::buffer::TooLong>(())
    /// ```
    ///
    /// # Errors
    /// If the source is 4 GiB or longer.
    pub fn recycle<'next, Next>(self, source: &'next Next::Source) -> Result<Tokens<'next, Next>, TooLong>
    where
        Next: Lexgen<'next, Extras: Default>,
    {
        let mut tokens = Tokens { source, front: self.front.emptied(), rest: Vec::new() };
        tokens.refill(source)?;
        Ok(tokens)
    }

    /// Gives back the room that no token takes. Only a refill leaves any.
    pub fn shrink_to_fit(&mut self) {
        self.front.shrink_to_fit();
        for part in &mut self.rest {
            part.shrink_to_fit();
        }
    }

    /// The text that was lexed.
    #[inline]
    pub fn source(&self) -> &'source Token::Source {
        self.source
    }

    /// The number of tokens and errors.
    #[inline]
    pub fn len(&self) -> usize {
        self.rest.last().unwrap_or(&self.front).end()
    }

    /// Whether it has none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The token or the error at `index`, unless that is past the end.
    #[inline]
    pub fn get(&self, index: usize) -> Option<Result<&Token, &Token::Error>> {
        let (part, index) = self.find(index)?;
        Some(part.item(index))
    }

    /// Where the token at `index` is. Past the last token, it is the empty span at the source's end.
    #[inline]
    pub fn span(&self, index: usize) -> Span {
        match self.find(index) {
            Some((part, index)) => part.span(index),
            None => self.source.len()..self.source.len(),
        }
    }

    /// The text of its [`span`](Self::span).
    #[inline]
    pub fn slice(&self, index: usize) -> <Token::Source as Source>::Slice<'source> {
        self.source.slice(self.span(index)).expect("a token's ends are boundaries of the source")
    }

    /// Each error, with its index.
    pub fn errors(&self) -> impl Iterator<Item = (usize, &Token::Error)> {
        [&self.front].into_iter().chain(&self.rest).flat_map(|part| {
            let failures = &part.errors[part.errors_before(part.wrong)..];
            failures.iter().map(|failure| (part.first + failure.index as usize - part.wrong, &failure.error))
        })
    }

    /// The part that has the token at `index`, and its index there.
    #[inline]
    pub(super) fn find(&self, index: usize) -> Option<(&Part<Token, Token::Error>, usize)> {
        if index < self.front.tokens.len() {
            return Some((&self.front, index));
        }
        let part = self.rest.get(self.rest.partition_point(|part| part.end() <= index))?;
        Some((part, index - part.first + part.wrong))
    }
}

impl<'source, Token: Lexgen<'source>> Index<usize> for Tokens<'source, Token> {
    type Output = Option<Token>;

    #[inline]
    #[track_caller]
    fn index(&self, index: usize) -> &Option<Token> {
        match self.find(index) {
            Some((part, index)) => &part.tokens[index],
            None => panic!("the index is {index}, but there are {} tokens", self.len()),
        }
    }
}

impl<'source, Token: Lexgen<'source> + Clone> Clone for Tokens<'source, Token> {
    fn clone(&self) -> Self {
        Self { source: self.source, front: self.front.clone(), rest: self.rest.clone() }
    }
}
