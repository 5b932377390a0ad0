//! Drives the engine as a derived lexer does: scan, extend the match, change the mode.

use lexgen_engine::{
    Action, Cursor, Mode,
    extend::{self, Closer, Closing},
    groups::Registers,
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
    /// The engine's `Closer` in its stored form.
    pub(crate) closer: Option<Vec<u8>>,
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
            let mut action = lexgen_engine::scan_tables(cursor, text, tables);
            if action == Action::END {
                action = cursor.end_of_input(tables);
            }
            let pattern_end = cursor.end();
            let outcome = match action {
                Action::END => return None,
                Action::OTHERWISE => {
                    cursor.fall_back(tables);
                    continue;
                }
                Action::SKIP => continue,
                Action::ERROR if self.has_unknown => {
                    extend::unknown_run(cursor, text, tables)?;
                    Outcome::Unknown
                }
                Action::ERROR => Outcome::Error,
                Action(rule) => {
                    let effect = &self.effects[rule as usize];
                    if !self.apply(effect, tables, cursor, text)? {
                        Outcome::Error
                    } else if effect.skip {
                        continue;
                    } else {
                        Outcome::Rule(rule as usize)
                    }
                }
            };
            return Some(Token { outcome, span: cursor.span(), pattern_end });
        }
    }

    /// Gives whether the match stands, or `None` if more input is needed.
    fn apply(&self, effect: &Effect, tables: &Tables<'_>, cursor: &mut Cursor, text: &[u8]) -> Option<bool> {
        let closing = if let Some(nest) = &effect.nest {
            extend::close_nest(cursor, text, &nest.openers, &nest.close)
        } else if let Some(closer) = effect.closer.as_deref().map(Closer::read) {
            extend::close_until(
                cursor,
                text,
                tables,
                &closer,
                &mut vec![Registers::UNSET; closer.registers()],
            )
        } else {
            Closing::Closed
        };
        match closing {
            Closing::Closed => {}
            Closing::Unclosed => return Some(false),
            Closing::Undecided => return None,
        }
        Some(match effect.shift {
            None => true,
            Some(Shift::Push(mode)) => cursor.push_mode(Mode(mode as u8), self.modes),
            Some(Shift::SwitchAndPush(below, mode)) => {
                cursor.switch_and_push_mode(Mode(below as u8), Mode(mode as u8), self.modes)
            }
            Some(Shift::Pop) => cursor.pop_mode(self.modes),
            Some(Shift::Switch(mode)) => {
                cursor.switch_mode(Mode(mode as u8));
                true
            }
        })
    }
}
