//! Two automata run side by side, from which the boolean operations and their witnesses follow.

use super::{
    automaton::{Dfa, Move, StateId},
    numbering::Numbering,
};
use crate::pattern::{Error, Limits, Measure};

/// A state of each automaton, or none where its run has failed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    left: Option<StateId>,
    right: Option<StateId>,
}

/// Where a pair moves on the classes from `first` to `last`.
struct Segment {
    first: u32,
    last: u32,
    to: Pair,
}

/// The moves of a pair on all the classes, in order. It costs a step for each run of either side.
fn segments(left: &Dfa, right: &Dfa, pair: Pair) -> Vec<Segment> {
    let classes = left.alphabet.len() as u32;
    let mut of_left = pair.left.map_or(&[][..], |state| left.moves(state));
    let mut of_right = pair.right.map_or(&[][..], |state| right.moves(state));
    let mut segments = Vec::new();
    let mut first = 0;
    while first < classes {
        let mut last = classes - 1;
        let to = Pair {
            left: target(&mut of_left, first, &mut last),
            right: target(&mut of_right, first, &mut last),
        };
        segments.push(Segment { first, last, to });
        first = last + 1;
    }
    segments
}

/// Where `class` leads. It drops the move that lies before, and lowers `last` to where the answer changes.
fn target(moves: &mut &[Move], class: u32, last: &mut u32) -> Option<StateId> {
    if let [passed, rest @ ..] = *moves
        && passed.last < class
    {
        *moves = rest;
    }
    let [next, ..] = *moves else { return None };
    let (end, to) = if next.first <= class { (next.last, Some(next.to)) } else { (next.first - 1, None) };
    if end < *last {
        *last = end;
    }
    to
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
        limits.check_states(pairs.values.len())?;
        for Segment { first, last, to } in segments(left, right, pair) {
            if is_useful(to) {
                both.add_move(Move { first, last, to: pairs.state(to) });
            }
        }
        both.end_state(output(left.output_of(pair.left), right.output_of(pair.right)));
    }
    Ok(both)
}

/// Whether some text that `left` accepts is accepted by `right` too, or with `right_accepts` false, is
/// rejected by it. It stops at the first such text, and adds its work to `steps`.
pub(crate) fn has_text(
    left: &Dfa,
    right: &Dfa,
    right_accepts: bool,
    limits: &Limits,
    steps: &mut usize,
) -> Result<bool, Error> {
    let is_useful = |pair: Pair| pair.left.is_some() && (pair.right.is_some() || !right_accepts);
    let mut pairs = Numbering::new();
    for (&left, &right) in left.starts.iter().zip(&right.starts) {
        let pair = Pair { left, right };
        if is_useful(pair) {
            pairs.number(pair);
        }
    }
    let steps_before = *steps;
    let mut next = 0;
    while let Some(&pair) = pairs.values.get(next) {
        if left.output_of(pair.left) != 0 && (right.output_of(pair.right) != 0) == right_accepts {
            return Ok(true);
        }
        limits.check(Measure::Steps, *steps - steps_before)?;
        limits.check_states(pairs.values.len())?;
        for segment in segments(left, right, pair) {
            *steps += 2;
            if is_useful(segment.to) {
                *steps += 20;
                pairs.number(segment.to);
            }
        }
        next += 1;
    }
    Ok(false)
}
