//! Finds a piece one byte at a time: in a text too short for a window, and in a build without
//! optimisation, where every vector instruction is several calls.

use super::{
    keywords::Keywords,
    mode::Shortcuts,
    pieces::Pieces,
    planned::Planned,
    take::{self, Piece},
};
use crate::steps;

const BLANK: u8 = 1;
const WORD: u8 = 2;
const SIGN: u8 = 4;
const TAIL: u8 = 8;
const CONTINUATION: u8 = 16;

/// The sets of a plan, as a bit for each.
struct Classes {
    /// The sets that a byte is in.
    of: [u8; 256],
    /// The set whose bytes go on a piece that begins with a byte.
    after: [u8; 256],
}

impl Classes {
    const fn new(pieces: &Pieces<'_>) -> Self {
        let mut classes = Self { of: [0; 256], after: [0; 256] };
        mark(&mut classes.of, pieces.blank, BLANK);
        mark(&mut classes.of, pieces.word, WORD);
        mark(&mut classes.after, pieces.word, WORD);
        mark(&mut classes.of, pieces.sign, SIGN);
        mark(&mut classes.after, pieces.sign, SIGN);
        mark(&mut classes.of, pieces.tail, TAIL);
        mark(&mut classes.after, pieces.lead, TAIL);
        if pieces.whole_chars {
            mark(&mut classes.of, &[[0x80, 0xBF]], CONTINUATION);
            mark(&mut classes.after, &[[0xC0, 0xFF]], CONTINUATION);
        }
        classes
    }
}

const fn mark(table: &mut [u8; 256], mut ranges: &[[u8; 2]], bit: u8) {
    while let [[low, high], rest @ ..] = ranges {
        let mut byte = *low as usize;
        while byte <= *high as usize {
            table[byte] |= bit;
            byte += 1;
        }
        ranges = rest;
    }
}

/// What comes after `at`. It looks no further than a window does, which keeps the work linear.
#[inline(always)]
pub(crate) fn piece_after<S: Shortcuts>(text: &[u8], at: usize) -> Piece {
    let classes = const { &Classes::new(&Planned::<S>::PIECES) };
    let reach = if text.len() < at + 64 { text.len() } else { at + 64 };
    let mut start = at;
    while start < reach && classes.of[text[start] as usize] & BLANK != 0 {
        steps::count(1);
        start += 1;
    }
    if start >= reach {
        return Piece::declined(start);
    }
    let inside = classes.after[text[start] as usize];
    let mut front = text[start] as u64;
    let mut size = 1;
    while start + size < reach {
        steps::count(1);
        let byte = text[start + size];
        if classes.of[byte as usize] & inside == 0 {
            return Piece {
                start,
                verdict: take::verdict::<S>(text[start], front, size - 1, byte),
                end: start + size,
            };
        }
        if size < Keywords::KEY_BYTES {
            front |= (byte as u64) << (8 * size);
        }
        size += 1;
    }
    Piece::declined(start)
}
