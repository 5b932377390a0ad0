//! Faster ways to the tables' answer. Each gives that answer or declines.
//!
//! 1. *Pieces*: words and single-byte tokens, from bit masks of 64 bytes at a time.
//! 2. *Direct code*: the states nearest the start, written out as Rust, with [`run`] for their loops.

mod keywords;
mod mode;
mod pieces;
mod runs;
pub(crate) mod take;
pub(crate) mod window;

pub use keywords::Keywords;
pub use mode::Shortcuts;
pub use pieces::Pieces;
pub use runs::{Bytes, char_end, run, run_to_pair};
