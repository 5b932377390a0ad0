//! The Myhill-Nerode classes of a language, and the pumping lemma.

use std::collections::HashMap;

use super::algebra::word_to;
use crate::{
    dfa::{Dfa, Paths},
    pattern::{Error, Limits},
};

impl Dfa {
    /// A shortest word of each Myhill-Nerode class. Entry `n` reaches state `n` of
    /// `self.minimize().complete()`, so the class of the hopeless words, if there is one, is last.
    pub fn residuals(&self) -> Vec<String> {
        let minimal = self.minimize().complete();
        let paths = Paths::from_starts(&minimal);
        minimal.states().map(|state| word_to(&paths, state)).collect()
    }

    /// A shortest suffix that is accepted from just one of two states, or `None` if they are
    /// equivalent. A number that is no state stands for the dead one.
    ///
    /// # Errors
    /// If the search passes [`Limits::max_states`].
    pub fn suffix_between(&self, a: usize, b: usize, limits: &Limits) -> Result<Option<String>, Error> {
        let from = |state: usize| {
            let mut dfa = self.clone();
            dfa.starts = vec![self.state(state)];
            dfa
        };
        from(a).word_between(&from(b), limits)
    }

    /// Cuts an accepted word into `[x, y, z]`, with `y` not empty, so that `x yⁿ z` is accepted for
    /// every `n`. It succeeds for every accepted word with at least as many characters as there are states.
    pub fn pump<'w>(&self, word: &'w str) -> Option<[&'w str; 3]> {
        let mut state = self.start().filter(|_| self.accepts(word))?;
        let mut visits = HashMap::from([(state, 0)]);
        for (at, c) in word.char_indices() {
            let end = at + c.len_utf8();
            state = self.next(state, c)?;
            if let Some(first) = visits.insert(state, end) {
                return Some([&word[..first], &word[first..end], &word[end..]]);
            }
        }
        None
    }
}
