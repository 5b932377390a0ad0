//! A lexer as plain data, run on the same engine as a derived one. It has no callbacks.

mod run;
mod token;

pub(crate) use run::{Effect, Machine, Nest};
pub use token::{Outcome, Shift, Token};
