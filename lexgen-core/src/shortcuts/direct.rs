//! Plans the direct code: the states nearest the start, to be written out as code, with their
//! self-loops run by SIMD.
//!
//! It never backs up. Wherever the token is not plain to see, or the states run out, it declines.

use std::collections::HashMap;

use lexgen_engine::Action;

use super::{
    byte_set::ByteSet,
    view::{BOM_LEAD, Target, View},
};
use crate::dfa::{StateId, search::Paths};

/// Code costs build time, so there is a bound on it.
const MOST_NODES: usize = 96;

/// One state.
#[derive(Clone, Debug)]
pub struct Node {
    /// Its self-loop.
    pub run: Option<Run>,
    /// What to do on the byte after the run. The sets are disjoint.
    pub arms: Vec<Arm>,
    /// The action if the input ends here.
    pub at_end: Action,
}

impl Node {
    /// A start that leaves every token to the tables.
    pub(super) fn declining() -> Self {
        let arm = Arm { bytes: ByteSet::ALL, step: Step::Stop(Action::DECLINE) };
        Self { run: None, arms: vec![arm], at_end: Action::DECLINE }
    }
}

/// A self-loop.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// The bytes on which the state stays.
    pub bytes: ByteSet,
    /// If set, a byte outside `bytes` matters only before one of these, as `*` does in a comment.
    pub only_before: Option<ByteSet>,
}

/// What a node does on some bytes.
#[derive(Clone, Copy, Debug)]
pub struct Arm {
    /// The bytes.
    pub bytes: ByteSet,
    /// What it does.
    pub step: Step,
}

/// A way on, or an end of the token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
pub(super) fn plan(view: &View<'_>, left_out: ByteSet) -> Vec<Node> {
    // A run that stops in a state that comes after no match is an error.
    let accepting = view.dfa.states().filter(|&state| view.dfa.output(state) != 0);
    let after_a_match = Paths::new(view.dfa, accepting);
    let mut planner = Planner { view, after_a_match, states: Vec::new(), numbers: HashMap::new() };
    let arms = planner.arms(ByteSet::default(), |planner, byte| {
        if left_out.has(byte) { Step::Stop(Action::DECLINE) } else { planner.first_step(byte) }
    });
    let mut nodes = vec![Node { run: None, arms, at_end: Action::DECLINE }];
    while let Some(&state) = planner.states.get(nodes.len() - 1) {
        nodes.push(planner.node(state));
    }
    nodes
}

struct Planner<'v> {
    view: &'v View<'v>,
    after_a_match: Paths<'v>,
    /// The state of each node after the start, in breadth-first order.
    states: Vec<StateId>,
    numbers: HashMap<StateId, usize>,
}

impl Planner<'_> {
    fn first_step(&mut self, byte: u8) -> Step {
        // An error that begins as a byte-order mark does may have to be skipped instead.
        if self.view.may_be_mark(byte) {
            return Step::Stop(Action::DECLINE);
        }
        match self.view.first(byte) {
            Target::Dead if self.view.may_fall_back => Step::Stop(Action::DECLINE),
            Target::Dead if self.view.is_wide(byte) => Step::LastChar(Action::ERROR),
            Target::Dead => Step::Last(Action::ERROR),
            Target::State(state) => self.enter(state, byte),
            Target::Unknown => Step::Stop(Action::DECLINE),
        }
    }

    fn node(&mut self, state: StateId) -> Node {
        let view = self.view;
        let has_matched = view.may_fall_back || self.after_a_match.reaches(state);
        let stop = |next: Option<u8>| if has_matched { view.stop(state, next) } else { Action::ERROR };
        let bytes = view.bytes_where(|byte| view.step(state, byte) == Target::State(state));
        let arms = self.arms(bytes, |planner, byte| match view.step(state, byte) {
            Target::Dead => Step::Stop(stop(Some(byte))),
            Target::State(next) => planner.enter(next, byte),
            Target::Unknown => Step::Stop(Action::DECLINE),
        });
        let run = (bytes.count() > 0).then(|| Run { bytes, only_before: self.only_before(state, bytes) });
        Node { run, arms, at_end: stop(None) }
    }

    /// The arms for the bytes outside `run`.
    fn arms(&mut self, run: ByteSet, step_on: impl Fn(&mut Self, u8) -> Step) -> Vec<Arm> {
        let mut arms: Vec<Arm> = Vec::new();
        let mut wide = None;
        for byte in run.complement().bytes() {
            let step = if self.view.is_wide(byte) && byte != BOM_LEAD {
                *wide.get_or_insert_with(|| step_on(self, byte))
            } else {
                step_on(self, byte)
            };
            let place = arms.iter().position(|arm| arm.step == step).unwrap_or(arms.len());
            if place == arms.len() {
                arms.push(Arm { bytes: ByteSet::default(), step });
            }
            arms[place].bytes.insert(byte);
        }
        arms
    }

    fn enter(&mut self, state: StateId, byte: u8) -> Step {
        let view = self.view;
        if !view.is_wide(byte) && view.action(state) != Action::DECLINE && view.dfa.moves(state).is_empty() {
            return Step::Last(view.action(state));
        }
        if self.states.len() + 1 == MOST_NODES && !self.numbers.contains_key(&state) {
            return Step::Stop(Action::DECLINE);
        }
        let node = *self.numbers.entry(state).or_insert_with(|| {
            self.states.push(state);
            self.states.len()
        });
        if view.is_wide(byte) { Step::Char(node) } else { Step::Byte(node) }
    }

    /// For a loop with one way out, to a state that on all but a few bytes moves as the loop does.
    fn only_before(&self, state: StateId, run: ByteSet) -> Option<ByteSet> {
        let view = self.view;
        let [(exit, last)] = run.complement().ranges()[..] else { return None };
        let Target::State(next) = view.step(state, exit) else { return None };
        if exit != last || view.dfa.output(state) != 0 || view.dfa.output(next) != 0 {
            return None;
        }
        if self.after_a_match.reaches(state) != self.after_a_match.reaches(next) {
            return None;
        }
        let differ = view.bytes_where(|byte| view.step(next, byte) != view.step(state, byte));
        (differ.ranges().len() <= 3 && differ.count() < 16).then_some(differ)
    }
}
