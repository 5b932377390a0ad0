//! Plans the pieces, which lex most of a program without a branch on its content.
//!
//! The input is cut into *pieces*: runs of word bytes, and single other bytes, with blanks between
//! them dropped. A piece is a whole token unless the byte after it could extend it. Its action is
//! that of its first byte, or that of a keyword. All of this is read off the automaton: the word
//! bytes are the self-loop that serves the most first bytes, and keywords are the words on the way
//! into that loop that accept differently.

use std::collections::{BTreeSet, HashMap};

use lexgen_engine::{
    Action,
    shortcuts::{Keywords, Pieces},
};

use super::{
    byte_set::ByteSet,
    keywords::{self, HashTable},
    view::{BOM_LEAD, Target, View},
    words::{Words, classes_of},
};
use crate::{
    dfa::{Move, StateId},
    packed::packed,
};

/// A set with more ranges takes too many instructions to test.
const MOST_RANGES: usize = 8;
/// With fewer first bytes, as for digits alone, words are too rare to pay for the masks.
const LEAST_WORD_STARTS: usize = 16;
const MOST_CANDIDATES: usize = 6;

#[derive(Default)]
pub(super) struct Plan {
    /// As the engine's `Pieces` writes it.
    pub(super) stored: Vec<u8>,
    pub(super) keyword_starts: ByteSet,
}

pub(super) fn plan(view: &View<'_>) -> Option<Plan> {
    let blank = blank_bytes(view);
    let candidates = self_loops(view).into_iter().filter(|set| blank.bytes().all(|byte| !set.has(byte)));
    let words =
        candidates.take(MOST_CANDIDATES).map(|set| Words::new(view, set)).max_by_key(Words::served)?;
    if words.served() < LEAST_WORD_STARTS {
        return None;
    }
    // Worth its mask where every non-ASCII character is an error, or begins the same token.
    let whole_chars = view.is_wide(u8::MAX) && view.first(u8::MAX) != Target::Unknown;
    let mut actions = first_actions(view, &words, whole_chars).to_vec();
    let Exits { exits, groups } = Exits::new(view, words.bytes, &actions);
    let mut table = None;
    if !words.keywords.is_empty() {
        table = Some(HashTable::new(&words.keywords, words.folded)?);
    }
    let mut displacements = Vec::new();
    let mut keys = Vec::new();
    if let Some(table) = &table {
        displacements = packed(&table.displacements, u16::to_le_bytes);
        keys = packed(&table.slots, |slot| slot.key.to_le_bytes());
        actions.extend(table.slots.iter().map(|slot| slot.action));
    }
    let ranges = |set: ByteSet| -> Vec<[u8; 2]> { set.ranges().into_iter().map(Into::into).collect() };
    let pieces = Pieces {
        blank: &ranges(blank),
        word: &ranges(words.bytes),
        whole_chars,
        actions: &packed(&actions, Action::to_bytes),
        exits: &packed(&exits, u32::to_le_bytes).try_into().ok()?,
        groups: &packed(&groups, u32::to_le_bytes).try_into().ok()?,
        keywords: table.map(|HashTable { fold, multiplier, .. }| Keywords {
            fold,
            multiplier,
            displacements: &displacements,
            keys: &keys,
        }),
    };
    let mut stored = Vec::new();
    pieces.write(&mut stored);
    Some(Plan { stored, keyword_starts: words.keyword_starts })
}

/// For each byte, the action of a piece that begins with it and is no keyword.
fn first_actions(view: &View<'_>, words: &Words, whole_chars: bool) -> [Action; 256] {
    let mut actions = words.actions;
    for byte in words.bytes.complement().bytes() {
        let is_piece = byte.is_ascii() || whole_chars && byte != BOM_LEAD;
        let key = keywords::key(&[byte], words.folded);
        if is_piece && words.keywords.iter().all(|keyword| keyword.key != key) {
            actions[usize::from(byte)] = if view.first(byte) == Target::Dead && !view.may_fall_back {
                Action::ERROR
            } else {
                view.plain_first(byte)
            };
        }
    }
    actions
}

