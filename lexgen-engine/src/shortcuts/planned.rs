//! A mode's plan, opened at compile time.

use core::marker::PhantomData;

use super::{judge::Judge, mode::Shortcuts, pieces::Pieces};
use crate::{HAS_QUEUES, blocks::Plan, simd::Set};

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

    pub(crate) const SCANS_BY_PIECES: bool = Self::HAS_PIECES && S::SCANS_BY_PIECES;

    pub(crate) const HAS_BLOCKS: bool = HAS_QUEUES && Plan::read(S::BLOCKS).is_some();

    pub(crate) const PIECES: Pieces<'static> = match Pieces::read(S::PLAN) {
        Some(pieces) => pieces,
        None => Pieces::NONE,
    };

    pub(crate) const JUDGE: Judge<'static> = Judge::new(Self::PIECES);

    pub(crate) const IS_WORD: [bool; 256] = table(Self::PIECES.word);

    pub(crate) const IS_BLANK: [bool; 256] = table(S::BLANKS);

    pub(crate) const BLANKS: Set = Set::new(S::BLANKS);

    pub(crate) const SETS: Sets = Sets {
        blank: Set::new(Self::PIECES.blank),
        word: Set::new(Self::PIECES.word),
        sign: Set::new(Self::PIECES.sign),
        lead: Set::new(Self::PIECES.lead),
        tail: Set::new(Self::PIECES.tail),
        continuation: Set::new(if Self::PIECES.whole_chars { &[[0x80, 0xBF]] } else { &[] }),
    };
}

/// Whether each byte is in one of the inclusive ranges.
const fn table(mut ranges: &[[u8; 2]]) -> [bool; 256] {
    let mut table = [false; 256];
    while let [[low, high], rest @ ..] = ranges {
        let mut byte = *low as usize;
        while byte <= *high as usize {
            table[byte] = true;
            byte += 1;
        }
        ranges = rest;
    }
    table
}
