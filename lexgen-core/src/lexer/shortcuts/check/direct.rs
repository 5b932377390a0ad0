//! Checks direct code, as the nodes from which it is written.
//!
//! The walk takes each node with each scan that can reach it, a symbol at a time. Every way out of a node
//! either declines or must give the automaton's token.

use std::collections::BTreeSet;

use lexgen_engine::{shortcuts::Pieces, tables::FREE_BACKUP};

use super::{
    Flaw, Referee,
    referee::{Scan, Symbol, distinct},
    require,
};
use crate::lexer::shortcuts::{Arm, ByteSet, Node, Step};

/// The code and the automaton at one place.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pair {
    node: usize,
    scan: Scan,
    /// Whether the run has just passed over a byte outside it, so that the next is there and is none of
    /// `only_before`.
    has_passed: bool,
    behind: Option<Behind>,
}

/// The automaton's last match, where that is plain and ends a few bytes back.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Behind {
    action: u32,
    bytes: u8,
}

/// The first node is the start. `plan` has passed its own check, which covers every word.
///
/// # Errors
/// The first flaw found.
pub fn direct(referee: &mut Referee<'_>, nodes: &[Node], plan: &[u8]) -> Result<(), Flaw> {
    require(!nodes.is_empty(), "there is a start")?;
    let word = Pieces::read(plan).map_or(ByteSet::NONE, |pieces| ByteSet::of_stored(pieces.word));
    for (index, node) in nodes.iter().enumerate() {
        let may_take_words = index == 0 && node.run.is_none();
        check_form(
            node,
            nodes.len(),
            referee.reads_text(),
            if may_take_words { word } else { ByteSet::NONE },
        )?;
    }
    let begun = |scan: Scan| Pair { node: 0, scan, has_passed: false, behind: None };
    let stack = referee.begin(0).into_iter().map(begun).collect();
    let mut walk = Walk { referee, word, stack };
    let mut seen = BTreeSet::new();
    while let Some(pair) = walk.stack.pop() {
        if seen.insert(pair) {
            walk.visit(pair, &nodes[pair.node])?;
        }
    }
    Ok(())
}

/// What the emitter and the engine's runs take for granted.
fn check_form(node: &Node, nodes: usize, reads_text: bool, word: ByteSet) -> Result<(), Flaw> {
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
        require(!arm.step.takes_word() || !arm.bytes.meets(word.complement()), "a word begins the token")?;
        if let Some(to) = arm.step.target() {
            require(0 < to && to < nodes, "a step leads to a node after the start")?;
        }
    }
    require(covered == ByteSet::ALL, "every byte has an arm")
}

