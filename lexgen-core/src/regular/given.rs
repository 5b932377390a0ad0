//! Automata that are given by their moves, and not by a pattern.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::RangeInclusive,
    sync::Arc,
};

use crate::{
    dfa::{Dfa, Numbering, StateId},
    nfa::{Edge, Nfa},
    pattern::{Alphabet, Contexts, Error, Limits, Measure, SymbolSet, Unit},
};

pub(crate) fn set_of(chars: &RangeInclusive<char>) -> SymbolSet {
    let ranges =
        if chars.is_empty() { Vec::new() } else { vec![((*chars.start()).into(), (*chars.end()).into())] };
    SymbolSet::new(Unit::Char, ranges)
}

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
        let sets: Vec<SymbolSet> = moves.iter().map(|(_, chars, _)| set_of(chars)).collect();
        let alphabet = Arc::new(Alphabet::new(Unit::Char, &sets, &[]));
        let mut rows: Vec<BTreeMap<usize, usize>> = vec![BTreeMap::new(); accepting.len()];
        for (&(from, _, to), set) in moves.iter().zip(&sets) {
            if from.max(to) >= accepting.len() {
                return Err(Error::BadState(from.max(to)));
            }
            for class in alphabet.classes_in(set) {
                if *rows[from].entry(class).or_insert(to) != to {
                    return Err(Error::BadState(from));
                }
            }
        }
        let start = if accepting.is_empty() { None } else { Some(StateId(0)) };
        let mut dfa = Self::empty(&alphabet, vec![start]);
        for (row, &accepts) in rows.into_iter().zip(accepting) {
            for (class, to) in row {
                dfa.add_step(class, StateId(to as u32));
            }
            dfa.end_state(accepts.into());
        }
        Ok(dfa)
    }
}

impl Nfa {
    /// An automaton of the same language as the given one. `accepting` has an entry for each state, and
    /// state 0 is initial. Each move is a source, its characters or `None` for ε, and a target.
    ///
    /// The result is a position automaton, so its states are not the given ones: there is one for each
    /// pair of a target and the characters that lead to it.
    ///
    /// ```
    /// use lexgen_core::{Limits, Nfa};
    ///
    /// let moves = [(0, Some('a'..='b'), 0), (0, Some('a'..='a'), 1), (1, None, 2)];
    /// let ends_in_a = Nfa::from_moves(&[false, false, true], &moves, &Limits::default())?;
    /// assert!(ends_in_a.accepts("bba") && !ends_in_a.accepts("ab"));
    /// # Ok::<(), lexgen_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a move names a missing state, or the ε-closures are too large for [`Limits::max_positions`].
    pub fn from_moves(
        accepting: &[bool],
        moves: &[(usize, Option<RangeInclusive<char>>, usize)],
        limits: &Limits,
    ) -> Result<Self, Error> {
        let mut ranges = Numbering::new();
        // Each position is the number of its characters, and its given state. They come after the initial state.
        let mut positions = Numbering::new();
        // For each given state, where it leads with and without reading.
        let mut reading: Vec<Vec<u32>> = vec![Vec::new(); accepting.len()];
        let mut silent: Vec<Vec<usize>> = vec![Vec::new(); accepting.len()];
        for &(from, ref chars, to) in moves {
            if from.max(to) >= accepting.len() {
                return Err(Error::BadState(from.max(to)));
            }
            match chars {
                None => silent[from].push(to),
                Some(chars) if chars.is_empty() => {}
                Some(chars) => reading[from].push(1 + positions.number((ranges.number(chars), to))),
            }
        }
        let (labels, given): (Vec<u32>, Vec<usize>) = positions.values.into_iter().unzip();
        let mut edges = Vec::new();
        let mut steps = 0;
        for state in [0].into_iter().chain(given) {
            let mut closure = BTreeSet::new();
            let mut targets = BTreeSet::new();
            let mut pending: Vec<usize> = (state < accepting.len()).then_some(state).into_iter().collect();
            while let Some(member) = pending.pop() {
                if closure.insert(member) {
                    steps += 1 + silent[member].len() + reading[member].len();
                    pending.extend(&silent[member]);
                    targets.extend(&reading[member]);
                }
            }
            limits.check(Measure::ClosureSteps, steps)?;
            if closure.iter().any(|&member| accepting[member]) {
                targets.insert(Edge::END);
            }
            edges.push(targets.into_iter().map(|to| Edge::new(to, Contexts::ALWAYS)).collect());
        }
        let sets = ranges.values.into_iter().map(set_of).collect();
        Ok(Self { unit: Unit::Char, sets, labels, edges, ordered: false, steps: 0 })
    }
}
