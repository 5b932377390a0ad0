//! Reachability, among the rules of a grammar or the states of an automaton.

use std::collections::BTreeSet;

/// `starts`, and all that `next` leads to from them. It is asked once about each of those.
pub(crate) fn reached<'g, Next: IntoIterator<Item = &'g usize>>(
    starts: impl IntoIterator<Item = usize>,
    next: impl Fn(usize) -> Next,
) -> BTreeSet<usize> {
    let mut reached = BTreeSet::new();
    let mut pending: Vec<usize> = starts.into_iter().collect();
    while let Some(node) = pending.pop() {
        if reached.insert(node) {
            pending.extend(next(node));
        }
    }
    reached
}