struct Walk<'w, 'a> {
    referee: &'w mut Referee<'a>,
    /// The bytes of a word.
    word: ByteSet,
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
            let next = self.after(pair, run.bytes.intersection(possible))?;
            self.stack.extend(next);
            // It may pass over a byte, or stop there all the same.
            if only_before.is_some() {
                for next in self.after(pair, run.bytes.complement().intersection(possible))? {
                    self.stack.push(Pair { has_passed: true, ..next });
                }
            }
        }
        for arm in &node.arms {
            self.take(pair, Arm { bytes: arm.bytes.intersection(possible), ..*arm }, &node.letters)?;
        }
        Ok(())
    }

    fn take(&mut self, pair: Pair, Arm { bytes, step }: Arm, letters: &[char]) -> Result<(), Flaw> {
        let wide = if self.referee.reads_text() { ByteSet::NOT_ASCII } else { ByteSet::NONE };
        let allowed = match step {
            Step::Word => return Ok(()),
            Step::Letters(node) => {
                require(!bytes.meets(wide.complement()), "a letter is not ASCII")?;
                return self.take_letters(vec![pair.scan], bytes, letters, node);
            }
            Step::WordOrLetters(node) => {
                let word = self.word;
                let words = self.after_run(vec![pair.scan], bytes, |symbol| symbol.firsts.meets(word))?;
                return self.take_letters(words, wide, letters, node);
            }
            Step::Stop(action) => return self.referee.ends_before(pair.scan, bytes, action),
            Step::Back(action, back) => {
                let is_behind = pair.behind == Some(Behind { action: action.0, bytes: back });
                let is_right = is_behind && self.referee.stops_before(pair.scan, bytes)?;
                return if is_right || bytes == ByteSet::NONE { Ok(()) } else { Err(Flaw::Wrong(action)) };
            }
            Step::Byte(_) | Step::Last(_) => wide.complement(),
            Step::Char(_) | Step::LastChar(_) => wide,
        };
        require(!bytes.meets(allowed.complement()), "a step takes one whole symbol")?;
        for next in self.after(pair, bytes)? {
            if let Step::Last(action) | Step::LastChar(action) = step {
                self.referee.ends_for_good(next.scan, action)?;
            }
            self.stack.extend(step.target().map(|node| Pair { node, ..next }));
        }
        Ok(())
    }

    /// Goes to `node` after one or more letters, of which the first begins with one of `bytes`.
    fn take_letters(
        &mut self,
        from: Vec<Scan>,
        bytes: ByteSet,
        letters: &[char],
        node: usize,
    ) -> Result<(), Flaw> {
        let alphabet = &self.referee.dfa.alphabet;
        let classes: BTreeSet<usize> =
            letters.iter().map(|&letter| alphabet.class_of(letter.into())).collect();
        for scan in self.after_run(from, bytes, |symbol| symbol.is_wide && classes.contains(&symbol.class))? {
            self.stack.push(Pair { node, scan, has_passed: false, behind: None });
        }
        Ok(())
    }

    /// Where one or more symbols that are taken lead, of which the first begins with one of `bytes`.
    fn after_run(
        &mut self,
        from: Vec<Scan>,
        bytes: ByteSet,
        is_taken: impl Fn(&Symbol) -> bool,
    ) -> Result<Vec<Scan>, Flaw> {
        let taken: Vec<Symbol> = self.referee.symbols.iter().copied().filter(is_taken).collect();
        let mut seen = BTreeSet::new();
        let mut stack: Vec<(Scan, ByteSet)> = from.into_iter().map(|scan| (scan, bytes)).collect();
        while let Some((scan, firsts)) = stack.pop() {
            self.referee.spend(taken.len())?;
            for symbol in taken.iter().filter(|symbol| symbol.firsts.meets(firsts)) {
                let next = self.referee.after(scan, symbol);
                if seen.insert(next) {
                    stack.push((next, ByteSet::ALL));
                }
            }
        }
        Ok(seen.into_iter().collect())
    }

    /// Where the symbols that begin with one of `bytes` lead, with the code still at the same node.
    fn after(&mut self, pair: Pair, bytes: ByteSet) -> Result<Vec<Pair>, Flaw> {
        self.referee.spend(self.referee.symbols.len())?;
        let behind = match self.referee.plain_action(pair.scan) {
            Some(action) => Some(Behind { action: action.0, bytes: 1 }),
            None => pair.behind.map(|behind| Behind { bytes: behind.bytes + 1, ..behind }),
        };
        // Backing up further than this without the guard would not be linear.
        let behind = behind.filter(|behind| usize::from(behind.bytes) <= FREE_BACKUP);
        let mut pairs = Vec::new();
        for symbol in &self.referee.symbols {
            if symbol.firsts.meets(bytes) {
                let scan = self.referee.after(pair.scan, symbol);
                let is_kept = !symbol.is_wide && self.referee.runs_without_match(scan);
                pairs.push(Pair {
                    node: pair.node,
                    scan,
                    has_passed: false,
                    behind: behind.filter(|_| is_kept),
                });
            }
        }
        Ok(distinct(pairs))
    }
}
