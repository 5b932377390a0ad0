//! Plans the direct code: the states that tokens are likeliest to pass, to be written out as code, with their
//! self-loops run by SIMD.
//!
//! Nothing is known of the input, so a state's likelihood is a guess from the automaton's shape: each state shares
//! its own among the states that it leads to. The likeliest is taken next, until the nodes run out. Wherever the
//! token is not plain to see, the code declines.
//!
//! The code drops the blanks before a token, takes a word with one vector and the pieces' hash, takes runs of non-ASCII
//! letters, and backs up by a fixed distance of up to 16 bytes.

use std::collections::HashMap;

use lexgen_engine::Action;

use super::{
    backing,
    byte_set::ByteSet,
    letters::{self, Letters},
    nodes::{Arm, Node, Run, Step, add_arm},
    view::{BOM_LEAD, Target, View},
    words::Named,
};
use crate::dfa::StateId;

/// Code costs build time, so there is a bound on it.
const MOST_NODES: usize = 96;

/// The part of a state's tokens that go on past it.
const GOING_ON: f64 = 0.8;

pub(super) fn plan(view: &View<'_>, words: Named) -> Vec<Node> {
    let mut planner = Planner { view, met: Vec::new(), indices: HashMap::new() };
    let start = planner.start(words);
    planner.share(1.0, &start.arms);
    let mut nodes = vec![start];
    let mut states = Vec::new();
    while nodes.len() < MOST_NODES
        && let Some(index) = planner.likeliest()
    {
        let Met { state, likelihood, .. } = planner.met[index];
        planner.met[index].node = Some(nodes.len());
        let node = planner.node(state);
        planner.share(likelihood * GOING_ON, &node.arms);
        nodes.push(node);
        states.push(state);
    }
    planner.link(&mut nodes);
    backing::add(view, &states, &mut nodes);
    nodes
}

fn samples(letters: Option<Letters>) -> Vec<char> {
    letters.map_or(Vec::new(), |letters| letters.samples)
}

/// A state that some arm leads to.
struct Met {
    state: StateId,
    likelihood: f64,
    node: Option<usize>,
}

/// Until [`link`](Self::link), a step's target is an index in `met`.
struct Planner<'v> {
    view: &'v View<'v>,
    met: Vec<Met>,
    indices: HashMap<StateId, usize>,
}

