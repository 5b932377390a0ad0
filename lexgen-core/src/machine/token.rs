//! What lexing does and gives.

use std::ops::Range;

/// What a match does to the stack of modes. Modes are numbered from 0, the initial one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(not(feature = "lexer"), expect(unreachable_pub, reason = "the `lexer` module exports it"))]
pub enum Shift {
    /// Enters a mode, and remembers the current one.
    Push(usize),
    /// Goes back to the mode remembered last.
    Pop,
    /// Replaces the current mode.
    Switch(usize),
    /// Replaces the current mode with the first, and then enters the second.
    SwitchAndPush(usize, usize),
}

#[cfg(feature = "lexer")]
impl Shift {
    /// The modes that it names.
    pub(crate) fn targets(self) -> Vec<usize> {
        match self {
            Self::Push(mode) | Self::Switch(mode) => vec![mode],
            Self::SwitchAndPush(below, mode) => vec![below, mode],
            Self::Pop => Vec::new(),
        }
    }
}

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
