//! Searches over an automaton's graph: shortest words, what can be reached, and what loops lead to.

use super::automaton::{Dfa, StateId};

/// How a state was first reached.
#[derive(Clone, Copy)]
enum Arrival {
    Root,
    From { state: StateId, class: usize },
}

/// A breadth-first tree. Classes are tried in order, so its words prefer printable text.
pub(crate) struct Paths<'d> {
    dfa: &'d Dfa,
    /// The states reached, nearest first.
    pub(crate) order: Vec<StateId>,
    arrivals: Vec<Option<Arrival>>,
}

impl<'d> Paths<'d> {
    pub(crate) fn from_starts(dfa: &'d Dfa) -> Self {
        Self::new(dfa, dfa.starts.iter().flatten().copied())
    }

    pub(crate) fn new(dfa: &'d Dfa, roots: impl IntoIterator<Item = StateId>) -> Self {
        let mut paths = Self { dfa, order: Vec::new(), arrivals: vec![None; dfa.state_count()] };
        for root in roots {
            paths.visit(root, Arrival::Root);
        }
        let mut next = 0;
        while let Some(&state) = paths.order.get(next) {
            for step in dfa.moves(state) {
                paths.visit(step.to, Arrival::From { state, class: step.first as usize });
            }
            next += 1;
        }
        paths
    }

    fn visit(&mut self, state: StateId, arrival: Arrival) {
        if self.arrivals[state.index()].is_none() {
            self.arrivals[state.index()] = Some(arrival);
            self.order.push(state);
        }
    }

    /// The nearest state that is wanted.
    pub(crate) fn nearest(&self, is_wanted: impl Fn(StateId) -> bool) -> Option<StateId> {
        self.order.iter().copied().find(|&state| is_wanted(state))
    }

    /// A shortest text that leads from a root to `target`.
    pub(crate) fn text_to(&self, target: StateId) -> Vec<u8> {
        self.dfa.alphabet.spell(&self.classes_to(target))
    }

    /// The classes of that text's symbols.
    pub(crate) fn classes_to(&self, mut target: StateId) -> Vec<usize> {
        let mut classes = Vec::new();
        while let Some(Arrival::From { state, class }) = self.arrivals[target.index()] {
            classes.push(class);
            target = state;
        }
        classes.reverse();
        classes
    }
}

/// Marks the `seeds` and all that `links` lead to from them.
pub(crate) fn spread(links: &[Vec<StateId>], seeds: impl IntoIterator<Item = StateId>) -> Vec<bool> {
    let mut marked = vec![false; links.len()];
    let mut stack: Vec<StateId> = seeds.into_iter().collect();
    while let Some(state) = stack.pop() {
        if !marked[state.index()] {
            marked[state.index()] = true;
            stack.extend_from_slice(&links[state.index()]);
        }
    }
    marked
}

/// Marks the nodes that a loop leads to: those that stay when the nodes with no way in are taken away, again and again.
pub(crate) fn after_loops(links: &[Vec<usize>]) -> Vec<bool> {
    let mut ways_in = vec![0; links.len()];
    for targets in links {
        for &target in targets {
            ways_in[target] += 1;
        }
    }
    let mut free: Vec<usize> = (0..links.len()).filter(|&node| ways_in[node] == 0).collect();
    while let Some(node) = free.pop() {
        for &target in &links[node] {
            ways_in[target] -= 1;
            if ways_in[target] == 0 {
                free.push(target);
            }
        }
    }
    ways_in.into_iter().map(|ways| ways > 0).collect()
}
