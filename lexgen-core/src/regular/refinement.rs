//! The two textbook minimisers: slow, plain twins of Hopcroft's that can show their work.

use crate::{
    dfa::{Dfa, Numbering, StateId},
    pattern::{Error, Limits, Measure},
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
            for (state, &block) in blocks.iter().enumerate() {
                round[block as usize].push(state);
            }
            if rounds.last() == Some(&round) {
                let blocks: Vec<Option<u32>> = blocks.into_iter().map(Some).collect();
                return Ok((dfa.quotient(&blocks).trim(), rounds));
            }
            rounds.push(round);
            limits.check(Measure::Steps, rounds.len().saturating_mul(cell_count(&dfa)))?;
            let signature = |state: StateId| {
                [state].into_iter().chain(targets(&dfa, state)).map(|state| blocks[state.index()]).collect()
            };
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
        let work_of_a_round = cell_count(dfa).saturating_mul(dfa.state_count()) / 2;
        for round in 0u32.. {
            limits.check(Measure::Steps, (round as usize + 1).saturating_mul(work_of_a_round))?;
            let marked_in = |a: StateId, b: StateId| table.round(a.index(), b.index());
            let differ = |a: StateId, b: StateId| {
                dfa.output(a) != dfa.output(b)
                    || targets(dfa, a).zip(targets(dfa, b)).any(|(a, b)| marked_in(a, b).is_some())
            };
            let mut marks: Vec<Option<u32>> = Vec::new();
            for a in dfa.states() {
                for b in dfa.states().take(a.index() + 1) {
                    marks.push(match marked_in(a, b) {
                        Some(earlier) => Some(earlier as u32),
                        None => differ(a, b).then_some(round),
                    });
                }
            }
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
        let larger = a.max(b);
        let smaller = a.min(b);
        (*self.marks.get(larger.checked_mul(larger.checked_add(1)?)? / 2 + smaller)?)
            .map(|round| round as usize)
    }

    /// The minimal automaton: each unmarked pair merged.
    pub fn minimal(&self) -> Dfa {
        let first_alike = |a: StateId| (0..=a.0).find(|&b| self.round(a.index(), b as usize).is_none());
        self.complete.quotient(&self.complete.states().map(first_alike).collect::<Vec<_>>()).trim()
    }
}

/// The target on each class, in a complete automaton.
fn targets(dfa: &Dfa, state: StateId) -> impl Iterator<Item = StateId> {
    dfa.moves(state).iter().flat_map(|step| step.classes().map(|_| step.to))
}

fn cell_count(dfa: &Dfa) -> usize {
    dfa.state_count() * dfa.alphabet.len()
}

/// Equal keys get equal numbers, in order of first appearance.
fn numbered(keys: impl Iterator<Item = Vec<u32>>) -> Vec<u32> {
    let mut numbering = Numbering::new();
    keys.map(|key| numbering.number(key)).collect()
}
