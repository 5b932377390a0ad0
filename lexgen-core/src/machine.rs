//! A lexer as plain data, run by the same driver as a derived one. It has no callbacks.
//!
//! It needs no automaton, so a program that only validates grammars can spell its sentences with one.

use std::ops::Range;

use lexgen_engine::{
    Action, Cursor, Lexing, Next, drive,
    effect::{Applied, Effect},
    groups::Registers,
    tables::Tables,
};

/// A piece of the input and what became of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// What it is.
    pub outcome: Outcome,
    /// Its bytes.
    pub span: Range<usize>,
    /// The end of what the rule's own pattern matched, which for an opener is before the span's.
    pub(crate) pattern_end: usize,
}

/// What a piece of the input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// A match of the rule with this index.
    Rule(usize),
    /// A run of unmatched input, taken by the rule set's `unknown` token.
    Unknown,
    /// No rule matches, a nest is not closed, or a change of mode is not possible.
    Error,
}

/// What comes of a rule's match.
#[derive(Clone, Debug)]
pub(crate) struct Ending {
    pub(crate) skips: bool,
    /// In its stored form.
    pub(crate) effect: Option<Vec<u8>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Machine {
    /// The tables in their stored form. A rule's action is its index.
    pub(crate) numbers: Vec<u32>,
    pub(crate) bytes: Vec<u8>,
    pub(crate) endings: Vec<Ending>,
    /// The stored effect of unmatched input, if that is a token.
    pub(crate) unknown: Option<Vec<u8>>,
}

impl Machine {
    pub(crate) fn tables(&self) -> Tables<'_> {
        Tables::read(&self.numbers, &self.bytes)
    }

    /// The next token that is not skipped. For a lexer of text, `text` must be UTF-8.
    pub(crate) fn next(&self, tables: &Tables<'_>, cursor: &mut Cursor, text: &[u8]) -> Option<Token> {
        drive(&mut Run { machine: self, tables, cursor, text }, Some(tables))
    }
}

struct Run<'r> {
    machine: &'r Machine,
    tables: &'r Tables<'r>,
    cursor: &'r mut Cursor,
    text: &'r [u8],
}

impl Lexing for Run<'_> {
    type Item = Token;

    const HAS_ENDS: bool = true;

    fn cursor(&mut self) -> &mut Cursor {
        self.cursor
    }

    fn scan(&mut self) -> Action {
        lexgen_engine::scan_tables(self.cursor, self.text, self.tables)
    }

    fn complete(&mut self, action: Action) -> Next<Token> {
        let pattern_end = self.cursor.end();
        let Machine { endings, unknown, .. } = self.machine;
        let (mut outcome, effect) = match action {
            Action::ERROR if unknown.is_some() => (Outcome::Unknown, unknown),
            Action::ERROR => (Outcome::Error, &None),
            Action(rule) => (Outcome::Rule(rule as usize), &endings[rule as usize].effect),
        };
        if let Some(effect) = effect.as_deref().map(Effect::read) {
            let scratch = &mut vec![Registers::UNSET; effect.registers()];
            match effect.apply(self.cursor, self.text, self.tables, scratch) {
                Applied::Done => {}
                Applied::Failed(_) => outcome = Outcome::Error,
                Applied::Undecided => return Next::Wait,
            }
        }
        match outcome {
            Outcome::Rule(rule) if endings[rule].skips => Next::Skip,
            _ => Next::Item(Token { outcome, span: self.cursor.span(), pattern_end }),
        }
    }
}
