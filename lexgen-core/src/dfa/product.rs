//! Two automata run side by side, from which the boolean operations and their witnesses follow.

use super::{
    automaton::{Dfa, StateId},
    numbering::Numbering,
};
use crate::limits::{Error, Limit, Limits, Measure};

/// A state of each automaton, or none where its run has failed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    left: Option<StateId>,
    right: Option<StateId>,
}

/// The reachable pairs of states of two automata that share an alphabet, with their starts paired
/// in order. `accept` is told whether each side accepts.
pub(crate) fn product(
    left: &Dfa,
    right: &Dfa,
    accept: fn(bool, bool) -> bool,
    limits: &Limits,
) -> Result<Dfa, Error> {
    let is_useful = |pair: Pair| pair.left.is_some() || pair.right.is_some() || accept(false, false);
    let mut pairs = Numbering::new();
    let mut both = Dfa::empty(&left.alphabet, Vec::new());
    for (&left, &right) in left.starts.iter().zip(&right.starts) {
        let pair = Pair { left, right };
        both.starts.push(if is_useful(pair) { Some(pairs.state(pair)) } else { None });
    }
    while let Some(&pair) = pairs.values.get(both.state_count()) {
        limits.check(Measure::Steps, both.state_count() * left.alphabet.len())?;
        if pairs.values.len() > limits.max_states {
            return Err(limits.passed(Limit::States));
        }
        for class in 0..left.alphabet.len() {
            let next = Pair {
                left: pair.left.and_then(|state| left.step(state, class)),
                right: pair.right.and_then(|state| right.step(state, class)),
            };
            if is_useful(next) {
                both.add_step(class, pairs.state(next));
            }
        }
        both.end_state(accept(left.accepts_in(pair.left), right.accepts_in(pair.right)).into());
    }
    Ok(both)
}
