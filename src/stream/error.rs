//! The faults of a stream.

use core::fmt;
use std::io;

/// Why a stream gave no token.
#[derive(Debug)]
#[non_exhaustive]
pub enum StreamError<E> {
    /// The lexer's own error. Lexing goes on after it.
    Lex(E),
    /// The reader failed. Asking again reads again.
    Io(io::Error),
    /// The input stops being UTF-8 at this offset. The stream ends here.
    InvalidUtf8(u64),
    /// The token at this offset, with its lookahead, is longer than the limit. The stream ends here.
    TooLong(u64),
}

impl<E: fmt::Display> fmt::Display for StreamError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lex(error) => error.fmt(f),
            Self::Io(error) => write!(f, "cannot read the input: {error}"),
            Self::InvalidUtf8(offset) => write!(f, "the input is not UTF-8 at byte {offset}"),
            Self::TooLong(offset) => {
                write!(f, "the token at byte {offset} is longer than the stream's limit")
            }
        }
    }
}

impl<E: core::error::Error> core::error::Error for StreamError<E> {}

impl<E> StreamError<E> {
    #[inline]
    pub(super) fn map<F>(self, convert: impl FnOnce(E) -> F) -> StreamError<F> {
        match self {
            Self::Lex(error) => StreamError::Lex(convert(error)),
            Self::Io(error) => StreamError::Io(error),
            Self::InvalidUtf8(offset) => StreamError::InvalidUtf8(offset),
            Self::TooLong(offset) => StreamError::TooLong(offset),
        }
    }
}
