//! What matches at a state, and what wins there.

use super::rules::RuleId;
use crate::pattern::Kinds;

/// The index of a lookahead's automaton among those of a lexer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ConditionId(pub(crate) usize);

/// A rule that matches at a state if the next symbol is of one of these kinds, and its condition holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Choice {
    pub(crate) rule: RuleId,
    pub(crate) next: Kinds,
    pub(crate) condition: Option<ConditionId>,
}

/// The choices of a state in order: the first that applies wins.
pub(crate) type Verdict = Vec<Choice>;

/// The rule that wins whatever follows.
pub(crate) fn plain(verdict: &[Choice]) -> Option<RuleId> {
    match verdict {
        [only] if only.next.0 == Kinds::ALL.0 && only.condition.is_none() => Some(only.rule),
        _ => None,
    }
}

/// The kinds of symbol before which some choice may apply.
pub(crate) fn possible_before(verdict: &[Choice]) -> Kinds {
    Kinds(verdict.iter().fold(0, |all, choice| all | choice.next.0))
}

/// The kinds of symbol before which some choice is sure to apply.
pub(crate) fn sure_before(verdict: &[Choice]) -> Kinds {
    Kinds(
        verdict.iter().filter(|choice| choice.condition.is_none()).fold(0, |all, choice| all | choice.next.0),
    )
}
