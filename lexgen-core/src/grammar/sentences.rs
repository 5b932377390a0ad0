//! Words of a language: a shortest one, and random ones.

use fastrand::Rng;

use super::{Failure, Grammar, Symbol, analysis::Shortest};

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
        let shortest = Shortest::new(self);
        let least = shortest.of(Symbol::Nonterminal(self.start));
        if least > Some(LONGEST) {
            return Err(Failure::TooLarge(format!("the shortest sentence has more than {LONGEST} tokens")));
        }
        let mut sampler =
            Sampler { grammar: self, shortest, lists: self.by_head(), rng: Rng::with_seed(seed) };
        let mut speller = self.names.vocabulary.speller.as_deref();
        Ok(std::iter::from_fn(move || {
            let slack = most_tokens.min(LONGEST).saturating_sub(least?);
            let first = sampler.word(slack);
            let Some(lexer) = speller.filter(|lexer| slack > 0 && lexer.spell(&first).is_none()) else {
                return Some(first);
            };
            for draw in 0..MOST_DRAWS {
                // A long word has more places to go wrong, so later draws are shorter.
                let word = sampler.word(slack >> (draw / 4));
                if lexer.spell(&word).is_some() {
                    return Some(word);
                }
            }
            speller = None;
            Some(first)
        }))
    }
}

impl Sampler<'_> {
    /// A word of the language, which must have one, up to `slack` tokens longer than its shortest. Each
    /// nonterminal gets a random share of the slack, and passes on what it does not use.
    fn word(&mut self, slack: usize) -> Vec<usize> {
        // Choices that add no token could go on for ever, so their number is bounded too.
        let mut choices_left = if slack == 0 { 0 } else { 100 * (slack + 10) };
        let mut word = Vec::new();
        let mut spare = slack;
        let productions = &self.grammar.productions;
        let mut stack = vec![(Symbol::Nonterminal(self.grammar.start), 0)];
        while let Some((symbol, share)) = stack.pop() {
            spare += share;
            let Symbol::Nonterminal(head) = symbol else {
                word.extend(symbol.terminal());
                continue;
            };
            let way = self.shortest.way(head);
            let mut index = way.production;
            let cost = |index: usize| Some(self.shortest.of_body(&productions[index].body)? - way.length);
            if choices_left > 0 {
                choices_left -= 1;
                let mut affordable = self.lists[head].clone();
                affordable.retain(|&other| cost(other).is_some_and(|cost| cost <= spare));
                // With much to spend, prefer the one of two draws that has more room to grow.
                let draws =
                    (0..1 + usize::from(spare > 3)).filter_map(|_| self.rng.choice(&affordable).copied());
                index = draws.max_by_key(|&other| productions[other].nonterminals().count()).unwrap_or(index);
            } else if way.length == 0 {
                continue;
            }
            spare -= cost(index).unwrap_or(0);
            let production = &productions[index];
            let mut sharers = production.nonterminals().count();
            for &symbol in production.body.iter().rev() {
                let is_sharer = symbol.nonterminal().is_some();
                let share = if is_sharer && sharers > 1 { self.rng.usize(..=2 * spare / sharers) } else { 0 };
                sharers -= usize::from(is_sharer);
                spare -= share;
                stack.push((symbol, share));
            }
        }
        word
    }
}
