//! Thompson's construction, then ε-elimination.
//!
//! Closures are taken depth first, preferred branch first, so each state's edges come out in the
//! order that a backtracking matcher would try them. Lazy repeats rely on that order.

use lexgen_engine::groups::Marks;

use super::edge::Edge;
use crate::pattern::{Contexts, Error, Greed, Limits, Measure, Op, Pattern};

#[derive(Clone, Copy)]
enum Node {
    /// Reads a symbol of this position, or ends the match.
    Read(u32),
    /// An ε-move under an assertion.
    Pass(Contexts, usize),
    /// An ε-move over an end of a group.
    Mark(Marks, usize),
    /// Two ε-moves, the first preferred.
    Fork(usize, usize),
}

/// A subexpression's automaton. Its exit is a `Pass` whose target is yet to be set.
#[derive(Clone, Copy)]
struct Fragment {
    entry: usize,
    exit: usize,
    nullable: bool,
}

#[derive(Default)]
struct Graph {
    nodes: Vec<Node>,
    /// The node at which each position's symbol has been read.
    after: Vec<usize>,
}

/// Each state's edges, and the steps that their closures took.
pub(super) fn edges(pattern: &Pattern, limits: &Limits) -> Result<(Vec<Vec<Edge>>, usize), Error> {
    let mut graph = Graph::default();
    let initial = graph.pass(Contexts::ALWAYS);
    graph.after.push(initial.exit);
    let body = pattern.fold(|_, op, parts| graph.fragment(op, parts));
    let whole = graph.concat(&[initial, body]);
    let end = graph.add(Node::Read(Edge::END));
    graph.connect(whole.exit, end);
    graph.shorten();
    graph.closures(limits)
}

impl Graph {
    fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    fn pass(&mut self, when: Contexts) -> Fragment {
        let node = self.add(Node::Pass(when, usize::MAX));
        Fragment { entry: node, exit: node, nullable: true }
    }

    fn connect(&mut self, exit: usize, to: usize) {
        if let Node::Pass(_, target) = &mut self.nodes[exit] {
            *target = to;
        }
    }

    fn fork(&mut self, greed: Greed, more: usize, stop: usize) -> usize {
        self.add(if greed == Greed::Greedy { Node::Fork(more, stop) } else { Node::Fork(stop, more) })
    }

    fn concat(&mut self, parts: &[Fragment]) -> Fragment {
        for pair in parts.windows(2) {
            self.connect(pair[0].exit, pair[1].entry);
        }
        let nullable = parts.iter().all(|part| part.nullable);
        Fragment { entry: parts[0].entry, exit: parts[parts.len() - 1].exit, nullable }
    }

    fn fragment(&mut self, op: Op, parts: &[Fragment]) -> Fragment {
        let exit = match op {
            Op::Empty(when) => return self.pass(when),
            Op::Mark(marks) => {
                let after = self.pass(Contexts::ALWAYS);
                return Fragment { entry: self.add(Node::Mark(marks, after.entry)), ..after };
            }
            Op::Concat(_) => return self.concat(parts),
            _ => self.pass(Contexts::ALWAYS).exit,
        };
        for part in parts {
            self.connect(part.exit, exit);
        }
        let mut nullable = parts.iter().any(|part| part.nullable);
        let entry = match op {
            Op::Optional(greed) => {
                nullable = true;
                self.fork(greed, parts[0].entry, exit)
            }
            Op::Plus(greed) | Op::Star(greed) => {
                let again = self.fork(greed, parts[0].entry, exit);
                self.connect(parts[0].exit, again);
                nullable |= op == Op::Star(greed);
                match op {
                    Op::Plus(_) => parts[0].entry,
                    // As `(x+)?`: an empty pass through the body must still be able to leave.
                    _ if parts[0].nullable => self.fork(greed, parts[0].entry, exit),
                    _ => again,
                }
            }
            Op::Alternate(count) => parts[..count - 1]
                .iter()
                .rfold(parts[count - 1].entry, |rest, part| self.add(Node::Fork(part.entry, rest))),
            _ => {
                self.after.push(exit);
                self.add(Node::Read(self.after.len() as u32 - 1))
            }
        };
        Fragment { entry, exit, nullable }
    }

    /// Skips chains of unconditional ε-moves, which nested optional parts make long.
    fn shorten(&mut self) {
        for node in (0..self.nodes.len()).rev() {
            if let Node::Pass(_, next) = self.nodes[node]
                && let Node::Pass(Contexts::ALWAYS, beyond) = self.nodes[next]
            {
                self.connect(node, beyond);
            }
        }
    }

    fn closures(&self, limits: &Limits) -> Result<(Vec<Vec<Edge>>, usize), Error> {
        let mut steps = 0;
        // For each node: the closure that last met it, and the contexts in which it did.
        let mut seen = vec![(usize::MAX, 0); self.nodes.len()];
        let mut all = Vec::with_capacity(self.after.len());
        for (state, &from) in self.after.iter().enumerate() {
            let mut edges = Vec::new();
            let mut stack = vec![(from, Contexts::ALWAYS.0, Marks::NONE)];
            while let Some((node, when, marks)) = stack.pop() {
                steps += 1;
                let met = if seen[node].0 == state { seen[node].1 } else { 0 };
                seen[node] = (state, met | when);
                match (self.nodes[node], when & !met) {
                    (_, 0) => {}
                    (Node::Read(to), when) => edges.push(Edge { to, when: Contexts(when), marks }),
                    (Node::Pass(guard, next), when) => stack.push((next, when & guard.0, marks)),
                    (Node::Mark(more, next), when) => stack.push((next, when, Marks(marks.0 | more.0))),
                    (Node::Fork(first, second), when) => {
                        stack.extend([(second, when, marks), (first, when, marks)])
                    }
                }
            }
            limits.check(Measure::ClosureSteps, steps)?;
            all.push(edges);
        }
        Ok((all, steps))
    }
}
