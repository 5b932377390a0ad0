//! Direct code as data: what the planner makes, the check walks and the emitter writes.

use lexgen_engine::Action;

use super::byte_set::ByteSet;

/// One state.
#[derive(Clone, Debug)]
pub struct Node {
    /// Its self-loop.
    pub run: Option<Run>,
    /// What to do on the byte after the run. The sets are disjoint.
    pub arms: Vec<Arm>,
    /// The action if the input ends here.
    pub at_end: Action,
    /// What [`Step::Letters`] takes here: the non-ASCII characters of the same class as one of these.
    pub letters: Vec<char>,
}

impl Node {
    /// A start that leaves every token to the tables.
    pub(super) fn declining() -> Self {
        let arm = Arm { bytes: ByteSet::ALL, step: Step::DECLINE };
        Self { run: None, arms: vec![arm], at_end: Action::DECLINE, letters: Vec::new() }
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
    /// Takes one or more of the node's `letters` and goes to a node. Without any it declines.
    Letters(usize),
    /// Ends before the byte.
    Stop(Action),
    /// Ends after the byte.
    Last(Action),
    /// Ends after the character that the byte begins.
    LastChar(Action),
    /// Backs up, and ends so many bytes before this one.
    Back(Action, u8),
    /// Takes the word that the byte begins, and lets the plan for pieces name it. Only the start has this step.
    Word,
    /// As `Word`, but where that declines, it goes on after the word as `Letters` does.
    WordOrLetters(usize),
}

impl Step {
    /// Leaves the token to the tables.
    pub const DECLINE: Self = Self::Stop(Action::DECLINE);

    /// Whether it begins by taking a word.
    pub fn takes_word(self) -> bool {
        matches!(self, Self::Word | Self::WordOrLetters(_))
    }

    /// The node that it goes to.
    pub(super) fn target(self) -> Option<usize> {
        match self {
            Self::Byte(node) | Self::Char(node) | Self::Letters(node) | Self::WordOrLetters(node) => {
                Some(node)
            }
            Self::Stop(_) | Self::Last(_) | Self::LastChar(_) | Self::Back(..) | Self::Word => None,
        }
    }

    /// What is left of it where there is no room for its node.
    pub(super) fn cut_short(self) -> Self {
        if self.takes_word() { Self::Word } else { Self::DECLINE }
    }

    /// The same step, to another node.
    pub(super) fn to(self, node: usize) -> Self {
        match self {
            Self::Byte(_) => Self::Byte(node),
            Self::Char(_) => Self::Char(node),
            Self::Letters(_) => Self::Letters(node),
            Self::WordOrLetters(_) => Self::WordOrLetters(node),
            end => end,
        }
    }
}

/// Gives `bytes` this step, in the arm that has it already if one does.
pub(super) fn add_arm(arms: &mut Vec<Arm>, bytes: ByteSet, step: Step) {
    for arm in arms.iter_mut() {
        if arm.step == step {
            arm.bytes = arm.bytes.union(bytes);
            return;
        }
    }
    arms.push(Arm { bytes, step });
}
