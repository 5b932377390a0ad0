//! Reports on a lexer, as methods of its automaton.

mod drawing;
mod explain;
mod facts;
mod keywords;
mod written;

pub use drawing::{Drawing, Folding, Stage, Step};
pub use explain::{Attempt, Explanation};
pub use facts::Sizes;
