//! A lexer with one token of lookahead.

use lexgen_engine::Cursor;

use crate::{
    lexer::{Lexer, Lexgen, Span},
    source::Source,
};

type Item<'source, Token> = Result<Token, <Token as Lexgen<'source>>::Error>;

/// A lexer that can show its next token without leaving the current one. Each token's callback
/// runs once, when the token is first peeked or taken. Made by [`Lexer::lookahead`].
pub struct Lookahead<'source, Token: Lexgen<'source>> {
    lexer: Lexer<'source, Token>,
    /// The next token, and the cursor as it was before it.
    peeked: Option<(Option<Item<'source, Token>>, Cursor)>,
}

/// A saved state of a [`Lookahead`], with the token it had peeked.
pub struct LookaheadCheckpoint<'source, Token: Lexgen<'source>>(Lookahead<'source, Token>);

impl<'source, Token: Lexgen<'source>> Lexer<'source, Token> {
    /// Adds one token of lookahead.
    pub fn lookahead(self) -> Lookahead<'source, Token> {
        Lookahead { lexer: self, peeked: None }
    }
}

impl<'source, Token: Lexgen<'source>> Lookahead<'source, Token> {
    /// The token that [`next`](Self::next) will give.
    #[inline]
    pub fn peek(&mut self) -> Option<&Item<'source, Token>> {
        let read = || {
            let before = self.lexer.cursor.clone();
            (self.lexer.next(), before)
        };
        self.peeked.get_or_insert_with(read).0.as_ref()
    }

    /// The span of the next token. It is empty at the end of the input.
    pub fn peek_span(&mut self) -> Span {
        self.peek();
        self.lexer.span()
    }

    /// Takes the next token if it is one that `wanted` accepts.
    #[inline]
    pub fn next_if(&mut self, wanted: impl FnOnce(&Token) -> bool) -> Option<Token> {
        if self.peek()?.as_ref().is_ok_and(wanted) { self.next()?.ok() } else { None }
    }

    /// Where the token taken last is. Peeking does not change it.
    #[inline]
    pub fn span(&self) -> Span {
        let cursor = self.peeked.as_ref().map_or(&self.lexer.cursor, |peeked| &peeked.1);
        cursor.start..cursor.end
    }

    /// The text of the token taken last.
    #[inline]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'source> {
        self.lexer.part(self.span())
    }

    /// The lexer, which stands after the peeked token if there is one.
    pub fn lexer(&self) -> &Lexer<'source, Token> {
        &self.lexer
    }

    /// The extras, to change them.
    pub fn extras_mut(&mut self) -> &mut Token::Extras {
        &mut self.lexer.extras
    }

    /// Forgets the peeked token and gives the lexer as it stood before it, so that the text after
    /// the current token can be read differently, as in another mode. What the peeked token's
    /// callback did to the extras stays done.
    pub fn unpeek(&mut self) -> &mut Lexer<'source, Token> {
        if let Some((_, before)) = self.peeked.take() {
            self.lexer.cursor = before;
        }
        &mut self.lexer
    }

    /// Saves the place, the modes, the extras and the peeked token, for [`rewind`](Self::rewind).
    pub fn checkpoint(&self) -> LookaheadCheckpoint<'source, Token>
    where
        Self: Clone,
    {
        LookaheadCheckpoint(self.clone())
    }

    /// Goes back, or forward, to a checkpoint.
    pub fn rewind(&mut self, checkpoint: LookaheadCheckpoint<'source, Token>) {
        *self = checkpoint.0;
    }
}

impl<'source, Token: Lexgen<'source>> Iterator for Lookahead<'source, Token> {
    type Item = Item<'source, Token>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.peeked.take().map_or_else(|| self.lexer.next(), |peeked| peeked.0)
    }
}

impl<'source, Token: Lexgen<'source, Extras: Clone> + Clone> Clone for Lookahead<'source, Token> {
    fn clone(&self) -> Self {
        Self { lexer: self.lexer.clone(), peeked: self.peeked.clone() }
    }
}

impl<'source, Token: Lexgen<'source, Extras: Clone> + Clone> Clone for LookaheadCheckpoint<'source, Token> {
    fn clone(&self) -> Self {
        self.0.checkpoint()
    }
}
