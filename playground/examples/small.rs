use lexgen::Lexgen;

// Edit the rules or the text.
#[derive(Lexgen)]
#[lexgen(skip r"\s+", skip "//.*")]
enum Token<'s> {
    #[token("let")]
    Let,
    #[token("in")]
    In,
    #[token("=")]
    Equals,
    #[token("..")]
    Range,

    #[regex("[a-z_]+")]
    Name(&'s str),

    #[regex(r"(?<n>[0-9]+(\.[0-9]+)?)(?<unit>px)?")]
    Number { n: &'s str, unit: Option<&'s str> },

    #[regex(r#""(?<text>[^"]*)""#, capture = text)]
    Text(&'s str),
}
