//! A lexer as plain data, run on the same engine as a derived one. It has no callbacks.

mod run;
#[cfg(feature = "grammar")]
mod speller;
#[cfg(feature = "grammar")]
mod stored;
mod token;

#[cfg(feature = "lexer")]
pub(crate) use run::{Ending, Machine};
#[cfg(feature = "grammar")]
pub use speller::Speller;
#[cfg(feature = "lexer")]
pub use token::{Outcome, Token};
