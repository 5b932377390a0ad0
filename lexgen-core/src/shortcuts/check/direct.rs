//! Checks direct code, as the nodes from which it is written.
//!
//! The walk takes each node with each scan that can reach it, a symbol at a time. Every way out of a node
//! either declines or must give the automaton's token.

use std::collections::BTreeSet;

use super::{
    Flaw, Referee,
    referee::{Scan, distinct},
    require,
};
use crate::shortcuts::{Arm, ByteSet, Node, Step};

/// The code and the automaton at one place.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pair {
    node: usize,
    scan: Scan,
    /// Whether the run has just passed over a byte outside it, so that the next is there and is none of
    /// `only_before`.
    has_passed: bool,
}

/// The first node is the start.
///
/// # Errors
/// The first flaw found.
pub fn direct(referee: &mut Referee<'_>, nodes: &[Node]) -> Result<(), Flaw> {
    require(!nodes.is_empty(), "there is a start")?;
    for node in nodes {
        check_form(node, nodes.len(), referee.reads_text())?;
    }
    let stack = referee.begin(0).into_iter().map(|scan| Pair { node: 0, scan, has_passed: false }).collect();
    let mut walk = Walk { referee, stack };
    let mut seen = BTreeSet::new();
    while let Some(pair) = walk.stack.pop() {
        if seen.insert(pair) {
            walk.visit(pair, &nodes[pair.node])?;
        }
    }
    Ok(())
}

/// What the emitter and the engine's runs take for granted.
fn check_form(node: &Node, nodes: usize, reads_text: bool) -> Result<(), Flaw> {
    let mut covered = ByteSet::NONE;
    if let Some(run) = node.run {
        covered = run.bytes;
        require(covered != ByteSet::NONE, "a run has bytes")?;
        // A run goes by bytes, and one that passes over a byte looks at the next.
        let takes_all = !ByteSet::NOT_ASCII.meets(covered.complement());
        let takes_none = !ByteSet::NOT_ASCII.meets(covered) && run.only_before.is_none();
        require(!reads_text || takes_all || takes_none, "a run stops between characters")?;
    }
    for arm in &node.arms {
        require(arm.bytes != ByteSet::NONE && !arm.bytes.meets(covered), "each arm has bytes of its own")?;
        covered = covered.union(arm.bytes);
        if let Step::Byte(to) | Step::Char(to) = arm.step {
            require(0 < to && to < nodes, "a step leads to a node after the start")?;
        }
    }
    require(covered == ByteSet::ALL, "every byte has an arm")
}

struct Walk<'w, 'a> {
    referee: &'w mut Referee<'a>,
    stack: Vec<Pair>,
}

impl Walk<'_, '_> {
    fn visit(&mut self, pair: Pair, node: &Node) -> Result<(), Flaw> {
        let only_before = node.run.and_then(|run| run.only_before);
        let mut possible = ByteSet::ALL;
        if pair.has_passed {
            possible = only_before.unwrap_or_default().complement();
        } else {
            self.referee.ends_last(pair.scan, node.at_end)?;
        }
        if let Some(run) = node.run {
            for scan in self.after(pair.scan, run.bytes.intersection(possible))? {
                self.stack.push(Pair { scan, has_passed: false, ..pair });
            }
            // It may pass over a byte, or stop there all the same.
            if only_before.is_some() {
                for scan in self.after(pair.scan, run.bytes.complement().intersection(possible))? {
                    self.stack.push(Pair { scan, has_passed: true, ..pair });
                }
            }
        }
        for arm in &node.arms {
            self.take(pair.scan, Arm { bytes: arm.bytes.intersection(possible), ..*arm })?;
        }
        Ok(())
    }

    fn take(&mut self, scan: Scan, Arm { bytes, step }: Arm) -> Result<(), Flaw> {
        let wide = if self.referee.reads_text() { ByteSet::NOT_ASCII } else { ByteSet::NONE };
        let allowed = match step {
            Step::Stop(action) => return self.referee.ends_before(scan, bytes, action),
            Step::Byte(_) | Step::Last(_) => wide.complement(),
            Step::Char(_) | Step::LastChar(_) => wide,
        };
        require(!bytes.meets(allowed.complement()), "a step takes one whole symbol")?;
        for scan in self.after(scan, bytes)? {
            match step {
                Step::Byte(node) | Step::Char(node) => {
                    self.stack.push(Pair { node, scan, has_passed: false })
                }
                Step::Stop(action) | Step::Last(action) | Step::LastChar(action) => {
                    self.referee.ends_before(scan, ByteSet::ALL, action)?;
                    self.referee.ends_last(scan, action)?;
                }
            }
        }
        Ok(())
    }

    /// Where the symbols that begin with one of `bytes` lead.
    fn after(&mut self, scan: Scan, bytes: ByteSet) -> Result<Vec<Scan>, Flaw> {
        self.referee.spend(self.referee.symbols.len())?;
        let mut scans = Vec::new();
        for symbol in &self.referee.symbols {
            if symbol.firsts.meets(bytes) {
                scans.push(self.referee.after(scan, symbol));
            }
        }
        Ok(distinct(scans))
    }
}
