//! The bounds that keep a build prompt, and the error for one pattern or automaton.

use std::{fmt, ops::Range};

/// Bounds on the size of what is built. The defaults are far above real use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// States of the DFA before it is minimised.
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
    /// NFA edges grow with the square of the positions at worst, so they have a bound of their own.
    pub(crate) fn max_edges(&self) -> usize {
        self.max_positions.saturating_mul(10).max(10_000)
    }

    /// Steps of the subset construction: a few states can be costly if each holds many positions.
    pub(crate) fn max_work(&self) -> usize {
        self.max_states.saturating_mul(600).max(1_000_000)
    }

    pub(crate) fn passed(&self, limit: Limit) -> Error {
        let value = match limit {
            Limit::States => self.max_states,
            Limit::Positions => self.max_positions,
            Limit::Nesting => self.max_nesting,
        };
        Error::TooLarge { limit, value }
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
            Self::TooLarge { limit, value } => {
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
