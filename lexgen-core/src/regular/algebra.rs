//! The boolean operations, and the decisions that follow from them.

use std::{collections::BTreeMap, sync::Arc};

use crate::{
    dfa::{Dfa, Move, Paths, StateId, product::product},
    pattern::{Alphabet, Error, Limits, SymbolSet, Unit},
};

impl Dfa {
    /// The moves from `state`: for each target, in order, the characters that lead there.
    pub fn moves_from(&self, state: usize) -> Vec<(SymbolSet, usize)> {
        let Some(state) = self.state(state) else { return Vec::new() };
        let mut ranges: BTreeMap<StateId, Vec<(u32, u32)>> = BTreeMap::new();
        for step in self.moves(state) {
            for class in &self.alphabet.classes[step.classes()] {
                ranges.entry(step.to).or_default().extend(&class.ranges);
            }
        }
        ranges
            .into_iter()
            .map(|(target, ranges)| (SymbolSet::new(self.alphabet.unit, ranges), target.index()))
            .collect()
    }

    /// Without the states that no word reaches.
    #[must_use]
    pub fn accessible(&self) -> Self {
        self.quotient(&self.states().map(|state| Some(state.0)).collect::<Vec<_>>())
    }

    /// With a move on every character from every state. A dead state is added last if one is needed.
    #[must_use]
    pub fn complete(&self) -> Self {
        let dead = StateId(self.state_count() as u32);
        let width = self.alphabet.len();
        let mut needs_dead = self.starts.contains(&None);
        let starts = self.starts.iter().map(|start| Some(start.unwrap_or(dead))).collect();
        let mut complete = Self::empty(&self.alphabet, starts);
        for state in self.states() {
            for class in 0..width {
                let next = self.step(state, class);
                needs_dead |= next.is_none();
                complete.add_step(class, next.unwrap_or(dead));
            }
            complete.end_state(self.output(state));
        }
        if needs_dead {
            complete.add_move(Move { first: 0, last: width as u32 - 1, to: dead });
            complete.end_state(0);
        }
        complete
    }

    /// Accepts the strings that this rejects.
    #[must_use]
    pub fn complement(&self) -> Self {
        let mut complement = self.complete();
        for output in &mut complement.outputs {
            *output = (*output == 0).into();
        }
        complement
    }

    /// Accepts what either accepts.
    ///
    /// # Errors
    /// If the product passes [`Limits::max_states`]; and so for each operation on two automata.
    pub fn union(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        self.combine(other, |a, b| a || b, limits)
    }

    /// Accepts what both accept.
    pub fn intersection(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        self.combine(other, |a, b| a && b, limits)
    }

    /// Accepts what this accepts and `other` does not.
    pub fn difference(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        self.combine(other, |a, b| a && !b, limits)
    }

    /// Emptiness: an accepted word, or `None` if the language is empty.
    pub fn shortest_word(&self) -> Option<String> {
        let paths = Paths::from_starts(self);
        Some(word_to(&paths, paths.nearest(|state| self.output(state) != 0)?))
    }

    /// Inclusion: a word that this accepts and `other` does not, or `None` if `other` includes this.
    pub fn word_outside(&self, other: &Self, limits: &Limits) -> Result<Option<String>, Error> {
        Ok(self.difference(other, limits)?.shortest_word())
    }

    /// Equivalence: a word that only one of them accepts, or `None` if their languages are equal.
    pub fn word_between(&self, other: &Self, limits: &Limits) -> Result<Option<String>, Error> {
        Ok(self.combine(other, |a, b| a != b, limits)?.shortest_word())
    }

    /// Whether their accessible parts are the same but for the numbers of the states. Two minimal
    /// automata are so exactly when their languages are equal.
    pub fn is_isomorphic(&self, other: &Self) -> bool {
        let [left, right] = self.aligned(other).map(|dfa| dfa.accessible());
        left.is_identical(&right)
    }

    fn combine(&self, other: &Self, accept: fn(bool, bool) -> bool, limits: &Limits) -> Result<Self, Error> {
        let [left, right] = self.aligned(other);
        product(&left, &right, accept, limits)
    }

    /// Both, over the coarsest alphabet that refines each of theirs.
    fn aligned(&self, other: &Self) -> [Self; 2] {
        let alphabet = Arc::new(Alphabet::new(
            Unit::Char,
            self.alphabet.classes.iter().chain(&other.alphabet.classes),
            &[],
        ));
        [self, other].map(|dfa| {
            let classes: Vec<usize> =
                alphabet.samples.iter().map(|&symbol| dfa.alphabet.class_of(symbol)).collect();
            let mut refined = Self::empty(&alphabet, dfa.starts.clone());
            for state in dfa.states() {
                for (class, &coarser) in classes.iter().enumerate() {
                    if let Some(to) = dfa.step(state, coarser) {
                        refined.add_step(class, to);
                    }
                }
                refined.end_state(dfa.output(state));
            }
            refined
        })
    }
}

pub(super) fn word_to(paths: &Paths<'_>, state: StateId) -> String {
    String::from_utf8_lossy(&paths.text_to(state)).into_owned()
}
