//! Stages 3 and 4: the subset construction and minimisation.

mod automaton;
mod hopcroft;
mod numbering;
pub(crate) mod product;
mod search;
pub(crate) mod sparse;
pub(crate) mod subset;

pub use automaton::Dfa;
pub(crate) use automaton::{Move, StateId};
pub(crate) use numbering::Numbering;
pub(crate) use search::{Paths, after_loops, spread};
