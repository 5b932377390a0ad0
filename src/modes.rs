//! Reading and changing the mode of a lexer.

use core::fmt;

use lexgen_engine::Mode;

use crate::lexer::{Lexer, Lexgen};

/// A token type with `modes(..)`. The derive implements this, and for an enum `Token` defines an
/// enum `TokenMode` beside it.
pub trait Modal {
    /// The enum of the modes.
    type Mode: Copy + Eq + fmt::Debug + 'static;

    #[doc(hidden)]
    const MODES: &'static [Self::Mode];
}

/// Why the mode could not change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModeError {
    /// No mode was pushed, so there is none to go back to.
    NothingToPop,
    /// The stack is full: it holds 256 entries for two modes, 128 for up to 4, 85 for up to 8, 64 for
    /// up to 16, and never fewer than 32.
    TooDeep,
}

impl fmt::Display for ModeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NothingToPop => "nothing is open to be closed here",
            Self::TooDeep => "nested too deeply",
        })
    }
}

impl core::error::Error for ModeError {}

impl<'source, Token: Lexgen<'source> + Modal> Lexer<'source, Token> {
    /// The mode in which the next token will be read.
    #[inline]
    pub fn mode(&self) -> Token::Mode {
        Token::MODES[usize::from(self.cursor.mode())]
    }

    /// How many modes are pushed. Above 0 at the end of the input, something was left open.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.cursor.mode_depth()
    }

    /// Replaces the current mode.
    #[inline]
    pub fn switch_mode(&mut self, mode: Token::Mode) {
        self.cursor.switch_mode(number_of::<Token>(mode));
    }

    /// Enters `mode`, and remembers the current one.
    ///
    /// # Errors
    /// If the stack is full. Nothing changes then.
    #[inline]
    pub fn push_mode(&mut self, mode: Token::Mode) -> Result<(), ModeError> {
        if self.cursor.push_mode(number_of::<Token>(mode), Token::MODES.len()) {
            Ok(())
        } else {
            Err(ModeError::TooDeep)
        }
    }

    /// Goes back to the mode remembered last.
    ///
    /// # Errors
    /// If there is none. Nothing changes then.
    #[inline]
    pub fn pop_mode(&mut self) -> Result<(), ModeError> {
        if self.cursor.pop_mode(Token::MODES.len()) { Ok(()) } else { Err(ModeError::NothingToPop) }
    }
}

#[inline]
fn number_of<Token: Modal>(mode: Token::Mode) -> Mode {
    Mode(Token::MODES.iter().position(|&known| known == mode).unwrap_or(0) as u8)
}
