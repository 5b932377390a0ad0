//! Writes a sequence of tokens as a text that lexes back to exactly those.
//!
//! Which text a token needs, and what may stand between two, depends on the mode and on both
//! neighbours. So this tries examples and separators on the lexer itself, depth first. Each trial lexes
//! only what is still undecided, and there is a bound on trials without progress.

mod stored;

use std::ops::Range;

use lexgen_engine::{Cursor, packed::Reader, tables::Tables};

use crate::machine::{Machine, Outcome, Token};
use stored::{Stored, stored_fields};

/// Trials since the text last reached a new token, after which it is given up.
const MOST_TRIALS: usize = 3000;

/// A lexer, with texts for its tokens.
#[derive(Clone, Debug)]
pub struct Speller {
    pub(crate) machine: Machine,
    /// The terminal of each rule.
    pub(crate) terminals: Vec<Option<usize>>,
    pub(crate) unknown: Option<usize>,
    /// The terminal that ends the input in the initial mode, which a word may leave out.
    pub(crate) end: Option<usize>,
    /// For each terminal, texts that lex as it somewhere, best first.
    pub(crate) examples: Vec<Vec<Vec<u8>>>,
    /// Texts that are skipped somewhere, best first. The empty text is one.
    pub(crate) separators: Vec<Vec<u8>>,
}

stored_fields!(Speller { machine, terminals, unknown, end, examples, separators });

impl Speller {
    /// The form that [`from_bytes`](Self::from_bytes) reads.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.write(&mut bytes);
        bytes
    }

    /// # Panics
    /// If the bytes are not from [`to_bytes`](Self::to_bytes).
    pub fn from_bytes(bytes: &[u8]) -> Self {
        Self::read(&mut Reader(bytes))
    }

    /// The terminal of a token, unless it is an error.
    pub fn terminal(&self, token: &Token) -> Option<usize> {
        match token.outcome {
            Outcome::Rule(rule) => self.terminals[rule],
            Outcome::Unknown => self.unknown,
            Outcome::Error => None,
        }
    }

    /// A text that lexes as `word`, if one is found.
    pub(crate) fn spell(&self, word: &[usize]) -> Option<Vec<u8>> {
        let mut search = Search {
            speller: self,
            tables: self.machine.tables(),
            word,
            text: Vec::new(),
            spans: Vec::new(),
        };
        let mut path =
            vec![Attempt { lexed: Lexed { cursor: Cursor::new(true), tokens: 0 }, length: 0, trials: 0 }];
        let mut deepest = 0;
        let mut trials_left = MOST_TRIALS;
        while path.len() <= word.len() + 1 {
            let place = path.len().checked_sub(1)?;
            if place > deepest {
                deepest = place;
                trials_left = MOST_TRIALS;
            }
            trials_left = trials_left.checked_sub(1)?;
            match search.try_next(place, &mut path[place]) {
                Trial::Fits(lexed) => path.push(Attempt { lexed, length: search.text.len(), trials: 0 }),
                Trial::Fails => {}
                Trial::NoneLeft => {
                    path.pop();
                }
            }
        }
        Some(search.text)
    }
}

/// How far the text is decided.
#[derive(Clone)]
struct Lexed {
    cursor: Cursor,
    tokens: usize,
}

/// The search for one token's text, or after the last token for a final separator.
struct Attempt {
    /// Of the text before it, which has `length` bytes.
    lexed: Lexed,
    length: usize,
    trials: usize,
}

enum Trial {
    Fits(Lexed),
    Fails,
    NoneLeft,
}

struct Search<'s> {
    speller: &'s Speller,
    tables: Tables<'s>,
    word: &'s [usize],
    text: Vec<u8>,
    /// Where each token has been written.
    spans: Vec<Range<usize>>,
}

impl Search<'_> {
    /// Tries each separator with each example twice over: first it must lex rightly as it stands, and
    /// then it may leave that to what follows, as a token with a lookahead must.
    fn try_next(&mut self, place: usize, attempt: &mut Attempt) -> Trial {
        const NO_TEXT: &[Vec<u8>] = &[Vec::new()];
        let Speller { examples, separators, .. } = self.speller;
        let is_end = place == self.word.len();
        let examples =
            if is_end { NO_TEXT } else { examples.get(self.word[place]).map_or(&[][..], Vec::as_slice) };
        // At either end of the text, no separator is best.
        let first = if place == 0 || is_end { NO_TEXT } else { &[] };
        let pairs = (first.len() + separators.len()) * examples.len();
        let trial = attempt.trials;
        attempt.trials += 1;
        if trial >= if is_end { pairs } else { 2 * pairs } {
            return Trial::NoneLeft;
        }
        self.text.truncate(attempt.length);
        self.spans.truncate(place);
        self.text
            .extend(first.iter().chain(separators).nth(trial % pairs / examples.len()).into_iter().flatten());
        let start = self.text.len();
        self.text.extend(&examples[trial % examples.len()]);
        if !is_end {
            self.spans.push(start..self.text.len());
        }
        let Some(lexed) = self.lex_on(attempt.lexed.clone()) else { return Trial::Fails };
        let mut to_the_end = lexed.clone();
        to_the_end.cursor.beyond = lexgen_engine::Beyond::End;
        let stands = self.lex_on(to_the_end).is_some_and(|all| all.tokens == self.spans.len());
        if stands == (trial < pairs) { Trial::Fits(lexed) } else { Trial::Fails }
    }

    /// Takes every token that is decided, unless one is not what was written.
    fn lex_on(&self, mut lexed: Lexed) -> Option<Lexed> {
        while let Some(token) = self.speller.machine.next(&self.tables, &mut lexed.cursor, &self.text) {
            let is_extra_end = token.span.is_empty() && lexed.tokens == self.spans.len();
            let is_whole = self.spans.len() == self.word.len();
            if is_extra_end && (!is_whole || self.speller.terminal(&token) == self.speller.end) {
                continue;
            }
            if *self.spans.get(lexed.tokens)? != token.span
                || self.speller.terminal(&token)? != self.word[lexed.tokens]
            {
                return None;
            }
            lexed.tokens += 1;
        }
        Some(lexed)
    }
}
