//! Reads names and keywords off the automaton.
//!
//! Given the bytes of a self-loop, a *name* is a word of those bytes that has run into the loop, and
//! a *keyword* is a word on the way there that accepts differently, or has exits of its own.

use lexgen_engine::{
    Action,
    shortcuts::{Folding, Keywords},
};

use super::{
    byte_set::ByteSet,
    exits::Exits,
    keywords::{self, Entry},
    view::{Target, View, agreed, states},
};
use crate::dfa::{StateId, spread};

/// Prefixes of keywords that begin with one byte.
const MOST_PREFIXES: usize = 4000;

/// Of the 52, a few may begin other tokens too, as `r` does a raw string.
const LEAST_LETTERS: usize = 40;

/// Keys, where each spelling of the few keywords that ignore case has its own.
const MOST_SPELT_OUT: usize = 1500;

/// The words that direct code takes in one step.
#[derive(Clone, Copy, Default)]
pub(super) struct Named {
    /// The bytes that begin them.
    pub(super) firsts: ByteSet,
    /// The bytes of any word.
    pub(super) bytes: ByteSet,
}

/// What a choice of word bytes gives.
pub(super) struct Words {
    pub(super) bytes: ByteSet,
    /// For each first byte: the entry of a word that is no keyword, which may decline.
    pub(super) names: Vec<Entry>,
    pub(super) keywords: Vec<Entry>,
    keyword_starts: ByteSet,
    /// Whether a letter's two cases have the same key.
    pub(super) folded: bool,
}

impl Words {
    pub(super) fn new(view: &View<'_>, bytes: ByteSet) -> Self {
        let classes = view.classes_of(bytes);
        let exits = Exits::new(view, bytes, &classes);
        let unsettled = unsettled_states(view, &classes, &exits);
        let begins_keyword =
            |byte: u8| matches!(view.first(byte), Target::State(state) if unsettled[state.index()]);
        let can_fold = bytes.bytes().all(|byte| byte.is_ascii_alphabetic() == bytes.has(byte ^ 0x20));
        let folded = can_fold
            && (b'a'..=b'z').any(|byte| begins_keyword(byte) && view.first(byte) == view.first(byte ^ 0x20));
        let explore = |folded: bool| {
            let letters = letters(bytes, folded);
            Explorer { view, classes: &classes, exits: &exits, unsettled: &unsettled, letters, folded }
                .words(bytes)
        };
        let words = explore(folded);
        // A folded key cannot name a keyword that has only one spelling.
        let lost = words.keywords.iter().filter(|keyword| keyword.action == Action::DECLINE).count();
        if folded && 2 * lost > words.keywords.len() {
            let spelt_out = explore(false);
            if spelt_out.served() >= words.served() && spelt_out.keywords.len() <= MOST_SPELT_OUT {
                return spelt_out;
            }
        }
        words
    }

    /// How many first bytes have an action.
    pub(super) fn served(&self) -> usize {
        self.names.iter().filter(|name| name.action != Action::DECLINE).count()
    }

    /// How good a choice of word bytes this is. A first byte that has keywords counts twice.
    pub(super) fn worth(&self) -> usize {
        self.served() + self.keyword_starts.count() as usize
    }

    /// The action of the names that begin with a small letter, if nearly all letters begin some word.
    pub(super) fn action_of_names(&self) -> Option<Action> {
        let action = |byte: u8| self.names[usize::from(byte)].action;
        let is_served = |&byte: &u8| byte.is_ascii_alphabetic() && action(byte) != Action::DECLINE;
        if self.bytes.bytes().filter(is_served).count() < LEAST_LETTERS {
            return None;
        }
        self.bytes.bytes().filter(is_served).map(action).last()
    }

    /// The keywords, and the names that they must be told from.
    pub(super) fn named(&self) -> Named {
        let action = |byte: u8| self.names[usize::from(byte)].action;
        let actions: Vec<Action> = self.keyword_starts.bytes().map(action).collect();
        Named { firsts: ByteSet::of(|byte| actions.contains(&action(byte))), bytes: self.bytes }
    }
}

