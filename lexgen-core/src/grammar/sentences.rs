//! Words of a language: a shortest one, and random ones.

use fastrand::Rng;

use super::{
    Failure,
    analysis::{Shortest, Way},
    model::{Grammar, Symbol},
};

/// A grammar of a few rules can have a shortest word of astronomical length.
const LONGEST: usize = 1_000_000;

/// Draws for a word that can be spelt, after which the search is given up for good.
const MOST_DRAWS: usize = 80;

struct Sampler<'g> {
    grammar: &'g Grammar,
    shortest: Shortest,
    lists: Vec<Vec<usize>>,
    rng: Rng,
}

impl Grammar {
    /// A shortest word of the language, or `None` if it is empty.
    ///
    /// # Errors
    /// If that word has more than a million tokens.
    pub fn shortest_sentence(&self) -> Result<Option<Vec<usize>>, Failure> {
        Ok(self.sentences(0, 0)?.next())
    }

    /// Endless random words, the same for the same seed. None is longer than `most_tokens`, unless the
    /// shortest is. There are none if the language is empty.
    ///
    /// Over a lexer's tokens, a word that no text lexes as is passed over, such as one with two runs of
    /// a string's characters in a row. If nearly every word is such, as when callbacks change the mode,
    /// none is passed over.
    ///
    /// # Errors
    /// If the shortest word has more than a million tokens.
    pub fn sentences(
        &self,
        seed: u64,
        most_tokens: usize,
    ) -> Result<impl Iterator<Item = Vec<usize>>, Failure> {
        let mut sampler = Sampler::new(self, seed);
        let start = Symbol::Nonterminal(self.start);
        let least = sampler.shortest.of(start);
        if least > Some(LONGEST) {
            return Err(Failure::TooLarge(format!("the shortest sentence has more than {LONGEST} tokens")));
        }
        let mut speller = self.speller();
        Ok(std::iter::from_fn(move || {
            let slack = most_tokens.min(LONGEST).saturating_sub(least?);
            let first = sampler.word(&[start], slack);
            let Some(lexer) = speller.filter(|lexer| slack > 0 && lexer.spell(&first).is_none()) else {
                return Some(first);
            };
            for draw in 0..MOST_DRAWS {
                // A long word has more places to go wrong, so later draws are shorter.
                let word = sampler.word(&[start], slack >> (draw / 4));
                if lexer.spell(&word).is_some() {
                    return Some(word);
                }
            }
            speller = None;
            Some(first)
        }))
    }
}

impl<'g> Sampler<'g> {
    fn new(grammar: &'g Grammar, seed: u64) -> Self {
        Self {
            grammar,
            shortest: Shortest::new(grammar),
            lists: grammar.by_head(),
            rng: Rng::with_seed(seed),
        }
    }

    /// A word of these productive symbols, up to `slack` tokens longer than their shortest. Each
    /// nonterminal gets a random share of the slack, and passes on what it does not use.
    fn word(&mut self, symbols: &[Symbol], slack: usize) -> Vec<usize> {
        // Choices that add no token could go on for ever, so their number is bounded too.
        let mut choices_left = if slack == 0 { 0 } else { 100 * (slack + 10) };
        let mut word = Vec::new();
        let mut spare = slack;
        let mut stack: Vec<(Symbol, usize)> = symbols.iter().rev().map(|&symbol| (symbol, 0)).collect();
        while let Some((symbol, share)) = stack.pop() {
            spare += share;
            let Way { length: least, production: mut index } = match symbol {
                Symbol::Terminal(terminal) => {
                    word.push(terminal);
                    continue;
                }
                Symbol::Nonterminal(number) => self.shortest.way(number),
            };
            let cost = |index: usize| {
                self.shortest.of_body(&self.grammar.productions[index].body).map(|length| length - least)
            };
            if choices_left > 0 {
                choices_left -= 1;
                let head = self.grammar.productions[index].head;
                let affordable: Vec<usize> = self.lists[head]
                    .iter()
                    .copied()
                    .filter(|&other| cost(other).is_some_and(|cost| cost <= spare))
                    .collect();
                // With much to spend, prefer the one of two draws that has more room to grow.
                let draws =
                    (0..1 + usize::from(spare > 3)).filter_map(|_| self.rng.choice(&affordable).copied());
                index = draws
                    .max_by_key(|&other| self.grammar.productions[other].nonterminals().count())
                    .unwrap_or(index);
            } else if least == 0 {
                continue;
            }
            spare -= cost(index).unwrap_or(0);
            let production = &self.grammar.productions[index];
            let mut sharers = production.nonterminals().count();
            for &symbol in production.body.iter().rev() {
                let share = if symbol.nonterminal().is_some() && sharers > 1 {
                    self.rng.usize(..=2 * spare / sharers)
                } else {
                    0
                };
                sharers -= usize::from(symbol.nonterminal().is_some());
                spare -= share;
                stack.push((symbol, share));
            }
        }
        word
    }
}
