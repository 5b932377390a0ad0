use lexgen::{LexError, Lexer};

/// Rules that reach every part of the runtime that generated code names.
#[derive(Debug, lexgen::Lexgen, PartialEq)]
#[lexgen(modes(Code, Text), error = LexError, extras = usize)]
#[lexgen(skip " +", skip("\n", count_line), skip(r"/\*([^*]|\*+[^*/])*\*+/"), skip_nested("(*", "*)"))]
pub(crate) enum Token<'s> {
    #[token("let", ignore(case))]
    Let,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| Some(lex.slice().parse::<u8>().ok()?.saturating_add(1)))]
    Byte(u8),
    #[regex(r"(?m)^#|[0-9]+\.", not_followed_by = r"\.")]
    Context,
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex("[^\"]+", mode = Text, |lex| lex.span().len() < 9)]
    Chars,
}

fn count_line<'s>(lexer: &mut Lexer<'s, Token<'s>>) {
    lexer.extras += 1;
}

#[derive(Debug, lexgen::Lexgen, PartialEq)]
#[lexgen(utf8 = false, error(u8, |lex| lex.slice()[0]))]
pub(crate) enum Bytes {
    #[regex("[a-z]+", |lex| { u8::try_from(lex.slice().len()).map_err(|_| 0u8)?; Ok(()) })]
    Word,
    #[unknown]
    Other,
}