/// Bytes that are read as one: a letter's two cases if folded, and else each byte alone.
fn letters(bytes: ByteSet, folded: bool) -> Vec<Vec<u8>> {
    let mut letters = Vec::new();
    for byte in bytes.bytes() {
        if !folded || !byte.is_ascii_alphabetic() {
            letters.push(vec![byte]);
        } else if byte.is_ascii_lowercase() {
            letters.push(vec![byte, byte ^ 0x20]);
        }
    }
    letters
}

/// A state is settled if it accepts, and after any more word bytes accepts the same and has no special exits.
fn unsettled_states(view: &View<'_>, classes: &[usize], exits: &Exits) -> Vec<bool> {
    let actions: Vec<Action> = view.dfa.states().map(|state| view.action(state)).collect();
    let mut sources: Vec<Vec<StateId>> = vec![Vec::new(); actions.len()];
    let mut changing = Vec::new();
    for state in view.dfa.states() {
        let action = actions[state.index()];
        let mut is_changing = action == Action::DECLINE || exits.are_special(state);
        for &class in classes {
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
    name: Entry,
    keywords: Vec<Entry>,
}

/// The beginning of a word, and the states that its spellings lead to.
struct Prefix {
    word: Vec<u8>,
    states: Vec<StateId>,
}

struct Explorer<'e> {
    view: &'e View<'e>,
    /// Those of the word bytes.
    classes: &'e [usize],
    exits: &'e Exits,
    unsettled: &'e [bool],
    letters: Vec<Vec<u8>>,
    folded: bool,
}

impl Explorer<'_> {
    fn words(&self, bytes: ByteSet) -> Words {
        let mut words = Words {
            bytes,
            names: vec![Entry::VACANT; 256],
            keywords: Vec::new(),
            keyword_starts: ByteSet::NONE,
            folded: self.folded,
        };
        for first in &self.letters {
            let Some(family) = self.family(first) else { continue };
            for &byte in first {
                words.names[usize::from(byte)] = family.name;
                if !family.keywords.is_empty() {
                    words.keyword_starts.insert(byte);
                }
            }
            words.keywords.extend(family.keywords);
        }
        words
    }

    /// Walks the words that begin with `first` until they settle. Gives nothing unless they all settle
    /// on one action, and few differ from it.
    fn family(&self, first: &[u8]) -> Option<Family> {
        let view = self.view;
        let mut settled: Vec<StateId> = Vec::new();
        let mut keywords: Vec<Entry> = Vec::new();
        let mut usual_exits = ByteSet::NONE;
        let states = states(first.iter().map(|&byte| view.first(byte)))?;
        let mut stack = vec![Prefix { word: vec![first[0]], states }];
        while let Some(Prefix { word, mut states }) = stack.pop() {
            if keywords.len() > MOST_PREFIXES {
                return None;
            }
            states.sort_unstable();
            states.dedup();
            let action = agreed(states.iter().map(|&state| view.action(state))).unwrap_or(Action::DECLINE);
            if states.iter().all(|state| !self.unsettled[state.index()]) {
                if action == Action::DECLINE || action != view.action(*settled.first().unwrap_or(&states[0]))
                {
                    return None;
                }
                states.retain(|state| !settled.contains(state));
                settled.extend(states);
                continue;
            }
            let key = keywords::key(&word, Folding { case: self.folded, digits: false });
            let exits = self.exits.of(&states);
            if !states.iter().any(|&state| self.exits.are_special(state)) {
                usual_exits = usual_exits.union(exits);
            }
            keywords.push(Entry { key, action, exits });
            if word.len() == Keywords::KEY_BYTES {
                // One key stands for all the longer words, so the tables must decide.
                keywords.push(Entry { key: key | Keywords::LONGER, ..Entry::VACANT });
                continue;
            }
            for letter in &self.letters {
                let next = self.after(&states, letter)?;
                if next.iter().any(|state| Some(state) != settled.first()) {
                    stack.push(Prefix { word: [&word[..], &letter[..1]].concat(), states: next });
                }
            }
        }
        let action = view.action(*settled.first()?);
        let exits = usual_exits.union(self.exits.of(&view.reached_by(&settled, self.classes)));
        // With the names' exits too, few sets are distinct, and each of those takes a bit.
        for keyword in &mut keywords {
            keyword.exits = keyword.exits.union(exits);
        }
        keywords.retain(|keyword| keyword.action != action || keyword.exits != exits);
        Some(Family { name: Entry { action, exits, ..Entry::VACANT }, keywords })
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
