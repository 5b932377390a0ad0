/// Rules with each kind of effect.
#[derive(Debug, lexgen::Lexgen, PartialEq)]
#[lexgen(modes(Code, Text, Path), error = lexgen::LexError, skip(" ", mode(..)), otherwise(mode = Path, pop))]
pub(crate) enum Token {
    #[nested("(", ")")]
    #[nested("[", ")")]
    Nest,
    #[regex("<(?<tag>a*)a?", until = r"\k<tag>>", switch = Text)]
    Block,
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[token(")", pop)]
    Close,
    #[token("$", mode = Text, switch = Code, push = Path)]
    Dollar,
    #[token("a", mode(..))]
    A,
    #[unknown]
    Other,
    #[eof]
    End,
}
