//! The calls with which some stored lexers apply a rule's effect, a part at a time. The derive now writes `apply`.

use lexgen_engine::{
    Mode,
    extend::{self, Closer, Closing},
    groups::Registers,
    tables::Tables,
};

use crate::{
    lexer::{Lexer, Lexgen},
    modes::{Modal, ModeError},
};

/// Extends an opener to its closer.
#[inline]
pub fn close_nest<'s, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    openers: &[&[u8]],
    closer: &[u8],
) -> Closing {
    let delimiters = core::iter::once(closer).chain(openers.iter().copied());
    extend::close_nest(&mut lexer.cursor, lexer.source.as_ref(), delimiters)
}

/// Extends an error over the errors that follow it. Gives `None` if more input is needed.
#[inline]
pub fn unknown_run<'s, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    tables: &Tables<'_>,
) -> Option<()> {
    (extend::unknown_run(&mut lexer.cursor, lexer.source.as_ref(), tables) == Closing::Closed).then_some(())
}

/// Extends an opener through its closer, whose groups need `REGISTERS`.
#[inline]
pub fn close_until<'s, const REGISTERS: usize, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    tables: &Tables<'_>,
    closer: &Closer<'_>,
) -> Closing {
    let scratch = &mut [Registers::UNSET; REGISTERS];
    extend::close_until(&mut lexer.cursor, lexer.source.as_ref(), tables, closer, scratch)
}

/// Leaves a mode in which no rule matches.
#[inline]
pub fn fall_back<'s, L: Lexgen<'s>>(lexer: &mut Lexer<'s, L>, tables: &Tables<'_>) {
    lexer.cursor.fall_back(tables);
}

/// Replaces the current mode with the one numbered `below`, and enters the one numbered `mode`.
#[inline]
pub fn switch_and_push<'s, L: Lexgen<'s> + Modal>(
    lexer: &mut Lexer<'s, L>,
    below: u8,
    mode: u8,
) -> Result<(), ModeError> {
    let has_room = lexer.cursor.switch_and_push_mode(Mode(below), Mode(mode), L::MODES.len());
    if has_room { Ok(()) } else { Err(ModeError::TooDeep) }
}
