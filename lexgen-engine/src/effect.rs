//! What a rule does to its match before the token is made: it may extend the match, and then change the mode.
//!
//! An effect is data. The core writes it, a derived lexer opens it at compile time and rules made at run time when
//! they need it, and both apply it here. Stored lexers hold the stored form, so that may only grow.

use crate::{
    cursor::Cursor,
    extend::{self, Closer, Closing},
    groups::Registers,
    modes::Mode,
    packed::{Reader, sections, write_number},
    tables::Tables,
};

/// What a rule does to its match.
#[derive(Clone, Copy, Debug)]
pub struct Effect<'e> {
    /// How it makes the match longer.
    pub extension: Option<Extension<'e>>,
    /// How it then changes the mode.
    pub shift: Option<Shift>,
    /// How many modes the lexer has.
    pub modes: usize,
}

/// How a match grows past what the automaton gave.
#[derive(Clone, Copy, Debug)]
pub enum Extension<'e> {
    /// Through the closer that balances it. It has a section for the closer, and then one for each opener.
    Nest(&'e [u8]),
    /// Through the first closer.
    Until(Closer<'e>),
    /// Over the errors that follow it, being one itself.
    Unknown,
}

/// A change to the stack of modes.
#[derive(Clone, Copy, Debug)]
pub enum Shift {
    /// Enters a mode, and remembers the current one.
    Push(Mode),
    /// Goes back to the mode remembered last.
    Pop,
    /// Replaces the current mode.
    Switch(Mode),
    /// Replaces the current mode with the first, and then enters the second.
    SwitchAndPush(Mode, Mode),
}

/// How an effect came out.
#[derive(Clone, Copy, Debug)]
pub enum Applied {
    /// The match stands.
    Done,
    /// The match is an error.
    Failed(Failure),
    /// The match is suspended until more input has come.
    Undecided,
}

/// Why an effect makes its match an error. The mode is then as it was.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    /// The input ends before the closer.
    Unclosed,
    /// No mode was pushed.
    NothingToPop,
    /// The stack of modes is full.
    TooDeep,
}

impl<'e> Effect<'e> {
    /// Opens the stored form.
    pub const fn read(stored: &'e [u8]) -> Self {
        let mut reader = Reader(stored);
        let modes = reader.number();
        let shift = match *reader.array() {
            [0, _, _] => None,
            [1, mode, _] => Some(Shift::Push(Mode(mode))),
            [2, _, _] => Some(Shift::Pop),
            [3, mode, _] => Some(Shift::Switch(Mode(mode))),
            [_, below, mode] => Some(Shift::SwitchAndPush(Mode(below), Mode(mode))),
        };
        let extension = match reader.0 {
            [] => None,
            [0, delimiters @ ..] => Some(Extension::Nest(delimiters)),
            [1, closer @ ..] => Some(Extension::Until(Closer::read(closer))),
            _ => Some(Extension::Unknown),
        };
        Self { extension, shift, modes }
    }

    /// Writes the form that [`read`](Self::read) opens.
    pub fn write(&self, out: &mut impl Extend<u8>) {
        write_number(out, self.modes);
        out.extend(match self.shift {
            None => [0, 0, 0],
            Some(Shift::Push(mode)) => [1, mode.0, 0],
            Some(Shift::Pop) => [2, 0, 0],
            Some(Shift::Switch(mode)) => [3, mode.0, 0],
            Some(Shift::SwitchAndPush(below, mode)) => [4, below.0, mode.0],
        });
        match self.extension {
            None => {}
            Some(Extension::Nest(delimiters)) => {
                out.extend([0]);
                out.extend(delimiters.iter().copied());
            }
            Some(Extension::Until(closer)) => {
                out.extend([1]);
                closer.write(out);
            }
            Some(Extension::Unknown) => out.extend([2]),
        }
    }

    /// How many registers [`apply`](Self::apply) needs.
    pub fn registers(&self) -> usize {
        match self.extension {
            Some(Extension::Until(closer)) => closer.registers(),
            _ => 0,
        }
    }

    /// Applies it to the current match. Of an effect that is a constant, the optimiser keeps only the parts in use.
    #[inline(always)]
    pub fn apply(
        &self,
        cursor: &mut Cursor,
        text: &[u8],
        tables: &Tables<'_>,
        scratch: &mut [Registers],
    ) -> Applied {
        let closing = match &self.extension {
            None => Closing::Closed,
            Some(Extension::Nest(delimiters)) => extend::close_nest(cursor, text, sections(delimiters)),
            Some(Extension::Until(closer)) => extend::close_until(cursor, text, tables, closer, scratch),
            Some(Extension::Unknown) => extend::unknown_run(cursor, text, tables),
        };
        match closing {
            Closing::Closed => {}
            Closing::Unclosed => return Applied::Failed(Failure::Unclosed),
            Closing::Undecided => return Applied::Undecided,
        }
        let (is_done, failure) = match self.shift {
            None => return Applied::Done,
            Some(Shift::Switch(mode)) => {
                cursor.switch_mode(mode);
                return Applied::Done;
            }
            Some(Shift::Pop) => (cursor.pop_mode(self.modes), Failure::NothingToPop),
            Some(Shift::Push(mode)) => (cursor.push_mode(mode, self.modes), Failure::TooDeep),
            Some(Shift::SwitchAndPush(below, mode)) => {
                (cursor.switch_and_push_mode(below, mode, self.modes), Failure::TooDeep)
            }
        };
        if is_done { Applied::Done } else { Applied::Failed(failure) }
    }
}
