//! Gives a graph of states the shape of nested blocks and loops, since Rust has no `goto`.
//!
//! Each node is written inside its immediate dominator. A jump back is a `continue`, and a jump to a
//! node with several ways in is a `break` out of a block that ends just before it (Ramsey, 2022). That
//! needs every loop to have one entry, which copying a few nodes brings about.

use lexgen_core::tables::{DECLINE, Node, Step};

/// Past this many copies, the jumps that would need more decline.
const MOST_COPIES: usize = 32;
const UNSEEN: usize = usize::MAX;

pub(super) struct Flow {
    pub(super) nodes: Vec<Node>,
    /// The reachable nodes in reverse postorder.
    order: Vec<usize>,
    /// Each node's place in `order`.
    rank: Vec<usize>,
    dominator: Vec<usize>,
    /// The sources of each node's jumps, one for each arm.
    sources: Vec<Vec<usize>>,
}

pub(super) fn target(step: Step) -> Option<usize> {
    match step {
        Step::Byte(node) | Step::Char(node) => Some(node),
        Step::Stop(_) | Step::Last(_) | Step::LastChar(_) => None,
    }
}

impl Flow {
    pub(super) fn new(nodes: Vec<Node>) -> Self {
        let most = nodes.len() + MOST_COPIES;
        let mut flow = Self::analyse(nodes);
        while let Some((source, arm, to)) = flow.side_entry() {
            let (mut nodes, copy) = (flow.nodes, flow.rank.len());
            nodes.extend((copy < most).then(|| nodes[to].clone()));
            let step = &mut nodes[source].arms[arm].1;
            *step = match *step {
                _ if copy == most => Step::Stop(DECLINE),
                Step::Char(_) => Step::Char(copy),
                _ => Step::Byte(copy),
            };
            flow = Self::analyse(nodes);
        }
        flow
    }

    /// Dominators by the iteration of Cooper, Harvey and Kennedy.
    fn analyse(nodes: Vec<Node>) -> Self {
        let mut sources = vec![Vec::new(); nodes.len()];
        let (mut order, mut stack) = (Vec::new(), vec![(0, 0)]);
        while let Some((node, arm)) = stack.pop() {
            let Some(&(_, step)) = nodes[node].arms.get(arm) else {
                order.push(node);
                continue;
            };
            stack.push((node, arm + 1));
            if let Some(to) = target(step) {
                stack.extend(sources[to].is_empty().then_some((to, 0)));
                sources[to].push(node);
            }
        }
        order.reverse();
        let (mut rank, mut dominator) = (vec![UNSEEN; nodes.len()], vec![UNSEEN; nodes.len()]);
        order.iter().enumerate().for_each(|(at, &node)| rank[node] = at);
        dominator[0] = 0;
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &node in &order[1..] {
                let meet = |mut a: usize, mut b: usize| {
                    while a != b {
                        if rank[a] > rank[b] { a = dominator[a] } else { b = dominator[b] }
                    }
                    a
                };
                let found = sources[node]
                    .iter()
                    .copied()
                    .filter(|&source| dominator[source] != UNSEEN)
                    .reduce(meet)
                    .unwrap_or(0);
                changed |= std::mem::replace(&mut dominator[node], found) != found;
            }
        }
        Self { nodes, order, rank, dominator, sources }
    }

    /// A jump back to a node that does not dominate it: its source, its arm and its target.
    fn side_entry(&self) -> Option<(usize, usize, usize)> {
        let dominates = |above: usize, mut node: usize| {
            while self.rank[node] > self.rank[above] {
                node = self.dominator[node];
            }
            node == above
        };
        let arms = |&node: &usize| {
            self.nodes[node]
                .arms
                .iter()
                .enumerate()
                .filter_map(move |(at, arm)| Some((node, at, target(arm.1)?)))
        };
        self.order
            .iter()
            .flat_map(arms)
            .find(|&(source, _, to)| self.is_backward(source, to) && !dominates(to, source))
    }

    pub(super) fn is_backward(&self, source: usize, to: usize) -> bool {
        self.rank[to] <= self.rank[source]
    }

    pub(super) fn is_loop(&self, node: usize) -> bool {
        self.sources[node].iter().any(|&source| self.is_backward(source, node))
    }

    /// Whether several forward jumps lead to it.
    pub(super) fn is_join(&self, node: usize) -> bool {
        self.sources[node].iter().filter(|&&source| !self.is_backward(source, node)).count() > 1
    }

    /// The joins that are written inside `node`, earliest first.
    pub(super) fn joins_under(&self, node: usize) -> impl Iterator<Item = usize> {
        self.order[1..]
            .iter()
            .copied()
            .filter(move |&join| self.dominator[join] == node && self.is_join(join))
    }
}
