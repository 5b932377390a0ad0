//! Lexing a stretch of the input with other rules.

use core::{
    fmt,
    ops::{Deref, DerefMut},
};

use crate::lexer::{Lexer, Lexgen};

/// A lexer, stream or feed for other rules, to which it derefs. When it is dropped, the one that it
/// was made from goes on after its last token. Made by their `detour` methods.
///
/// ```
/// use lexgen::Lexgen;
///
/// #[derive(Lexgen, Debug, PartialEq)]
/// #[lexgen(modes(Page, Tag))]
/// enum Markup {
///     #[token("<", push = Tag)] Open,
///     #[token(">", mode = Tag, pop)] Close,
/// }
///
/// #[derive(Lexgen, Debug, PartialEq)]
/// enum Number {
///     #[regex("[0-9]+")] Digits,
/// }
///
/// let mut lexer = Markup::lexer("<42>");
/// lexer.next();
/// assert_eq!(lexer.detour::<Number>().next(), Some(Ok(Number::Digits)));
/// assert_eq!(lexer.next(), Some(Ok(Markup::Close)));
/// ```
pub struct Detour<'a, Outer, Inner> {
    outer: &'a mut Outer,
    inner: Inner,
    come_back: fn(&mut Outer, &mut Inner),
}

impl<'a, Outer, Inner> Detour<'a, Outer, Inner> {
    pub(crate) fn new(outer: &'a mut Outer, inner: Inner, come_back: fn(&mut Outer, &mut Inner)) -> Self {
        Self { outer, inner, come_back }
    }
}

impl<'source, Token: Lexgen<'source>> Lexer<'source, Token> {
    /// Lexes on with the rules of `Other`, from its initial mode, until the result is dropped. This
    /// lexer then goes on after the last of those tokens, with its own modes and extras as they were.
    pub fn detour<Other>(&mut self) -> Detour<'_, Self, Lexer<'source, Other>>
    where
        Other: Lexgen<'source, Source = Token::Source, Extras: Default>,
    {
        self.detour_with_extras(Default::default())
    }

    /// As [`detour`](Self::detour), with these extras for the other rules.
    pub fn detour_with_extras<Other>(
        &mut self,
        extras: Other::Extras,
    ) -> Detour<'_, Self, Lexer<'source, Other>>
    where
        Other: Lexgen<'source, Source = Token::Source>,
    {
        let other = Lexer { source: self.source, cursor: self.cursor.for_other_rules(), extras };
        Detour::new(self, other, |lexer, other| lexer.cursor.catch_up(&other.cursor))
    }
}

impl<Outer, Inner> Drop for Detour<'_, Outer, Inner> {
    fn drop(&mut self) {
        (self.come_back)(self.outer, &mut self.inner);
    }
}

impl<Outer, Inner> Deref for Detour<'_, Outer, Inner> {
    type Target = Inner;

    fn deref(&self) -> &Inner {
        &self.inner
    }
}

impl<Outer, Inner> DerefMut for Detour<'_, Outer, Inner> {
    fn deref_mut(&mut self) -> &mut Inner {
        &mut self.inner
    }
}

impl<Outer, Inner: Iterator> Iterator for Detour<'_, Outer, Inner> {
    type Item = Inner::Item;

    #[inline]
    fn next(&mut self) -> Option<Inner::Item> {
        self.inner.next()
    }
}

impl<Outer, Inner: core::iter::FusedIterator> core::iter::FusedIterator for Detour<'_, Outer, Inner> {}

impl<Outer, Inner: fmt::Debug> fmt::Debug for Detour<'_, Outer, Inner> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Detour").field(&self.inner).finish()
    }
}
