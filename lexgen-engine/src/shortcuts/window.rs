//! Bit masks that say where each piece of the next 64 bytes starts and ends.
//!
//! They describe the text and not the tokens, so they stay true wherever the cursor is moved.

use super::planned::Sets;
use crate::{
    frames::apart,
    simd::{Chunks, Instructions, Set},
};

/// Masks of the 64 bytes from `base`. The end of the text counts as a piece of one byte.
#[derive(Clone, Copy)]
pub(crate) struct Window {
    pub(crate) base: usize,
    /// The bytes that are not blank.
    pub(crate) non_blank: u64,
    /// The last byte of each piece whose next byte is in the window too.
    pub(crate) lasts: u64,
}

/// The text of a window. Where it is short, the chunk that would pass its end is read from further back.
struct View<'t> {
    chunks: Chunks<'t>,
    /// The bits that are in their places.
    whole: u64,
    /// How many bytes of that chunk belong to the one before it.
    excess: usize,
    in_text: u64,
}

impl View<'_> {
    #[inline(always)]
    fn members<I: Instructions>(&self, instructions: I, set: &Set) -> u64 {
        if set.ranges().is_empty() {
            return 0;
        }
        let mask = apart(I::members as fn(_, _, _) -> _)(instructions, self.chunks, set);
        (mask & self.whole | mask >> self.excess & !self.whole) & self.in_text
    }
}

impl Window {
    /// `base` is in the text or at its end.
    #[inline(always)]
    pub(crate) fn load(instructions: impl Instructions, sets: &Sets, text: &[u8], base: usize) -> Self {
        let rest = &text[base..];
        let chunks = rest.as_chunks().0;
        if let [a, b, c, d, ..] = chunks {
            let view = View { chunks: [a, b, c, d], whole: u64::MAX, excess: 0, in_text: u64::MAX };
            return Self::of(instructions, sets, &view, base);
        }
        let Some(last) = text.last_chunk() else { return Self { base, non_blank: 1, lasts: 0 } };
        let chunk =
            |index: usize| text[(base + 16 * index).min(text.len() - 16)..].first_chunk().unwrap_or(last);
        let view = View {
            chunks: [chunk(0), chunk(1), chunk(2), last],
            whole: (1 << (16 * chunks.len())) - 1,
            excess: 16 - rest.len() % 16,
            in_text: (1 << rest.len()) - 1,
        };
        Self::of(instructions, sets, &view, base)
    }

    #[inline(always)]
    fn of(instructions: impl Instructions, sets: &Sets, view: &View<'_>, base: usize) -> Self {
        let word = view.members(instructions, &sets.word);
        let sign = view.members(instructions, &sets.sign);
        let tail = view.members(instructions, &sets.tail);
        // Adding a bit at the start of a run carries through all of it.
        let after_lead = view.members(instructions, &sets.lead) << 1 & tail;
        let trailing = (tail.wrapping_add(after_lead) ^ tail) & tail | after_lead;
        let joined =
            word & word << 1 | sign & sign << 1 | trailing | view.members(instructions, &sets.continuation);
        let non_blank = !view.members(instructions, &sets.blank) | trailing;
        Self { base, non_blank, lasts: non_blank & !joined >> 1 }
    }
}
