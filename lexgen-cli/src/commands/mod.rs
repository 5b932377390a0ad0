//! The commands, a file for each family.

pub(crate) mod automaton;
pub(crate) mod completions;
pub(crate) mod grammar;
pub(crate) mod graph;
mod highlight;
mod misses;
pub(crate) mod pda;
pub(crate) mod regex;
pub(crate) mod rules;
pub(crate) mod tokens;
mod words;
