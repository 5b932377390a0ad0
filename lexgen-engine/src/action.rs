//! What a scan reports.

/// What to do with a match. Whoever builds the tables numbers the actions of the rules from 0. The
/// constants here are above all of those, and stored lexers hold their values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Action(pub u32);

impl Action {
    /// No rule matches, and the mode is to be left by its fallback. The match is empty.
    pub const OTHERWISE: Self = Self(0xFFFB);
    /// The match is to be dropped.
    pub const SKIP: Self = Self(0xFFFC);
    /// No rule matches.
    pub const ERROR: Self = Self(0xFFFD);
    /// The input has ended, or is partial and does not yet decide the next token.
    pub const END: Self = Self(0xFFFE);
    /// From a shortcut: ask the tables.
    pub const DECLINE: Self = Self(0xFFFF);

    /// As a shortcut stores it. Every action fits in 16 bits.
    pub fn to_bytes(self) -> [u8; 2] {
        (self.0 as u16).to_le_bytes()
    }
}

/// The result of a scan from some place.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Match {
    pub(crate) action: Action,
    pub(crate) end: usize,
}

impl Match {
    /// More input must decide the match at `start`.
    #[inline(always)]
    pub(crate) fn undecided(start: usize) -> Self {
        Self { action: Action::END, end: start }
    }
}