/// The bytes that are skipped one at a time, or in runs that may be cut anywhere.
fn blank_bytes(view: &View<'_>) -> ByteSet {
    let blank = view.bytes_where(|byte| {
        let Target::State(state) = view.first(byte) else { return false };
        let restarts = |class: usize| {
            view.starts.iter().all(|start| start.and_then(|start| view.dfa.step(start, class)) == Some(state))
        };
        let is_harmless = |step: &Move| step.to == state && step.classes().all(restarts);
        byte.is_ascii() && view.plain(state) == Action::SKIP && view.dfa.moves(state).iter().all(is_harmless)
    });
    if blank.ranges().len() > MOST_RANGES { ByteSet::default() } else { blank }
}

/// The sets of visible ASCII bytes on which accepting states loop, those with the most letters first.
/// A loop that takes spaces is a comment or a text, whose long runs the direct code suits better.
fn self_loops(view: &View<'_>) -> Vec<ByteSet> {
    let stays = |state: StateId, byte: u8| view.step(state, byte) == Target::State(state);
    let is_word = |&state: &StateId| {
        view.plain(state) != Action::DECLINE
            && view.dfa.moves(state).iter().any(|step| step.to == state)
            && !stays(state, b' ')
    };
    let set_of =
        |state: StateId| simplified(ByteSet::of(|byte| byte.is_ascii_graphic() && stays(state, byte)));
    let sets: BTreeSet<ByteSet> = view.dfa.states().filter(is_word).take(500).map(set_of).collect();
    let mut sets: Vec<ByteSet> = sets.into_iter().collect();
    sets.sort_by_key(|set| std::cmp::Reverse(set.bytes().filter(u8::is_ascii_alphabetic).count()));
    sets
}

/// Any part of a loop will do, since the bytes left out become exits. This keeps the likeliest ranges.
fn simplified(set: ByteSet) -> ByteSet {
    let mut ranges = set.ranges();
    let likely = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-".contains(byte);
    ranges.sort_by_key(|&(low, high)| std::cmp::Reverse(((low..=high).filter(likely).count(), high - low)));
    ranges.truncate(MOST_RANGES);
    ByteSet::of(|byte| ranges.iter().any(|&(low, high)| (low..=high).contains(&byte)))
}

/// The engine's `Pieces` documents both.
struct Exits {
    exits: [u32; 256],
    groups: [u32; 256],
}

impl Exits {
    /// Gives each distinct set of exits one of 31 bits, which its members carry. Sets that must share
    /// a bit only decline more often. Bit 0, which every byte carries, is for first bytes that always do.
    fn new(view: &View<'_>, word: ByteSet, actions: &[Action]) -> Self {
        let mut packed = Self { exits: [1; 256], groups: [1; 256] };
        let mut known: HashMap<(StateId, bool), ByteSet> = HashMap::new();
        let mut distinct: Vec<ByteSet> = Vec::new();
        for first in (0..=255).filter(|&byte| actions[usize::from(byte)] != Action::DECLINE) {
            let mut set = ByteSet::default();
            if let Target::State(state) = view.first(first) {
                let inside = if word.has(first) { word } else { ByteSet::default() };
                set = *known.entry((state, word.has(first))).or_insert_with(|| exits_of(view, state, inside));
            }
            let place = distinct.iter().position(|&known| known == set).unwrap_or(distinct.len());
            let bit = 2 << (place % 31);
            packed.exits[usize::from(first)] = bit;
            if place == distinct.len() {
                distinct.push(set);
                for byte in set.bytes() {
                    packed.groups[usize::from(byte)] |= bit;
                }
            }
        }
        packed
    }
}

/// The bytes outside `inside` on which there is a move from `from`, or from where `inside` leads.
fn exits_of(view: &View<'_>, from: StateId, inside: ByteSet) -> ByteSet {
    let classes = classes_of(view, inside);
    let mut live = vec![false; view.dfa.alphabet.len()];
    let mut seen = vec![false; view.dfa.state_count()];
    seen[from.index()] = true;
    let mut stack = vec![from];
    while let Some(state) = stack.pop() {
        for step in view.dfa.moves(state) {
            live[step.classes()].fill(true);
            let first_inside = classes.get(classes.partition_point(|&class| class < step.first as usize));
            if !seen[step.to.index()] && first_inside.is_some_and(|&class| class <= step.last as usize) {
                seen[step.to.index()] = true;
                stack.push(step.to);
            }
        }
    }
    view.bytes_where(|byte| !inside.has(byte) && view.classes(byte).iter().any(|&class| live[class]))
}
