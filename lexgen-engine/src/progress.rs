//! How far a match has come that the text in hand does not decide.
//!
//! Every place here counts from the start of the match.

use core::ops::Range;

use crate::search::Search;
#[cfg(feature = "alloc")]
use crate::tables::resumable::Scan;

/// The most groups that a closer can repeat.
pub(crate) const MOST_REFERENCES: usize = 4;

/// The search for the closer of a nest.
#[derive(Clone, Copy)]
pub(crate) struct InNest {
    pub(crate) read: usize,
    pub(crate) depth: usize,
}

/// The search for the closer of an `until`.
#[derive(Clone)]
pub(crate) struct BeforeCloser {
    /// The groups that it repeats.
    pub(crate) references: [Range<usize>; MOST_REFERENCES],
    pub(crate) search: Search,
}

/// A run of unmatched input.
#[derive(Clone)]
pub(crate) struct InUnknown {
    pub(crate) length: usize,
    /// Whether a match starts after it.
    #[cfg(feature = "alloc")]
    pub(crate) next: Option<Scan>,
}

#[derive(Clone)]
pub(crate) enum Progress {
    #[cfg(feature = "alloc")]
    Automaton(Scan),
    Nest(InNest),
    Until(BeforeCloser),
    Unknown(InUnknown),
}

/// What a cursor has besides, when a stream drives it.
#[cfg(feature = "alloc")]
#[derive(Clone)]
pub(crate) struct Streaming {
    /// How many bytes came before the text in hand.
    pub(crate) dropped: usize,
    /// The longest that a match may be.
    pub(crate) limit: usize,
    /// The start of the match that the stream is working on. Any other, such as one that a callback
    /// asks for, is not suspended.
    pub(crate) start: Option<usize>,
    pub(crate) progress: Option<Progress>,
    /// The undecided match will be at least this long.
    pub(crate) least_length: usize,
}
