//! Lexing input that arrives in pieces, in memory bounded by the longest token and its lookahead.
//!
//! A `Stream` reads from any `std::io::Read`, and a [`Feed`] is given its bytes. With either, a token
//! comes as soon as it is decided, the total work is linear, and the tokens are those of a lexer over
//! the whole input, however that is cut.

mod adapt;
mod buffer;
mod error;
mod feed;
mod matching;
#[cfg(feature = "std")]
mod reader;

pub use adapt::Mapped;
pub use error::StreamError;
pub use feed::{DEFAULT_LIMIT, Feed};
#[cfg(feature = "std")]
pub use reader::Stream;
