/// Rules whose plan for blocks has every part.
#[derive(Debug, lexgen::Lexgen, PartialEq)]
#[lexgen(skip " +")]
pub(crate) enum Token {
    #[token("let")]
    Let,
    #[regex("[a-z]+", followed_by = r" *\(", priority = 3)]
    Call,
    #[regex("[a-z]+")]
    Name,
    #[regex("0|[1-9][0-9]*")]
    Int,
    #[regex(r"(0|[1-9][0-9]*)\.[0-9]+")]
    Float,
    #[regex(r#""[^"]*"|'[^']*'"#)]
    Text,
    #[regex(r"\n *")]
    Break,
    #[regex("[(=]|==")]
    Sign,
}
