//! Reads a second kind of run off the automaton: a line break with the indentation after it, the blanks
//! of a lexer that keeps them, or digits that are no word bytes.

use lexgen_engine::Action;

use super::{
    byte_set::ByteSet,
    view::{Target, View},
};

/// A *lead* takes the run of `tail` after it, and its token has one action however long that is.
#[derive(Clone, Copy, Default)]
pub(super) struct Tails {
    pub(super) lead: ByteSet,
    pub(super) tail: ByteSet,
}

impl Tails {
    /// Only `free` bytes are used, and no `blank` one leads. Of several choices it takes the most leads.
    pub(super) fn new(view: &View<'_>, free: ByteSet, blank: ByteSet) -> Self {
        let mut best = Self::default();
        for byte in free.bytes().filter(|&byte| !blank.has(byte)) {
            let Target::State(state) = view.first(byte) else { continue };
            let tail = ByteSet::of(|next| free.has(next) && view.step(state, next) == Target::State(state));
            let lead =
                ByteSet::of(|first| free.has(first) && !blank.has(first) && takes_any_run(view, first, tail));
            if tail.count() > 0 && lead.count() > best.lead.count() {
                best = Self { lead, tail };
            }
        }
        best
    }
}

/// Whether `first` and any run of `tail` are a match, always with the same action.
fn takes_any_run(view: &View<'_>, first: u8, tail: ByteSet) -> bool {
    let Target::State(state) = view.first(first) else { return false };
    let action = view.action(state);
    let goes_on = |state| tail.bytes().all(|byte| matches!(view.step(state, byte), Target::State(_)));
    let reached = view.reached_by(&[state], &view.classes_of(tail));
    action != Action::DECLINE
        && reached.into_iter().all(|state| view.action(state) == action && goes_on(state))
}
