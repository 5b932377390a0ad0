//! Plans the second shortcut: the states nearest the start, to be written out as code, with their
//! self-loops run by SIMD.
//!
//! It never backs up. Wherever the token is not plain to see, or the states run out, it declines.

use std::collections::HashMap;

use super::{
    Action, DECLINE, ERROR,
    view::{BOM_LEAD, ByteSet, UNKNOWN, View},
};
use crate::dfa::{NONE, State, search::Paths};

/// Code costs build time, so there is a bound on it.
const MOST_NODES: usize = 96;

/// One state.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Node {
    pub run: Option<Run>,
    /// What to do on the byte after the run. The sets are disjoint.
    pub arms: Vec<(ByteSet, Step)>,
    /// The action if the input ends here.
    pub at_end: Action,
}

/// A self-loop.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Run {
    pub bytes: ByteSet,
    /// If set, a byte outside `bytes` matters only before one of these, as `*` does in a comment.
    pub only_before: Option<ByteSet>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Step {
    /// Takes the byte and goes to a node.
    Byte(usize),
    /// Takes the character that the byte begins and goes to a node.
    Char(usize),
    /// Ends before the byte.
    Stop(Action),
    /// Ends after the byte.
    Last(Action),
    /// Ends after the character that the byte begins.
    LastChar(Action),
}

/// Tokens that begin with a byte of `left_out` are declined.
pub(super) fn plan(view: &View, left_out: ByteSet) -> Vec<Node> {
    let mut planner = Planner { view, states: vec![UNKNOWN], numbers: HashMap::new() };
    let arms = planner.arms(ByteSet::default(), |planner, byte| match view.first(byte) {
        // An error that begins as a byte-order mark does may have to be skipped instead.
        state if left_out.has(byte) || byte == BOM_LEAD && view.plain(state) == DECLINE => {
            Step::Stop(DECLINE)
        }
        NONE if view.is_wide(byte) => Step::LastChar(ERROR),
        NONE => Step::Last(ERROR),
        state => planner.enter(state, byte),
    });
    let mut nodes = vec![Node { run: None, arms, at_end: DECLINE }];
    let matched = after_a_match(view);
    while let Some(&state) = planner.states.get(nodes.len()) {
        let stop = |next: Option<u8>| if matched[state as usize] { view.stop(state, next) } else { ERROR };
        let bytes = view.bytes_where(|byte| view.step(state, byte) == state);
        let arms = planner.arms(bytes, |planner, byte| match view.step(state, byte) {
            NONE => Step::Stop(stop(Some(byte))),
            next => planner.enter(next, byte),
        });
        let run = (bytes.count() > 0)
            .then(|| Run { bytes, only_before: only_before(view, state, bytes, &matched) });
        nodes.push(Node { run, arms, at_end: stop(None) });
    }
    nodes
}

/// The states at or before which a run may have matched. A run that stops in any other is an error.
fn after_a_match(view: &View) -> Vec<bool> {
    let accepting: Vec<State> = view.dfa.states().filter(|&state| view.dfa.output(state) != 0).collect();
    let mut matched = vec![false; view.dfa.state_count()];
    Paths::new(view.dfa, &accepting).order.into_iter().for_each(|state| matched[state as usize] = true);
    matched
}

struct Planner<'v> {
    view: &'v View<'v>,
    /// The state of each node, in breadth-first order.
    states: Vec<State>,
    numbers: HashMap<State, usize>,
}

impl Planner<'_> {
    fn arms(&mut self, run: ByteSet, step: impl Fn(&mut Self, u8) -> Step) -> Vec<(ByteSet, Step)> {
        let mut arms: Vec<(ByteSet, Step)> = Vec::new();
        let mut wide = None;
        for byte in run.complement().bytes() {
            let step = if self.view.is_wide(byte) && byte != BOM_LEAD {
                *wide.get_or_insert_with(|| step(self, byte))
            } else {
                step(self, byte)
            };
            let place = arms.iter().position(|arm| arm.1 == step).unwrap_or_else(|| {
                arms.push((ByteSet::default(), step));
                arms.len() - 1
            });
            arms[place].0.insert(byte);
        }
        arms
    }

    fn enter(&mut self, state: State, byte: u8) -> Step {
        let (view, wide) = (self.view, self.view.is_wide(byte));
        if !wide && view.plain(state) != DECLINE && view.dfa.row(state).iter().all(|&next| next == NONE) {
            return Step::Last(view.plain(state));
        }
        if state == UNKNOWN || self.states.len() == MOST_NODES && !self.numbers.contains_key(&state) {
            return Step::Stop(DECLINE);
        }
        let node = *self.numbers.entry(state).or_insert_with(|| {
            self.states.push(state);
            self.states.len() - 1
        });
        if wide { Step::Char(node) } else { Step::Byte(node) }
    }
}

/// For a loop with one way out, to a state that on all but a few bytes moves as the loop does.
fn only_before(view: &View, state: State, run: ByteSet, matched: &[bool]) -> Option<ByteSet> {
    let [(exit, last)] = run.complement().ranges()[..] else { return None };
    let next = view.step(state, exit);
    if exit != last || next >= UNKNOWN || view.dfa.output(state) != 0 || view.dfa.output(next) != 0 {
        return None;
    }
    if matched[state as usize] != matched[next as usize] {
        return None;
    }
    let differ = view.bytes_where(|byte| view.step(next, byte) != view.step(state, byte));
    (differ.ranges().len() <= 3 && differ.count() < 16).then_some(differ)
}
