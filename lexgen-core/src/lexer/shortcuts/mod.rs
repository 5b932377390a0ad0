//! Stage 7: plans for the engine's shortcuts, read off the automaton and then checked against it. For the
//! emitter only.
//!
//! No planner is trusted. A shortcut that fails the [`check`] is dropped, and the tables do its work.

mod backing;
mod blanks;
mod blocks;
pub(crate) mod byte_set;
pub mod check;
mod direct;
mod exits;
mod firsts;
mod flow;
pub(crate) mod keywords;
mod letters;
mod nodes;
mod numbers;
mod pieces;
mod ranking;
mod signs;
mod tails;
mod verdicts;
pub(crate) mod view;
mod words;

pub use byte_set::ByteSet;
pub use flow::Flow;
pub use lexgen_engine::{Action, tables::INLINE_GUARD_BITS};
pub use nodes::{Arm, Node, Run, Step};

use lexgen_engine::blocks::{Label, Plan};

use crate::lexer::Automaton;
use check::{Flaw, Referee};
use words::Words;

/// The shortcuts of one mode.
#[derive(Clone, Debug)]
pub struct Shortcuts {
    /// The bytes that are dropped unseen.
    pub blanks: ByteSet,
    /// The stored plan for pieces. It is empty if the rules do not suit them.
    pub plan: Vec<u8>,
    /// The stored plan for the block engine. It is empty if the rules do not suit that.
    pub blocks: Vec<u8>,
    /// The states to write out as direct code.
    pub direct: Flow,
    /// Why each shortcut that was planned and is not here was dropped.
    pub dropped: Vec<Flaw>,
    /// The action of names, if pieces take them.
    names: Option<Action>,
}

impl Shortcuts {
    /// `actions` has the action of each rule.
    pub fn new(automaton: &Automaton, actions: &[Action], mode: usize) -> Self {
        let view = view::View::new(automaton, actions, mode);
        let blanks = blanks::plan(&view);
        let (plan, words) = pieces::plan(&view, blanks).unzip();
        let mut referee = Referee::new(automaton, actions, mode);
        let mut shortcuts = Self::checked(&mut referee, blanks, plan.unwrap_or_default(), |has_pieces| {
            direct::plan(&view, words.as_ref().filter(|_| has_pieces).map(Words::named).unwrap_or_default())
        });
        let blocks = blocks::plan(&view, blanks, words.as_ref().map(|words| words.bytes)).unwrap_or_default();
        match check::blocks(&mut referee, &blocks) {
            Ok(()) => shortcuts.blocks = blocks,
            Err(flaw) => shortcuts.dropped.push(flaw),
        }
        if cfg!(feature = "__testing") {
            assert!(shortcuts.dropped.is_empty(), "mode {mode} lost a shortcut: {:?}", shortcuts.dropped);
        }
        let names = words.filter(|_| !shortcuts.plan.is_empty()).and_then(|words| words.action_of_names());
        Self { names, ..shortcuts }
    }

    /// Those of the shortcuts that pass the check. `direct` is told whether there are pieces before it.
    pub fn checked(
        referee: &mut Referee<'_>,
        mut blanks: ByteSet,
        mut plan: Vec<u8>,
        direct: impl FnOnce(bool) -> Vec<Node>,
    ) -> Self {
        let mut dropped = Vec::new();
        if let Err(flaw) = check::blanks(referee, blanks) {
            dropped.push(flaw);
            blanks = ByteSet::NONE;
        }
        if let Err(flaw) = check::pieces(referee, &plan) {
            dropped.push(flaw);
            plan.clear();
        }
        let mut direct = Flow::new(direct(!plan.is_empty()));
        if let Err(flaw) = check::direct(referee, &direct.nodes, &plan) {
            dropped.push(flaw);
            direct = Flow::new(vec![Node::declining()]);
        }
        Self { blanks, plan, blocks: Vec::new(), direct, dropped, names: None }
    }

    /// Whether a scan for one token should begin with the pieces. The actions below `plain` only name a variant.
    ///
    /// Pieces cost more instructions than direct code, and repay them by having no branch on the token. That gain
    /// is lost if names need code of their own, and is small if blanks are tokens, whose turns are easy to predict.
    pub fn scans_by_pieces(&self, plain: usize) -> bool {
        let is_plain = |names: Action| (names.0 as usize) < plain || names.choices().is_some();
        self.blanks.has(b' ') && self.names.is_some_and(is_plain)
    }

    /// If the plan for blocks knows no names, as in a format for data: a bit for the action of each kind of value, such
    /// as a string or a number. It leaves out the actions from 64 on.
    pub fn values(&self) -> Option<u64> {
        let Some(plan) = Plan::read(&self.blocks) else { return Some(0) };
        let mut values = 0;
        for (byte, &class) in (0u8..).zip(plan.classes) {
            match Label(plan.others[usize::from(class)]).action() {
                Some(Action::SKIP | Action::ERROR) | None => {}
                Some(_) if byte.is_ascii_alphabetic() => return None,
                Some(Action(action)) => values |= 1u64.checked_shl(action).unwrap_or(0),
            }
        }
        Some(values)
    }
}
