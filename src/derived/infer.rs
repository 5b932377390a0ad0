//! Settles the error type of a closure.
//!
//! A closure that uses `?` and ends in `Ok(..)` never names its error type. Method lookup settles it:
//! the inherent method fits if the type is still open, and makes it the lexer's own.

use core::marker::PhantomData;

use crate::lexer::{Lexer, Lexgen};

/// Wraps a closure's result so that its error type can be settled.
#[inline(always)]
pub fn prefer<'s, L: Lexgen<'s>, R>(result: R, _: &Lexer<'s, L>) -> Prefer<R, L::Error> {
    Prefer(result, PhantomData)
}

/// A callback's result, and the lexer's error type.
pub struct Prefer<R, E>(pub R, pub PhantomData<E>);

impl<T, E> Prefer<Result<T, E>, E> {
    /// The result, whose error type is now `E`.
    #[inline(always)]
    pub fn lexgen_settle(self) -> Result<T, E> {
        self.0
    }
}

impl<E> Prefer<E, E> {
    /// What an error callback returned, which is or can be taken as `E`.
    #[inline(always)]
    pub fn lexgen_into_error(self) -> E {
        self.0
    }
}

/// For an error callback that returns another type.
pub trait IntoError<E> {
    /// The error, converted.
    fn lexgen_into_error(self) -> E;
}

impl<R: Into<E>, E> IntoError<E> for Prefer<R, E> {
    #[inline(always)]
    fn lexgen_into_error(self) -> E {
        self.0.into()
    }
}

/// For a result of any other type.
pub trait Settled<R> {
    /// The result as it is.
    fn lexgen_settle(self) -> R;
}

impl<R, E> Settled<R> for Prefer<R, E> {
    #[inline(always)]
    fn lexgen_settle(self) -> R {
        self.0
    }
}
