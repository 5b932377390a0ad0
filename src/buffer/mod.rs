//! All the tokens of a source at once, in compact arrays.
//!
//! ```
//! use lexgen::{Lexgen, buffer::Tokens};
//!
//! #[derive(Lexgen, Debug, PartialEq)]
//! #[lexgen(skip " +")]
//! enum Token {
//!     #[regex("[a-z]+")] Name,
//!     #[token("=")] Equals,
//! }
//!
//! let tokens = Tokens::<Token>::new("size = ?");
//! assert_eq!(tokens.len(), 3);
//! assert_eq!((&tokens[0], tokens.span(0), tokens.slice(0)), (&Some(Token::Name), 0..4, "size"));
//! assert_eq!(tokens.get(2), Some(Err(&())));
//! ```

mod iter;
mod part;
#[cfg(feature = "std")]
mod threads;
mod tokens;

pub use iter::{IntoIter, Iter};
pub use tokens::{Tokens, TooLong};
