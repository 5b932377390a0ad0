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

use regex_syntax::hir::Hir;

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

    /// The ends of the group named `marked`, if one is, are kept.
    pub(crate) fn from_hir(
        hir: &Hir,
        marked: Option<&str>,
        syntax: Syntax,
        limits: &Limits,
    ) -> Result<Self, Error> {
        lower::lower(hir, marked, syntax, limits)
    }

    pub(crate) fn literal(text: &[u8], syntax: Syntax, limits: &Limits) -> Result<Self, Error> {
        let pattern = lower::literal(text, syntax, limits)?;
        Ok(Self { priority: 2 * text.len(), ..pattern })
    }
}
