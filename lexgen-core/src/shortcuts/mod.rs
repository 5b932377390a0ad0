//! Stage 7: plans for the engine's shortcuts, read off the automaton and then checked against it. For the
//! emitter only.
//!
//! No planner is trusted. A shortcut that fails the [`check`] is dropped, and the tables do its work.

mod byte_set;
pub mod check;
mod direct;
mod firsts;
mod flow;
mod keywords;
mod numbers;
mod pieces;
mod signs;
mod tails;
mod verdicts;
mod view;
mod words;

pub use byte_set::ByteSet;
pub use direct::{Arm, Node, Run, Step};
pub use flow::Flow;
pub use lexgen_engine::{Action, tables::INLINE_GUARD_BITS};

use crate::lexer::Automaton;
use check::{Flaw, Referee};

/// The shortcuts of one mode.
#[derive(Clone, Debug)]
pub struct Shortcuts {
    /// The stored plan for pieces. It is empty if the rules do not suit them.
    pub plan: Vec<u8>,
    /// The states to write out as direct code.
    pub direct: Flow,
    /// Why each shortcut that was planned and is not here was dropped.
    pub dropped: Vec<Flaw>,
}

impl Shortcuts {
    /// `actions` has the action of each rule.
    pub fn new(automaton: &Automaton, actions: &[Action], mode: usize) -> Self {
        let view = view::View::new(automaton, actions, mode);
        let pieces = pieces::plan(&view).unwrap_or_default();
        let mut referee = Referee::new(automaton, actions, mode);
        let shortcuts = Self::checked(&mut referee, pieces.stored, |has_pieces| {
            direct::plan(&view, if has_pieces { pieces.keyword_starts } else { ByteSet::NONE })
        });
        if cfg!(feature = "__testing") {
            assert!(shortcuts.dropped.is_empty(), "mode {mode} lost a shortcut: {:?}", shortcuts.dropped);
        }
        shortcuts
    }

    /// Those of the shortcuts that pass the check. `direct` is told whether there are pieces before it.
    pub fn checked(
        referee: &mut Referee<'_>,
        mut plan: Vec<u8>,
        direct: impl FnOnce(bool) -> Vec<Node>,
    ) -> Self {
        let mut dropped = Vec::new();
        if let Err(flaw) = check::pieces(referee, &plan) {
            dropped.push(flaw);
            plan.clear();
        }
        let mut direct = Flow::new(direct(!plan.is_empty()));
        if let Err(flaw) = check::direct(referee, &direct.nodes) {
            dropped.push(flaw);
            direct = Flow::new(vec![Node::declining()]);
        }
        Self { plan, direct, dropped }
    }
}
