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
    pairs(left, right, |left, right| accept(left != 0, right != 0).into(), limits)
}

/// As [`product`], where `output` makes a pair's output from those of its sides.
pub(crate) fn pairs(
    left: &Dfa,
    right: &Dfa,
    mut output: impl FnMut(u32, u32) -> u32,
    limits: &Limits,
) -> Result<Dfa, Error> {
    let accepts_failure = output(0, 0) != 0;
    let is_useful = |pair: Pair| pair.left.is_some() || pair.right.is_some() || accepts_failure;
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
        let of_left = pair.left.map_or(0, |state| left.output(state));
        let of_right = pair.right.map_or(0, |state| right.output(state));
        both.end_state(output(of_left, of_right));
    }
    Ok(both)
}
