use lexgen::{Grammar, Lexgen};

#[derive(Lexgen, Grammar)]
#[grammar(inline = "sum = sum '+' Itn | term\n  | '=='")]
enum Names {
    #[token("+")]
    Plus,
    #[regex("[0-9]+")]
    Int,
}

#[derive(Lexgen, Grammar)]
#[grammar(inline = "list = list A")]
enum Empty {
    #[token("a")]
    A,
}

#[derive(Lexgen, Grammar)]
#[lexgen(skip " ")]
#[grammar(inline = "pair = A A", accepts = "a a a", accepts = "a b", rejects = "aa")]
enum Examples {
    #[token("a")]
    A,
}

#[derive(Lexgen, Grammar)]
#[grammar(file = "missing.bnf", acepts = "a")]
enum Missing {}

#[derive(Lexgen, Grammar)]
enum Absent {}

fn main() {}

#[derive(lexgen::Lexgen, lexgen::Grammar)]
#[grammar(inline = "S -> aS | #")]
enum TwoReadings {
    #[token("a")]
    A,
    #[token("#")]
    Hash,
}

#[derive(lexgen::Lexgen, lexgen::Grammar)]
#[grammar(inline = "s = 'a'", notation = abnf)]
enum NoSuchNotation {
    #[token("a")]
    A,
}
