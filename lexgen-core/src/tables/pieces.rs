//! Plans the first shortcut, which lexes most of a program without a branch on its content.
//!
//! The input is cut into *pieces*: runs of word bytes, and single other bytes, with blanks between
//! them dropped. A piece is a whole token unless the byte after it could extend it. Its action is
//! that of its first byte, or that of a keyword. All of this is read off the automaton: the word
//! bytes are the self-loop that serves the most first bytes, and keywords are the words on the way
//! into that loop that accept differently.

use std::collections::{BTreeSet, HashMap};

use super::{
    Action, DECLINE, ERROR, SKIP,
    keywords::{self, KEY_BYTES, Keywords},
    view::{BOM_LEAD, ByteSet, UNKNOWN, View, agreed},
};
use crate::dfa::{NONE, State, search::spread};

/// A set with more ranges takes too many instructions to test.
const MOST_RANGES: usize = 8;
/// With fewer first bytes, as for digits alone, words are too rare to pay for the masks.
const LEAST_WORD_STARTS: u32 = 16;
/// Prefixes of keywords that begin with one byte.
const MOST_PREFIXES: usize = 4000;
const MOST_CANDIDATES: usize = 6;

/// The plan. Its fields are documented in the runtime.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Pieces {
    pub blank: ByteSet,
    pub word: ByteSet,
    pub whole_chars: bool,
    pub actions: [Action; 256],
    pub exits: [u32; 256],
    pub groups: [u32; 256],
    pub keywords: Option<Keywords>,
}

/// What a choice of word bytes gives.
struct Words {
    set: ByteSet,
    /// For each first byte: the action of a word that is no keyword, or `DECLINE`.
    actions: [Action; 256],
    keywords: Vec<(Vec<u8>, Action)>,
    keyword_starts: ByteSet,
    folded: bool,
}

/// The plan, and the bytes that begin keywords.
pub(super) fn plan(view: &View) -> Option<(Pieces, ByteSet)> {
    let blank = blank_bytes(view);
    let served = |words: &Words| ByteSet::of(|byte| words.actions[usize::from(byte)] != DECLINE).count();
    let candidates = self_loops(view).into_iter().filter(|set| blank.bytes().all(|b| !set.has(b)));
    let words = candidates.take(MOST_CANDIDATES).map(|set| Words::new(view, set)).max_by_key(served)?;
    if served(&words) < LEAST_WORD_STARTS {
        return None;
    }
    let keys: Vec<(u64, Action)> =
        words.keywords.iter().map(|(word, action)| (keywords::key(word, words.folded), *action)).collect();
    // Worth its mask where every non-ASCII character is an error, or begins the same token.
    let whole_chars = view.is_wide(u8::MAX) && view.first(u8::MAX) != UNKNOWN;
    let mut actions = words.actions;
    let mut exits = [ByteSet::default(); 256];
    let mut known: HashMap<(State, bool), ByteSet> = HashMap::new();
    for byte in 0..=255 {
        let (state, at, is_word) = (view.first(byte), usize::from(byte), words.set.has(byte));
        let mistaken_for_keyword = || keys.iter().any(|key| key.0 == keywords::key(&[byte], words.folded));
        let is_piece = byte.is_ascii() || whole_chars && byte != BOM_LEAD;
        if !is_word && is_piece && !mistaken_for_keyword() {
            actions[at] = if state == NONE { ERROR } else { view.plain(state) };
        }
        if actions[at] != DECLINE && state != NONE {
            let inside = if is_word { words.set } else { ByteSet::default() };
            exits[at] = *known.entry((state, is_word)).or_insert_with(|| exits_of(view, state, inside));
        }
    }
    let (exits, groups) = pack(&actions, &exits);
    let keywords = if keys.is_empty() { None } else { Some(Keywords::new(&keys, words.folded)?) };
    Some((
        Pieces { blank, word: words.set, whole_chars, actions, exits, groups, keywords },
        words.keyword_starts,
    ))
}

/// The bytes that are skipped one at a time, or in runs that may be cut anywhere.
fn blank_bytes(view: &View) -> ByteSet {
    let blank = view.bytes_where(|byte| {
        let state = view.first(byte);
        let restarts = |class: usize| view.starts.iter().all(|&start| view.dfa.step(start, class) == state);
        let harmless = |(class, &next): (usize, &State)| next == NONE || next == state && restarts(class);
        byte.is_ascii() && view.plain(state) == SKIP && view.dfa.row(state).iter().enumerate().all(harmless)
    });
    if blank.ranges().len() > MOST_RANGES { ByteSet::default() } else { blank }
}

