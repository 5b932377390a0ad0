//! What goes over a source of tokens: lookahead, indentation and positions.

#[cfg(feature = "alloc")]
pub mod indent;
pub(crate) mod lookahead;
pub mod position;
