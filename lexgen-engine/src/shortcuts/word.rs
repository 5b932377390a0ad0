//! Lets direct code take a word in one step: one vector finds its end, and the plan's hash table names it.

use super::{mode::Shortcuts, planned::Planned, take};
use crate::{
    action::Action,
    frames::apart,
    rare::cold,
    simd::{is_bytewise, members},
    steps,
};

/// A longer word is declined. The token may be much shorter than the word, so a bound keeps the work linear.
const MOST_BYTES: usize = 64;

/// The action and the end of the match at `start`, where a word begins, if it is that word. Else `DECLINE`,
/// with the word's end or with `start`.
#[inline(always)]
pub fn word<S: Shortcuts>(text: &[u8], start: usize) -> (u32, usize) {
    if const { !Planned::<S>::HAS_PIECES } {
        return (Action::DECLINE.0, start);
    }
    if is_bytewise() {
        return bytewise::<S>(text, start);
    }
    apart(by_vector::<S> as fn(_, _) -> _)(text, start)
}

#[inline(always)]
fn by_vector<S: Shortcuts>(text: &[u8], start: usize) -> (u32, usize) {
    if start + 16 <= text.len()
        && let Some(bytes) = text[start..].first_chunk()
    {
        steps::count(16);
        let outside = members(bytes, const { &Planned::<S>::SETS }.word.ranges()) ^ 0xFFFF;
        if outside != 0 {
            let size = outside.trailing_zeros() as usize % 16;
            return (action::<S>(bytes[0], take::key_at(bytes, 0), size, bytes[size]), start + size);
        }
    }
    long_or_last::<S>(text, start)
}

/// A word of 16 bytes or more, or one that is near the end of the text.
#[inline(never)]
fn long_or_last<S: Shortcuts>(text: &[u8], start: usize) -> (u32, usize) {
    let reach = text.len().min(start + MOST_BYTES);
    if reach < 16 {
        return bytewise::<S>(text, start);
    }
    let mut end = start;
    while end < reach {
        steps::count(16);
        // Near the end, the bytes are read from further back and moved down.
        let from = end.min(reach - 16);
        let Some(bytes) = text[from..].first_chunk() else { break };
        let outside = (members(bytes, const { &Planned::<S>::SETS }.word.ranges()) ^ 0xFFFF) >> (end - from);
        if outside != 0 {
            end += outside.trailing_zeros() as usize;
            let Some(front) = take::front(text, start) else { break };
            return (action::<S>(text[start], front, end - start, text[end]), end);
        }
        end += 16;
    }
    (Action::DECLINE.0, start)
}

#[inline(never)]
fn bytewise<S: Shortcuts>(text: &[u8], start: usize) -> (u32, usize) {
    let is_word = const { &Planned::<S>::IS_WORD };
    let reach = if text.len() < start + MOST_BYTES { text.len() } else { start + MOST_BYTES };
    let mut front = 0;
    let mut end = start;
    while end < reach {
        steps::count(1);
        let byte = text[end];
        if !is_word[byte as usize] {
            return (action::<S>(text[start], front, end - start, byte), end);
        }
        if end - start < 8 {
            front |= (byte as u64) << (8 * (end - start));
        }
        end += 1;
    }
    (Action::DECLINE.0, start)
}

#[inline(always)]
fn action<S: Shortcuts>(first: u8, front: u64, size: usize, next: u8) -> u32 {
    let verdict = take::verdict::<S>(first, front, size.wrapping_sub(1), next);
    match const { &Planned::<S>::JUDGE }.action(verdict) {
        Some(action) => action.0,
        None => cold(Action::DECLINE.0),
    }
}
