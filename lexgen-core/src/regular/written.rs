//! Keeps the alternatives of a regex as they are written, for people who follow the construction.
//!
//! regex-syntax joins `a|b` into one class, and takes a common start out of `ab*|ac*`. It does neither
//! across a group, so an empty one is put before each alternative.

use std::convert::Infallible;

use regex_syntax::ast::{self, Ast};

use crate::{
    Error, Limits, Pattern,
    pattern::{Syntax, parse_hir},
};

impl Pattern {
    pub(crate) fn as_written(regex: &str, syntax: Syntax, limits: &Limits) -> Result<Self, Error> {
        // The regex itself comes first, so that a fault is found at its own place.
        let mut hir = parse_hir(regex, syntax, limits)?;
        if let Ok(tree) = ast::parse::ParserBuilder::new().nest_limit(u32::MAX).build().parse(regex) {
            let Ok(starts) = ast::visit(&tree, Starts(Vec::new()));
            let mut marked = String::new();
            let mut copied = 0;
            for start in starts {
                marked += &regex[copied..start];
                marked += "()";
                copied = start;
            }
            marked += &regex[copied..];
            hir = parse_hir(&marked, syntax, &Limits { max_nesting: usize::MAX, ..*limits })?;
        }
        Self::from_hir(&hir, None, syntax, limits)
    }
}

/// Finds the offsets at which alternatives start, in order.
struct Starts(Vec<usize>);

impl ast::Visitor for Starts {
    type Output = Vec<usize>;
    type Err = Infallible;

    fn visit_pre(&mut self, tree: &Ast) -> Result<(), Infallible> {
        if let Ast::Alternation(choice) = tree {
            self.0.extend(choice.asts.iter().map(|alternative| alternative.span().start.offset));
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Vec<usize>, Infallible> {
        self.0.sort_unstable();
        Ok(self.0)
    }
}

/// As [`parse`](Pattern::parse), with a position for each character and class that is written.
pub fn parse_as_written(regex: &str, limits: &Limits) -> Result<Pattern, Error> {
    Pattern::as_written(regex, Syntax::TEXT, limits)
}
