//! What callbacks return to drop a match.

use crate::lexer::{Lexer, Lexgen};

/// Returned by a callback to drop the match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Skip;

/// Returned by a callback that either gives a value or drops the match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// Give a token with this value.
    Emit(T),
    /// Drop the match.
    Skip,
}

/// Returned by a callback that gives a value, drops the match, or fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// Give a token with this value.
    Emit(T),
    /// Drop the match.
    Skip,
    /// Give this error.
    Error(E),
}

/// A callback that drops every match.
#[inline]
pub fn skip<'source, Token: Lexgen<'source>>(_: &mut Lexer<'source, Token>) -> Skip {
    Skip
}
