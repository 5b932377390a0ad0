//! Iterators over a buffer.

use alloc::vec;
use core::{fmt, iter::FusedIterator, ops::Range};

use super::{
    part::{Failure, Part},
    tokens::Tokens,
};
use crate::lexer::{Lexgen, Span};

/// Each token or error of a buffer, with its span. Made by [`Tokens::iter`].
pub struct Iter<'a, 'source, Token: Lexgen<'source>> {
    tokens: &'a Tokens<'source, Token>,
    indices: Range<usize>,
}

impl<'source, Token: Lexgen<'source>> Tokens<'source, Token> {
    /// Each token or error, with its span.
    #[inline]
    pub fn iter(&self) -> Iter<'_, 'source, Token> {
        Iter { tokens: self, indices: 0..self.len() }
    }
}

impl<'source, Token: Lexgen<'source> + fmt::Debug> fmt::Debug for Tokens<'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<'source, Token: Lexgen<'source>> Iter<'_, 'source, Token> {
    #[inline]
    fn item(&self, index: usize) -> Option<<Self as Iterator>::Item> {
        let (part, index) = self.tokens.find(index)?;
        Some((part.item(index), part.span(index)))
    }
}

impl<'a, 'source, Token: Lexgen<'source>> Iterator for Iter<'a, 'source, Token> {
    type Item = (Result<&'a Token, &'a Token::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let index = self.indices.next()?;
        self.item(index)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        let index = self.indices.nth(n)?;
        self.item(index)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<'source, Token: Lexgen<'source>> DoubleEndedIterator for Iter<'_, 'source, Token> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let index = self.indices.next_back()?;
        self.item(index)
    }
}

impl<'source, Token: Lexgen<'source>> ExactSizeIterator for Iter<'_, 'source, Token> {}

impl<'source, Token: Lexgen<'source>> FusedIterator for Iter<'_, 'source, Token> {}

impl<'source, Token: Lexgen<'source>> Clone for Iter<'_, 'source, Token> {
    #[inline]
    fn clone(&self) -> Self {
        Self { tokens: self.tokens, indices: self.indices.clone() }
    }
}

impl<'source, Token: Lexgen<'source>> fmt::Debug for Iter<'_, 'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Iter").field("indices", &self.indices).finish_non_exhaustive()
    }
}

impl<'a, 'source, Token: Lexgen<'source>> IntoIterator for &'a Tokens<'source, Token> {
    type Item = <Self::IntoIter as Iterator>::Item;
    type IntoIter = Iter<'a, 'source, Token>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// The tokens and errors of a buffer by value, as [`Lexer::spanned`](crate::Lexer::spanned) gives them.
pub struct IntoIter<Token, Error> {
    /// The tokens before `index` have been taken out of it, and all of its errors.
    part: Part<Token, Error>,
    index: usize,
    errors: vec::IntoIter<Failure<Error>>,
    later: vec::IntoIter<Part<Token, Error>>,
    left: usize,
}

impl<Token, Error> IntoIter<Token, Error> {
    fn enter(&mut self, mut part: Part<Token, Error>) {
        part.errors.drain(..part.errors_before(part.wrong));
        self.errors = core::mem::take(&mut part.errors).into_iter();
        self.index = part.wrong;
        self.part = part;
    }
}

impl<Token, Error> Iterator for IntoIter<Token, Error> {
    type Item = (Result<Token, Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        while self.index == self.part.tokens.len() {
            let part = self.later.next()?;
            self.enter(part);
        }
        let span = self.part.span(self.index);
        let item = match self.part.tokens[self.index].take() {
            Some(token) => Ok(token),
            None => Err(self.errors.next()?.error),
        };
        self.index += 1;
        self.left -= 1;
        Some((item, span))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<Token, Error> ExactSizeIterator for IntoIter<Token, Error> {}

impl<Token, Error> FusedIterator for IntoIter<Token, Error> {}

impl<Token, Error> fmt::Debug for IntoIter<Token, Error> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IntoIter").field("left", &self.left).finish_non_exhaustive()
    }
}

impl<'source, Token: Lexgen<'source>> IntoIterator for Tokens<'source, Token> {
    type Item = (Result<Token, Token::Error>, Span);
    type IntoIter = IntoIter<Token, Token::Error>;

    fn into_iter(self) -> Self::IntoIter {
        let left = self.len();
        let later = self.rest.into_iter();
        let mut tokens =
            IntoIter { part: Part::new(), index: 0, errors: vec::IntoIter::default(), later, left };
        tokens.enter(self.front);
        tokens
    }
}
