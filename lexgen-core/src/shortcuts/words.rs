//! Reads names and keywords off the automaton.
//!
//! Given the bytes of a self-loop, a *name* is a word of those bytes that has run into the loop, and
//! a *keyword* is a word on the way there that accepts differently.

use std::collections::BTreeSet;

use lexgen_engine::{
    Action,
    shortcuts::{Folding, Keywords},
};

use super::{
    byte_set::ByteSet,
    keywords,
    view::{Target, View, agreed},
};
use crate::dfa::{StateId, search::spread};

/// Prefixes of keywords that begin with one byte.
const MOST_PREFIXES: usize = 4000;

/// A word whose action is not that of the names with its first byte.
pub(super) struct Keyword {
    pub(super) first: u8,
    pub(super) key: u64,
    pub(super) action: Action,
}

/// What a choice of word bytes gives.
pub(super) struct Words {
    pub(super) bytes: ByteSet,
    /// For each first byte: the action of a word that is no keyword, or `DECLINE`.
    pub(super) actions: [Action; 256],
    pub(super) keywords: Vec<Keyword>,
    pub(super) keyword_starts: ByteSet,
    /// Whether a letter's two cases have the same key.
    pub(super) folded: bool,
}

impl Words {
    pub(super) fn new(view: &View<'_>, bytes: ByteSet) -> Self {
        let unsettled = unsettled_states(view, bytes);
        let begins_keyword =
            |byte: u8| matches!(view.first(byte), Target::State(state) if unsettled[state.index()]);
        let can_fold = bytes.bytes().all(|byte| byte.is_ascii_alphabetic() == bytes.has(byte ^ 0x20));
        let folded = can_fold
            && (b'a'..=b'z').any(|byte| begins_keyword(byte) && view.first(byte) == view.first(byte ^ 0x20));
        let mut letters = Vec::new();
        for byte in bytes.bytes() {
            if !folded || !byte.is_ascii_alphabetic() {
                letters.push(vec![byte]);
            } else if byte.is_ascii_lowercase() {
                letters.push(vec![byte, byte ^ 0x20]);
            }
        }
        let explorer = Explorer { view, unsettled: &unsettled, letters: &letters, folded };
        let mut words = Self {
            bytes,
            actions: [Action::DECLINE; 256],
            keywords: Vec::new(),
            keyword_starts: ByteSet::default(),
            folded,
        };
        for first in &letters {
            let Some(family) = explorer.family(first) else { continue };
            for &byte in first {
                words.actions[usize::from(byte)] = family.name;
                if !family.keywords.is_empty() {
                    words.keyword_starts.insert(byte);
                }
            }
            words.keywords.extend(family.keywords);
        }
        words
    }

    /// How many first bytes have an action.
    pub(super) fn served(&self) -> usize {
        self.actions.iter().filter(|&&action| action != Action::DECLINE).count()
    }
}

pub(super) fn classes_of(view: &View<'_>, bytes: ByteSet) -> Vec<usize> {
    let classes: BTreeSet<usize> = bytes.bytes().flat_map(|byte| view.classes(byte)).copied().collect();
    classes.into_iter().collect()
}

/// A state is settled if it accepts, and accepts the same after any more word bytes.
fn unsettled_states(view: &View<'_>, bytes: ByteSet) -> Vec<bool> {
    let classes = classes_of(view, bytes);
    let actions: Vec<Action> = view.dfa.states().map(|state| view.action(state)).collect();
    let mut sources: Vec<Vec<StateId>> = vec![Vec::new(); actions.len()];
    let mut changing = Vec::new();
    for state in view.dfa.states() {
        let action = actions[state.index()];
        let mut is_changing = action == Action::DECLINE;
        for &class in &classes {
            match view.dfa.step(state, class) {
                Some(next) if !is_changing && actions[next.index()].0 == action.0 => {
                    sources[next.index()].push(state)
                }
                _ => {
                    is_changing = true;
                    break;
                }
            }
        }
        if is_changing {
            changing.push(state);
        }
    }
    spread(&sources, changing)
}

/// The words that begin with one letter.
struct Family {
    name: Action,
    keywords: Vec<Keyword>,
}

/// The beginning of a word, and the states that its spellings lead to.
struct Prefix {
    word: Vec<u8>,
    states: Vec<StateId>,
}

struct Explorer<'e> {
    view: &'e View<'e>,
    unsettled: &'e [bool],
    /// Bytes that are read as one: a letter's two cases if folded, and else each byte alone.
    letters: &'e [Vec<u8>],
    folded: bool,
}

impl Explorer<'_> {
    /// Walks the words that begin with `first` until they settle. Gives nothing unless they all settle
    /// on one action, and few differ from it.
    fn family(&self, first: &[u8]) -> Option<Family> {
        let view = self.view;
        let mut settled: Option<StateId> = None;
        let mut keywords: Vec<Keyword> = Vec::new();
        let mut states = Vec::new();
        for &byte in first {
            let Target::State(state) = view.first(byte) else { return None };
            states.push(state);
        }
        let mut stack = vec![Prefix { word: vec![first[0]], states }];
        while let Some(Prefix { word, mut states }) = stack.pop() {
            if keywords.len() > MOST_PREFIXES {
                return None;
            }
            states.sort_unstable();
            states.dedup();
            let action = agreed(states.iter().map(|&state| view.action(state))).unwrap_or(Action::DECLINE);
            if states.iter().all(|state| !self.unsettled[state.index()]) {
                if action == Action::DECLINE || action != view.action(*settled.get_or_insert(states[0])) {
                    return None;
                }
                continue;
            }
            let key = keywords::key(&word, Folding { case: self.folded, digits: false });
            keywords.push(Keyword { first: first[0], key, action });
            if word.len() == Keywords::KEY_BYTES {
                // One key stands for all the longer words, so the tables must decide.
                keywords.push(Keyword {
                    first: first[0],
                    key: key | Keywords::LONGER,
                    action: Action::DECLINE,
                });
                continue;
            }
            for letter in self.letters {
                let next = self.after(&states, letter)?;
                if next.iter().any(|&state| Some(state) != settled) {
                    stack.push(Prefix { word: [&word[..], &letter[..1]].concat(), states: next });
                }
            }
        }
        let name = view.action(settled?);
        keywords.retain(|keyword| keyword.action != name);
        Some(Family { name, keywords })
    }

    /// Where each spelling of `letter` leads from each state, if all of them lead somewhere.
    fn after(&self, states: &[StateId], letter: &[u8]) -> Option<Vec<StateId>> {
        let mut next = Vec::new();
        for &state in states {
            for &byte in letter {
                let Target::State(state) = self.view.step(state, byte) else { return None };
                next.push(state);
            }
        }
        Some(next)
    }
}
