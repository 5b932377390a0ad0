//! Matches that grow past what the automaton gave: nests, and runs of unmatched input.

mod nest;
mod unknown;

pub use nest::{Closing, close_nest};
pub use unknown::unknown_run;
