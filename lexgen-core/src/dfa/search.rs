//! Searches over an automaton's graph: shortest words, and what can be reached.

use super::{Dfa, NONE, State};

/// A breadth-first tree. Classes are tried in order, so its words prefer printable text.
pub(crate) struct Paths {
    /// The states reached, nearest first.
    pub(crate) order: Vec<State>,
    /// The state and class by which each state was first reached. A root's state is `NONE`.
    parents: Vec<Option<(State, usize)>>,
}

impl Paths {
    pub(crate) fn new(dfa: &Dfa, roots: &[State]) -> Self {
        let mut paths = Self { order: Vec::new(), parents: vec![None; dfa.state_count()] };
        roots.iter().for_each(|&root| paths.visit(root, NONE, 0));
        let mut next = 0;
        while let Some(&state) = paths.order.get(next) {
            dfa.row(state).iter().enumerate().for_each(|(class, &target)| paths.visit(target, state, class));
            next += 1;
        }
        paths
    }

    fn visit(&mut self, state: State, parent: State, class: usize) {
        if state != NONE && self.parents[state as usize].is_none() {
            self.parents[state as usize] = Some((parent, class));
            self.order.push(state);
        }
    }

    /// The classes of a shortest word from a root to `state`.
    pub(crate) fn classes_to(&self, mut state: State) -> Vec<usize> {
        let mut classes = Vec::new();
        while let Some((parent, class)) = self.parents[state as usize].filter(|link| link.0 != NONE) {
            classes.push(class);
            state = parent;
        }
        classes.reverse();
        classes
    }
}

/// Marks the `seeds` and all that `links` lead to from them.
pub(crate) fn spread(links: &[Vec<State>], seeds: impl IntoIterator<Item = State>) -> Vec<bool> {
    let mut marked = vec![false; links.len()];
    let mut stack: Vec<State> = seeds.into_iter().collect();
    while let Some(state) = stack.pop() {
        if !std::mem::replace(&mut marked[state as usize], true) {
            stack.extend_from_slice(&links[state as usize]);
        }
    }
    marked
}
