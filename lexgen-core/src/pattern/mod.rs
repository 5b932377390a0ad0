//! Stage 1: a regex as a flat list of operations over sets of symbols.
//!
//! The list is in postfix order, so that every later pass is a loop with a stack of its own and no
//! pattern, however deep, can overflow the compiler's stack.

mod alphabet;
mod ascii_case;
mod choices;
mod context;
pub(crate) mod limits;
mod lower;
mod postfix;
mod set;
mod syntax;
mod utf8;

pub(crate) use alphabet::Alphabet;
pub(crate) use choices::Choice;
pub(crate) use context::{Contexts, Kind, Kinds};
pub(crate) use limits::{Cost, Error, Limit, Limits, Measure};
pub use postfix::Pattern;
pub(crate) use postfix::{Greed, Op};
pub use set::SymbolSet;
pub(crate) use set::Unit;
pub use syntax::{Case, StrayBytes};
pub(crate) use syntax::{Syntax, parse_hir};

impl Pattern {
    /// Parses a regex over characters.
    ///
    /// # Errors
    /// If it is not a regex, can match invalid UTF-8, or passes a limit.
    pub fn parse(regex: &str, limits: &Limits) -> Result<Self, Error> {
        Self::from_hir(&parse_hir(regex, Syntax::TEXT, limits)?, None, Syntax::TEXT, limits)
    }
}
