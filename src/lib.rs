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
//! | `std` | yes | the `stream` module; implies `alloc` |
//! | `alloc` | yes | the `indent` module |
//! | `grammar` | no | the `Grammar` derive and the `grammar` module |
//! | `forbid_unsafe` | no | a runtime without `unsafe`, and so without SIMD instructions |
#![no_std]
#![deny(unsafe_code)]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod callback;
mod engine;
mod error;
#[cfg(feature = "grammar")]
pub mod grammar;
#[cfg(feature = "alloc")]
pub mod indent;
mod lexer;
mod lookahead;
mod modes;
pub mod position;
pub mod source;
#[cfg(feature = "std")]
pub mod stream;
mod support;

pub use callback::{Filter, FilterResult, Skip, skip};
pub use error::{Cause, LexError};
#[cfg(feature = "grammar")]
pub use grammar::Grammar;
pub use lexer::{Checkpoint, Lexer, Lexgen, Lexgen as Logos, Span, SpannedIter};
#[cfg(all(feature = "export_derive", feature = "grammar"))]
pub use lexgen_macros::Grammar;
#[cfg(feature = "export_derive")]
pub use lexgen_macros::{Lexgen, Logos};
pub use lookahead::{Lookahead, LookaheadCheckpoint};
pub use modes::{Modal, ModeError};
pub use source::Source;

/// What generated code uses. Lexers written by `lexgen generate` are stored with these names in
/// them, so a change that would break one belongs in a new module beside this one.
#[doc(hidden)]
pub mod __v1 {
    #[cfg(feature = "__testing")]
    pub use crate::engine::testing::{STEPS, walk};
    #[cfg(feature = "grammar")]
    pub use crate::grammar::Stored;
    #[cfg(feature = "std")]
    pub use crate::stream::buffer::Text;
    pub use crate::{Cause, Lexer, Lexgen, Modal};
    pub use crate::{
        callback::{Fault, FieldReturn, Outcome, SkipReturn, UnitReturn, call, fill, prefer::*},
        engine::{
            Cursor, DECLINE, END, ERROR, Keywords, Pieces, SKIP, Shortcuts, Tables, has_guard_room,
            run::{Bytes, char_end, run, run_to_pair},
            scan,
        },
        support::*,
    };
    pub use core::{
        assert, include_bytes, matches,
        option::Option::{self, None, Some},
        primitive::{str, u8, u32, usize},
        result::Result::{self, Err, Ok},
    };
}
