//! Stage 1: a regex as a flat list of operations over sets of symbols.
//!
//! The list is in postfix order, so that every later pass is a loop with a stack of its own and no
//! pattern, however deep, can overflow the compiler's stack.

pub(crate) mod context;
mod lower;
mod set;
mod utf8;

use regex_syntax::{ParserBuilder, ast, hir::Hir};

use crate::limits::{Error, Limit, Limits};
use context::Contexts;
pub use set::SymbolSet;
pub(crate) use set::Unit;

/// Which way a repeat leans when it could both go on and stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Greed {
    Greedy,
    Lazy,
}

/// One step of a postfix program that builds a language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    /// One symbol of the set with this index: a position.
    Set(u32),
    /// The empty string, where its neighbours are among these.
    Empty(Contexts),
    Concat(usize),
    Alternate(usize),
    Optional(Greed),
    Star(Greed),
    Plus(Greed),
}

/// How letters of the other case are treated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Case {
    /// As different letters.
    #[default]
    Exact,
    /// As the same letter, by Unicode's simple case folding (ASCII's in a byte literal).
    Ignore,
    /// As the same letter, for ASCII letters only.
    IgnoreAscii,
}

/// How to read the text of a pattern.
#[derive(Clone, Copy)]
pub(crate) struct Syntax {
    pub(crate) unit: Unit,
    /// The initial value of the `u` flag.
    pub(crate) unicode: bool,
    pub(crate) case: Case,
}

/// A parsed regex, in the syntax of the `regex` crate, with its counted repeats expanded.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub(crate) unit: Unit,
    pub(crate) ops: Vec<Op>,
    pub(crate) sets: Vec<SymbolSet>,
    pub(crate) positions: usize,
    /// 2 for each character or class on the shortest way through.
    pub(crate) priority: usize,
}

impl Pattern {
    /// Parses a regex over characters.
    ///
    /// # Errors
    /// If it is not a regex, can match invalid UTF-8, or passes a limit.
    pub fn parse(regex: &str, limits: &Limits) -> Result<Self, Error> {
        Self::regex(regex, Syntax { unit: Unit::Char, unicode: true, case: Case::Exact }, limits)
    }

    /// The number of characters and classes in it.
    pub fn position_count(&self) -> usize {
        self.positions
    }

    pub(crate) fn regex(regex: &str, syntax: Syntax, limits: &Limits) -> Result<Self, Error> {
        lower::lower(&parse_hir(regex, syntax, limits)?, syntax, limits)
    }

    pub(crate) fn literal(text: &[u8], syntax: Syntax, limits: &Limits) -> Result<Self, Error> {
        let pattern = lower::literal(text, syntax, limits)?;
        Ok(Self { priority: 2 * text.len(), ..pattern })
    }

    pub(crate) fn has_lazy_repeat(&self) -> bool {
        self.ops.iter().any(|op| op.is_lazy())
    }

    /// Whether a lazy repeat can come last, where nothing would ever make it go on.
    pub(crate) fn ends_lazily(&self) -> bool {
        let mut stack: Vec<bool> = Vec::new();
        for &op in &self.ops {
            let operands = stack.split_off(stack.len() - op.arity());
            stack.push(match op {
                Op::Concat(_) => operands.last() == Some(&true),
                Op::Alternate(_) | Op::Optional(Greed::Greedy) => operands.contains(&true),
                _ => op.is_lazy(),
            });
        }
        stack == [true]
    }
}

impl Op {
    fn is_lazy(self) -> bool {
        matches!(self, Op::Optional(Greed::Lazy) | Op::Star(Greed::Lazy) | Op::Plus(Greed::Lazy))
    }

    /// How many finished languages it takes from the stack.
    pub(crate) fn arity(self) -> usize {
        match self {
            Op::Set(_) | Op::Empty(_) => 0,
            Op::Concat(count) | Op::Alternate(count) => count,
            Op::Optional(_) | Op::Star(_) | Op::Plus(_) => 1,
        }
    }
}

pub(crate) fn parse_hir(regex: &str, syntax: Syntax, limits: &Limits) -> Result<Hir, Error> {
    let mut parser = ParserBuilder::new();
    parser
        .utf8(false)
        .unicode(syntax.unicode)
        .case_insensitive(syntax.case == Case::Ignore)
        .nest_limit(u32::try_from(limits.max_nesting).unwrap_or(u32::MAX));
    parser.build().parse(regex).map_err(|error| {
        let at = |cause: String, span: &ast::Span| Error::Syntax {
            cause,
            range: span.start.offset..span.end.offset,
        };
        match &error {
            regex_syntax::Error::Parse(error) => match error.kind() {
                ast::ErrorKind::NestLimitExceeded(_) => limits.passed(Limit::Nesting),
                kind => at(kind.to_string(), error.span()),
            },
            regex_syntax::Error::Translate(error) => at(error.kind().to_string(), error.span()),
            other => Error::Syntax { cause: other.to_string(), range: 0..regex.len() },
        }
    })
}
