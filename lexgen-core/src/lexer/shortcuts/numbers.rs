//! Reads whole numbers off the automaton, where digits are word bytes but `12ab` is no token.
//!
//! The engine can give all numbers of one length the same key, so each length takes one entry.

use lexgen_engine::{
    Action,
    shortcuts::{Folding, Keywords},
};

use super::{
    keywords::{self, Entry},
    view::{Target, View, agreed, states},
    words::Words,
};
use crate::dfa::StateId;

/// The entries for numbers, or none if the rules do not suit them.
pub(super) fn entries(view: &View<'_>, words: &Words) -> Vec<Entry> {
    let is_unserved =
        |digit: u8| words.bytes.has(digit) && words.names[usize::from(digit)].action == Action::DECLINE;
    // These would have the keys of digits.
    let has_lookalikes = (b':'..=b'?').any(|byte| words.bytes.has(byte));
    if has_lookalikes || !(b'0'..=b'9').all(is_unserved) {
        return Vec::new();
    }
    let mut entries = Vec::new();
    let Some(any_digit) = states((b'0'..=b'9').map(|digit| view.first(digit))) else { return entries };
    entries.extend(entry(view, words, &any_digit, 1));
    let mut reached = states((b'1'..=b'9').map(|digit| view.first(digit))).unwrap_or_default();
    for length in 2..=Keywords::KEY_BYTES {
        let steps = reached.iter().flat_map(|&state| (b'0'..=b'9').map(move |digit| view.step(state, digit)));
        let Some(next) = states(steps) else { break };
        reached = next;
        entries.extend(entry(view, words, &reached, length));
    }
    entries
}

/// For the numbers of this length, which lead to `states`.
fn entry(view: &View<'_>, words: &Words, states: &[StateId], length: usize) -> Option<Entry> {
    let action =
        agreed(states.iter().map(|&state| view.action(state))).filter(|&action| action != Action::DECLINE)?;
    let goes_on = |byte: u8| states.iter().any(|&state| view.step(state, byte) != Target::Dead);
    let key = keywords::key(&vec![b'1'; length], Folding { case: false, digits: true });
    Some(Entry { key, action, exits: view.bytes_where(|byte| !words.bytes.has(byte) && goes_on(byte)) })
}
