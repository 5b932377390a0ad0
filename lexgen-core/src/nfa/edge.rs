//! A move of a position automaton.

use crate::pattern::context::Contexts;

/// A move into a position, where the neighbouring symbols are among `when`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub(crate) to: u32,
    pub(crate) when: Contexts,
}

impl Edge {
    /// The target of an edge that ends the match: the textbook's end marker.
    pub(crate) const END: u32 = u32::MAX;
}
