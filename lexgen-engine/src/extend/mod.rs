//! Matches that grow past what the automaton gave: nests, closers, and runs of unmatched input.

mod nest;
mod unknown;
mod until;

pub use nest::{Closing, close_nest};
pub use unknown::unknown_run;
pub use until::{Assertions, Closer, close_until};
