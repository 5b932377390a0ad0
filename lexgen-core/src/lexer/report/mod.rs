//! Reports on a lexer, as methods of its automaton.

mod drawing;
mod explain;
mod facts;
mod keywords;
pub mod misses;
mod written;

pub use drawing::Stage;
pub use explain::{Attempt, Explanation};
pub use facts::Sizes;

pub(crate) mod internal {
    pub use super::{
        drawing::{Drawing, Folding, Step, graph_size, light},
        explain::Narrator,
        misses,
    };
    pub use crate::regular::written::parse_as_written;
}
