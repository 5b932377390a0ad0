//! Stage 1: a regex as a flat list of operations over sets of symbols.
//!
//! The list is in postfix order, so that every later pass is a loop with a stack of its own and no
//! pattern, however deep, can overflow the compiler's stack.

pub(crate) mod alphabet;
mod ascii_case;
pub(crate) mod choices;
pub(crate) mod context;
pub(crate) mod limits;
mod lower;
mod postfix;
mod set;
mod syntax;
mod utf8;

pub use postfix::Pattern;
pub(crate) use postfix::{Greed, Op};
pub use set::SymbolSet;
pub(crate) use set::{Sample, Unit};
pub use syntax::{Case, StrayBytes};
pub(crate) use syntax::{Syntax, parse_hir};

use limits::{Error, Limits};

impl Pattern {
    /// Parses a regex over characters.
    ///
    /// # Errors
    /// If it is not a regex, can match invalid UTF-8, or passes a limit.
    pub fn parse(regex: &str, limits: &Limits) -> Result<Self, Error> {
        Self::from_hir(&parse_hir(regex, Syntax::TEXT, limits)?, None, Syntax::TEXT, limits)
    }
}
