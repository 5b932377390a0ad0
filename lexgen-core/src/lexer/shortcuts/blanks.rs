//! Reads the blanks off the automaton: the bytes that are skipped one at a time, or in runs that may be cut
//! anywhere.

use lexgen_engine::{Action, shortcuts::MOST_RANGES};

use super::{
    byte_set::ByteSet,
    view::{Target, View},
};
use crate::dfa::Move;

pub(super) fn plan(view: &View<'_>) -> ByteSet {
    let blank = view.bytes_where(|byte| {
        let Target::State(state) = view.first(byte) else { return false };
        let restarts = |class: usize| {
            view.starts.iter().all(|start| start.and_then(|start| view.dfa.step(start, class)) == Some(state))
        };
        let is_harmless = |step: &Move| step.to == state && step.classes().all(restarts);
        byte.is_ascii() && view.action(state) == Action::SKIP && view.dfa.moves(state).iter().all(is_harmless)
    });
    if blank.ranges().len() > MOST_RANGES { ByteSet::default() } else { blank }
}
