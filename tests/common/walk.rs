//! Two ways to lex with an automaton made at run time: on the engine, and by the plain interpreter.

use lexgen_core::lexer::{Automaton, Outcome, Token};

/// A token's name, or `!error`, and its span.
pub(crate) type Lexeme = (String, lexgen::Span);

pub(crate) fn walk(automaton: &Automaton, text: &str) -> Vec<Lexeme> {
    automaton.tokens(text.as_bytes()).map(|token| lexeme(automaton, token)).collect()
}

pub(crate) fn interpret(automaton: &Automaton, text: &str) -> Vec<Lexeme> {
    automaton.interpret(text.as_bytes()).map(|token| lexeme(automaton, token)).collect()
}

fn lexeme(automaton: &Automaton, token: Token) -> Lexeme {
    let name = automaton.name_of(&token);
    assert_eq!(name.is_none(), token.outcome == Outcome::Error);
    (name.unwrap_or("!error").to_owned(), token.span)
}
