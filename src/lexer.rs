//! The trait that the derive implements, and the iterator that users hold.

use core::{
    fmt::{self, Debug},
    iter::FusedIterator,
    ops::{Deref, DerefMut, Range},
};

use lexgen_engine::Cursor;

use crate::{derived::lex::Sink, source::Source};

/// A range of bytes in the source.
pub type Span = Range<usize>;

/// A token type with rules. Derive it; `Logos` is another name for the same trait.
pub trait Lexgen<'source>: Sized {
    /// State that callbacks share, set with `extras = T`. It is `()` otherwise.
    type Extras;
    /// `str`, or `[u8]` under `utf8 = false`.
    type Source: Source + ?Sized + 'source;
    /// What unmatched input gives, set with `error = T`. It is `()` otherwise.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    /// Reads one token. [`Lexer::next`] calls this.
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>>;

    /// Whether no rule runs the user's code, so that text may be lexed on a guess.
    #[doc(hidden)]
    const __ALLOWS_GUESSES: bool = false;

    /// Some stored lexers say the same here, judging by the names of their fields' types. It is not believed.
    #[doc(hidden)]
    const __IS_PURE: bool = false;

    /// Whether [`lex`](Self::lex) says itself where each token starts.
    #[doc(hidden)]
    const __SETS_START: bool = false;

    /// The next item of a [`SpannedIter`]. The derive's is a copy of `lex` that writes the pair in place: moving a
    /// token that has just been written in parts would wait for all those stores to retire.
    #[doc(hidden)]
    #[inline(always)]
    fn __lex_spanned(lexer: &mut Lexer<'source, Self>) -> Option<(Result<Self, Self::Error>, Span)> {
        Some((lexer.next()?, lexer.span()))
    }

    /// Gives `sink` the next tokens, one or many. Tells whether the input may have more.
    #[doc(hidden)]
    #[inline]
    fn __lex_some(lexer: &mut Lexer<'source, Self>, sink: &mut impl Sink<Self, Self::Error>) -> bool {
        let Some(item) = lexer.next() else { return false };
        sink.push(item, lexer.span());
        true
    }

    /// A lexer over `source`.
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer over `source` that starts with these extras.
    #[inline]
    fn lexer_with_extras(source: &'source Self::Source, extras: Self::Extras) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }
}

/// An iterator over the tokens of a source. It knows the span of the token it gave last.
pub struct Lexer<'source, Token: Lexgen<'source>> {
    pub(crate) source: &'source Token::Source,
    pub(crate) cursor: Cursor,
    /// State for callbacks and the caller to share.
    pub extras: Token::Extras,
}

