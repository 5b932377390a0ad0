//! The alternations of a pattern, and copies of the pattern in which one of them is changed.

use std::{collections::HashMap, ops::Range};

use super::{
    context::Contexts,
    postfix::{Op, Pattern},
};

/// One alternation as it is written. A counted repeat makes several copies of it.
pub(crate) struct Choice {
    /// Where the operations of each copy start.
    copies: Vec<usize>,
    pub(crate) alternatives: Vec<Alternative>,
}

pub(crate) struct Alternative {
    /// Its operations, counted from the start of its alternation.
    ops: Range<usize>,
    /// How many of its first positions every match begins with.
    lead: usize,
    pub(crate) is_lazy: bool,
}

/// What is known of a subexpression.
#[derive(Clone, Copy)]
struct Part {
    start: usize,
    first_set: Option<u32>,
    lead: usize,
    /// Whether its lead is all of it.
    is_fixed: bool,
    is_lazy: bool,
}

impl Pattern {
    /// Its alternations, the inner ones first.
    pub(crate) fn choices(&self) -> Vec<Choice> {
        let mut choices: Vec<Choice> = Vec::new();
        // Copies share their sets, so the first set and the length tell alternations apart.
        let mut known = HashMap::new();
        self.fold(|at, op, parts| {
            let whole = Part::new(at, op, parts);
            if let (Op::Alternate(_), Some(set)) = (op, whole.first_set) {
                let index = *known.entry((set, at - whole.start)).or_insert(choices.len());
                if index == choices.len() {
                    choices.push(Choice { copies: Vec::new(), alternatives: alternatives(parts, at) });
                }
                choices[index].copies.push(whole.start);
            }
            whole
        });
        choices
    }

    /// Whether a match of one alternative may begin with a match of the other. If not, their order
    /// cannot matter.
    pub(crate) fn may_overlap(&self, choice: &Choice, pair: [usize; 2]) -> bool {
        let [first, second] = pair.map(|index| {
            let Alternative { ops, lead, .. } = &choice.alternatives[index];
            let ops = &self.ops[choice.copies[0]..][ops.clone()];
            ops.iter().filter_map(|op| op.set()).map(|set| &self.sets[set as usize]).take(*lead)
        });
        first.zip(second).all(|(a, b)| a.meets(b))
    }

    /// The pattern with the alternative `moved` put just before the earlier one `before`.
    pub(crate) fn reordered(&self, choice: &Choice, moved: usize, before: usize) -> Self {
        let mut pattern = self.clone();
        let moved = &choice.alternatives[moved].ops;
        let start = choice.alternatives[before].ops.start;
        for copy in &choice.copies {
            pattern.ops[copy + start..copy + moved.end].rotate_right(moved.len());
        }
        pattern
    }

    /// The pattern with an alternative that never matches in place of `dropped`.
    pub(crate) fn without(&self, choice: &Choice, dropped: usize) -> Self {
        let dropped = &choice.alternatives[dropped].ops;
        let mut ops = Vec::new();
        let mut copied = 0;
        for copy in &choice.copies {
            ops.extend_from_slice(&self.ops[copied..copy + dropped.start]);
            ops.push(Op::Empty(Contexts::NEVER));
            copied = copy + dropped.end;
        }
        ops.extend_from_slice(&self.ops[copied..]);
        let positions = ops.iter().filter(|op| matches!(op, Op::Set(_))).count();
        Self { ops, positions, sets: self.sets.clone(), ..*self }
    }

    /// The fewest symbols in a text that goes through this alternative, if every assertion holds.
    pub(crate) fn shortest_through(&self, choice: &Choice, alternative: usize) -> usize {
        let last = choice.copies[0] + choice.alternatives[alternative].ops.end - 1;
        // For each subexpression: its least length, and its least through the alternative if it holds that.
        let (_, through) = self.fold(|at, op, parts: &[(usize, Option<usize>)]| {
            let lengths = parts.iter().map(|part| part.0);
            let least = match op {
                Op::Set(_) => 1,
                Op::Concat(_) | Op::Plus(_) => lengths.sum(),
                Op::Alternate(_) => lengths.min().unwrap_or(0),
                _ => 0,
            };
            let through = parts.iter().find_map(|&(own, through)| {
                Some(through? + if let Op::Concat(_) = op { least - own } else { 0 })
            });
            (least, if at == last { Some(least) } else { through })
        });
        through.unwrap_or(0)
    }
}

impl Part {
    /// The subexpression whose last operation is `op`, at this index.
    fn new(at: usize, op: Op, parts: &[Self]) -> Self {
        let (lead, is_fixed) = match op {
            Op::Set(_) => (1, true),
            Op::Empty(_) | Op::Mark(_) => (0, true),
            Op::Concat(_) => {
                let fixed = parts.iter().take_while(|part| part.is_fixed).count();
                (parts.iter().take(fixed + 1).map(|part| part.lead).sum(), fixed == parts.len())
            }
            Op::Plus(_) => (parts[0].lead, false),
            Op::Alternate(_) | Op::Optional(_) | Op::Star(_) => (0, false),
        };
        Self {
            start: parts.first().map_or(at, |part| part.start),
            first_set: op.set().or_else(|| parts.iter().find_map(|part| part.first_set)),
            lead,
            is_fixed,
            is_lazy: op.is_lazy() || parts.iter().any(|part| part.is_lazy),
        }
    }
}

/// The last of the `parts` ends at `end`.
fn alternatives(parts: &[Part], end: usize) -> Vec<Alternative> {
    let start = parts[0].start;
    let mut alternatives = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        let end = parts.get(index + 1).map_or(end, |next| next.start);
        alternatives.push(Alternative {
            ops: part.start - start..end - start,
            lead: part.lead,
            is_lazy: part.is_lazy,
        });
    }
    alternatives
}
