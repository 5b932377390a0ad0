//! CYK on the Chomsky normal form, 64 cells at a time.
//!
//! For each start and nonterminal, the table has a row of bits: the ends of the stretches that the
//! nonterminal derives from there. Starts are taken from the right. Once `B` is known to reach `k`,
//! a rule `A = B C` ors all of `C`'s row at `k` into `A`'s. That is O(n³ / 64) for each rule.

mod show;

pub use show::{MOST_IN_TRIANGLE, triangle};

use std::{collections::HashMap, ops::Range};

use super::{Failure, Grammar, Symbol, Tree, analysis::Shortest, tree::Expansion};

/// The longest word that CYK takes.
pub const CYK_LIMIT: usize = 5_000;

const MOST_TABLE_BYTES: usize = 512 << 20;

/// A nonterminal, its production, and the tokens of each symbol of that.
type Step = (usize, Expansion<Range<usize>>);

/// Which rules derive which stretches of a word. It displays as a line for each such stretch.
#[derive(Clone, Debug)]
pub struct CykTable {
    /// The grammar with bodies of two, whose nonterminals the normal form keeps.
    binary: Grammar,
    shortest: Shortest,
    word: Vec<usize>,
    /// The nonterminals of the normal form.
    count: usize,
    /// The `u64`s of a row.
    width: usize,
    bits: Vec<u64>,
}

impl Grammar {
    /// Fills the CYK table of `word`.
    ///
    /// # Errors
    /// If the word is longer than [`CYK_LIMIT`], or the table would pass 512 MiB.
    pub fn cyk(&self, word: &[usize]) -> Result<CykTable, Failure> {
        let refusal = |reason: String| Err(Failure::TooLarge(format!("{reason}; use the PDA engine")));
        let length = word.len();
        if length > CYK_LIMIT {
            return refusal(format!("CYK is cubic, and takes at most {CYK_LIMIT} tokens, not {length}"));
        }
        let binary = self.reduced().binary();
        let normal = binary.without_empty_and_unit_rules()?;
        let count = normal.count();
        let width = length / 64 + 1;
        if 8 * width * count * (length + 1) > MOST_TABLE_BYTES {
            let reason = format!("the CYK table for {length} tokens and {count} symbols would be too large");
            return refusal(reason);
        }
        let mut by_terminal = vec![Vec::new(); self.terminals().len()];
        let mut by_left = vec![Vec::new(); count];
        for production in &normal.productions {
            match production.body[..] {
                [Symbol::Terminal(terminal)] => by_terminal[terminal].push(production.head),
                [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] => {
                    by_left[left].push((production.head, right))
                }
                _ => {}
            }
        }
        let mut bits = vec![0u64; width * count * (length + 1)];
        for start in (0..length).rev() {
            let (here, later) = bits[start * count * width..].split_at_mut(count * width);
            for &head in by_terminal.get(word[start]).into_iter().flatten() {
                here[head * width + (start + 1) / 64] |= 1 << ((start + 1) % 64);
            }
            for middle in start + 1..length {
                let first = middle / 64;
                let from_middle = &later[(middle - start - 1) * count * width..];
                for (left, rules) in by_left.iter().enumerate() {
                    if here[left * width + first] >> (middle % 64) & 1 == 0 {
                        continue;
                    }
                    for &(head, right) in rules {
                        let row = here[head * width..][first..width].iter_mut();
                        for (ends, more) in row.zip(&from_middle[right * width..][first..width]) {
                            *ends |= more;
                        }
                    }
                }
            }
        }
        Ok(CykTable { shortest: Shortest::new(&binary), binary, word: word.to_vec(), count, width, bits })
    }
}

impl CykTable {
    /// Whether the word is in the language.
    pub fn accepts(&self) -> bool {
        self.derives(Symbol::Nonterminal(self.binary.start), &(0..self.word.len()))
    }

    fn derives(&self, symbol: Symbol, tokens: &Range<usize>) -> bool {
        if tokens.is_empty() {
            return self.shortest.is_nullable(symbol);
        }
        match symbol {
            Symbol::Terminal(terminal) => self.word[tokens.clone()] == [terminal],
            Symbol::Nonterminal(number) => {
                let row = (tokens.start * self.count + number) * self.width;
                self.bits[row + tokens.end / 64] >> (tokens.end % 64) & 1 == 1
            }
        }
    }

    /// The tree of an accepted word. It follows the binary grammar, whose helpers a tree hides, so it
    /// is in the user's own rules.
    pub(super) fn tree(&self) -> Result<Tree, Failure> {
        let lists = self.binary.by_head();
        let mut plan: HashMap<(usize, Range<usize>), Expansion<Range<usize>>> = HashMap::new();
        Tree::build(&self.binary, self.binary.start, 0..self.word.len(), self.word.len(), |symbol, tokens| {
            if tokens.is_empty() {
                let production = self.shortest.way(symbol).production;
                return (production, vec![tokens; self.binary.productions[production].body.len()]);
            }
            if !plan.contains_key(&(symbol, tokens.clone())) {
                let steps = self.descent(symbol, &tokens, &lists).into_iter();
                plan = steps.map(|(head, expansion)| ((head, tokens.clone()), expansion)).collect();
            }
            plan.remove(&(symbol, tokens)).expect("the table says that the symbol derives these tokens")
        })
    }

    /// The steps from `symbol` to a production that reads the token or really splits the stretch. A
    /// breadth-first search through those that hand all of it to one symbol cannot go round a cycle.
    fn descent(&self, symbol: usize, tokens: &Range<usize>, lists: &[Vec<usize>]) -> Vec<Step> {
        let mut parents: HashMap<usize, Step> = HashMap::new();
        let mut queue = std::collections::VecDeque::from([symbol]);
        while let Some(head) = queue.pop_front() {
            for &index in &lists[head] {
                let body = &self.binary.productions[index].body;
                let cuts = if body.len() == 2 { tokens.start..=tokens.end } else { tokens.end..=tokens.end };
                for parts in cuts.map(|cut| [tokens.start..cut, cut..tokens.end]).filter(|_| !body.is_empty())
                {
                    if !body.iter().zip(&parts).all(|(&symbol, part)| self.derives(symbol, part)) {
                        continue;
                    }
                    let step = (head, (index, parts[..body.len()].to_vec()));
                    let whole = body.iter().zip(&parts).find(|(_, part)| *part == tokens);
                    let Some(next) = whole.and_then(|(symbol, _)| symbol.nonterminal()) else {
                        return std::iter::successors(Some(step), |(head, _)| parents.remove(head)).collect();
                    };
                    if next != symbol && !parents.contains_key(&next) {
                        parents.insert(next, step);
                        queue.push_back(next);
                    }
                }
            }
        }
        Vec::new()
    }
}
