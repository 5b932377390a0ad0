//! Lexing input that arrives in pieces, in memory bounded by the longest token and its lookahead.
//!
//! A `Stream` reads from any `std::io::Read`, and a [`Feed`] is given its bytes. With either, a token
//! comes as soon as it is decided, the total work is linear, and the tokens are those of a lexer over
//! the whole input, however that is cut.
//!
//! A token that borrows its text lives only until the next read. `next_with` lends it to a closure:
//!
//! ```
//! use lexgen::{Lexgen, stream::Stream};
//!
//! #[derive(Lexgen)]
//! enum Borrowed<'s> {
//!     #[regex("[a-z]+")] Word(&'s str),
//! }
//!
//! let mut stream = Stream::<Borrowed, _>::new("word".as_bytes());
//! assert_eq!(stream.next_with(|token, _span| matches!(token, Ok(Borrowed::Word("word")))), Some(true));
//! ```
//!
//! `map_tokens` runs a closure on each, and gives an iterator of the results, which the adaptors can go over:
//!
//! ```
//! use lexgen::{Lexgen, indent::Role, stream::Stream};
//!
//! #[derive(Lexgen)]
//! #[lexgen(skip " +")]
//! enum Token<'s> {
//!     #[regex("[a-z]+")] Word(&'s str),
//!     #[token("\n")] Break,
//! }
//!
//! let lengths = Stream::<Token, _>::new("if\n  yes".as_bytes()).map_tokens(|token| match token {
//!     Token::Word(word) => Some(word.len()),
//!     Token::Break => None,
//! });
//! let marks = lengths.indented(|length| if length.is_some() { Role::Code } else { Role::Newline });
//! let shown: Vec<String> = marks.map(|(mark, _)| format!("{:?}", mark.unwrap())).collect();
//! assert_eq!(shown, ["Token(Some(2))", "Newline", "Indent", "Token(Some(3))", "Newline", "Dedent"]);
//! ```
//!
//! A match may be exactly as long as the limit that `with_limit` sets, and the limit may be changed between tokens.
//! Under one of less than 32 KiB, the input is not lexed in blocks, which is slower with AVX-512.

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
