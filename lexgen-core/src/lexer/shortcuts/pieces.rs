//! Plans the pieces, which lex most of a program without a branch on its content.
//!
//! The input is cut into *pieces*: runs of word bytes or of signs, leads with their tails, and single
//! other bytes, with blanks between them dropped. A piece is a whole token unless the byte after it could
//! extend it. Its action is that of its first byte, or that of a keyword. All of this is read off the
//! automaton: the word bytes are the self-loop that serves the most first bytes, and keywords are the
//! words on the way into that loop that accept differently. Rules without such a loop, such as JSON's, have
//! no pieces.

use std::collections::BTreeSet;

use lexgen_engine::{
    Action,
    shortcuts::{Folding, Keywords, Pieces},
};

use super::{
    byte_set::ByteSet,
    firsts::Cuts,
    keywords::HashTable,
    numbers,
    ranking::{best_first, best_ranges},
    signs::Signs,
    tails::Tails,
    verdicts::Verdicts,
    view::{Target, View},
    words::Words,
};
use crate::{dfa::StateId, lexer::tables::packed::packed};

/// With fewer first bytes, as for digits alone, words are too rare to pay for the masks.
const LEAST_WORD_STARTS: usize = 16;
const MOST_CANDIDATES: usize = 6;

/// The plan as the engine's `Pieces` writes it, and the words that it takes.
pub(super) fn plan(view: &View<'_>, blank: ByteSet) -> Option<(Vec<u8>, Words)> {
    let candidates = self_loops(view).into_iter().filter(|set| !set.meets(blank));
    let words = candidates.take(MOST_CANDIDATES).map(|set| Words::new(view, set)).max_by_key(Words::worth)?;
    if words.served() < LEAST_WORD_STARTS {
        return None;
    }
    // Worth its mask where every non-ASCII character is an error, or begins the same token.
    let whole_chars = view.is_wide(u8::MAX) && view.first(u8::MAX) != Target::Unknown;
    let is_free = |byte: u8| !words.bytes.has(byte);
    let mut tails = Tails::new(view, ByteSet::of(|byte| byte.is_ascii_whitespace() && is_free(byte)), blank);
    if tails.lead == ByteSet::NONE {
        tails = Tails::new(view, ByteSet::of(|byte| byte.is_ascii_digit() && is_free(byte)), blank);
    }
    let signs = Signs::new(
        view,
        ByteSet::of(|byte| byte.is_ascii_punctuation() && is_free(byte) && !blank.has(byte)),
    );
    let mut entries = Cuts { words: &words, signs: signs.bytes, tails, whole_chars }.entries(view);
    let mut hashed = numbers::entries(view, &words);
    let folding = Folding { case: words.folded, digits: !hashed.is_empty() };
    debug_assert!(
        words.bytes.union(signs.bytes).bytes().all(|byte| byte.is_ascii()),
        "a key's top bit is taken"
    );
    hashed.extend(&words.keywords);
    hashed.extend(signs.operators);
    let table = if hashed.is_empty() { None } else { Some(HashTable::new(&hashed)?) };
    let mut displacements = Vec::new();
    let mut keys = Vec::new();
    if let Some(table) = &table {
        displacements = packed(&table.displacements, u16::to_le_bytes);
        keys = packed(&table.slots, |slot| slot.key.to_le_bytes());
        entries.extend(&table.slots);
    }
    let Verdicts { mut entries, groups, choices } = Verdicts::new(view, &entries, words.bytes);
    for entry in &mut entries[256..] {
        *entry = !*entry;
    }
    let ranges = |set: ByteSet| -> Vec<[u8; 2]> { set.ranges().into_iter().map(Into::into).collect() };
    let pieces = Pieces {
        blank: &ranges(blank),
        word: &ranges(words.bytes),
        sign: &ranges(signs.bytes),
        lead: &ranges(tails.lead),
        tail: &ranges(tails.tail),
        whole_chars,
        choices: &packed(&choices, Action::to_bytes),
        entries: &packed(&entries, u32::to_le_bytes),
        groups: &packed(&groups, u32::to_le_bytes).try_into().ok()?,
        keywords: table.as_ref().map(|table| Keywords {
            folding,
            multiplier: table.multiplier,
            displacements: &displacements,
            keys: &keys,
        }),
    };
    let mut stored = Vec::new();
    pieces.write(&mut stored);
    Some((stored, words))
}

/// The sets of visible ASCII bytes on which accepting states loop, those with the most letters first.
/// A loop that takes spaces is a comment or a text, whose long runs the direct code suits better.
fn self_loops(view: &View<'_>) -> Vec<ByteSet> {
    let stays = |state: StateId, byte: u8| view.step(state, byte) == Target::State(state);
    let is_word = |&state: &StateId| {
        view.action(state) != Action::DECLINE
            && view.dfa.moves(state).iter().any(|step| step.to == state)
            && !stays(state, b' ')
    };
    let set_of =
        |state: StateId| simplified(ByteSet::of(|byte| byte.is_ascii_graphic() && stays(state, byte)));
    let sets: BTreeSet<ByteSet> = view.dfa.states().filter(is_word).take(500).map(set_of).collect();
    let mut sets: Vec<ByteSet> = sets.into_iter().collect();
    best_first(&mut sets, |set| set.bytes().filter(u8::is_ascii_alphabetic).count());
    sets
}

/// Any part of a loop will do, since the bytes left out become exits. This keeps the likeliest ranges.
fn simplified(set: ByteSet) -> ByteSet {
    let likely = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-".contains(byte);
    best_ranges(set, |(low, high)| 256 * (low..=high).filter(likely).count() + usize::from(high - low))
}
