//! Turns what the lexer knows about a fault into the user's error type.

use core::marker::PhantomData;

use lexgen_engine::{Beyond, Cursor, Mode, packed::u16_at, tables::Tables};

use crate::{
    error::{Cause, Displays, LexError},
    lexer::{Lexer, Lexgen},
};

/// Tables in the form of any stored version.
pub trait StoredTables {
    /// Them in the engine's form.
    fn tables(&self) -> Tables<'_>;
}

impl StoredTables for Tables<'_> {
    fn tables(&self) -> Tables<'_> {
        *self
    }
}

/// What the derive knows about an error.
#[derive(Clone, Copy)]
pub enum Fault {
    /// No rule matched. The fields are the tables, each state's nearest rule in 16 bits, and the
    /// rules' names.
    Unmatched(&'static dyn StoredTables, &'static [u8], &'static [&'static str]),
    /// The cause is known.
    Known(Cause),
}

impl Fault {
    fn describe(self, cursor: &Cursor, text: &[u8]) -> LexError {
        let cause = match self {
            Self::Known(cause) => cause,
            Self::Unmatched(stored, nearest_rules, names) => {
                let tables = stored.tables();
                let first = tables.start(Mode(cursor.mode()), text, cursor.start);
                let stop = tables.follow(text, first, cursor.start);
                if stop.at == cursor.start {
                    unexpected(&text[cursor.span()], &tables)
                } else {
                    let name = names[u16_at(nearest_rules, stop.state.0)];
                    if stop.at == text.len() { Cause::Unfinished(name) } else { Cause::Malformed(name) }
                }
            }
        };
        match cause {
            Cause::Unfinished(name) if cursor.beyond == Beyond::Break => {
                LexError::new(cursor.whole_span(), Cause::Malformed(name))
            }
            _ => LexError::new(cursor.whole_span(), cause),
        }
    }
}

fn unexpected(symbol: &[u8], tables: &Tables<'_>) -> Cause {
    match core::str::from_utf8(symbol).ok().and_then(|symbol| symbol.chars().next()) {
        Some(c) if tables.reads_text() => Cause::UnexpectedChar(c),
        _ => Cause::UnexpectedByte(symbol[0]),
    }
}

/// The lexer's cursor and input.
#[inline(always)]
pub fn parts<'a, 's, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &'a mut Lexer<'s, L>,
) -> (&'a mut Cursor, &'s [u8]) {
    (&mut lexer.cursor, lexer.source.as_ref())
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
        fault.describe(cursor, text).into()
    }

    /// The same, for an enum with `display`.
    #[inline]
    fn lexgen_displayed(
        &self,
        (cursor, text): (&mut Cursor, &[u8]),
        fault: Fault,
        displays: &'static Displays,
    ) -> E {
        LexError { displays: Some(displays), ..fault.describe(cursor, text) }.into()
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

    /// The same, for an enum with `display`.
    #[inline(always)]
    fn lexgen_displayed(&self, _: (&mut Cursor, &[u8]), _: Fault, _: &'static Displays) -> E {
        E::default()
    }
}

impl<E: Default, const LOGOS: bool> Defaulted<E> for &Errors<E, LOGOS> {}
