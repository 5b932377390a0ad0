//! Lexes straight from the automaton, without tables or callbacks.
//!
//! This is the plain twin of the runtime, and what tools use to try rules. It stays linear by
//! Reps's method: it remembers each (state, place) from which nothing was accepted.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
};

use super::{Automaton, Dialect, Matcher, Shift, condition::is_settled};
use crate::{
    dfa::{NONE, State},
    pattern::context::Kind,
};

const BOM: &[u8] = "\u{FEFF}".as_bytes();

/// The runtime packs its stack of modes into this many bits.
const MODE_STACK_BITS: usize = 256;

/// A piece of the input and what became of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// What it is.
    pub outcome: Outcome,
    /// Its bytes.
    pub span: Range<usize>,
}

/// What a piece of the input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// A match of the rule with this index.
    Rule(usize),
    /// A run of unmatched input, taken by [`RuleSet::unknown`](super::RuleSet::unknown).
    Unknown,
    /// No rule matches, a nest is not closed, or a change of mode is not possible.
    Error,
}

impl Automaton {
    /// The tokens of `text`, without the skipped ones. For a lexer of text, each stray byte in
    /// `text` reads as U+FFFD.
    pub fn tokens<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Token> + 'a {
        let mut scanner = Scanner::new(self, text);
        std::iter::from_fn(move || scanner.token())
            .filter(|token| !matches!(token.outcome, Outcome::Rule(rule) if self.set.rules[rule].skip))
    }

    /// The name of the token's rule, unless it is an error.
    pub fn name_of(&self, token: &Token) -> Option<&str> {
        match token.outcome {
            Outcome::Rule(rule) => self.set.rules.get(rule).map(|rule| rule.name.as_str()),
            Outcome::Unknown => self.set.unknown.as_deref(),
            Outcome::Error => None,
        }
    }
}

pub(crate) struct Scanner<'a> {
    automaton: &'a Automaton,
    text: &'a [u8],
    pub(crate) at: usize,
    modes: Vec<usize>,
    failed: HashSet<(State, usize)>,
    /// The outcome of a rule's condition from a state and place.
    decided: HashMap<(usize, State, usize), bool>,
}

impl<'a> Scanner<'a> {
    pub(crate) fn new(automaton: &'a Automaton, text: &'a [u8]) -> Self {
        Self { automaton, text, at: 0, modes: vec![0], failed: HashSet::new(), decided: HashMap::new() }
    }

    pub(crate) fn mode(&self) -> usize {
        self.modes[self.modes.len() - 1]
    }

    /// The next piece of the input, skipped or not.
    pub(crate) fn token(&mut self) -> Option<Token> {
        if self.at == 0 && self.has_bom() && self.longest(0).0.is_none() {
            self.at = BOM.len();
        }
        let start = self.at;
        self.text.get(start)?;
        let (rule, end) = self.longest(start);
        self.at = end;
        let outcome = match rule {
            Some(rule) if self.close_nest(rule) && self.shift(rule) => Outcome::Rule(rule),
            None if self.automaton.set.unknown.is_some() => {
                while self.at < self.text.len()
                    && let (None, end) = self.longest(self.at)
                {
                    self.at = end;
                }
                Outcome::Unknown
            }
            _ => Outcome::Error,
        };
        Some(Token { outcome, span: start..self.at })
    }

    fn has_bom(&self) -> bool {
        self.automaton.set.dialect == Dialect::Lexgen && self.text.starts_with(BOM)
    }

    /// The class and the length of the symbol at `at`.
    pub(crate) fn symbol(&self, at: usize) -> Option<(usize, usize)> {
        let byte = *self.text.get(at)?;
        let (symbol, length) = if self.automaton.set.bytes || byte.is_ascii() {
            (byte.into(), 1)
        } else {
            let chunk = self.text[at..self.text.len().min(at + 4)].utf8_chunks().next()?;
            chunk.valid().chars().next().map_or((0xFFFD, 1), |c| (c.into(), c.len_utf8()))
        };
        Some((self.automaton.dfa.alphabet.class_of(symbol), length))
    }

    pub(crate) fn kind_at(&self, at: usize) -> Kind {
        self.symbol(at).map_or(Kind::Edge, |(class, _)| self.automaton.dfa.alphabet.kinds[class])
    }

