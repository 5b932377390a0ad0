//! Seeing tokens before they are taken.
//!
//! | `lookahead()` on | Gives | Has `checkpoint` |
//! |---|---|---|
//! | a bare lexer | [`Lookahead`], with `slice` and `unpeek` | yes |
//! | positions or indentation over a lexer | `Peeking` | yes, with the open blocks |
//! | a stream, a feed, or indentation over one | `Peeking` | no, since their input is dropped once lexed |
//!
//! A closure's type cannot be named. So to keep stacked adaptors in a struct, give the role as a function pointer:
//!
//! ```
//! use lexgen::{Lexgen, indent::{Indented, Role}, lookahead::Peeking, position::Located};
//! use lexgen::stream::{Stream, StreamError};
//! # #[derive(Lexgen)] enum Token { #[token("a")] A }
//!
//! type InMemory<'s> = Peeking<Indented<Located<'s, Token>, Token, (), fn(&Token) -> Role>>;
//! type Streamed<R> = Peeking<Indented<Stream<Token, R>, Token, StreamError<()>, fn(&Token) -> Role>>;
//! ```
//!
//! An adaptor's `inner()` gives what it wraps. That may be ahead of you: it has already read any token that you
//! peeked, and the token after an `Indent` or a `Dedent`. So change the mode before you peek, or else `rewind` to a
//! checkpoint from before the peek.
//!
//! Every adaptor is `Debug`, and is `Clone` if its tokens, extras and closure are. All but those over a feed are
//! `FusedIterator`.

#[cfg(feature = "alloc")]
use alloc::collections::VecDeque;
use core::{fmt, iter::FusedIterator};

use lexgen_engine::Bookmark;

#[cfg(feature = "alloc")]
pub use super::peeking::{Peeking, Saved};
use crate::{
    lexer::{Lexer, Lexgen, Span},
    source::Source,
};

type Item<'source, Token> = Result<Token, <Token as Lexgen<'source>>::Error>;

/// A lexer that can show the tokens to come without leaving the current one. Each token's callback
/// runs once, when the token is first peeked or taken. Made by [`Lexer::lookahead`].
pub struct Lookahead<'source, Token: Lexgen<'source>> {
    lexer: Lexer<'source, Token>,
    peeked: Option<Peeked<Item<'source, Token>>>,
    /// The tokens after that one.
    #[cfg(feature = "alloc")]
    further: VecDeque<Peeked<Item<'source, Token>>>,
}

#[derive(Clone)]
struct Peeked<I> {
    item: Option<I>,
    before: Bookmark,
}

#[inline]
fn read<'source, Token: Lexgen<'source>>(lexer: &mut Lexer<'source, Token>) -> Peeked<Item<'source, Token>> {
    let before = lexer.cursor.bookmark();
    Peeked { item: lexer.next(), before }
}

/// A saved state of a [`Lookahead`], with the tokens it had peeked.
pub struct LookaheadCheckpoint<'source, Token: Lexgen<'source>>(Lookahead<'source, Token>);

impl<'source, Token: Lexgen<'source>> Lexer<'source, Token> {
    /// Adds lookahead.
    pub fn lookahead(self) -> Lookahead<'source, Token> {
        Lookahead {
            lexer: self,
            peeked: None,
            #[cfg(feature = "alloc")]
            further: VecDeque::new(),
        }
    }
}

impl<'source, Token: Lexgen<'source>> Lookahead<'source, Token> {
    /// The token that [`next`](Self::next) will give.
    #[inline]
    pub fn peek(&mut self) -> Option<&Item<'source, Token>> {
        self.peeked.get_or_insert_with(|| read(&mut self.lexer)).item.as_ref()
    }

    /// The token that comes `n` after the next.
    #[cfg(feature = "alloc")]
    pub fn peek_nth(&mut self, n: usize) -> Option<&Item<'source, Token>> {
        let Some(index) = n.checked_sub(1) else { return self.peek() };
        self.peek()?;
        while self.further.len() <= index && self.further.back().is_none_or(|last| last.item.is_some()) {
            self.further.push_back(read(&mut self.lexer));
        }
        self.further.get(index)?.item.as_ref()
    }

    /// The span of the next token. It is empty at the end of the input.
    pub fn peek_span(&mut self) -> Span {
        self.peek();
        #[cfg(feature = "alloc")]
        if let Some(second) = self.further.front() {
            return second.before.span();
        }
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
        match &self.peeked {
            Some(peeked) => peeked.before.span(),
            None => self.lexer.span(),
        }
    }

    /// The text of the token taken last.
    #[inline]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'source> {
        self.lexer.part(self.span())
    }

    /// The lexer, which stands after the tokens that have been peeked.
    pub fn lexer(&self) -> &Lexer<'source, Token> {
        &self.lexer
    }

    /// The extras, to change them.
    pub fn extras_mut(&mut self) -> &mut Token::Extras {
        &mut self.lexer.extras
    }

    /// Forgets the peeked tokens and gives the lexer as it stood before them, so that the text after
    /// the current token can be read differently, as in another mode. What their
    /// callbacks did to the extras stays done.
    pub fn unpeek(&mut self) -> &mut Lexer<'source, Token> {
        if let Some(peeked) = self.peeked.take() {
            self.lexer.cursor.go_to(&peeked.before);
        }
        #[cfg(feature = "alloc")]
        self.further.clear();
        &mut self.lexer
    }

    /// Saves the place, the modes, the extras and the peeked tokens, for [`rewind`](Self::rewind).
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
        let Some(peeked) = self.peeked.take() else { return self.lexer.next() };
        #[cfg(feature = "alloc")]
        if !self.further.is_empty() {
            self.peeked = self.further.pop_front();
        }
        peeked.item
    }
}

impl<'source, Token: Lexgen<'source, Extras: Clone> + Clone> Clone for Lookahead<'source, Token> {
    fn clone(&self) -> Self {
        Self {
            lexer: self.lexer.clone(),
            peeked: self.peeked.clone(),
            #[cfg(feature = "alloc")]
            further: self.further.clone(),
        }
    }
}

impl<'source, Token: Lexgen<'source, Extras: Clone> + Clone> Clone for LookaheadCheckpoint<'source, Token> {
    fn clone(&self) -> Self {
        self.0.checkpoint()
    }
}

impl<'source, Token: Lexgen<'source>> FusedIterator for Lookahead<'source, Token> {}

impl<'source, Token: Lexgen<'source>> fmt::Debug for Lookahead<'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lookahead").field("span", &self.span()).finish_non_exhaustive()
    }
}

impl<'source, Token: Lexgen<'source>> fmt::Debug for LookaheadCheckpoint<'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("LookaheadCheckpoint").field(&self.0).finish()
    }
}
