//! Stage 7: plans for the engine's shortcuts, read off the automaton. For the emitter only.

mod byte_set;
mod direct;
mod firsts;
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
pub use lexgen_engine::{Action, tables::INLINE_GUARD_BITS};

use crate::lexer::Automaton;

/// The shortcuts of one mode.
#[derive(Clone, Debug)]
pub struct Shortcuts {
    /// The stored plan for pieces. It is empty if the rules do not suit them.
    pub plan: Vec<u8>,
    /// The states to write out as direct code. The first is the start.
    pub direct: Vec<Node>,
}

impl Shortcuts {
    /// `actions` has the action of each rule.
    pub fn new(automaton: &Automaton, actions: &[Action], mode: usize) -> Self {
        let view = view::View::new(automaton, actions, mode);
        let pieces = pieces::plan(&view).unwrap_or_default();
        Self { plan: pieces.stored, direct: direct::plan(&view, pieces.keyword_starts) }
    }
}
