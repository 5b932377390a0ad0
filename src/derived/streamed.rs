//! How a stream names a token type for each lifetime of its buffer.

use lexgen_engine::tables::Tables;

use super::{lex::Derived, text::Text};
use crate::lexer::Lexgen;

/// A token type, named with `'static`, that can be lexed from a buffer of any lifetime. The derive
/// implements it unless the extras, or another of the enum's lifetimes, are tied to the input.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read from a stream",
    note = "it must derive `Lexgen`, and its extras must not borrow the input; write `'static` for the input's lifetime"
)]
pub trait Streamed {
    /// `str` or `[u8]`.
    type Text: Text + ?Sized;
    /// The extras.
    type State;
    /// The token type for a buffer that lives for `'s`.
    type Token<'s>: Derived<'s, Source = Self::Text, Extras = Self::State>;
    /// Its tables.
    const TABLES: &'static Tables<'static>;
    /// Whether its lexer tells the layout of skipped comments. A stream does as that does.
    #[doc(hidden)]
    const TELLS_OF_SKIPS: bool = true;
}

/// A streamed token type that, like its error type, does not borrow the buffer.
#[diagnostic::on_unimplemented(
    message = "`{Self}` borrows its text, so a stream gives it through `next_with` or `map_tokens`"
)]
pub trait Owned: Streamed + Sized {
    /// The error type.
    type Failure;
    /// The token as it is.
    fn token(token: Self::Token<'_>) -> Self;
    /// The error as it is.
    fn error<'s>(error: <Self::Token<'s> as Lexgen<'s>>::Error) -> Self::Failure;
}
