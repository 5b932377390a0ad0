//! A mode's plan, opened at compile time.

use core::marker::PhantomData;

use super::{judge::Judge, mode::Shortcuts, pieces::Pieces};
use crate::simd::Set;

pub(crate) struct Planned<S>(PhantomData<S>);

/// The sets of a plan. [`Pieces`] documents them.
pub(crate) struct Sets {
    pub(crate) blank: Set,
    pub(crate) word: Set,
    pub(crate) sign: Set,
    pub(crate) lead: Set,
    pub(crate) tail: Set,
    /// The bytes of a character after its first, if characters are kept whole.
    pub(crate) continuation: Set,
}

impl<S: Shortcuts> Planned<S> {
    pub(crate) const HAS_PIECES: bool = Pieces::read(S::PLAN).is_some();

    pub(crate) const PIECES: Pieces<'static> = match Pieces::read(S::PLAN) {
        Some(pieces) => pieces,
        None => Pieces::NONE,
    };

    pub(crate) const JUDGE: Judge<'static> = Judge::new(Self::PIECES);

    pub(crate) const SETS: Sets = Sets {
        blank: Set::new(Self::PIECES.blank),
        word: Set::new(Self::PIECES.word),
        sign: Set::new(Self::PIECES.sign),
        lead: Set::new(Self::PIECES.lead),
        tail: Set::new(Self::PIECES.tail),
        continuation: Set::new(if Self::PIECES.whole_chars { &[[0x80, 0xBF]] } else { &[] }),
    };
}
