//! A mode's plan, opened at compile time.

use core::marker::PhantomData;

use super::{
    keywords::{Folding, Keywords},
    mode::Shortcuts,
    pieces::Pieces,
};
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

    /// The hash table has 2 to the power of this many slots.
    pub(crate) const SLOT_BITS: u32 = match Self::PIECES.keywords {
        Some(keywords) => (keywords.keys.len() / Keywords::KEY_BYTES).ilog2(),
        None => 0,
    };

    /// For each first byte, the bits of a key that count.
    pub(crate) const FOLDS: [u64; 256] = {
        let mut folds = [u64::MAX; 256];
        let folding = match Self::PIECES.keywords {
            Some(keywords) => keywords.folding,
            None => Folding { case: false, digits: false },
        };
        let mut ranges = Self::PIECES.word;
        while let [[low, high], rest @ ..] = ranges {
            let mut byte = *low as usize;
            while byte <= *high as usize {
                folds[byte] = folding.mask(byte as u8);
                byte += 1;
            }
            ranges = rest;
        }
        folds
    };

    pub(crate) const SETS: Sets = Sets {
        blank: Set::new(Self::PIECES.blank),
        word: Set::new(Self::PIECES.word),
        sign: Set::new(Self::PIECES.sign),
        lead: Set::new(Self::PIECES.lead),
        tail: Set::new(Self::PIECES.tail),
        continuation: Set::new(if Self::PIECES.whole_chars { &[[0x80, 0xBF]] } else { &[] }),
    };
}
