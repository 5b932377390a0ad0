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

    /// The lowest of the actions that stand for a list of choices. Those of rules are below it.
    const CHOOSE: u32 = 0xF000;

    /// From a shortcut: the match is as long as it can be, and its rule is in the list that begins
    /// with this one of the tables' choices. It is `DECLINE` if no action is left to say so.
    pub fn choosing(list: usize) -> Self {
        let number = Self::CHOOSE as usize + list;
        if number < Self::OTHERWISE.0 as usize { Self(number as u32) } else { Self::DECLINE }
    }

    /// What [`choosing`](Self::choosing) was given.
    #[inline(always)]
    pub fn choices(self) -> Option<usize> {
        if self.0 < Self::CHOOSE || self.0 >= Self::OTHERWISE.0 {
            return None;
        }
        Some((self.0 - Self::CHOOSE) as usize)
    }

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
