//! Faster ways to the tables' answer. Each gives that answer or declines.
//!
//! 1. *Pieces*: words, operators and single bytes, from bit masks of 64 bytes at a time.
//! 2. *Direct code*: the likeliest states, written out as Rust, with [`run`] for their loops and [`word()`] for names.
//!
//! Pieces cost more instructions, and repay them by having no branch on the token. `scan` and `batch` say which comes
//! first. Each finds where a match ends even if its rule depends on what follows, and only then is the lookahead run.

pub(crate) mod ahead;
pub(crate) mod blanks;
mod judge;
mod keywords;
mod mode;
mod pieces;
pub(crate) mod planned;
mod runs;
pub(crate) mod take;
pub(crate) mod window;
mod word;

pub use crate::simd::{MOST_RANGES, is_bytewise};
pub use judge::Judge;
pub use keywords::{Folding, Keywords};
pub use mode::{Aligned, Shortcuts, at_end};
pub use pieces::Pieces;
pub(crate) use runs::run_to_any;
pub use runs::{Bytes, char_end, letters, run, run_to_pair};
pub use word::word;
