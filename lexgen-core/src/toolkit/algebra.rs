//! The boolean operations, and the decisions that follow from them.

use std::{collections::BTreeMap, ops::RangeInclusive, sync::Arc};

use crate::{
    alphabet::Alphabet,
    dfa::{Dfa, NONE, State, product::product, search::Paths},
    limits::{Error, Limits},
    pattern::{SymbolSet, Unit},
};

impl Dfa {
    /// An automaton from its parts. `accepting` has an entry for each state, state 0 is initial, and
    /// each move is a source, its characters and a target.
    ///
    /// # Errors
    /// If a move names a missing state, or two moves from one state disagree on a character.
    pub fn from_moves(
        accepting: &[bool],
        moves: &[(usize, RangeInclusive<char>, usize)],
    ) -> Result<Self, Error> {
        let set_of = |chars: &RangeInclusive<char>| {
            SymbolSet::new(
                Unit::Char,
                if chars.is_empty() {
                    Vec::new()
                } else {
                    vec![((*chars.start()).into(), (*chars.end()).into())]
                },
            )
        };
        let sets: Vec<SymbolSet> = moves.iter().map(|(_, chars, _)| set_of(chars)).collect();
        let alphabet = Alphabet::new(Unit::Char, &sets, &[]);
        let mut cells = vec![NONE; accepting.len() * alphabet.len()];
        for (&(from, _, to), set) in moves.iter().zip(&sets) {
            if from.max(to) >= accepting.len() {
                return Err(Error::BadState(from.max(to)));
            }
            for class in alphabet.classes_in(set) {
                if ![NONE, to as State]
                    .contains(&std::mem::replace(&mut cells[from * alphabet.len() + class], to as State))
                {
                    return Err(Error::BadState(from));
                }
            }
        }
        let (outputs, start) = (
            accepting.iter().map(|&accepts| accepts.into()).collect(),
            if accepting.is_empty() { NONE } else { 0 },
        );
        Ok(Self { alphabet: Arc::new(alphabet), moves: cells, outputs, starts: vec![start] })
    }

    /// The moves from `state`: for each target, in order, the characters that lead there.
    pub fn moves_from(&self, state: usize) -> Vec<(SymbolSet, usize)> {
        let mut ranges: BTreeMap<State, Vec<(u32, u32)>> = BTreeMap::new();
        let row = if state < self.state_count() { self.row(state as State) } else { &[] };
        for (&target, class) in row.iter().zip(&self.alphabet.classes).filter(|(target, _)| **target != NONE)
        {
            ranges.entry(target).or_default().extend(&class.ranges);
        }
        ranges
            .into_iter()
            .map(|(target, ranges)| (SymbolSet::new(self.alphabet.unit, ranges), target as usize))
            .collect()
    }

    /// Without the states that no word reaches.
    #[must_use]
    pub fn accessible(&self) -> Self {
        self.quotient(&self.states().collect::<Vec<_>>())
    }

    /// With a move on every character from every state. A dead state is added last if one is needed.
    #[must_use]
    pub fn complete(&self) -> Self {
        let mut complete = self.clone();
        if self.moves.contains(&NONE) || self.starts.contains(&NONE) {
            complete.outputs.push(0);
            complete.moves.resize(self.moves.len() + self.alphabet.len(), NONE);
            let missing =
                complete.moves.iter_mut().chain(&mut complete.starts).filter(|target| **target == NONE);
            missing.for_each(|target| *target = self.state_count() as State);
        }
        complete
    }

    /// Accepts the strings that this rejects.
    #[must_use]
    pub fn complement(&self) -> Self {
        let mut complement = self.complete();
        complement.outputs.iter_mut().for_each(|output| *output = (*output == 0).into());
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
        let paths = Paths::new(self, &self.starts);
        Some(self.word_to(&paths, *paths.order.iter().find(|&&state| self.output(state) != 0)?))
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
        (left.moves, left.outputs) == (right.moves, right.outputs)
    }

    pub(super) fn word_to(&self, paths: &Paths, state: State) -> String {
        String::from_utf8_lossy(&self.alphabet.spell(&paths.classes_to(state))).into_owned()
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
            let moves = dfa
                .states()
                .flat_map(|state| classes.iter().map(move |&class| dfa.step(state, class)))
                .collect();
            Self {
                alphabet: Arc::clone(&alphabet),
                moves,
                outputs: dfa.outputs.clone(),
                starts: dfa.starts.clone(),
            }
        })
    }
}