impl Planner<'_> {
    /// The first of the likeliest states that have no node.
    fn likeliest(&self) -> Option<usize> {
        let mut best = None;
        let mut most = -1.0;
        for (index, met) in self.met.iter().enumerate() {
            if met.node.is_none() && met.likelihood > most {
                best = Some(index);
                most = met.likelihood;
            }
        }
        best
    }

    /// Divides `likelihood` among the arms that go on. One with many bytes gets more, but not in proportion.
    fn share(&mut self, likelihood: f64, arms: &[Arm]) {
        let mut parts = Vec::new();
        for arm in arms {
            if let Some(index) = arm.step.target() {
                parts.push((index, f64::from(arm.bytes.count()).sqrt()));
            }
        }
        let whole: f64 = parts.iter().map(|(_, part)| part).sum();
        for (index, part) in parts {
            self.met[index].likelihood += likelihood * part / whole;
        }
    }

    /// Points each step at its state's node, or makes it decline.
    fn link(&self, nodes: &mut [Node]) {
        for node in nodes {
            for Arm { bytes, step } in std::mem::take(&mut node.arms) {
                let linked = match step.target() {
                    Some(index) => self.met[index].node.map_or(step.cut_short(), |node| step.to(node)),
                    None => step,
                };
                add_arm(&mut node.arms, bytes, linked);
            }
        }
    }

    fn start(&mut self, words: Named) -> Node {
        let letters = self.letters(self.view.starts);
        let word = match &letters {
            Some(letters) if letters.follow_each(self.view, words) => {
                Step::WordOrLetters(self.meet(letters.to))
            }
            _ => Step::Word,
        };
        let arms = self.arms(ByteSet::NONE, |planner, byte| {
            if words.firsts.has(byte) { word } else { planner.first_step(byte, letters.as_ref()) }
        });
        Node { run: None, arms, at_end: Action::DECLINE, letters: samples(letters) }
    }

    /// The letters after these states, if they tell non-ASCII characters apart.
    fn letters(&self, from: &[Option<StateId>]) -> Option<Letters> {
        let tells_apart =
            from.iter().flatten().any(|&state| self.view.step(state, u8::MAX) == Target::Unknown);
        if tells_apart { letters::plan(self.view, from) } else { None }
    }

    /// The step on a byte that alone does not tell where it leads.
    fn unknown(&mut self, byte: u8, letters: Option<&Letters>) -> Step {
        match letters {
            Some(letters) if self.view.is_wide(byte) => Step::Letters(self.meet(letters.to)),
            _ => Step::DECLINE,
        }
    }

    fn first_step(&mut self, byte: u8, letters: Option<&Letters>) -> Step {
        // An error that begins as a byte-order mark does may have to be skipped instead.
        if self.view.may_be_mark(byte) {
            return Step::DECLINE;
        }
        match self.view.first(byte) {
            Target::Dead if self.view.may_fall_back => Step::DECLINE,
            Target::Dead if self.view.is_wide(byte) => Step::LastChar(Action::ERROR),
            Target::Dead => Step::Last(Action::ERROR),
            Target::State(state) => self.enter(state, byte),
            Target::Unknown => self.unknown(byte, letters),
        }
    }

    /// Where the state has no match it declines, for [`backing`] to do better.
    fn node(&mut self, state: StateId) -> Node {
        let view = self.view;
        let bytes = view.bytes_where(|byte| view.step(state, byte) == Target::State(state));
        // Each of the many states on the way to a keyword would else get a copy of the loop.
        let letters = self.letters(&[Some(state)]).filter(|letters| letters.to == state);
        let arms = self.arms(bytes, |planner, byte| match view.step(state, byte) {
            Target::Dead => Step::Stop(view.stop(state, Some(byte))),
            Target::State(next) => planner.enter(next, byte),
            Target::Unknown => planner.unknown(byte, letters.as_ref()),
        });
        let run = (bytes.count() > 0).then(|| Run { bytes, only_before: self.only_before(state, bytes) });
        Node { run, arms, at_end: view.stop(state, None), letters: samples(letters) }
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
            add_arm(&mut arms, ByteSet::only(byte), step);
        }
        arms
    }

    fn enter(&mut self, state: StateId, byte: u8) -> Step {
        let view = self.view;
        if !view.is_wide(byte) && view.action(state) != Action::DECLINE && view.dfa.moves(state).is_empty() {
            return Step::Last(view.action(state));
        }
        let index = self.meet(state);
        if view.is_wide(byte) { Step::Char(index) } else { Step::Byte(index) }
    }

    /// The index of `state` in `met`.
    fn meet(&mut self, state: StateId) -> usize {
        *self.indices.entry(state).or_insert_with(|| {
            self.met.push(Met { state, likelihood: 0.0, node: None });
            self.met.len() - 1
        })
    }

    /// For a loop with one way out, to a state that on all but a few bytes moves as the loop does.
    fn only_before(&self, state: StateId, run: ByteSet) -> Option<ByteSet> {
        let view = self.view;
        let [(exit, last)] = run.complement().ranges()[..] else { return None };
        let Target::State(next) = view.step(state, exit) else { return None };
        if exit != last || view.dfa.output(state) != 0 || view.dfa.output(next) != 0 {
            return None;
        }
        let differ = view.bytes_where(|byte| view.step(next, byte) != view.step(state, byte));
        (differ.ranges().len() <= 3 && differ.count() < 16).then_some(differ)
    }
}
