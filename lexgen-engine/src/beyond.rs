//! What comes after the text in hand.

use crate::tables::Kind;

/// What comes after the text in hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beyond {
    /// Nothing: the input ends there.
    End,
    /// Whatever is yet to arrive.
    More,
    /// Bytes that are not UTF-8. No match takes them, assertions and lookahead see one U+FFFD, and what comes
    /// after that is never known.
    Break,
}

impl Beyond {
    /// Whether the input goes on. The quick scans then leave a match that reaches the text's end undecided.
    #[inline(always)]
    pub(crate) fn is_partial(self) -> bool {
        // Without optimisation, `!=` is a call and `matches!` has branches.
        self as u8 != Self::End as u8
    }

    /// What an assertion sees there, unless that is yet to come.
    #[inline(always)]
    pub(crate) fn kind(self) -> Option<Kind> {
        match self {
            Self::End => Some(Kind::EDGE),
            Self::More => None,
            Self::Break => Some(Kind::OTHER),
        }
    }
}
