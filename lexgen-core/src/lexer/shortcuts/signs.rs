//! Reads operators of several bytes off the automaton.
//!
//! The bytes that they are made of are the *signs*, and a run of signs is one piece. The hash table has
//! each run that is a whole token. Any other run, such as `=-`, is declined.

use lexgen_engine::{
    Action,
    shortcuts::{Folding, Keywords},
};

use super::{
    byte_set::ByteSet,
    keywords::{self, Entry},
    ranking::best_ranges,
    view::{Target, View},
};
use crate::dfa::StateId;

/// Each takes room in the hash table.
const MOST_OPERATORS: usize = 64;

/// A match that can go on with more bytes than this is the start of a comment or a string.
const MOST_EXITS: u32 = 32;

/// The signs to keep if there are too many.
const COMMON: &[u8] = b"=<>-+:.&|!";

pub(super) struct Signs {
    pub(super) bytes: ByteSet,
    /// The tokens that are runs of signs. Those of one byte are among them.
    pub(super) operators: Vec<Entry>,
}

impl Signs {
    /// Only `free` bytes may be signs.
    pub(super) fn new(view: &View<'_>, free: ByteSet) -> Self {
        // A sign that is left out only makes its operators exits.
        let common = |(low, high): (u8, u8)| (low..=high).filter(|byte| COMMON.contains(byte)).count();
        let bytes = best_ranges(search(view, free).bytes, common);
        Self { bytes, ..search(view, bytes) }
    }
}

/// The shortest tokens that are made of `signs` and cannot go on with much else, and the bytes of those that have
/// several.
fn search(view: &View<'_>, signs: ByteSet) -> Signs {
    let mut prefixes: Vec<(Vec<u8>, StateId)> = Vec::new();
    for byte in signs.bytes() {
        if let Target::State(state) = view.first(byte) {
            prefixes.push((vec![byte], state));
        }
    }
    let most = prefixes.len() + MOST_OPERATORS;
    let mut found = Signs { bytes: ByteSet::NONE, operators: Vec::new() };
    let mut done = 0;
    while let Some((text, state)) = prefixes.get(done).cloned() {
        done += 1;
        let exits = view.bytes_where(|byte| !signs.has(byte) && view.step(state, byte) != Target::Dead);
        // Digits follow a minus or a dot seldom enough. The rest of a comment always follows its opener.
        let is_opener = exits.count() > MOST_EXITS && exits.has(b' ');
        if is_opener {
            continue;
        }
        for byte in signs.bytes() {
            if let Target::State(next) = view.step(state, byte)
                && text.len() < Keywords::KEY_BYTES
                && prefixes.len() < most
            {
                prefixes.push(([&text[..], &[byte]].concat(), next));
            }
        }
        if view.action(state) != Action::DECLINE {
            let key = keywords::key(&text, Folding::default());
            found.operators.push(Entry { key, action: view.action(state), exits });
            for &byte in text.iter().filter(|_| text.len() > 1) {
                found.bytes.insert(byte);
            }
        }
    }
    found
}
