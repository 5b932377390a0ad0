//! A ready error type, with a span and a cause.

use core::{
    fmt,
    hash::{Hash, Hasher},
};

use crate::{lexer::Span, modes::ModeError};

/// An error that can be shown to people. Choose it with `#[lexgen(error = LexError)]`; any error
/// type that implements `From<LexError>` is made from one in the same way.
///
/// A callback that returns `None` gives one that names its variant. To choose the span or the cause, make one with
/// [`new`](Self::new):
///
/// ```
/// use lexgen::{Cause, LexError, Lexer, Lexgen};
///
/// #[derive(Lexgen, Debug)]
/// #[lexgen(error = LexError)]
/// enum Token {
///     #[regex("[0-9]+", byte)] Byte(u8),
/// }
///
/// fn byte(lex: &mut Lexer<Token>) -> Result<u8, LexError> {
///     lex.slice().parse().map_err(|_| LexError::new(lex.whole_span(), Cause::Malformed("byte")))
/// }
///
/// let error = Token::lexer("256").next().unwrap().unwrap_err();
/// assert_eq!(error.to_string(), "malformed byte at bytes 0..3");
/// ```
///
/// For messages of your own, use your own error type. Without `From<LexError>`, the lexer's errors are its `Default`.
///
/// ```
/// use lexgen::{LexError, Lexgen};
///
/// #[derive(Clone, Debug, Default, PartialEq)]
/// enum Fault {
///     Lex(LexError),
///     TooLarge(String),
///     #[default]
///     Other,
/// }
///
/// impl From<LexError> for Fault {
///     fn from(error: LexError) -> Self {
///         Self::Lex(error)
///     }
/// }
///
/// #[derive(Lexgen, Debug)]
/// #[lexgen(error = Fault)]
/// enum Token {
///     #[regex("[0-9]+", |lex| lex.slice().parse().map_err(|_| Fault::TooLarge(lex.slice().to_owned())))]
///     Byte(u8),
/// }
///
/// let mut lexer = Token::lexer("256?");
/// assert_eq!(lexer.next().unwrap().unwrap_err(), Fault::TooLarge("256".into()));
/// assert!(matches!(lexer.next(), Some(Err(Fault::Lex(error))) if error.span == (3..4)));
/// ```
///
/// With `display` on the enum, messages call a token what its `Display` does, while [`cause`](Self::cause) keeps the
/// variant's name for code to match on. Without it, messages have the variant's name too.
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
