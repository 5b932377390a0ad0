//! A pattern as data.

use lexgen_engine::groups::Marks;

use super::{
    context::Contexts,
    set::{SymbolSet, Unit},
};

/// Which way a repeat leans when it could both go on and stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Greed {
    Greedy,
    Lazy,
}

/// One step of a postfix program that builds a language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    /// One symbol of the set with this index: a position.
    Set(u32),
    /// The empty string, where its neighbours are among these.
    Empty(Contexts),
    /// The empty string, at an end of the group that is being looked for.
    Mark(Marks),
    Concat(usize),
    Alternate(usize),
    Optional(Greed),
    Star(Greed),
    Plus(Greed),
}

impl Op {
    pub(super) fn is_lazy(self) -> bool {
        matches!(self, Op::Optional(Greed::Lazy) | Op::Star(Greed::Lazy) | Op::Plus(Greed::Lazy))
    }

    /// The index of its set, if it is a position.
    pub(crate) fn set(self) -> Option<u32> {
        if let Op::Set(set) = self { Some(set) } else { None }
    }

    /// How many finished languages it takes from the stack.
    pub(crate) fn arity(self) -> usize {
        match self {
            Op::Set(_) | Op::Empty(_) | Op::Mark(_) => 0,
            Op::Concat(count) | Op::Alternate(count) => count,
            Op::Optional(_) | Op::Star(_) | Op::Plus(_) => 1,
        }
    }
}

/// A parsed regex, in the syntax of the `regex` crate, with its counted repeats expanded.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub(crate) unit: Unit,
    pub(crate) ops: Vec<Op>,
    pub(crate) sets: Vec<SymbolSet>,
    pub(crate) positions: usize,
    /// 2 for each character or class on the shortest way through.
    pub(crate) priority: usize,
}

impl Pattern {
    /// The number of characters and classes in it.
    pub fn position_count(&self) -> usize {
        self.positions
    }

    pub(crate) fn has_lazy_repeat(&self) -> bool {
        self.ops.iter().any(|op| op.is_lazy())
    }

    /// Whether a lazy repeat can come last, where nothing would ever make it go on.
    pub(crate) fn ends_lazily(&self) -> bool {
        self.fold(|_, op, parts| match op {
            Op::Concat(_) => parts.last() == Some(&true),
            Op::Alternate(_) | Op::Optional(Greed::Greedy) => parts.contains(&true),
            _ => op.is_lazy(),
        })
    }

    /// Finds a value for each subexpression, bottom up, and gives that of the whole. `value` is told the index of
    /// an operation, the operation, and the values of its operands.
    pub(crate) fn fold<T: Copy>(&self, mut value: impl FnMut(usize, Op, &[T]) -> T) -> T {
        let mut stack = Vec::new();
        for (at, &op) in self.ops.iter().enumerate() {
            let first = stack.len() - op.arity();
            let whole = value(at, op, &stack[first..]);
            stack.truncate(first);
            stack.push(whole);
        }
        stack[0]
    }
}
