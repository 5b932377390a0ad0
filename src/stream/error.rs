//! The faults of a stream.

use core::fmt;
#[cfg(feature = "std")]
use std::io;

/// Why a stream gave no token.
///
/// It implements `Error` if `E` does, as `LexError` does and `()` does not. It always converts into `io::Error`, so
/// to return a `StreamError<()>` as a `Box<dyn Error>`, write `.map_err(io::Error::from)?`.
#[derive(Debug)]
#[non_exhaustive]
pub enum StreamError<E> {
    /// The lexer's own error. Lexing goes on after it.
    Lex(E),
    /// The reader failed. Nothing else has changed, and asking again reads again.
    #[cfg(feature = "std")]
    Io(io::Error),
    /// The input stops being UTF-8 at this offset. The stream ends here.
    ///
    /// Invalid bytes are not the end of the input, so `\z` and `#[eof]` do not match before them. They end the token
    /// that is being read, and assertions and lookahead see them as one U+FFFD. A token whose lookahead needs to see
    /// further is not given, and a token that they leave unfinished is an error.
    InvalidUtf8(u64),
    /// The match at this offset is longer than the limit, or is undecided after twice that. The stream
    /// ends here.
    TooLong(u64),
}

impl<E: fmt::Display> fmt::Display for StreamError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lex(error) => error.fmt(f),
            #[cfg(feature = "std")]
            Self::Io(error) => write!(f, "cannot read the input: {error}"),
            Self::InvalidUtf8(offset) => write!(f, "the input is not UTF-8 at byte {offset}"),
            Self::TooLong(offset) => {
                write!(f, "the token at byte {offset} is longer than the stream's limit")
            }
        }
    }
}

impl<E: core::error::Error> core::error::Error for StreamError<E> {}

/// Gives the reader's own error back, and makes any other `InvalidData`. This needs no `Display` of
/// `E`, so it suits the default error type, `()`.
#[cfg(feature = "std")]
impl<E: fmt::Debug> From<StreamError<E>> for io::Error {
    fn from(error: StreamError<E>) -> Self {
        let described = error.map(|error| match std::format!("{error:?}").as_str() {
            "()" => "invalid token".into(),
            shown => std::format!("invalid token: {shown}"),
        });
        match described {
            StreamError::Io(error) => error,
            other => Self::new(io::ErrorKind::InvalidData, std::format!("{other}")),
        }
    }
}

impl<E> StreamError<E> {
    /// Whether the reader failed, so that the stream is where it was and can be asked again.
    pub fn is_io(&self) -> bool {
        !matches!(self, Self::Lex(_) | Self::InvalidUtf8(_) | Self::TooLong(_))
    }

    #[inline]
    pub(super) fn map<F>(self, convert: impl FnOnce(E) -> F) -> StreamError<F> {
        match self {
            Self::Lex(error) => StreamError::Lex(convert(error)),
            #[cfg(feature = "std")]
            Self::Io(error) => StreamError::Io(error),
            Self::InvalidUtf8(offset) => StreamError::InvalidUtf8(offset),
            Self::TooLong(offset) => StreamError::TooLong(offset),
        }
    }
}
