//! `followed_by` and `not_followed_by` as automata.
//!
//! A rule's condition is a property of all the text after its match. Its DFA accepts exactly the
//! texts that satisfy it, so a run is decided on a missing move (no), in a state that accepts
//! everything (yes) or at the end of the input. It has a start for each kind of preceding symbol.

use std::{collections::HashMap, sync::Arc};

use super::prepare::Prepared;
use crate::{
    alphabet::Alphabet,
    dfa::{
        Dfa, NONE, State,
        subset::{self, Blame},
    },
    limits::Limits,
    nfa::Nfa,
    pattern::context::Kind,
};

/// `None` if the rule has no condition.
pub(super) fn build(
    rule: &Prepared,
    alphabet: &Arc<Alphabet>,
    limits: &Limits,
) -> Result<Option<Dfa>, Blame> {
    let nfas: Vec<&Nfa> = rule.followed_by.iter().chain(&rule.not_followed_by).collect();
    if nfas.is_empty() {
        return Ok(None);
    }
    let required = rule.followed_by.is_some().then_some(0);
    let forbidden = rule.not_followed_by.is_some().then_some(nfas.len() - 1);
    let entries = Kind::ALL.map(|before| ((0..nfas.len()).collect(), before));
    let subsets = subset::determinize(alphabet, &nfas, &entries, limits)?;
    let matched = |nfa: Option<usize>, state: State, next: Kind| {
        subsets.matches[subsets.dfa.output(state) as usize]
            .iter()
            .any(|m| Some(m.nfa) == nfa && m.next.has(next))
    };

    // A state is a subset, and whether the required pattern has been seen.
    let mut numbers: HashMap<(State, bool), State> = HashMap::new();
    let mut pairs: Vec<(State, bool)> = Vec::new();
    let mut number = |pair: (State, bool), pairs: &mut Vec<(State, bool)>| {
        *numbers.entry(pair).or_insert_with(|| {
            pairs.push(pair);
            pairs.len() as State - 1
        })
    };
    let starts =
        subsets.dfa.starts.iter().map(|&start| number((start, required.is_none()), &mut pairs)).collect();
    let (mut moves, mut outputs) = (Vec::new(), Vec::new());
    while let Some(&(state, seen)) = pairs.get(outputs.len()) {
        let seen_before = |next: Kind| seen || matched(required, state, next);
        outputs.push((seen_before(Kind::Edge) && !matched(forbidden, state, Kind::Edge)).into());
        for (class, &next) in alphabet.kinds.iter().enumerate() {
            let pair = (subsets.dfa.step(state, class), seen_before(next));
            moves.push(if matched(forbidden, state, next) { NONE } else { number(pair, &mut pairs) });
        }
    }
    Ok(Some(Dfa { alphabet: Arc::clone(alphabet), moves, outputs, starts }.minimize()))
}

/// Whether every text is accepted from `state` of a minimal automaton.
pub(crate) fn is_settled(condition: &Dfa, state: State) -> bool {
    condition.output(state) != 0 && condition.row(state).iter().all(|&next| next == state)
}
