//! Reads operators of several bytes off the automaton.
//!
//! The bytes that they are made of are the *signs*, and a run of signs is one piece. The hash table has
//! each run that is a whole token. Any other run, such as `=-`, is declined.

use lexgen_engine::{
    Action,
    shortcuts::{Keywords, MOST_RANGES},
};

use super::{
    byte_set::ByteSet,
    ranking::best_first,
    view::{Target, View},
};
use crate::dfa::StateId;

/// Each takes room in the hash table.
const MOST_OPERATORS: usize = 64;

/// A match that can go on with more bytes than this is the start of a comment or a string.
const MOST_EXITS: u32 = 32;

/// The signs to keep if there are too many.
const COMMON: &[u8] = b"=<>-+:.&|!";

/// A token that is a run of signs.
pub(super) struct Operator {
    pub(super) text: Vec<u8>,
    pub(super) action: Action,
    /// The bytes with which the match could go on.
    pub(super) exits: ByteSet,
}

#[derive(Default)]
pub(super) struct Signs {
    pub(super) bytes: ByteSet,
    /// Those of one byte are among them.
    pub(super) operators: Vec<Operator>,
}

impl Signs {
    /// Only `free` bytes may be signs.
    pub(super) fn new(view: &View<'_>, free: ByteSet) -> Self {
        let mut bytes = ByteSet::default();
        for operator in operators(view, free).iter().filter(|operator| operator.text.len() > 1) {
            for &byte in &operator.text {
                bytes.insert(byte);
            }
        }
        // A sign that is left out only makes its operators exits.
        let mut ranges = bytes.ranges();
        best_first(&mut ranges, |(low, high)| (low..=high).filter(|byte| COMMON.contains(byte)).count());
        ranges.truncate(MOST_RANGES);
        let bytes = ByteSet::of_ranges(&ranges);
        Self { bytes, operators: operators(view, bytes) }
    }
}

/// The shortest tokens that are made of `signs`, and cannot go on with much else.
fn operators(view: &View<'_>, signs: ByteSet) -> Vec<Operator> {
    let mut prefixes: Vec<(Vec<u8>, StateId)> = Vec::new();
    for byte in signs.bytes() {
        if let Target::State(state) = view.first(byte) {
            prefixes.push((vec![byte], state));
        }
    }
    let most = prefixes.len() + MOST_OPERATORS;
    let mut operators = Vec::new();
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
            operators.push(Operator { text, action: view.action(state), exits });
        }
    }
    operators
}
