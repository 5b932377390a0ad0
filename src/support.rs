//! What a derived lexer is made of, other than scanning and callbacks.

use core::marker::PhantomData;

use crate::{
    callback::{Fault, prefer::Prefer},
    engine::{Cursor, END, SKIP, Tables, spans},
    error::{Cause, LexError},
    lexer::{Lexer, Lexgen},
};

/// The parts of a derived lexer, which [`lex`] and streams put together.
pub trait Derived<'s>: Lexgen<'s> {
    /// Moves the cursor onto the next match, and gives its action.
    fn scan(cursor: &mut Cursor, text: &[u8]) -> u32;

    /// The token of an action that only names a variant.
    fn unit(action: u32) -> Option<Self>;

    /// Deals with a match whose action is none of those, nor `SKIP` or `END`.
    fn other(lexer: &mut Lexer<'s, Self>, action: u32) -> Next<Self, Self::Error>;
}

/// What comes of a match.
pub enum Next<L, E> {
    /// A token or an error.
    Item(Result<L, E>),
    /// Nothing: go on.
    Skip,
    /// The input is partial, and the match may go on.
    Wait,
}

/// The body of a derived `lex`.
#[inline(always)]
pub fn lex<'s, L: Derived<'s, Source: AsRef<[u8]>>>(lexer: &mut Lexer<'s, L>) -> Option<Result<L, L::Error>> {
    loop {
        let action = L::scan(&mut lexer.cursor, lexer.source.as_ref());
        if let Some(token) = L::unit(action) {
            return Some(Ok(token));
        }
        match action {
            SKIP => {}
            END => return None,
            _ => match L::other(lexer, action) {
                Next::Item(item) => return Some(item),
                Next::Skip => {}
                Next::Wait => return None,
            },
        }
    }
}

/// The lexer's cursor and input.
#[inline(always)]
pub fn parts<'a, 's, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &'a mut Lexer<'s, L>,
) -> (&'a mut Cursor, &'s [u8]) {
    (&mut lexer.cursor, lexer.source.as_ref())
}

/// Wraps a closure's result so that its error type can be settled.
#[inline(always)]
pub fn prefer<'s, L: Lexgen<'s>, R>(result: R, _: &Lexer<'s, L>) -> Prefer<R, L::Error> {
    Prefer(result, PhantomData)
}

/// A field that can be filled without a callback.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot be filled from the matched text, `{S}`",
    label = "needs a callback",
    note = "add a callback to the rule, such as `|lex| lex.slice().parse().ok()`"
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

/// Extends an opener to its closer. Gives whether it was closed, or `None` if more input is needed.
#[inline]
pub fn close_nest<'s, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    open: &[u8],
    close: &[u8],
) -> Option<bool> {
    spans::close_nest(&mut lexer.cursor, lexer.source.as_ref(), open, close)
}

/// Extends an error over the errors that follow it. Gives `None` if more input is needed.
#[inline]
pub fn unknown_run<'s, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    tables: &Tables<'_>,
) -> Option<()> {
    spans::unknown_run(&mut lexer.cursor, lexer.source.as_ref(), tables)
}

fn describe(cursor: &Cursor, text: &[u8], fault: Fault) -> LexError {
    let cause = match fault {
        Fault::Known(cause) => cause,
        Fault::Unmatched(tables, nearest_rules, names) => match tables.retrace(text, cursor) {
            Some((state, at)) => {
                let name = names[crate::engine::u16_at(nearest_rules, state)];
                if at == text.len() { Cause::Unfinished(name) } else { Cause::Malformed(name) }
            }
            None => match core::str::from_utf8(&text[cursor.start..cursor.end])
                .ok()
                .and_then(|s| s.chars().next())
            {
                Some(c) if tables.reads_text() => Cause::UnexpectedChar(c),
                _ => Cause::UnexpectedByte(text[cursor.start]),
            },
        },
    };
    LexError::new(
        cursor.dropped.saturating_add(cursor.start)..cursor.dropped.saturating_add(cursor.end),
        cause,
    )
}

/// Makes an error of type `E`. Method lookup picks the way: from a [`LexError`] where that is
/// possible, and else by `Default`. Code written for logos has `LOGOS` set, and gets a [`LexError`]
/// only by naming it, since a blanket `From` must not change what it does.
pub struct Errors<E, const LOGOS: bool>(PhantomData<E>);

impl<E, const LOGOS: bool> Errors<E, LOGOS> {
    /// The only value.
    pub const MAKER: Self = Self(PhantomData);
}

/// For error types made from a [`LexError`].
pub trait Described<E: From<LexError>> {
    /// The error for the current span.
    #[inline]
    fn lexgen_error(&self, (cursor, text): (&mut Cursor, &[u8]), fault: Fault) -> E {
        describe(cursor, text, fault).into()
    }
}

impl<E: From<LexError>> Described<E> for Errors<E, false> {}
impl Described<LexError> for Errors<LexError, true> {}

/// For all other error types.
pub trait Defaulted<E: Default> {
    /// The default error.
    #[inline(always)]
    fn lexgen_error(&self, _: (&mut Cursor, &[u8]), _: Fault) -> E {
        E::default()
    }
}

impl<E: Default, const LOGOS: bool> Defaulted<E> for &Errors<E, LOGOS> {}

/// A token type, named with `'static`, that can be lexed from a buffer of any lifetime. The derive
/// implements it where the enum has no type parameters and its extras do not borrow the input.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read from a stream",
    note = "it must derive `Lexgen`, have no type parameters and at most one lifetime, and its extras must not borrow the input"
)]
pub trait Streamed {
    /// `str` or `[u8]`.
    type Text: ?Sized + 'static;
    /// The extras.
    type State;
    /// The token type for a buffer that lives for `'s`.
    type Token<'s>: Derived<'s, Source = Self::Text, Extras = Self::State>;
    /// Its tables.
    const TABLES: &'static Tables<'static>;
}

/// A streamed token type that, like its error type, does not borrow the buffer.
#[diagnostic::on_unimplemented(
    message = "`{Self}` borrows its text, so a stream gives it through `next_with`"
)]
pub trait Owned: Streamed + Sized {
    /// The error type.
    type Failure;
    /// The token as it is.
    fn token(token: Self::Token<'_>) -> Self;
    /// The error as it is.
    fn error<'s>(error: <Self::Token<'s> as Lexgen<'s>>::Error) -> Self::Failure;
}
