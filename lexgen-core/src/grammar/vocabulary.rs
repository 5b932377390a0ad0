//! The terminals that a grammar or an automaton reads.

use std::{fmt, sync::Arc};

use crate::{diagnostic::quoted, grammar::spelling::Speller};

/// A kind of token.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Terminal {
    /// The name of its variant. A terminal that is only ever quoted has none.
    pub name: Option<String>,
    /// The texts by which a grammar may quote it.
    pub texts: Vec<String>,
    /// Whether those may be quoted in any case.
    pub ignores_case: bool,
    /// A text that lexes as this token, for examples.
    pub example: Option<String>,
    /// Whether a grammar may leave it out without a warning.
    pub is_optional: bool,
    /// What a rejection's message calls it, if not what a grammar does.
    pub display: Option<String>,
}

impl Terminal {
    /// A token with this name and these texts.
    pub fn new(name: &str, texts: &[&str]) -> Self {
        Self {
            name: Some(name.to_owned()),
            texts: texts.iter().map(|&text| text.to_owned()).collect(),
            ..Self::default()
        }
    }

    pub(crate) fn quoting(text: &str) -> Self {
        Self { texts: vec![text.to_owned()], ..Self::default() }
    }
}

/// As a grammar would write it: its one text in quotes, or else its name.
impl fmt::Display for Terminal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.texts[..], &self.name) {
            ([text], _) | ([text, ..], None) => f.write_str(&quoted(text.as_bytes())),
            (_, name) => f.write_str(name.as_deref().unwrap_or_default()),
        }
    }
}

/// The tokens of a lexer, for a grammar to refer to.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Vocabulary {
    /// The tokens. A terminal's number is its index here.
    pub terminals: Vec<Terminal>,
    /// What stands between two tokens in an example.
    pub separator: String,
    /// The lexer itself, by which examples are written so that they lex back.
    #[doc(hidden)]
    pub speller: Option<Arc<Speller>>,
    /// Whether the terminals were gathered from a text, and are not a lexer's.
    pub(crate) is_gathered: bool,
    /// A terminal that stands for the end of the input, which rules may read any number of times.
    pub(crate) implied_end: Option<usize>,
}

impl Vocabulary {
    /// These tokens, with a space between them in examples.
    pub fn new(terminals: Vec<Terminal>) -> Self {
        Self { terminals, separator: " ".to_owned(), ..Self::default() }
    }

    /// A terminal as the native notation reads it back. A name means nothing there without a lexer.
    pub(crate) fn written(&self, number: usize) -> String {
        let terminal = &self.terminals[number];
        match &terminal.name {
            Some(name) if self.is_gathered && terminal.texts.is_empty() => quoted(name.as_bytes()),
            _ => terminal.to_string(),
        }
    }

    /// The lexer's token for the end of the input.
    pub(super) fn end(&self) -> Option<usize> {
        self.speller.as_ref()?.end
    }

    /// The terminal with this text, or else this name.
    pub(super) fn by_word(&self, word: &str) -> Option<usize> {
        self.by_text(word).or_else(|| self.by_name(word))
    }

    pub(super) fn by_text(&self, text: &str) -> Option<usize> {
        let exact =
            self.terminals.iter().position(|terminal| terminal.texts.iter().any(|known| known == text));
        let folded = |terminal: &Terminal| {
            terminal.ignores_case
                && terminal.texts.iter().any(|known| known.to_lowercase() == text.to_lowercase())
        };
        exact.or_else(|| self.terminals.iter().position(folded))
    }

    pub(super) fn by_name(&self, name: &str) -> Option<usize> {
        self.terminals.iter().position(|terminal| terminal.name.as_deref() == Some(name))
    }
}
