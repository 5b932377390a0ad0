//! Runs a grammar's top-down pushdown automaton by tabulation.
//!
//! That automaton expands the nonterminal on top of its stack, or matches a terminal. All its runs
//! are followed at once, sharing what they have in common: an *item* is a body being worked through,
//! with the place at which it was pushed. This is Earley's algorithm, with Aycock and Horspool's
//! treatment of empty rules, and with Leo's shortcut through right recursion, which makes it linear
//! on every LR(k) grammar. It is cubic at worst, and it always ends.

mod derivation;
mod recognizer;
mod run;

pub use recognizer::Recognizer;
pub(super) use run::{Chart, Keeping};

use super::{failure::Failure, tree::Tree};

impl Recognizer {
    /// Decides whether `word` is in the language, without building its tree.
    ///
    /// # Errors
    /// If it is not, or the grammar is too ambiguous for a word this long.
    pub fn check(&self, word: &[usize]) -> Result<(), Failure> {
        Chart::new(self, Keeping::First).run(self.grammar.start, word)
    }

    /// A derivation of `word`.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn parse(&self, word: &[usize]) -> Result<Tree, Failure> {
        let mut chart = Chart::new(self, Keeping::First);
        chart.run(self.grammar.start, word)?;
        chart.tree(self.grammar.start, word.len())
    }

    /// Two derivations of `word`, if it has more than one. It takes about as long as parsing does.
    pub(super) fn two_trees(&self, word: &[usize]) -> Option<[Tree; 2]> {
        let start = self.grammar.start;
        let mut chart = Chart::new(self, Keeping::Second);
        chart.run(start, word).ok().filter(|()| chart.may_have_other_tree())?;
        let second = chart.other_tree(start, word.len(), &|_| true).ok()??;
        Some([chart.tree(start, word.len()).ok()?, second])
    }
}

/// How many steps it takes to [`check`](Recognizer::check) `word`.
pub fn steps_to_check(recognizer: &Recognizer, word: &[usize]) -> usize {
    let mut chart = Chart::new(recognizer, Keeping::First);
    let _ = chart.run(recognizer.grammar.start, word);
    chart.steps
}
