//! What lexing does and gives.

use std::ops::Range;

/// What a match does to the stack of modes. Modes are numbered from 0, the initial one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shift {
    /// Enters a mode, and remembers the current one.
    Push(usize),
    /// Goes back to the mode remembered last.
    Pop,
    /// Replaces the current mode.
    Switch(usize),
}

/// A piece of the input and what became of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// What it is.
    pub outcome: Outcome,
    /// Its bytes.
    pub span: Range<usize>,
}

/// What a piece of the input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// A match of the rule with this index.
    Rule(usize),
    /// A run of unmatched input, taken by [`RuleSet::unknown`](crate::lexer::RuleSet::unknown).
    Unknown,
    /// No rule matches, a nest is not closed, or a change of mode is not possible.
    Error,
}
