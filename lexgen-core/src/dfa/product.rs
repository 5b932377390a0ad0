//! Two automata run side by side, from which the boolean operations and their witnesses follow.

use std::{collections::HashMap, sync::Arc};

use super::{Dfa, NONE, State};
use crate::limits::{Error, Limit, Limits};

/// The reachable pairs of states of two automata that share an alphabet, with their starts paired
/// in order. `accept` is told whether each side accepts.
pub(crate) fn product(
    left: &Dfa,
    right: &Dfa,
    accept: fn(bool, bool) -> bool,
    limits: &Limits,
) -> Result<Dfa, Error> {
    let mut numbers: HashMap<(State, State), State> = HashMap::new();
    let mut pairs: Vec<(State, State)> = Vec::new();
    let mut number = |pair: (State, State), pairs: &mut Vec<(State, State)>| {
        if pair == (NONE, NONE) && !accept(false, false) {
            return NONE;
        }
        *numbers.entry(pair).or_insert_with(|| {
            pairs.push(pair);
            pairs.len() as State - 1
        })
    };
    let starts = left.starts.iter().zip(&right.starts).map(|(&a, &b)| number((a, b), &mut pairs)).collect();
    let (mut moves, mut outputs) = (Vec::new(), Vec::new());
    while let Some(&(a, b)) = pairs.get(outputs.len()) {
        if pairs.len() > limits.max_states || moves.len() > limits.max_work() {
            return Err(limits.passed(Limit::States));
        }
        outputs.push(accept(left.output(a) != 0, right.output(b) != 0).into());
        for class in 0..left.alphabet.len() {
            moves.push(number((left.step(a, class), right.step(b, class)), &mut pairs));
        }
    }
    Ok(Dfa { alphabet: Arc::clone(&left.alphabet), moves, outputs, starts })
}
