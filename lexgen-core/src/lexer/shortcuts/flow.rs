//! Gives a graph of states the shape of nested blocks and loops, since Rust has no `goto`.
//!
//! Each node is written inside its immediate dominator. A jump back is a `continue`, and a jump to a
//! node with several ways in is a `break` out of a block that ends just before it (Ramsey, 2022). That
//! needs every loop to have one entry, which copying a few nodes brings about.

use super::nodes::Node;

/// Past this many copies, the jumps that would need more decline.
const MOST_COPIES: usize = 32;

/// Direct code in the shape in which it is written.
#[derive(Clone, Debug)]
pub struct Flow {
    /// The first is the start.
    pub nodes: Vec<Node>,
    /// How many of them are no copies.
    pub originals: usize,
    /// The reachable nodes in reverse postorder.
    order: Vec<usize>,
    /// Each node's place in `order`.
    rank: Vec<usize>,
    dominator: Vec<usize>,
    /// The sources of each node's jumps, one for each arm.
    sources: Vec<Vec<usize>>,
}

/// One arm of a node that leads to another.
struct Jump {
    source: usize,
    arm: usize,
    to: usize,
}

impl Flow {
    pub(super) fn new(nodes: Vec<Node>) -> Self {
        let originals = nodes.len();
        let mut flow = Self::analyse(nodes);
        while let Some(Jump { source, arm, to }) = flow.side_entry() {
            let mut nodes = flow.nodes;
            let copy = nodes.len();
            let mut step = nodes[source].arms[arm].step.cut_short();
            if copy < originals + MOST_COPIES {
                nodes.push(nodes[to].clone());
                step = nodes[source].arms[arm].step.to(copy);
            }
            nodes[source].arms[arm].step = step;
            flow = Self::analyse(nodes);
        }
        Self { originals, ..flow }
    }

    fn analyse(nodes: Vec<Node>) -> Self {
        let mut sources = vec![Vec::new(); nodes.len()];
        let mut order = Vec::new();
        // A depth-first search: each node on the path, with the arm to try next.
        let mut stack = vec![(0, 0)];
        while let Some((node, arm)) = stack.pop() {
            let Some(step) = nodes[node].arms.get(arm).map(|arm| arm.step) else {
                order.push(node);
                continue;
            };
            stack.push((node, arm + 1));
            if let Some(to) = step.target() {
                if sources[to].is_empty() {
                    stack.push((to, 0));
                }
                sources[to].push(node);
            }
        }
        order.reverse();
        let mut rank = vec![0; nodes.len()];
        for (at, &node) in order.iter().enumerate() {
            rank[node] = at;
        }
        let mut flow =
            Self { dominator: vec![0; nodes.len()], originals: nodes.len(), nodes, order, rank, sources };
        flow.find_dominators();
        flow
    }

    /// The iteration of Cooper, Harvey and Kennedy.
    fn find_dominators(&mut self) {
        let mut is_known = vec![false; self.nodes.len()];
        is_known[0] = true;
        let mut changed = true;
        while changed {
            changed = false;
            for &node in &self.order[1..] {
                let known = self.sources[node].iter().copied().filter(|&source| is_known[source]);
                let found = known.reduce(|a, b| self.common_dominator(a, b)).unwrap_or(0);
                changed |= !is_known[node] || self.dominator[node] != found;
                self.dominator[node] = found;
                is_known[node] = true;
            }
        }
    }

    fn common_dominator(&self, mut a: usize, mut b: usize) -> usize {
        while a != b {
            if self.rank[a] > self.rank[b] {
                a = self.dominator[a];
            } else {
                b = self.dominator[b];
            }
        }
        a
    }

    /// A jump back to a node that does not dominate it.
    fn side_entry(&self) -> Option<Jump> {
        for &source in &self.order {
            for (arm, step) in self.nodes[source].arms.iter().map(|arm| arm.step).enumerate() {
                if let Some(to) = step.target()
                    && self.is_backward(source, to)
                    && self.common_dominator(source, to) != to
                {
                    return Some(Jump { source, arm, to });
                }
            }
        }
        None
    }

    /// Whether a jump from `source` to `to` goes round a loop.
    pub fn is_backward(&self, source: usize, to: usize) -> bool {
        self.rank[to] <= self.rank[source]
    }

    /// Whether a jump goes back to it.
    pub fn is_loop(&self, node: usize) -> bool {
        self.sources[node].iter().any(|&source| self.is_backward(source, node))
    }

    /// Whether several forward jumps lead to it.
    pub fn is_join(&self, node: usize) -> bool {
        self.sources[node].iter().filter(|&&source| !self.is_backward(source, node)).count() > 1
    }

    /// The joins that are written inside `node`, earliest first.
    pub fn joins_under(&self, node: usize) -> impl Iterator<Item = usize> {
        self.order[1..]
            .iter()
            .copied()
            .filter(move |&join| self.dominator[join] == node && self.is_join(join))
    }
}