/// The sets of visible ASCII bytes on which accepting states loop, those with the most letters first.
/// A loop that takes spaces is a comment or a text, whose long runs the other shortcut suits better.
fn self_loops(view: &View) -> Vec<ByteSet> {
    let is_word = |&state: &State| {
        view.plain(state) != DECLINE
            && view.dfa.row(state).contains(&state)
            && view.step(state, b' ') != state
    };
    let set_of =
        |state: State| simplified(ByteSet::of(|b| b.is_ascii_graphic() && view.step(state, b) == state));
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

fn classes_of(view: &View, bytes: ByteSet) -> Vec<usize> {
    let classes: BTreeSet<usize> =
        bytes.bytes().flat_map(|byte| view.classes[usize::from(byte)].clone()).collect();
    classes.into_iter().collect()
}

/// The bytes outside `inside` on which there is a move from `from`, or from where `inside` leads.
fn exits_of(view: &View, from: State, inside: ByteSet) -> ByteSet {
    let classes = classes_of(view, inside);
    let mut live = vec![false; view.dfa.alphabet.len()];
    let mut seen = vec![false; view.dfa.state_count()];
    let mut stack = vec![from];
    while let Some(state) = stack.pop() {
        if state != NONE && !std::mem::replace(&mut seen[state as usize], true) {
            let row = view.dfa.row(state);
            live.iter_mut().zip(row).for_each(|(live, &next)| *live |= next != NONE);
            stack.extend(classes.iter().map(|&class| row[class]));
        }
    }
    view.bytes_where(|byte| {
        !inside.has(byte) && view.classes[usize::from(byte)].iter().any(|&class| live[class])
    })
}

/// Gives each distinct set of exits one of 31 bits, which its members carry. Sets that must share a
/// bit only decline more often. Bit 0, which every byte carries, is for first bytes that always do.
fn pack(actions: &[Action; 256], sets: &[ByteSet; 256]) -> ([u32; 256], [u32; 256]) {
    let (mut exits, mut groups) = ([1; 256], [1; 256]);
    let mut distinct: Vec<ByteSet> = Vec::new();
    for at in (0..256).filter(|&at| actions[at] != DECLINE) {
        let place = distinct.iter().position(|&set| set == sets[at]).unwrap_or(distinct.len());
        exits[at] = 2 << (place % 31);
        if place == distinct.len() {
            distinct.push(sets[at]);
            sets[at].bytes().for_each(|byte| groups[usize::from(byte)] |= exits[at]);
        }
    }
    (exits, groups)
}

impl Words {
    fn new(view: &View, set: ByteSet) -> Self {
        let unsettled = unsettled_states(view, set);
        let is_open = |state: State| state < UNKNOWN && unsettled[state as usize];
        let can_fold = set.bytes().all(|b| b.is_ascii_alphabetic() == set.has(b ^ 0x20));
        let folded = can_fold
            && (b'a'..=b'z').any(|b| is_open(view.first(b)) && view.first(b) == view.first(b ^ 0x20));
        // Bytes that are read as one: a letter's two cases if folded, and else each byte alone.
        let spellings = |byte: u8| {
            if folded && byte.is_ascii_alphabetic() { vec![byte, byte ^ 0x20] } else { vec![byte] }
        };
        let letters: Vec<Vec<u8>> =
            set.bytes().filter(|b| !(folded && b.is_ascii_uppercase())).map(spellings).collect();
        let mut words = Self {
            set,
            actions: [DECLINE; 256],
            keywords: Vec::new(),
            keyword_starts: ByteSet::default(),
            folded,
        };
        for first in &letters {
            let Some((action, keywords)) = explore(view, &unsettled, &letters, first) else { continue };
            for &byte in first {
                words.actions[usize::from(byte)] = action;
                if !keywords.is_empty() {
                    words.keyword_starts.insert(byte);
                }
            }
            words.keywords.extend(keywords);
        }
        words
    }
}

/// A state is settled if it accepts, and accepts the same after any more word bytes.
fn unsettled_states(view: &View, set: ByteSet) -> Vec<bool> {
    let classes = classes_of(view, set);
    let actions: Vec<Action> = view.dfa.states().map(|state| view.plain(state)).collect();
    let mut sources: Vec<Vec<State>> = vec![Vec::new(); actions.len()];
    let mut changing = Vec::new();
    for state in view.dfa.states() {
        let (row, action) = (view.dfa.row(state), actions[state as usize]);
        if action == DECLINE || classes.iter().any(|&c| row[c] == NONE || actions[row[c] as usize] != action)
        {
            changing.push(state);
        } else {
            classes.iter().for_each(|&class| sources[row[class] as usize].push(state));
        }
    }
    spread(&sources, changing)
}

type Found = (Action, Vec<(Vec<u8>, Action)>);

/// Walks the words that begin with `first` until they settle. Gives the one action they settle on
/// and the words that differ from it, if there is one and they are few.
fn explore(view: &View, unsettled: &[bool], letters: &[Vec<u8>], first: &[u8]) -> Option<Found> {
    let mut settled: Option<State> = None;
    let mut found: Vec<(Vec<u8>, Action)> = Vec::new();
    let mut stack: Vec<(Vec<u8>, Vec<State>)> =
        vec![(vec![first[0]], first.iter().map(|&byte| view.first(byte)).collect())];
    while let Some((word, mut states)) = stack.pop() {
        states.sort_unstable();
        states.dedup();
        if found.len() > MOST_PREFIXES || states.iter().any(|&state| state >= UNKNOWN) {
            return None;
        }
        let action = agreed(states.iter().map(|&state| view.plain(state))).unwrap_or(DECLINE);
        if states.iter().all(|&state| !unsettled[state as usize]) {
            if action == DECLINE || action != view.plain(*settled.get_or_insert(states[0])) {
                return None;
            }
            continue;
        }
        // A full key stands for every longer word too, so the tables must decide.
        for letter in if word.len() < KEY_BYTES { letters } else { &[] } {
            let mut next = Vec::new();
            for &state in &states {
                for &byte in letter {
                    next.push(view.dfa.step(state, view.classes[usize::from(byte)][0]));
                }
            }
            if next.iter().any(|&state| Some(state) != settled) {
                stack.push(([&word[..], &letter[..1]].concat(), next));
            }
        }
        let action = if word.len() < KEY_BYTES { action } else { DECLINE };
        found.push((word, action));
    }
    let default = view.plain(settled?);
    found.retain(|keyword| keyword.1 != default);
    Some((default, found))
}