impl<'source, Token: Lexgen<'source>> Lexer<'source, Token> {
    /// A lexer over `source`.
    #[inline]
    pub fn new(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// A lexer over `source` that starts with these extras.
    #[inline]
    pub fn with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { source, cursor: Cursor::new(false), extras }
    }

    /// A lexer over the first part of some input. It gives `None` no later than at the first token that more
    /// input could change, and [`remainder`](Self::remainder) then starts with the token that it has not given.
    #[inline]
    pub fn new_partial(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// As [`new_partial`](Self::new_partial), starting with these extras.
    #[inline]
    pub fn partial_with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { source, cursor: Cursor::new(true), extras }
    }

    /// All of the input.
    #[inline]
    pub fn source(&self) -> &'source Token::Source {
        self.source
    }

    /// Where the current token is in [`source`](Self::source). In a stream's callback, that is the buffer.
    #[inline(always)]
    pub fn span(&self) -> Span {
        self.cursor.start..self.cursor.end()
    }

    /// Where the current token is in the whole input, which is the place to give in an error. It differs
    /// from [`span`](Self::span) only in a stream.
    #[inline]
    pub fn whole_span(&self) -> Span {
        self.cursor.whole_span()
    }

    #[doc(hidden)]
    #[deprecated(note = "use `span`")]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'source> {
        self.part(self.span())
    }

    /// The input after the current token.
    #[inline]
    pub fn remainder(&self) -> <Token::Source as Source>::Slice<'source> {
        self.part(self.cursor.end()..self.source.len())
    }

    #[inline]
    pub(crate) fn part(&self, span: Span) -> <Token::Source as Source>::Slice<'source> {
        self.source.slice(span).expect("a token's ends are boundaries of the source")
    }

    /// Makes the current token `n` bytes longer.
    ///
    /// # Panics
    /// If that is past the end of the input or inside a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let end = self.cursor.end().checked_add(n).filter(|&end| self.source.is_boundary(end));
        self.cursor.set_end(end.expect("`bump` must end inside the input and between characters"));
    }

    /// Makes the current token `n` bytes shorter. Those bytes are lexed again.
    ///
    /// # Panics
    /// If that leaves nothing of the token, or ends inside a character. The lexer is then unchanged.
    #[track_caller]
    pub fn give_back(&mut self, n: usize) {
        let end = self.cursor.end().saturating_sub(n);
        let fits = n == 0 || end > self.cursor.start && self.source.is_boundary(end);
        assert!(fits, "`give_back` must leave some of the token, and end between characters");
        self.cursor.set_end(end);
    }

    /// An iterator over each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, Token> {
        SpannedIter { lexer: self }
    }

    /// Goes on from the same token with the rules of another type, in its initial mode. The modes
    /// of this lexer are lost; to come back to them, use [`detour`](Self::detour).
    #[inline]
    pub fn morph<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Lexgen<'source, Source = Token::Source>,
        Token::Extras: Into<Token2::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// As [`morph`](Self::morph), with these extras.
    #[inline]
    pub fn morph_with_extras<Token2>(self, extras: Token2::Extras) -> Lexer<'source, Token2>
    where
        Token2: Lexgen<'source, Source = Token::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// As [`morph`](Self::morph), with default extras.
    #[inline]
    pub fn morph_default_extras<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Lexgen<'source, Source = Token::Source>,
        Token2::Extras: Default,
    {
        self.morph_with_extras(Default::default())
    }

    /// As [`morph`](Self::morph), with extras made from the present ones.
    #[inline]
    pub fn morph_map_extras<Token2, F>(self, convert: F) -> Lexer<'source, Token2>
    where
        Token2: Lexgen<'source, Source = Token::Source>,
        F: FnOnce(Token::Extras) -> Token2::Extras,
    {
        let Self { source, cursor: mut own, extras } = self;
        let mut cursor = own.for_other_rules();
        cursor.succeed(&mut own);
        Lexer { source, cursor, extras: convert(extras) }
    }

    /// Saves the place, the modes and the extras, for [`rewind`](Self::rewind).
    pub fn checkpoint(&self) -> Checkpoint<'source, Token>
    where
        Token::Extras: Clone,
    {
        Checkpoint(self.clone())
    }

    /// Goes back, or forward, to a checkpoint.
    pub fn rewind(&mut self, mut checkpoint: Checkpoint<'source, Token>) {
        if core::ptr::eq(self.source, checkpoint.0.source) {
            checkpoint.0.cursor.succeed(&mut self.cursor);
        }
        *self = checkpoint.0;
    }
}

impl<'source, Token: Lexgen<'source>> Iterator for Lexer<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if const { !Token::__SETS_START } {
            self.cursor.start = self.cursor.end();
        }
        Token::lex(self)
    }
}

impl<'source, Token: Lexgen<'source, Extras: Clone>> Clone for Lexer<'source, Token> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { source: self.source, cursor: self.cursor.clone(), extras: self.extras.clone() }
    }
}

impl<'source, Token: Lexgen<'source, Source: Debug, Extras: Debug>> Debug for Lexer<'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer")
            .field("source", &self.source)
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}

/// A saved state of a [`Lexer`].
pub struct Checkpoint<'source, Token: Lexgen<'source>>(Lexer<'source, Token>);

impl<'source, Token: Lexgen<'source, Extras: Clone>> Clone for Checkpoint<'source, Token> {
    fn clone(&self) -> Self {
        self.0.checkpoint()
    }
}

/// An iterator over tokens with their spans, from [`Lexer::spanned`]. It derefs to the lexer.
pub struct SpannedIter<'source, Token: Lexgen<'source>> {
    lexer: Lexer<'source, Token>,
}

impl<'source, Token: Lexgen<'source>> Iterator for SpannedIter<'source, Token> {
    type Item = (Result<Token, Token::Error>, Span);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Token::__lex_spanned(&mut self.lexer)
    }
}

impl<'source, Token: Lexgen<'source, Extras: Clone>> Clone for SpannedIter<'source, Token> {
    #[inline]
    fn clone(&self) -> Self {
        self.lexer.clone().spanned()
    }
}

impl<'source, Token: Lexgen<'source>> Deref for SpannedIter<'source, Token> {
    type Target = Lexer<'source, Token>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.lexer
    }
}

impl<'source, Token: Lexgen<'source>> DerefMut for SpannedIter<'source, Token> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.lexer
    }
}

impl<'source, Token: Lexgen<'source>> FusedIterator for Lexer<'source, Token> {}

impl<'source, Token: Lexgen<'source>> FusedIterator for SpannedIter<'source, Token> {}

impl<'source, Token: Lexgen<'source>> Debug for SpannedIter<'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SpannedIter").field("span", &self.span()).finish_non_exhaustive()
    }
}

impl<'source, Token: Lexgen<'source>> Debug for Checkpoint<'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checkpoint").field("span", &self.0.span()).finish_non_exhaustive()
    }
}
