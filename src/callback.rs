//! What callbacks may return, and what each return means.

use crate::{
    engine::Tables,
    error::Cause,
    lexer::{Lexer, Lexgen},
};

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

    /// Names the rule in a callback's refusal.
    #[inline(always)]
    #[must_use]
    pub fn of_rule(self, name: &'static str) -> Self {
        if let Self::Fault(_) = self { Self::known(Cause::Refused(name)) } else { self }
    }
}

/// What the derive knows about an error.
#[derive(Clone, Copy)]
pub enum Fault {
    /// No rule matched. The fields are the tables, each state's nearest rule, and the rules' names.
    Unmatched(&'static Tables<'static>, &'static [u8], &'static [&'static str]),
    /// The cause is known.
    Known(Cause),
}

/// A return type for a variant with a field of type `T`.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but its variant holds `{T}`",
    label = "cannot fill a field of type `{T}`",
    note = "it may return `T`, `Option<T>`, `Result<T, E>`, `Filter<T>` or `FilterResult<T, E>`, where `T` is the field's type and `E` converts into the lexer's error type"
)]
pub trait FieldReturn<'s, L: Lexgen<'s>, T> {
    /// `variant` makes the token from the field.
    fn outcome(self, variant: impl FnOnce(T) -> L) -> Outcome<L, L::Error>;
}

/// [`FieldReturn::outcome`], with the field's type known first, so that an error can name it.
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

/// A closure that uses `?` and ends in `Ok(..)` never names its error type. Method lookup settles it:
/// the inherent method fits if the type is still open, and makes it the lexer's own.
pub(crate) mod prefer {
    use core::marker::PhantomData;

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
}
