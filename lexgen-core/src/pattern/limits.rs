//! The bounds that keep a build prompt, and the error for one pattern or automaton.

use std::{
    fmt,
    ops::{AddAssign, Range},
};

/// Bounds on the size of what is built. The defaults are far above real use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// States of a DFA before it is minimised. All the automata of one lexer may have four times as many.
    pub max_states: usize,
    /// Characters and classes in the patterns, once counted repeats are expanded.
    pub max_positions: usize,
    /// Depth of groups, repeats and classes in one pattern.
    pub max_nesting: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { max_states: 50_000, max_positions: 200_000, max_nesting: 250 }
    }
}

impl Limits {
    pub(crate) fn passed(&self, limit: Limit) -> Error {
        Error::TooLarge { limit, value: self.value(limit), implied: None }
    }

    fn value(&self, limit: Limit) -> usize {
        match limit {
            Limit::States => self.max_states,
            Limit::Positions => self.max_positions,
            Limit::Nesting => self.max_nesting,
        }
    }

    /// Fails if an automaton has more than `max_states`.
    pub(crate) fn check_states(&self, states: usize) -> Result<(), Error> {
        if states > self.max_states { Err(self.passed(Limit::States)) } else { Ok(()) }
    }

    /// Fails if `amount` is past the bound on `measure`.
    pub(crate) fn check(&self, measure: Measure, amount: usize) -> Result<(), Error> {
        let (limit, times, least) = match measure {
            Measure::TotalStates => (Limit::States, 4, 0),
            Measure::TotalSteps => (Limit::States, 4 * 600, 4_000_000),
            Measure::TotalBytes => (Limit::States, 400, 1_000_000),
            Measure::Steps => (Limit::States, 600, 1_000_000),
            Measure::Cells => (Limit::States, 300, 500_000),
            Measure::Threads => (Limit::Nesting, 1, 250),
            Measure::Edges => (Limit::Positions, 10, 10_000),
            Measure::ClosureSteps => (Limit::Positions, 30, 30_000),
            Measure::Operations => (Limit::Positions, 8, 1_000),
            Measure::ExpandedBytes => (Limit::Positions, 2, 10_000),
        };
        let value = self.value(limit);
        let most = value.saturating_mul(times).max(least);
        if amount > most {
            return Err(Error::TooLarge { limit, value, implied: Some(ImpliedBound { measure, most }) });
        }
        Ok(())
    }
}

/// What can grow much faster than states and positions do, and so has a bound in proportion to theirs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Measure {
    /// Of a construction on automata. A few states can be costly if each holds many positions.
    Steps,
    /// Of the tables: states times columns.
    Cells,
    /// Of the search for a group. Each takes room on the stack.
    Threads,
    /// Of an NFA, which at worst has the square of its positions.
    Edges,
    /// Of taking the ε-closures in Thompson's construction.
    ClosureSteps,
    /// Of a pattern, which repeats can multiply without adding a position.
    Operations,
    /// Of a regex with its subpatterns written out.
    ExpandedBytes,
    /// Of all the automata of a lexer.
    TotalStates,
    /// Of building all the automata of a lexer.
    TotalSteps,
    /// Of all that a lexer stores beside the table of its main automaton.
    TotalBytes,
}

/// What something adds to the totals of a lexer.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cost {
    pub(crate) states: usize,
    /// In steps of the subset construction. Slower work counts as several.
    pub(crate) steps: usize,
    pub(crate) bytes: usize,
}

impl Cost {
    pub(crate) fn steps(steps: usize) -> Self {
        Self { steps, ..Self::default() }
    }

    pub(crate) fn bytes(bytes: usize) -> Self {
        Self { bytes, ..Self::default() }
    }
}

impl AddAssign for Cost {
    fn add_assign(&mut self, more: Self) {
        self.states = self.states.saturating_add(more.states);
        self.steps = self.steps.saturating_add(more.steps);
        self.bytes = self.bytes.saturating_add(more.bytes);
    }
}

/// A bound that follows from a limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImpliedBound {
    measure: Measure,
    pub(crate) most: usize,
}

impl fmt::Display for ImpliedBound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (fault, unit) = match self.measure {
            Measure::Steps => ("the automaton is too costly: it takes", "steps"),
            Measure::Cells => ("the tables are too large: they need", "cells"),
            Measure::Threads => ("the pattern is too ambiguous: a text can be in", "places of it at once"),
            Measure::Edges => ("the pattern is too intricate: its NFA has", "edges"),
            Measure::ClosureSteps => ("the pattern is too intricate: its NFA takes", "steps"),
            Measure::Operations => ("the pattern is too large: its repeats expand to", "parts"),
            Measure::ExpandedBytes => ("the pattern is too large: its subpatterns expand to", "bytes"),
            Measure::TotalStates => ("the rules are too large together: their automata have", "states"),
            Measure::TotalSteps => ("the rules are too costly together: their automata take", "steps"),
            Measure::TotalBytes => {
                ("the rules are too large together: their lookaheads, groups and closers take", "bytes")
            }
        };
        write!(f, "{fault} more than {} {unit}", self.most)
    }
}

/// One of the [`Limits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// [`Limits::max_states`].
    States,
    /// [`Limits::max_positions`].
    Positions,
    /// [`Limits::max_nesting`].
    Nesting,
}

/// The name of the field, which is also that of the attribute.
impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::States => "max_states",
            Self::Positions => "max_positions",
            Self::Nesting => "max_nesting",
        })
    }
}

/// Why a pattern or an automaton could not be built.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The pattern is not a regex.
    #[non_exhaustive]
    Syntax {
        /// What is wrong.
        cause: String,
        /// The bytes of the pattern at fault.
        range: Range<usize>,
    },
    /// The pattern can match part of a character, but the input is text.
    NotUtf8,
    /// The pattern asks for Unicode word boundaries, but the input is bytes.
    UnicodeBoundaryInBytes,
    /// An automaton given by its moves has two from this state on one character, or lacks this state.
    BadState(usize),
    /// The regex of an automaton would be longer than this many bytes.
    RegexTooLong(usize),
    /// A limit was passed.
    #[non_exhaustive]
    TooLarge {
        /// Which one.
        limit: Limit,
        /// Its setting.
        value: usize,
        /// What was passed, if not the limit itself.
        #[doc(hidden)]
        implied: Option<ImpliedBound>,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax { cause, .. } => write!(f, "invalid regex: {cause}"),
            Self::NotUtf8 => f.write_str("the pattern can match bytes that are not valid UTF-8"),
            Self::UnicodeBoundaryInBytes => {
                f.write_str("a Unicode word boundary has no meaning in raw bytes")
            }
            Self::BadState(state) => {
                write!(f, "state {state} does not exist, or has two moves on one character")
            }
            Self::RegexTooLong(most) => write!(f, "the regex would be longer than {most} bytes"),
            Self::TooLarge { limit, value, implied: Some(bound) } => {
                write!(f, "{bound} (a bound that grows with {limit} = {value})")
            }
            Self::TooLarge { limit, value, implied: None } => {
                let what = match limit {
                    Limit::States => "the automaton is too large",
                    Limit::Positions => "the pattern is too large once its repeats are expanded",
                    Limit::Nesting => "the pattern is nested too deeply",
                };
                write!(f, "{what} ({limit} = {value})")
            }
        }
    }
}

impl std::error::Error for Error {}
