//! What each return type of a callback means.

use lexgen_engine::effect::Failure;

use super::errors::Fault;
use crate::{
    callback::{Filter, FilterResult, Skip},
    error::Cause,
    lexer::{Lexer, Lexgen},
    modes::ModeError,
};

/// Calls a callback. Passing a closure through here gives its parameter a type.
#[inline(always)]
pub fn call<'a, 's, L: Lexgen<'s>, R>(
    lexer: &'a mut Lexer<'s, L>,
    callback: impl FnOnce(&'a mut Lexer<'s, L>) -> R,
) -> R {
    callback(lexer)
}

/// What the lexer does after a callback.
pub enum Outcome<L, E> {
    /// Gives this.
    Item(Result<L, E>),
    /// Gives the error that the lexer's error type makes of this.
    Fault(Fault),
    /// Goes on to the next match.
    Skip,
}

impl<L, E> Outcome<L, E> {
    /// A callback's refusal, before its rule is named.
    const REFUSED: Self = Self::known(Cause::Refused(""));

    /// A fault with this cause.
    #[inline(always)]
    pub const fn known(cause: Cause) -> Self {
        Self::Fault(Fault::Known(cause))
    }

    /// The fault of a match of the rule of this name, whose effect has failed.
    #[inline(always)]
    pub const fn failed(failure: Failure, name: &'static str) -> Self {
        Self::known(match failure {
            Failure::Unclosed => Cause::Unfinished(name),
            Failure::NothingToPop => Cause::Mode(ModeError::NothingToPop),
            Failure::TooDeep => Cause::Mode(ModeError::TooDeep),
        })
    }

    /// Names the rule in a callback's refusal.
    #[inline(always)]
    #[must_use]
    pub fn of_rule(self, name: &'static str) -> Self {
        if let Self::Fault(_) = self { Self::known(Cause::Refused(name)) } else { self }
    }
}

/// A return type for a variant with a field of type `T`.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but its variant holds `{T}`",
    label = "cannot fill a field of type `{T}`",
    note = "it may return `T`, `Option<T>`, `Result<T, E>`, `Filter<T>` or `FilterResult<T, E>`, where `T` is the field's type and `E` converts into the lexer's error type",
    note = "if it returns a `Result` whose error does not convert, add `.ok()`, or set `error = ..` on the enum"
)]
pub trait FieldReturn<'s, L: Lexgen<'s>, T> {
    /// `variant` makes the token from the field.
    fn outcome(self, variant: impl FnOnce(T) -> L) -> Outcome<L, L::Error>;
}

/// `FieldReturn::outcome`, with the field's type known first, so that an error can name it.
#[inline(always)]
pub fn fill<'s, L: Lexgen<'s>, T, R: FieldReturn<'s, L, T>>(
    variant: fn(T) -> L,
    result: R,
) -> Outcome<L, L::Error> {
    result.outcome(variant)
}

/// A return type for a variant without a field.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but its variant has no field",
    label = "not a return type for a unit variant",
    note = "it may return `bool`, `Skip`, `Result<Skip, E>`, `Option<()>`, or else `()` or the token, bare or in `Result`, `Filter` or `FilterResult`, where `E` converts into the lexer's error type"
)]
pub trait UnitReturn<'s, L: Lexgen<'s>> {
    /// `variant` is the token, unless the callback gave its own.
    fn outcome(self, variant: impl FnOnce() -> L) -> Outcome<L, L::Error>;
}

/// A return type for a skip.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but it belongs to a skip",
    label = "not a return type for a skip",
    note = "it may return `()`, `Skip`, or a `Result` of either whose error converts into the lexer's error type"
)]
pub trait SkipReturn<'s, L: Lexgen<'s>> {
    /// Never a token.
    fn outcome(self) -> Outcome<L, L::Error>;
}

