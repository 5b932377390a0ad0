//! Stages 3 and 4: the subset construction and minimisation.

mod automaton;
mod hopcroft;
pub(crate) mod numbering;
pub(crate) mod product;
pub(crate) mod search;
pub(crate) mod sparse;
pub(crate) mod subset;

pub use automaton::Dfa;
pub(crate) use automaton::{Move, StateId};
