//! A ready error type, with a span and a cause.

use core::fmt;

use crate::{lexer::Span, modes::ModeError};

/// An error that can be shown to people. Choose it with `#[lexgen(error = LexError)]`; any error
/// type that implements `From<LexError>` is made from one in the same way.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LexError {
    /// The input at fault, counted from the start of the whole input.
    pub span: Span,
    /// What went wrong.
    pub cause: Cause,
}

impl LexError {
    /// An error for a callback to return, usually at [`whole_span`](crate::Lexer::whole_span).
    pub fn new(span: Span, cause: Cause) -> Self {
        Self { span, cause }
    }
}

/// Why a piece of input is not a token. A token is named by its variant, and a skip as `skip`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// No token starts with this character.
    UnexpectedChar(char),
    /// No token starts with this byte.
    UnexpectedByte(u8),
    /// The input ended inside this token.
    Unfinished(&'static str),
    /// The input began as this token and went wrong.
    Malformed(&'static str),
    /// This token matched, and its callback refused it.
    Refused(&'static str),
    /// A rule's change of mode was not possible.
    Mode(ModeError),
    /// None was given.
    #[default]
    Other,
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let noun = |token: &'static str| if token == "skip" { "skipped text" } else { token };
        match *self {
            Self::UnexpectedChar(c) => write!(f, "unexpected character {c:?}"),
            Self::UnexpectedByte(byte) => write!(f, "unexpected byte 0x{byte:02X}"),
            Self::Unfinished(token) => write!(f, "the input ends inside {}", noun(token)),
            Self::Malformed(token) => write!(f, "malformed {}", noun(token)),
            Self::Refused(token) => write!(f, "invalid {}", noun(token)),
            Self::Mode(error) => error.fmt(f),
            Self::Other => f.write_str("invalid token"),
        }
    }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at bytes {}..{}", self.cause, self.span.start, self.span.end)
    }
}

impl core::error::Error for LexError {}