    pub(crate) fn kind_before(&self, at: usize) -> Kind {
        if at == 0 || at == BOM.len() && self.has_bom() {
            return Kind::Edge;
        }
        let is_start = |&from: &usize| self.automaton.set.bytes || self.text[from] & 0xC0 != 0x80;
        self.kind_at((at.saturating_sub(4)..at).rfind(is_start).unwrap_or(at - 1))
    }

    /// The winning rule and its end, or the end of the error.
    fn longest(&mut self, start: usize) -> (Option<usize>, usize) {
        let automaton = self.automaton;
        let (mut state, mut at) = (automaton.start(self.mode(), self.kind_before(start)), start);
        let (mut best, mut since_best) = (None, Vec::new());
        while let Some((class, length)) = self.symbol(at) {
            let next = automaton.dfa.step(state, class);
            if next == NONE || best.is_some() && self.failed.contains(&(next, at + length)) {
                break;
            }
            (state, at) = (next, at + length);
            let after = self.kind_at(at);
            let mut choices = automaton.verdict(state).iter().filter(|choice| choice.next.has(after));
            match choices.find(|choice| self.holds(choice.rule, at)) {
                Some(choice) => {
                    best = Some((Some(choice.rule), at));
                    since_best.clear();
                }
                None => since_best.extend(best.map(|_| (state, at))),
            }
        }
        self.failed.extend(since_best);
        best.unwrap_or_else(|| (None, self.error_end(start, state, at)))
    }

    /// The symbol at which every rule failed is part of the error if it is the first, or if some
    /// rule could still take its first byte.
    fn error_end(&self, start: usize, state: State, at: usize) -> usize {
        let Some((_, length)) = self.symbol(at) else { return at };
        let dfa = &self.automaton.dfa;
        let begins_alike = |class: usize| {
            dfa.step(state, class) != NONE
                && dfa.alphabet.classes[class].lead_bytes() >> (self.text[at] & 0x3F) & 1 == 1
        };
        if at == start || length > 1 && (0..dfa.alphabet.len()).any(begins_alike) { at + length } else { at }
    }

    /// Whether the rule's condition, if it has one, holds for a match that ends at `at`.
    pub(crate) fn holds(&mut self, rule: usize, mut at: usize) -> bool {
        let Some(condition) = &self.automaton.conditions[rule] else { return true };
        let mut state = condition.starts[self.kind_before(at) as usize];
        let mut path = Vec::new();
        let outcome = loop {
            if let Some(&known) = self.decided.get(&(rule, state, at)) {
                break known;
            }
            match self.symbol(at) {
                Some((class, length)) if state != NONE && !is_settled(condition, state) => {
                    path.push((rule, state, at));
                    (state, at) = (condition.step(state, class), at + length);
                }
                _ => break condition.output(state) != 0,
            }
        };
        self.decided.extend(path.into_iter().skip(2).map(|step| (step, outcome)));
        outcome
    }

    fn close_nest(&mut self, rule: usize) -> bool {
        let Matcher::Nested(open, close) = &self.automaton.set.rules[rule].matcher else { return true };
        let mut delimiters = [(close.as_bytes(), -1), (open.as_bytes(), 1)];
        delimiters.sort_by_key(|delimiter| std::cmp::Reverse(delimiter.0.len()));
        let mut depth: isize = 1;
        while depth > 0 && self.at < self.text.len() {
            let found = delimiters.iter().find(|delimiter| self.text[self.at..].starts_with(delimiter.0));
            self.at += found.map_or(1, |delimiter| delimiter.0.len());
            depth += found.map_or(0, |delimiter| delimiter.1);
        }
        depth == 0
    }

    fn shift(&mut self, rule: usize) -> bool {
        let set = &self.automaton.set;
        let bits = set.mode_count().next_power_of_two().ilog2().max(1) as usize;
        let pushed = self.modes.len() - 1;
        match set.rules[rule].shift {
            Some(Shift::Push(_)) if pushed == MODE_STACK_BITS / bits => return false,
            Some(Shift::Pop) if pushed == 0 => return false,
            Some(Shift::Push(mode)) => self.modes.push(mode),
            Some(Shift::Pop) => self.modes.truncate(pushed),
            Some(Shift::Switch(mode)) => self.modes[pushed] = mode,
            None => {}
        }
        true
    }
}
