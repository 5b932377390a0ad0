//! A deterministic automaton as data.
//!
//! It is partial: a missing move rejects. A state's moves are stored as runs of classes, so an
//! alphabet of thousands of classes costs only as much as the state tells apart. Each state has an
//! output, 0 for "rejects", which for a lexer says which rule wins there, so that minimising keeps
//! different rules apart.

use std::{ops::RangeInclusive, sync::Arc};

use crate::pattern::Alphabet;

/// The number of a state of a [`Dfa`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct StateId(pub(crate) u32);

impl StateId {
    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The move of one state on the classes from `first` to `last`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Move {
    pub(crate) first: u32,
    pub(crate) last: u32,
    pub(crate) to: StateId,
}

impl Move {
    pub(crate) fn classes(self) -> RangeInclusive<usize> {
        self.first as usize..=self.last as usize
    }

    /// Those of the sorted `classes` on which it moves.
    pub(crate) fn among(self, classes: &[usize]) -> &[usize] {
        let rest = &classes[classes.partition_point(|&class| class < self.first as usize)..];
        &rest[..rest.partition_point(|&class| class <= self.last as usize)]
    }
}

/// A deterministic automaton over classes of characters. Moves may be missing; those reject.
#[derive(Clone, Debug)]
pub struct Dfa {
    pub(crate) alphabet: Arc<Alphabet>,
    /// Each state's moves in turn, in order of class. Runs that touch have different targets.
    moves: Vec<Move>,
    /// Where each state's moves start, and where the last state's end.
    bounds: Vec<usize>,
    pub(crate) outputs: Vec<u32>,
    /// One for a language. A lexer has one for each mode and each kind of preceding symbol.
    pub(crate) starts: Vec<Option<StateId>>,
}

impl Dfa {
    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.outputs.len()
    }

    /// The initial state. The minimal automaton of the empty language has none.
    pub fn start(&self) -> Option<usize> {
        self.starts.first()?.map(StateId::index)
    }

    /// The state that `state` moves to on `c`.
    pub fn next(&self, state: usize, c: char) -> Option<usize> {
        self.step(self.state(state)?, self.alphabet.class_of(c.into())).map(StateId::index)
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

    /// An automaton without states. Add each one's moves, and then [`end_state`](Self::end_state).
    pub(crate) fn empty(alphabet: &Arc<Alphabet>, starts: Vec<Option<StateId>>) -> Self {
        Self {
            alphabet: Arc::clone(alphabet),
            moves: Vec::new(),
            bounds: vec![0],
            outputs: Vec::new(),
            starts,
        }
    }

    /// Adds a move to the state being built, after those that it has.
    pub(crate) fn add_move(&mut self, added: Move) {
        let has_moves = self.moves.len() > self.bounds[self.outputs.len()];
        match self.moves.last_mut() {
            Some(last) if has_moves && last.to.0 == added.to.0 && last.last + 1 == added.first => {
                last.last = added.last;
            }
            _ => self.moves.push(added),
        }
    }

    /// As [`add_move`](Self::add_move), for one class.
    pub(crate) fn add_step(&mut self, class: usize, to: StateId) {
        self.add_move(Move { first: class as u32, last: class as u32, to });
    }

    pub(crate) fn end_state(&mut self, output: u32) {
        self.outputs.push(output);
        self.bounds.push(self.moves.len());
    }

    /// The state of this number, if there is one.
    pub(crate) fn state(&self, number: usize) -> Option<StateId> {
        (number < self.state_count()).then_some(StateId(number as u32))
    }

    pub(crate) fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.outputs.len() as u32).map(StateId)
    }

    #[inline(always)]
    pub(crate) fn moves(&self, state: StateId) -> &[Move] {
        &self.moves[self.bounds[state.index()]..self.bounds[state.index() + 1]]
    }

    /// A binary search, written out because this is the hot loop of an unoptimised build.
    pub(crate) fn step(&self, state: StateId, class: usize) -> Option<StateId> {
        let moves = self.moves(state);
        let class = class as u32;
        let mut low = 0;
        let mut high = moves.len();
        while low < high {
            let middle = (low + high) / 2;
            if class < moves[middle].first {
                high = middle;
            } else if class > moves[middle].last {
                low = middle + 1;
            } else {
                return Some(moves[middle].to);
            }
        }
        None
    }

    #[inline(always)]
    pub(crate) fn output(&self, state: StateId) -> u32 {
        self.outputs[state.index()]
    }

    /// The output of a run that is in `state`, or has failed.
    pub(crate) fn output_of(&self, state: Option<StateId>) -> u32 {
        if let Some(state) = state { self.output(state) } else { 0 }
    }

    /// About the steps that it takes to make it from other automata, and to minimise it.
    pub(crate) fn steps(&self) -> usize {
        200 * self.state_count() + 40 * self.moves.len() + 4 * self.alphabet.len()
    }

    /// The same for [identical](Self::is_identical) automata, and seldom for others.
    pub(crate) fn fingerprint(&self) -> u64 {
        let mut hash = self.state_count() as u64;
        for step in &self.moves {
            let word = u64::from(step.first) << 48 ^ u64::from(step.last) << 32 ^ u64::from(step.to.0);
            hash = (hash.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        }
        hash
    }

    /// Whether both have the same states with the same numbers. They must share an alphabet.
    pub(crate) fn is_identical(&self, other: &Self) -> bool {
        self.starts == other.starts
            && self.outputs == other.outputs
            && self.bounds == other.bounds
            && self.moves == other.moves
    }

    /// For each state, the distinct states with a move to it.
    pub(crate) fn predecessors(&self) -> Vec<Vec<StateId>> {
        let mut sources: Vec<Vec<StateId>> = vec![Vec::new(); self.state_count()];
        for state in self.states() {
            for step in self.moves(state) {
                let list = &mut sources[step.to.index()];
                if list.last() != Some(&state) {
                    list.push(state);
                }
            }
        }
        sources
    }

    /// Merges the states of each block, drops those without a block and those not reached, and numbers
    /// the rest breadth first. The numbering depends only on the automaton's shape.
    pub(crate) fn quotient(&self, blocks: &[Option<u32>]) -> Self {
        let mut numbers: Vec<Option<StateId>> = vec![None; self.state_count()];
        let mut members: Vec<StateId> = Vec::new();
        let mut number = |state: StateId, members: &mut Vec<StateId>| {
            let slot = &mut numbers[blocks[state.index()]? as usize];
            if slot.is_none() {
                *slot = Some(StateId(members.len() as u32));
                members.push(state);
            }
            *slot
        };
        let starts = self.starts.iter().map(|&start| number(start?, &mut members)).collect();
        let mut merged = Self::empty(&self.alphabet, starts);
        while let Some(&member) = members.get(merged.state_count()) {
            for &step in self.moves(member) {
                if let Some(to) = number(step.to, &mut members) {
                    merged.add_move(Move { to, ..step });
                }
            }
            merged.end_state(self.output(member));
        }
        merged
    }
}
