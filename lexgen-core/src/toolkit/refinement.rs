//! The two textbook minimisers: slow, plain twins of Hopcroft's that can show their work.

use std::collections::HashMap;

use crate::{
    dfa::{Dfa, NONE, State},
    limits::{Error, Limit, Limits},
};

/// One round of Moore's refinement: the blocks of states that no word so far tells apart.
pub type Round = Vec<Vec<usize>>;

/// Which pairs of states differ, from [`Dfa::pair_table`].
#[derive(Clone, Debug)]
pub struct PairTable {
    complete: Dfa,
    /// For each pair, at `larger * (larger + 1) / 2 + smaller`, the round that marked it.
    marks: Vec<Option<u32>>,
}

impl Dfa {
    /// Minimises by Moore's refinement, and gives its rounds. Round `n` parts the states that a word
    /// of length `n` tells apart. States are those of [`complete`](Self::complete).
    ///
    /// # Errors
    /// If the rounds, of which there can be as many as states, take more work than the limits allow.
    pub fn minimize_moore(&self, limits: &Limits) -> Result<(Self, Vec<Round>), Error> {
        let dfa = self.complete();
        let mut blocks = numbered(dfa.states().map(|state| vec![dfa.output(state)]));
        let mut rounds: Vec<Round> = Vec::new();
        loop {
            let mut round = vec![Vec::new(); blocks.iter().max().map_or(0, |&last| last as usize + 1)];
            blocks.iter().enumerate().for_each(|(state, &block)| round[block as usize].push(state));
            if rounds.last() == Some(&round) {
                return Ok((dfa.quotient(&blocks).trim(), rounds));
            }
            rounds.push(round);
            if rounds.len().saturating_mul(dfa.moves.len()) > limits.max_work() {
                return Err(limits.passed(Limit::States));
            }
            let signature =
                |state: State| [state].iter().chain(dfa.row(state)).map(|&s| blocks[s as usize]).collect();
            blocks = numbered(dfa.states().map(signature));
        }
    }

    /// Fills the table of pairs of states of [`complete`](Self::complete): first those that differ in
    /// accepting, and then, round by round, those with a move to a marked pair.
    ///
    /// # Errors
    /// If the table, which is quadratic, takes more work than the limits allow.
    pub fn pair_table(&self, limits: &Limits) -> Result<PairTable, Error> {
        let mut table = PairTable { complete: self.complete(), marks: Vec::new() };
        let dfa = &table.complete;
        let pairs = || dfa.states().flat_map(|a| (0..=a).map(move |b| (a, b)));
        for round in 0.. {
            if (round as usize + 1).saturating_mul(dfa.moves.len()).saturating_mul(dfa.state_count()) / 2
                > limits.max_work()
            {
                return Err(limits.passed(Limit::States));
            }
            let mark = |(a, b): (State, State)| table.round(a as usize, b as usize);
            let differs = |(a, b): (State, State)| {
                dfa.output(a) != dfa.output(b)
                    || dfa.row(a).iter().zip(dfa.row(b)).any(|(&a, &b)| mark((a, b)).is_some())
            };
            let marks: Vec<Option<u32>> =
                pairs().map(|pair| mark(pair).map(|r| r as u32).or(differs(pair).then_some(round))).collect();
            if marks == table.marks {
                break;
            }
            table.marks = marks;
        }
        Ok(table)
    }
}

impl PairTable {
    /// The round in which the pair was marked, which is the length of a shortest word that tells the
    /// two apart. Equivalent states are never marked.
    pub fn round(&self, a: usize, b: usize) -> Option<usize> {
        let (larger, smaller) = (a.max(b), a.min(b));
        (*self.marks.get(larger.checked_mul(larger.checked_add(1)?)? / 2 + smaller)?)
            .map(|round| round as usize)
    }

    /// The minimal automaton: each unmarked pair merged.
    pub fn minimal(&self) -> Dfa {
        let first_alike =
            |a: State| (0..=a).find(|&b| self.round(a as usize, b as usize).is_none()).unwrap_or(NONE);
        self.complete.quotient(&self.complete.states().map(first_alike).collect::<Vec<_>>()).trim()
    }
}

/// Equal keys get equal numbers, in order of first appearance.
fn numbered(keys: impl Iterator<Item = Vec<u32>>) -> Vec<u32> {
    let mut numbers: HashMap<Vec<u32>, u32> = HashMap::new();
    let number = |key: Vec<u32>| {
        let fresh = numbers.len() as u32;
        *numbers.entry(key).or_insert(fresh)
    };
    keys.map(number).collect()
}
