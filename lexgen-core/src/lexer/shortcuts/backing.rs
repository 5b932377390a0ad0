//! Tells direct code what to do where its run stops in a state that has no match.
//!
//! If every way to the node has passed no match, the token is an error. If every way has passed the same one, the
//! same few bytes back, the code backs up to it and needs no memory of it. Else it declines. This is found as a
//! compiler propagates constants: each node's answer changes at most twice.

use lexgen_engine::{Action, tables::FREE_BACKUP};

use super::{
    nodes::{Arm, Node, Step, add_arm},
    view::{Target, View},
};
use crate::dfa::StateId;

/// The last match before a node's place.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Behind {
    Nothing,
    /// It ends so many bytes back.
    Match(Action, u8),
    Unknown,
}

impl Behind {
    /// After one more step, from a state that has no match.
    fn after(self, step: Step) -> Self {
        match (self, step) {
            (_, Step::WordOrLetters(_)) => Self::Unknown,
            (Self::Nothing, _) => Self::Nothing,
            (Self::Match(action, back), Step::Byte(_)) if usize::from(back) < FREE_BACKUP => {
                Self::Match(action, back + 1)
            }
            _ => Self::Unknown,
        }
    }
}

/// `states` has the state of each node after the start.
pub(super) fn add(view: &View<'_>, states: &[StateId], nodes: &mut [Node]) {
    let behind = propagate(view, states, nodes);
    for (index, &state) in (1..).zip(states) {
        if view.dfa.output(state) != 0 {
            continue;
        }
        let node = &mut nodes[index];
        let stop = match behind[index] {
            Some(Behind::Nothing) => {
                node.at_end = Action::ERROR;
                Step::Stop(Action::ERROR)
            }
            Some(Behind::Match(action, back)) => Step::Back(action, back),
            Some(Behind::Unknown) | None => continue,
        };
        let dead = view.bytes_where(|byte| view.step(state, byte) == Target::Dead);
        for Arm { bytes, step } in std::mem::take(&mut node.arms) {
            add_arm(&mut node.arms, bytes.intersection(dead), stop);
            add_arm(&mut node.arms, bytes.intersection(dead.complement()), step);
        }
        node.arms.retain(|arm| arm.bytes.count() > 0);
    }
}

/// What is behind each node, after its run.
fn propagate(view: &View<'_>, states: &[StateId], nodes: &[Node]) -> Vec<Option<Behind>> {
    let mut behind = vec![None; nodes.len()];
    let mut stack = vec![(0, if view.may_fall_back { Behind::Unknown } else { Behind::Nothing })];
    while let Some((index, arriving)) = stack.pop() {
        let node = &nodes[index];
        let is_moved = node.run.is_some() && arriving != Behind::Nothing;
        let differs = behind[index].is_some_and(|known| known != arriving);
        let mut here = if is_moved || differs { Behind::Unknown } else { arriving };
        if behind[index].replace(here) == Some(here) {
            continue;
        }
        if index > 0 && view.dfa.output(states[index - 1]) != 0 {
            here = view
                .plain_action(states[index - 1])
                .map_or(Behind::Unknown, |action| Behind::Match(action, 0));
        }
        for arm in &node.arms {
            if let Some(to) = arm.step.target() {
                stack.push((to, here.after(arm.step)));
            }
        }
    }
    behind
}
