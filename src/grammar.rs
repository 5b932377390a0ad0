//! Validating input against a context-free grammar over the tokens.
//!
//! ```
//! use lexgen::{Grammar, Lexgen};
//!
//! #[derive(Lexgen, Grammar)]
//! #[lexgen(skip " +")]
//! #[grammar(inline = r#"sum = sum "+" Int | Int"#, accepts = "1 + 2")]
//! enum Token {
//!     #[token("+")] Plus,
//!     #[regex("[0-9]+")] Int,
//! }
//!
//! assert_eq!(Token::validate("1 + 22").unwrap().root().children().last().unwrap().span(), 4..6);
//! assert_eq!(Token::validate("1 + +").unwrap_err().to_string(), "expected Int at bytes 4..5");
//! ```

use core::{borrow::Borrow, convert::Infallible, fmt};
use std::string::String;

pub use lexgen_core::grammar::{Failure, Node, Recognizer, Rejection, Symbol, Tree};
use lexgen_core::internal::Word;

use crate::lexer::{Lexer, Lexgen, Span};

/// A token type with a grammar. Derive it.
pub trait Grammar: Sized {
    /// The grammar, ready to parse, and through it to sample sentences.
    fn recognizer() -> &'static Recognizer;

    /// This token's terminal: the index of its variant.
    fn terminal(&self) -> usize;

    /// Lexes and parses `source`.
    ///
    /// # Errors
    /// The first fault in it, of either kind.
    fn validate<'source>(source: &'source Self::Source) -> Result<Tree, Error<Self::Error>>
    where
        Self: Lexgen<'source, Extras: Default>,
    {
        let mut fault = None;
        let word =
            word_of::<Self>(Lexer::<Self>::new(source).spanned().map_while(|(token, span)| match token {
                Ok(token) => Some((token, span)),
                Err(error) => {
                    fault = Some(Error::Lex { error, span });
                    None
                }
            }));
        let count = word.terminals.len();
        match (parse(Self::recognizer(), word), fault) {
            (Err(Error::Syntax { rejection, span }), _) if rejection.at < count => {
                Err(Error::Syntax { rejection, span })
            }
            (_, Some(fault)) => Err(fault),
            (outcome, None) => outcome,
        }
    }

    /// Parses tokens that come with their spans.
    ///
    /// # Errors
    /// The first token that cannot continue any sentence.
    fn validate_tokens<T: Borrow<Self>>(
        tokens: impl IntoIterator<Item = (T, Span)>,
    ) -> Result<Tree, Error<Infallible>> {
        parse(Self::recognizer(), word_of::<Self>(tokens))
    }
}

fn word_of<G: Grammar>(tokens: impl IntoIterator<Item = (impl Borrow<G>, Span)>) -> Word {
    tokens.into_iter().map(|(token, span)| (Some(token.borrow().terminal()), span)).collect()
}

fn parse<E>(recognizer: &Recognizer, mut word: Word) -> Result<Tree, Error<E>> {
    word.fit_end(recognizer.grammar());
    match recognizer.parse(&word.terminals) {
        Ok(tree) => Ok(tree.with_spans(word.spans)),
        Err(Failure::Rejected(rejection)) => {
            Err(Error::Syntax { span: word.place_of(&rejection), rejection })
        }
        Err(other) => Err(Error::TooLarge(std::format!("{other}"))),
    }
}

/// Why input is not valid. `E` is the lexer's error type.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error<E> {
    /// Some text is no token.
    Lex {
        /// The lexer's error.
        error: E,
        /// Where it is.
        span: Span,
    },
    /// A token cannot continue any sentence, or the input ends too soon.
    Syntax {
        /// Which token, and what was expected there.
        rejection: Rejection,
        /// The token's span, or an empty one after the last token.
        span: Span,
    },
    /// The grammar is too ambiguous for input this long. This says nothing about the input.
    TooLarge(String),
}

impl<E> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lex { span, .. } => write!(f, "invalid token at bytes {span:?}"),
            Self::Syntax { rejection, span } => write!(f, "{rejection} at bytes {span:?}"),
            Self::TooLarge(reason) => f.write_str(reason),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
