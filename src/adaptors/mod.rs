//! What goes over a source of tokens: lookahead, indentation and positions.

#[cfg(feature = "alloc")]
pub mod indent;
pub mod lookahead;
#[cfg(feature = "alloc")]
pub(crate) mod margin;
#[cfg(feature = "alloc")]
pub(crate) mod peeking;
pub mod position;
#[cfg(feature = "alloc")]
pub(crate) mod source;
pub(crate) mod tracker;
