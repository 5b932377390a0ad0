//! Which pieces the engine can cut with a plan's sets, if the plan is one that the engine can read at all.

use lexgen_engine::shortcuts::{Keywords, MOST_RANGES, Pieces};

use super::{Flaw, require};
use crate::lexer::shortcuts::ByteSet;

/// The sets of a plan. The engine's `Pieces` documents them.
pub(super) struct Cuts {
    pub(super) blank: ByteSet,
    word: ByteSet,
    sign: ByteSet,
    lead: ByteSet,
    tail: ByteSet,
}

impl Cuts {
    pub(super) fn new(pieces: &Pieces<'_>, reads_text: bool) -> Result<Self, Flaw> {
        let cuts = Self {
            blank: set(pieces.blank)?,
            word: set(pieces.word)?,
            sign: set(pieces.sign)?,
            lead: set(pieces.lead)?,
            tail: set(pieces.tail)?,
        };
        let Self { blank, word, sign, lead, tail } = cuts;
        let overlaps =
            word.meets(sign) || word.union(sign).meets(blank.union(lead).union(tail)) || blank.meets(lead);
        require(!overlaps, "only a tail shares bytes, with the leads or the blanks")?;
        require(reads_text || !pieces.whole_chars, "only text has characters")?;
        check_sizes(pieces)?;
        Ok(cuts)
    }

    /// For each way in which a piece can begin with the whole symbol `first`, the bytes that go on it.
    pub(super) fn insides(&self, first: u8) -> Vec<ByteSet> {
        for (firsts, inside) in [(self.word, self.word), (self.sign, self.sign), (self.lead, self.tail)] {
            if firsts.has(first) {
                return vec![inside];
            }
        }
        let mut insides = Vec::new();
        // A token can end inside a tail. What is left of that is a piece if the window has the lead.
        if self.tail.has(first) {
            insides.push(self.tail);
        }
        if !self.blank.has(first) {
            insides.push(ByteSet::NONE);
        }
        insides
    }
}

fn set(ranges: &[[u8; 2]]) -> Result<ByteSet, Flaw> {
    require(ranges.len() <= MOST_RANGES, "a set has few ranges")?;
    for &[low, high] in ranges {
        require(low <= high && high.is_ascii(), "a range is of ASCII bytes")?;
    }
    Ok(ByteSet::of_stored(ranges))
}

/// No look-up may fall outside its array.
fn check_sizes(pieces: &Pieces<'_>) -> Result<(), Flaw> {
    let Keywords { keys, displacements, .. } = pieces.keywords.unwrap_or_default();
    let slots = keys.len() / Keywords::KEY_BYTES;
    let is_table = slots.is_power_of_two() && (2..=1 << 16).contains(&slots);
    require(keys.is_empty() || is_table, "the slots are a power of two")?;
    require(displacements.is_empty() || displacements.len() == 2 * slots, "each slot has a displacement")?;
    require(pieces.entries.len() == 4 * (256 + slots), "each byte and each slot has an entry")?;
    let choices = pieces.choices.len() / 2;
    let unlisted: u32 = (choices..Pieces::CHOICE_BITS).map(|bit| 1 << (16 + bit)).sum();
    let groups = pieces.groups.as_chunks().0;
    let are_listed = groups.iter().all(|&group| u32::from_le_bytes(group) & unlisted == 0);
    require(pieces.choices.is_empty() || are_listed, "each bit for a choice has its action")
}