/// Implements a trait from rows of: generics, the return type, and what its values mean.
macro_rules! returns {
    ($name:ident $extra:tt $parameters:tt; $([$($generics:tt)*] $type:ty { $($arms:tt)* })*) => {
        $(returns!(@one $name $extra $parameters [$($generics)*] $type { $($arms)* });)*
    };
    (@one $name:ident [$($extra:tt)*] ($($parameters:tt)*) [$($generics:tt)*] $type:ty { $($arms:tt)* }) => {
        #[diagnostic::do_not_recommend]
        impl<'s, L: Lexgen<'s>, $($generics)*> $name<'s, L, $($extra)*> for $type {
            #[inline]
            fn outcome(self, $($parameters)*) -> Outcome<L, L::Error> {
                match self { $($arms)* }
            }
        }
    };
}

returns! { FieldReturn [T] (variant: impl FnOnce(T) -> L);
    [T] T { value => Outcome::Item(Ok(variant(value))) }
    [T] Option<T> { Some(value) => Outcome::Item(Ok(variant(value))), None => Outcome::REFUSED }
    [T, E: Into<L::Error>] Result<T, E> { result => Outcome::Item(result.map(variant).map_err(Into::into)) }
    [T] Filter<T> { Filter::Emit(value) => Outcome::Item(Ok(variant(value))), Filter::Skip => Outcome::Skip }
    [T, E: Into<L::Error>] FilterResult<T, E> { result => result.outcome_with(variant) }
}

returns! { UnitReturn [] (variant: impl FnOnce() -> L);
    [] () { () => Outcome::Item(Ok(variant())) }
    [] bool { true => Outcome::Item(Ok(variant())), false => Outcome::REFUSED }
    [] Option<()> { Some(()) => Outcome::Item(Ok(variant())), None => Outcome::REFUSED }
    [E: Into<L::Error>] Result<(), E> { result => Outcome::Item(result.map(|()| variant()).map_err(Into::into)) }
    [] Filter<()> { Filter::Emit(()) => Outcome::Item(Ok(variant())), Filter::Skip => Outcome::Skip }
    [E: Into<L::Error>] FilterResult<(), E> { result => result.outcome_with(|()| variant()) }
}

returns! { UnitReturn [] (_: impl FnOnce() -> L);
    [] Skip { Skip => Outcome::Skip }
    [E: Into<L::Error>] Result<Skip, E> { Ok(Skip) => Outcome::Skip, Err(error) => Outcome::Item(Err(error.into())) }
    [] L { token => Outcome::Item(Ok(token)) }
    [E: Into<L::Error>] Result<L, E> { result => Outcome::Item(result.map_err(Into::into)) }
    [] Filter<L> { Filter::Emit(token) => Outcome::Item(Ok(token)), Filter::Skip => Outcome::Skip }
    [E: Into<L::Error>] FilterResult<L, E> { result => result.outcome_with(|token| token) }
}

returns! { SkipReturn [] ();
    [] () { () => Outcome::Skip }
    [] Skip { Skip => Outcome::Skip }
    [E: Into<L::Error>] Result<(), E> { Ok(()) => Outcome::Skip, Err(error) => Outcome::Item(Err(error.into())) }
    [E: Into<L::Error>] Result<Skip, E> { Ok(Skip) => Outcome::Skip, Err(error) => Outcome::Item(Err(error.into())) }
}

impl<T, E> FilterResult<T, E> {
    #[inline]
    fn outcome_with<L, F>(self, token: impl FnOnce(T) -> L) -> Outcome<L, F>
    where
        E: Into<F>,
    {
        match self {
            Self::Emit(value) => Outcome::Item(Ok(token(value))),
            Self::Skip => Outcome::Skip,
            Self::Error(error) => Outcome::Item(Err(error.into())),
        }
    }
}

/// A field that can be filled without a callback.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot be filled from the matched text, `{S}`",
    label = "needs a callback",
    note = "add a callback to the rule, such as `|lex| lex.slice().parse().ok()`; `lex.group(\"name\")` gives it a group's text"
)]
pub trait FromSlice<S> {
    /// The field.
    fn from_slice(slice: S) -> Self;
}

#[diagnostic::do_not_recommend]
impl<S, T: From<S>> FromSlice<S> for T {
    #[inline(always)]
    fn from_slice(slice: S) -> Self {
        slice.into()
    }
}
