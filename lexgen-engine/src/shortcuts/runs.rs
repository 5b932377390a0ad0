//! The self-loops of direct code: skips a run of bytes, 16 at a time.

use super::mode::Shortcuts;
use crate::{
    frames::apart,
    simd::{is_bytewise, members},
    steps,
};

/// Inclusive ranges of bytes.
type Ranges = &'static [(u8, u8)];

/// A set of bytes that is neither empty nor everything.
#[derive(Clone, Copy)]
pub enum Bytes {
    /// Those in the ranges.
    In(Ranges),
    /// Those outside the ranges.
    Outside(Ranges),
}

impl Bytes {
    /// A bit for each of the 16 bytes that is not in the set.
    #[inline(always)]
    fn outsiders(self, chunk: &[u8; 16]) -> u32 {
        match self {
            Self::In(ranges) => members(chunk, ranges) ^ 0xFFFF,
            Self::Outside(ranges) => members(chunk, ranges),
        }
    }

    #[inline(always)]
    fn has(self, byte: u8) -> bool {
        let (Self::In(ranges) | Self::Outside(ranges)) = self;
        let mut is_in_a_range = false;
        let mut low_bytes = 0u64;
        for &(low, high) in ranges {
            if ranges.len() > 1 && high < 64 {
                low_bytes |= u64::MAX << low & u64::MAX >> (63 - high);
            } else {
                is_in_a_range |= low <= byte && byte <= high;
            }
        }
        is_in_a_range |= byte < 64 && low_bytes >> byte & 1 == 1;
        is_in_a_range == matches!(self, Self::In(_))
    }

    /// Whether it is as small as the digits or the blanks, whose runs are often a byte or two.
    #[inline(always)]
    fn is_small(self) -> bool {
        let Self::In(ranges) = self else { return false };
        let mut count = 0;
        for &(low, high) in ranges {
            count += (high - low) as u32 + 1;
        }
        count <= 16
    }
}

#[inline(always)]
fn chunk_at(text: &[u8], at: usize) -> Option<&[u8; 16]> {
    steps::count(16);
    if at > text.len().checked_sub(16)? { None } else { text[at..].first_chunk() }
}

/// The end of the run of `set` that starts at `at`.
#[inline(always)]
pub fn run(text: &[u8], at: usize, set: Bytes) -> usize {
    apart(end_of_run as fn(_, _, _) -> _)(text, at, set)
}

#[inline(always)]
fn end_of_run(text: &[u8], mut at: usize, set: Bytes) -> usize {
    // On a short run, a predicted branch beats a vector's latency.
    if set.is_small() {
        for _ in 0..if set.has(b'0') { 3 } else { 1 } {
            match text.get(at) {
                Some(&byte) if set.has(byte) => at += 1,
                _ => return at,
            }
        }
    }
    // Most runs end in their first chunk, which is then spared the setting up of a loop.
    if let Some(chunk) = chunk_at(text, at) {
        let stops = set.outsiders(chunk);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 16;
    }
    while let Some(chunk) = chunk_at(text, at) {
        let stops = set.outsiders(chunk);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 16;
    }
    if let Some(last) = text.last_chunk() {
        let stops = (set.outsiders(last) | 1 << 16) >> (at + 16 - text.len());
        return at + stops.trailing_zeros() as usize;
    }
    while at < text.len() && set.has(text[at]) {
        at += 1;
    }
    at
}

/// As [`run`], but it may pass over a byte outside `set` unless one of `second` comes next.
#[inline(always)]
pub fn run_to_pair(text: &[u8], at: usize, set: Bytes, second: Ranges) -> usize {
    apart(first_pair as fn(_, _, _, _) -> _)(text, at, set, second)
}

#[inline(always)]
fn first_pair(text: &[u8], mut at: usize, set: Bytes, second: Ranges) -> usize {
    while let (Some(chunk), Some(next)) = (chunk_at(text, at), chunk_at(text, at + 1)) {
        let stops = set.outsiders(chunk) & members(next, second);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 16;
    }
    run(text, at, set)
}

/// A place from `at` on before which none of `texts` begins. It goes by their first bytes, and stops short of the
/// end of `text`.
#[inline(always)]
pub(crate) fn run_to_any<'t>(
    text: &[u8],
    mut at: usize,
    texts: impl Iterator<Item = &'t [u8]> + Clone,
) -> usize {
    if is_bytewise() {
        let firsts = texts.fold(0u64, |firsts, wanted| firsts | 1 << (wanted[0] % 64));
        while at + 1 < text.len() && firsts >> (text[at] % 64) & 1 == 0 {
            steps::count(1);
            at += 1;
        }
        return at;
    }
    while let (Some(chunk), Some(next)) = (chunk_at(text, at), chunk_at(text, at + 1)) {
        let mut stops = 0;
        for wanted in texts.clone() {
            let seconds = wanted.get(1).map_or(u32::MAX, |&second| members(next, &[(second, second)]));
            stops |= members(chunk, &[(wanted[0], wanted[0])]) & seconds;
        }
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 16;
    }
    at
}

/// The end of the run of non-ASCII characters from `at` whose columns have a 1 in `taken`.
#[inline(always)]
pub fn letters<S: Shortcuts>(text: &[u8], at: usize, taken: &[u8]) -> usize {
    apart(end_of_letters::<S> as fn(_, _, _) -> _)(text, at, taken)
}

#[inline(always)]
fn end_of_letters<S: Shortcuts>(text: &[u8], mut at: usize, taken: &[u8]) -> usize {
    while at < text.len() && text[at] >= 0x80 {
        let letter = const { &S::TABLES }.symbol(text, at);
        if letter.column.0 >= taken.len() || taken[letter.column.0] == 0 {
            break;
        }
        at = letter.end;
    }
    at
}

/// The end of the non-ASCII character that starts at `at`.
#[inline(always)]
pub fn char_end(text: &[u8], at: usize) -> usize {
    // Branches, since a script keeps to one length and the next token need not wait for this load.
    match text[at] {
        ..0xE0 => at + 2,
        0xE0..0xF0 => at + 3,
        _ => at + 4,
    }
}
