//! Two ways to lex with an automaton made at run time: on the engine, and by the plain interpreter.

use std::fmt;

use lexgen_core::{
    internal::{self, groups_of},
    lexer::{Automaton, Outcome, Token},
};

/// A token as a derived one shows under `Debug`, or `!error`, and its span.
pub(crate) type Lexeme = (String, lexgen::Span);

/// The text of a group, from a lexer of either kind.
#[derive(Clone)]
pub(crate) struct Captured(Vec<u8>);

impl<T: AsRef<[u8]> + ?Sized> From<&T> for Captured {
    fn from(text: &T) -> Self {
        Self(text.as_ref().to_vec())
    }
}

impl fmt::Debug for Captured {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0.escape_ascii())
    }
}

/// A token whose rule has a group `g`.
pub(crate) fn with_group(name: &str, group: Option<&[u8]>) -> String {
    format!("{name} {{ g: {:?} }}", group.map(Captured::from))
}

pub(crate) fn walk(automaton: &Automaton, text: &str) -> Vec<Lexeme> {
    automaton.tokens(text.as_bytes()).map(|token| lexeme(automaton, token, text.as_bytes())).collect()
}

pub(crate) fn interpret(automaton: &Automaton, text: &str) -> Vec<Lexeme> {
    internal::interpret(automaton, text.as_bytes())
        .map(|token| lexeme(automaton, token, text.as_bytes()))
        .collect()
}

fn lexeme(automaton: &Automaton, token: Token, text: &[u8]) -> Lexeme {
    let name = automaton.name_of(&token);
    assert_eq!(name.is_none(), token.outcome == Outcome::Error);
    let name = name.unwrap_or("!error");
    if matches!(token.outcome, Outcome::Rule(rule) if groups_of(automaton, rule).iter().any(|group| group.name == "g"))
    {
        return (with_group(name, automaton.group(&token, "g", text).map(|span| &text[span])), token.span);
    }
    (name.to_owned(), token.span)
}
