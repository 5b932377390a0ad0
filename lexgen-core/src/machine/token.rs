//! What lexing gives.

use std::ops::Range;

/// A piece of the input and what became of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// What it is.
    pub outcome: Outcome,
    /// Its bytes.
    pub span: Range<usize>,
    /// The end of what the rule's own pattern matched, which for an opener is before the span's.
    pub(crate) pattern_end: usize,
}

/// What a piece of the input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// A match of the rule with this index.
    Rule(usize),
    /// A run of unmatched input, taken by the rule set's `unknown` token.
    Unknown,
    /// No rule matches, a nest is not closed, or a change of mode is not possible.
    Error,
}
