//! Stages 3 and 4: the subset construction and minimisation.
//!
//! A [`Dfa`] is partial: a missing move rejects. Each state has an output, 0 for "rejects", which
//! for a lexer says which rule wins there, so that minimising keeps different rules apart.

mod hopcroft;
pub(crate) mod product;
pub(crate) mod search;
pub(crate) mod subset;

use std::sync::Arc;

use crate::{
    alphabet::Alphabet,
    limits::{Error, Limit, Limits},
    nfa::Nfa,
    pattern::{Pattern, context::Kind},
};

/// A state's number.
pub(crate) type State = u32;

/// The target of a missing move.
pub(crate) const NONE: State = State::MAX;

/// A deterministic automaton over classes of characters. Moves may be missing; those reject.
#[derive(Clone, Debug)]
pub struct Dfa {
    pub(crate) alphabet: Arc<Alphabet>,
    /// One row for each state, one cell in it for each class.
    pub(crate) moves: Vec<State>,
    pub(crate) outputs: Vec<u32>,
    /// One for a language. A lexer has one for each mode and each kind of preceding symbol.
    pub(crate) starts: Vec<State>,
}

impl Dfa {
    /// The minimal automaton of the strings that `regex` matches in full, under the default limits.
    ///
    /// # Errors
    /// As [`Pattern::parse`] and [`Dfa::from_nfa`].
    pub fn from_regex(regex: &str) -> Result<Self, Error> {
        let limits = Limits::default();
        Ok(Self::from_nfa(&Nfa::glushkov(&Pattern::parse(regex, &limits)?, &limits)?, &limits)?.minimize())
    }

    /// The subset construction.
    ///
    /// # Errors
    /// If it passes [`Limits::max_states`].
    pub fn from_nfa(nfa: &Nfa, limits: &Limits) -> Result<Self, Error> {
        Ok(Self::with_subsets(nfa, limits)?.0)
    }

    /// The subset construction, with the NFA states that make up each of its states.
    ///
    /// # Errors
    /// If it passes [`Limits::max_states`].
    pub fn with_subsets(nfa: &Nfa, limits: &Limits) -> Result<(Self, Vec<Vec<usize>>), Error> {
        let alphabet = subset::alphabet_of(nfa.unit, &[nfa]);
        let subsets = subset::determinize(&alphabet, &[nfa], &[(vec![0], Kind::Edge)], limits);
        let subset::Subsets { mut dfa, matches, members } =
            subsets.map_err(|_| limits.passed(Limit::States))?;
        for output in &mut dfa.outputs {
            *output = matches[*output as usize].iter().any(|found| found.next.has(Kind::Edge)).into();
        }
        Ok((dfa, members.iter().map(|set| set.iter().map(|&state| state as usize).collect()).collect()))
    }

    /// The smallest automaton of the same language, by Hopcroft's algorithm. It has no dead state.
    #[must_use]
    pub fn minimize(&self) -> Self {
        let trim = self.trim();
        trim.quotient(&hopcroft::blocks(&trim))
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.outputs.len()
    }

    /// The initial state. The minimal automaton of the empty language has none.
    pub fn start(&self) -> Option<usize> {
        self.starts.first().filter(|&&state| state != NONE).map(|&state| state as usize)
    }

    /// The state that `state` moves to on `c`.
    pub fn next(&self, state: usize, c: char) -> Option<usize> {
        self.outputs.get(state)?;
        let next = self.step(state as State, self.alphabet.class_of(c.into()));
        (next != NONE).then_some(next as usize)
    }

    /// Whether a word that ends in `state` is accepted.
    pub fn is_accepting(&self, state: usize) -> bool {
        self.outputs.get(state).is_some_and(|&output| output != 0)
    }

    /// Whether the whole of `word` is accepted.
    pub fn accepts(&self, word: &str) -> bool {
        let end = self.start().and_then(|start| word.chars().try_fold(start, |state, c| self.next(state, c)));
        end.is_some_and(|state| self.is_accepting(state))
    }

    pub(crate) fn row(&self, state: State) -> &[State] {
        let width = self.alphabet.len();
        &self.moves[state as usize * width..][..width]
    }

    pub(crate) fn step(&self, state: State, class: usize) -> State {
        if state == NONE { NONE } else { self.moves[state as usize * self.alphabet.len() + class] }
    }

    pub(crate) fn output(&self, state: State) -> u32 {
        if state == NONE { 0 } else { self.outputs[state as usize] }
    }

    pub(crate) fn states(&self) -> std::ops::Range<State> {
        0..self.outputs.len() as State
    }

    /// Without the states that cannot be reached or from which nothing is accepted.
    pub(crate) fn trim(&self) -> Self {
        let accepting = self.states().filter(|&state| self.output(state) != 0);
        let useful = search::spread(&self.predecessors(), accepting);
        self.quotient(
            &self.states().map(|state| if useful[state as usize] { state } else { NONE }).collect::<Vec<_>>(),
        )
    }

    /// For each state, the distinct states with a move to it.
    pub(crate) fn predecessors(&self) -> Vec<Vec<State>> {
        let mut sources = vec![Vec::new(); self.state_count()];
        let mut latest = vec![NONE; self.state_count()];
        for state in self.states() {
            for &target in self.row(state) {
                if target != NONE && latest[target as usize] != state {
                    latest[target as usize] = state;
                    sources[target as usize].push(state);
                }
            }
        }
        sources
    }

    /// Merges the states of each block, drops those whose block is `NONE` and those not reached,
    /// and numbers the rest breadth first. The numbering depends only on the automaton's shape.
    pub(crate) fn quotient(&self, blocks: &[u32]) -> Self {
        let mut numbers = vec![NONE; self.state_count()];
        let mut members: Vec<State> = Vec::new();
        let mut number = |state: State, members: &mut Vec<State>| {
            if state == NONE || blocks[state as usize] == NONE {
                return NONE;
            }
            let slot = &mut numbers[blocks[state as usize] as usize];
            if *slot == NONE {
                *slot = members.len() as State;
                members.push(state);
            }
            *slot
        };
        let starts = self.starts.iter().map(|&start| number(start, &mut members)).collect();
        let (mut moves, mut outputs) = (Vec::new(), Vec::new());
        while let Some(&member) = members.get(outputs.len()) {
            outputs.push(self.output(member));
            for &target in self.row(member) {
                moves.push(number(target, &mut members));
            }
        }
        Self { alphabet: Arc::clone(&self.alphabet), moves, outputs, starts }
    }
}
