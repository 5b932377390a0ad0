//! Reports on a lexer, as methods of its automaton.

mod drawing;
mod explain;
mod facts;

pub use drawing::Stage;
pub use explain::{Attempt, Explanation};
pub use facts::Sizes;
