//! A lexer generator: write token rules on an enum, and derive a fast, linear-time lexer.
//!
//! ```
//! use lexgen::Lexgen;
//!
//! #[derive(Lexgen, Debug, PartialEq)]
//! #[lexgen(skip r"\s+", skip r"//.*")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Int(u64),
//! }
//!
//! let mut lexer = Token::lexer("let größe 42 // done");
//! assert_eq!(lexer.next(), Some(Ok(Token::Let)));
//! assert_eq!(lexer.next(), Some(Ok(Token::Name("größe"))));
//! assert_eq!(lexer.span(), 4..11);
//! assert_eq!(lexer.next(), Some(Ok(Token::Int(42))));
//! assert_eq!(lexer.next(), None);
//! ```
//!
//! The guide and the attribute reference are in the `docs` folder of the repository.
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `export_derive` | yes | the derives |
//! | `std` | yes | `stream::Stream`, threads, and AVX2 and AVX-512 where the processor has them; implies `alloc` |
//! | `alloc` | yes | the `buffer` and `indent` modules, `stream::Feed`, and lookahead of more than one token |
//! | `grammar` | no | the `Grammar` derive and the `grammar` module |
//! | `forbid_unsafe` | no | a runtime without `unsafe`, and so without SIMD instructions |
#![no_std]
#![deny(unsafe_code)]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod adaptors;
#[cfg(feature = "alloc")]
pub mod buffer;
mod callback;
mod derived;
pub mod detour;
mod error;
#[cfg(feature = "grammar")]
pub mod grammar;
mod lexer;
mod modes;
pub mod source;
#[cfg(feature = "alloc")]
pub mod stream;

#[cfg(feature = "alloc")]
pub use adaptors::indent;
pub use adaptors::{
    lookahead::{self, Lookahead, LookaheadCheckpoint},
    position,
};
pub use callback::{Filter, FilterResult, Skip, skip};
#[doc(hidden)]
pub use derived::{v1 as __v1, v2 as __v2};
pub use error::{Cause, LexError};
#[cfg(feature = "grammar")]
pub use grammar::Grammar;
pub use lexer::{Checkpoint, Lexer, Lexgen, Lexgen as Logos, Span, SpannedIter};
#[cfg(all(feature = "export_derive", feature = "grammar"))]
pub use lexgen_macros::Grammar;
#[cfg(feature = "export_derive")]
pub use lexgen_macros::{Lexgen, Logos};
pub use modes::{Modal, ModeError};
pub use source::Source;
