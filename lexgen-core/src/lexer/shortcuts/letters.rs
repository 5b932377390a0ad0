//! Finds the non-ASCII characters that make a run, where the rules take only some of them, as in a name.

use std::collections::BTreeMap;

use super::{
    view::{View, agreed, states},
    words::Named,
};
use crate::{dfa::StateId, pattern::SymbolSet};

/// With fewer characters, and no letter first, a class is likely to be Unicode's digits or spaces, which are too
/// rare to be worth code.
const LEAST_CHARACTERS: u32 = 1000;

/// Characters that lead to a state and then stay in it.
pub(super) struct Letters {
    pub(super) to: StateId,
    /// One character of each class.
    pub(super) samples: Vec<char>,
    count: u32,
}

impl Letters {
    /// Whether they lead to the same state after each of these words, as they do in `größe`.
    pub(super) fn follow_each(&self, view: &View<'_>, words: Named) -> bool {
        let Some(firsts) = states(words.firsts.bytes().map(|byte| view.first(byte))) else { return false };
        let states = view.reached_by(&firsts, &view.classes_of(words.bytes));
        let follows_each = |&sample: &char| {
            let class = view.dfa.alphabet.class_of(sample.into());
            states.iter().all(|&state| view.dfa.step(state, class) == Some(self.to))
        };
        !states.is_empty() && self.samples.iter().all(follows_each)
    }
}

/// The most characters that lead from each of the states `from` to one loop.
pub(super) fn plan(view: &View<'_>, from: &[Option<StateId>]) -> Option<Letters> {
    let mut of_states = BTreeMap::new();
    for &class in view.classes(u8::MAX) {
        let Some(Some(to)) = agreed(from.iter().map(|&state| view.dfa.step(state?, class))) else { continue };
        let set = &view.dfa.alphabet.classes[class];
        if view.dfa.step(to, class) == Some(to)
            && let Some(sample) =
                wide_ranges(set).find_map(|(low, high)| (low..=high).find_map(char::from_u32))
        {
            let letters = of_states.entry(to).or_insert(Letters { to, samples: Vec::new(), count: 0 });
            letters.samples.push(sample);
            letters.count += wide_ranges(set).map(|(low, high)| high - low + 1).sum::<u32>();
        }
    }
    let is_worth_code = |letters: &Letters| {
        letters.count >= LEAST_CHARACTERS || letters.samples.iter().any(|sample| sample.is_alphabetic())
    };
    of_states.into_values().filter(is_worth_code).max_by_key(|letters| letters.count)
}

fn wide_ranges(set: &SymbolSet) -> impl Iterator<Item = (u32, u32)> {
    set.ranges.iter().filter(|&&(_, high)| high >= 0x80).map(|&(low, high)| (low.max(0x80), high))
}
