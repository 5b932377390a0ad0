//! Drives the engine as a derived lexer does: scan, extend the match, change the mode.

use lexgen_engine::{
    Action, Cursor, Mode,
    extend::{self, Closing},
    tables::Tables,
};

use super::token::{Outcome, Shift, Token};

/// The delimiters of a rule that nests.
#[derive(Clone, Debug)]
pub(crate) struct Nest {
    pub(crate) openers: Vec<Vec<u8>>,
    pub(crate) close: Vec<u8>,
}

/// What comes of a rule's match.
#[derive(Clone, Debug)]
pub(crate) struct Effect {
    pub(crate) skip: bool,
    pub(crate) nest: Option<Nest>,
    pub(crate) shift: Option<Shift>,
}

#[derive(Clone, Debug)]
pub(crate) struct Machine {
    /// The tables in their stored form. A rule's action is its index.
    pub(crate) numbers: Vec<u32>,
    pub(crate) bytes: Vec<u8>,
    pub(crate) effects: Vec<Effect>,
    pub(crate) modes: usize,
    pub(crate) has_unknown: bool,
}

impl Machine {
    pub(crate) fn tables(&self) -> Tables<'_> {
        Tables::read(&self.numbers, &self.bytes)
    }

    /// The next token that is not skipped. For a lexer of text, `text` must be UTF-8.
    pub(crate) fn next(&self, tables: &Tables<'_>, cursor: &mut Cursor, text: &[u8]) -> Option<Token> {
        loop {
            let outcome = match lexgen_engine::scan_tables(cursor, text, tables) {
                Action::END => return None,
                Action::SKIP => continue,
                Action::ERROR if self.has_unknown => {
                    extend::unknown_run(cursor, text, tables)?;
                    Outcome::Unknown
                }
                Action::ERROR => Outcome::Error,
                Action(rule) => {
                    let effect = &self.effects[rule as usize];
                    if !self.apply(effect, cursor, text)? {
                        Outcome::Error
                    } else if effect.skip {
                        continue;
                    } else {
                        Outcome::Rule(rule as usize)
                    }
                }
            };
            return Some(Token { outcome, span: cursor.span() });
        }
    }

    /// Gives whether the match stands, or `None` if more input is needed.
    fn apply(&self, effect: &Effect, cursor: &mut Cursor, text: &[u8]) -> Option<bool> {
        if let Some(nest) = &effect.nest {
            match extend::close_nest(cursor, text, &nest.openers, &nest.close) {
                Closing::Closed => {}
                Closing::Unclosed => return Some(false),
                Closing::Undecided => return None,
            }
        }
        Some(match effect.shift {
            None => true,
            Some(Shift::Push(mode)) => cursor.push_mode(Mode(mode as u8), self.modes),
            Some(Shift::Pop) => cursor.pop_mode(self.modes),
            Some(Shift::Switch(mode)) => {
                cursor.switch_mode(Mode(mode as u8));
                true
            }
        })
    }
}
