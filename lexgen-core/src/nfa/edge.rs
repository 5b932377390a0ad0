//! A move of a position automaton.

use lexgen_engine::groups::Marks;

use crate::pattern::Contexts;

/// A move into a position, where the neighbouring symbols are among `when`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub(crate) to: u32,
    pub(crate) when: Contexts,
    /// The ends of a group that it passes. Only Thompson's construction keeps them.
    pub(crate) marks: Marks,
}

impl Edge {
    pub(crate) fn new(to: u32, when: Contexts) -> Self {
        Self { to, when, marks: Marks::NONE }
    }

    /// The target of an edge that ends the match: the textbook's end marker.
    pub(crate) const END: u32 = u32::MAX;
}
