//! A ready error type, with a span and a cause.

use core::{
    fmt,
    hash::{Hash, Hasher},
};

use crate::{lexer::Span, modes::ModeError};

/// An error that can be shown to people. Choose it with `#[lexgen(error = LexError)]`; any error
/// type that implements `From<LexError>` is made from one in the same way.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct LexError {
    /// The input at fault, counted from the start of the whole input.
    pub span: Span,
    /// What went wrong.
    pub cause: Cause,
    /// Only the wording depends on these, so two errors are equal whatever they are.
    pub(crate) displays: Option<&'static Displays>,
}

/// The name of each variant, and what `display` calls it.
pub struct Displays(pub &'static [(&'static str, &'static str)]);

impl LexError {
    /// An error for a callback to return, usually at [`whole_span`](crate::Lexer::whole_span).
    pub fn new(span: Span, cause: Cause) -> Self {
        Self { span, cause, displays: None }
    }

    /// What went wrong, without the place. Unlike the bare [`cause`](Self::cause), it calls a token what the
    /// enum's `display` does.
    pub fn message(&self) -> impl fmt::Display + use<> {
        Message { cause: self.cause, displays: self.displays }
    }
}

impl fmt::Debug for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LexError").field("span", &self.span).field("cause", &self.cause).finish()
    }
}

impl PartialEq for LexError {
    fn eq(&self, other: &Self) -> bool {
        self.span == other.span && self.cause == other.cause
    }
}

impl Eq for LexError {}

impl Hash for LexError {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.span.hash(state);
        self.cause.hash(state);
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

/// A cause, and what to call its token.
struct Message {
    cause: Cause,
    displays: Option<&'static Displays>,
}

impl Message {
    fn noun(&self, token: &'static str) -> &'static str {
        let displays = self.displays.map_or(&[][..], |displays| displays.0);
        match displays.iter().find(|(name, _)| *name == token) {
            Some((_, shown)) => shown,
            None if token == "skip" => "skipped text",
            None => token,
        }
    }

    /// An adjective cannot stand before an article.
    fn describe(&self, adjective: &str, token: &'static str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let noun = self.noun(token);
        if noun != token && ["a ", "an ", "the "].iter().any(|article| noun.starts_with(article)) {
            write!(f, "{noun} is {adjective}")
        } else {
            write!(f, "{adjective} {noun}")
        }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.cause {
            Cause::UnexpectedChar(c) => write!(f, "unexpected character {c:?}"),
            Cause::UnexpectedByte(byte) => write!(f, "unexpected byte 0x{byte:02X}"),
            Cause::Unfinished(token) => write!(f, "the input ends inside {}", self.noun(token)),
            Cause::Malformed(token) => self.describe("malformed", token, f),
            Cause::Refused(token) => self.describe("invalid", token, f),
            Cause::Mode(error) => error.fmt(f),
            Cause::Other => f.write_str("invalid token"),
        }
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Message { cause: *self, displays: None }.fmt(f)
    }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at bytes {}..{}", self.message(), self.span.start, self.span.end)
    }
}

impl core::error::Error for LexError {}
