//! Values as the tokens of generated code.

use proc_macro2::{Literal, Span};

pub(super) fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// One token, however long: a list of numbers would take the compiler far longer to read.
pub(super) fn bytes(values: &[u8]) -> Literal {
    Literal::byte_string(values)
}

/// Shown at the user's tokens, but resolved and linted as generated code.
pub(super) fn shown_at(span: Span) -> Span {
    Span::call_site().located_at(span)
}
