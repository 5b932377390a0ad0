//! `followed_by` and `not_followed_by` as automata.
//!
//! A rule's condition is a property of all the text after its match. Its DFA accepts exactly the
//! texts that satisfy it, so a run is decided on a missing move (no), in a state that accepts
//! everything (yes) or at the end of the input. It has a start for each kind of preceding symbol.

use std::{collections::HashMap, ops::Index, sync::Arc};

use super::{prepare::Prepared, verdict::ConditionId};
use crate::{
    dfa::{
        Dfa, Move, Numbering, StateId,
        sparse::Stretch,
        subset::{self, Blame, Entry},
    },
    nfa::Nfa,
    pattern::{Alphabet, Cost, Kind, Limits},
};

/// A state of a condition.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Progress {
    /// The subset of both patterns, unless both have failed.
    subset: Option<StateId>,
    /// Whether the required pattern has matched, or there is none.
    is_satisfied: bool,
}

/// The condition of a rule that looks ahead, with its states and steps.
pub(super) fn build(
    rule: &Prepared,
    alphabet: &Arc<Alphabet>,
    limits: &Limits,
) -> Result<(Dfa, Cost), Blame> {
    let nfas: Vec<&Nfa> = rule.followed_by.iter().chain(&rule.not_followed_by).map(|nfa| &**nfa).collect();
    let required = rule.followed_by.is_some().then_some(0);
    let forbidden = rule.not_followed_by.is_some().then_some(nfas.len() - 1);
    let entries = Kind::ALL.map(|before| Entry { running: (0..nfas.len()).collect(), before });
    let subsets = subset::determinize(alphabet, &nfas, &entries, limits)?;
    let matches = |nfa: Option<usize>, subset: Option<StateId>, next: Kind| {
        nfa.zip(subset).is_some_and(|(nfa, subset)| subsets.has_match(nfa, subset, next))
    };

    // For each class, the end of the run of classes of its kind.
    let mut ends_of_kinds = Vec::new();
    for run in alphabet.kinds.chunk_by(|a, b| a == b) {
        let end = ends_of_kinds.len() + run.len();
        ends_of_kinds.resize(end, end);
    }
    let mut states = Numbering::new();
    let mut dfa = Dfa::empty(alphabet, Vec::new());
    for &subset in &subsets.dfa.starts {
        dfa.starts.push(Some(states.state(Progress { subset, is_satisfied: required.is_none() })));
    }
    while let Some(&Progress { subset, is_satisfied }) = states.values.get(dfa.state_count()) {
        let is_satisfied_before = |next: Kind| is_satisfied || matches(required, subset, next);
        let stretches = match subset {
            Some(subset) => subsets.dfa.stretches(subset, alphabet.len()),
            None => vec![Stretch { classes: 0..alphabet.len(), to: None, is_exception: false }],
        };
        for Stretch { mut classes, to, .. } in stretches {
            while classes.start < classes.end {
                let next = alphabet.kinds[classes.start];
                let end = classes.end.min(ends_of_kinds[classes.start]);
                if !matches(forbidden, subset, next) {
                    let to = states.state(Progress { subset: to, is_satisfied: is_satisfied_before(next) });
                    dfa.add_move(Move { first: classes.start as u32, last: end as u32 - 1, to });
                }
                classes.start = end;
            }
        }
        dfa.end_state((is_satisfied_before(Kind::Edge) && !matches(forbidden, subset, Kind::Edge)).into());
    }
    let mut cost = subsets.cost;
    cost.steps += dfa.steps() + nfas.iter().map(|nfa| nfa.steps_of_sets()).sum::<usize>();
    Ok((dfa.minimize(), cost))
}

/// Conditions, no two of them identical.
#[derive(Clone, Debug, Default)]
pub(super) struct Conditions {
    pub(super) dfas: Vec<Dfa>,
    by_fingerprint: HashMap<u64, Vec<ConditionId>>,
}

impl Conditions {
    pub(super) fn add(&mut self, condition: Dfa) -> ConditionId {
        let alike = self.by_fingerprint.entry(condition.fingerprint()).or_default();
        if let Some(&known) = alike.iter().find(|id| self.dfas[id.0].is_identical(&condition)) {
            return known;
        }
        let id = ConditionId(self.dfas.len());
        alike.push(id);
        self.dfas.push(condition);
        id
    }
}

impl Index<ConditionId> for Conditions {
    type Output = Dfa;

    fn index(&self, id: ConditionId) -> &Dfa {
        &self.dfas[id.0]
    }
}

/// Whether every text is accepted from `state` of a minimal automaton.
pub(crate) fn is_settled(condition: &Dfa, state: StateId) -> bool {
    let stays = Move { first: 0, last: condition.alphabet.len() as u32 - 1, to: state };
    condition.output(state) != 0 && condition.moves(state) == [stays]
}
