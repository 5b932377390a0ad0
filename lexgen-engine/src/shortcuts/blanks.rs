//! Drops the blanks before a token, so that they cost the direct code no turn of its own.

use super::{mode::Shortcuts, planned::Planned};
use crate::{
    frames::apart,
    simd::{is_bytewise, members},
    steps,
};

/// On so few bytes, predicted branches beat a vector's latency. They cover a line break and two spaces.
const PROBES: usize = 4;

/// The most that are dropped at once, after those.
const CHUNK: usize = 16;

/// A place from `at` on with only blanks before it. Of a long run it leaves the rest, which is a skipped match.
#[inline(always)]
pub(crate) fn after_blanks<S: Shortcuts>(text: &[u8], mut at: usize) -> usize {
    if const { S::BLANKS.is_empty() } {
        return at;
    }
    let is_blank = const { &Planned::<S>::IS_BLANK };
    let mut probed = 0;
    while probed < PROBES {
        if at >= text.len() || !is_blank[text[at] as usize] {
            return at;
        }
        at += 1;
        probed += 1;
    }
    if !is_bytewise() && text.len() >= CHUNK {
        return apart(by_vector::<S> as fn(_, _) -> _)(text, at);
    }
    let reach = if text.len() < at + CHUNK { text.len() } else { at + CHUNK };
    while at < reach && is_blank[text[at] as usize] {
        steps::count(1);
        at += 1;
    }
    at
}

#[inline(always)]
fn by_vector<S: Shortcuts>(text: &[u8], at: usize) -> usize {
    steps::count(CHUNK);
    // Near the end, the bytes are read from further back and moved down.
    let from = at.min(text.len() - CHUNK);
    let Some(chunk) = text[from..].first_chunk() else { return at };
    at + (members(chunk, const { &Planned::<S>::BLANKS }.ranges()) >> (at - from)).trailing_ones() as usize
}
