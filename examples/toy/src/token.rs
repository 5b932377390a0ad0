//! The tokens. Inside a string the lexer is in another mode, and braces take it back to code.

use lexgen::{Grammar, LexError, Lexgen, Span};

use crate::{Outcome, fault};

#[derive(Lexgen, Grammar, Clone, Copy, Debug, PartialEq)]
#[lexgen(modes(Code, Text), error = LexError, skip r"\s+", skip "//.*", skip_nested("/*", "*/"))]
#[grammar(file = "toy.bnf", accepts = r#"fn f(a) { print "{a + 1}!"; }"#, rejects = "print 1 < 2 < 3;")]
#[rustfmt::skip]
pub(crate) enum Token {
    #[token("fn")] Fn,
    #[token("let")] Let,
    #[token("if")] If,
    #[token("else")] Else,
    #[token("while")] While,
    #[token("return")] Return,
    #[token("print")] Print,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")] Name,
    #[regex("[0-9]+")] Int,
    #[regex("[<>]=?|[=!]=")] Compare,
    #[regex("[*/%]")] Scale,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("=")] Assign,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("{", mode(Code, Text), push = Code)] OpenBrace,
    #[token("}", pop)] CloseBrace,
    #[token("\"", push = Text)] OpenQuote,
    #[token("\"", mode = Text, pop)] CloseQuote,
    #[regex(r#"[^"\\{]+"#, mode = Text)] Chars,
    #[regex(r#"\\["\\{n]"#, mode = Text)] Escape,
}

pub(crate) fn lex(source: &str) -> Outcome<Vec<(Token, Span)>> {
    let mut lexer = Token::lexer(source).spanned();
    let placed = lexer.by_ref().map(|(token, span)| {
        token.map(|token| (token, span)).or_else(|error| fault(error.message().to_string(), &error.span))
    });
    let tokens: Vec<(Token, Span)> = placed.collect::<Outcome<_>>()?;
    match tokens.iter().rfind(|token| token.0 == Token::OpenQuote) {
        Some((_, quote)) if lexer.mode() == TokenMode::Text => fault("this string is not closed", quote),
        _ => Ok(tokens),
    }
}
