#![deny(deprecated)]

use lexgen::{Grammar, Lexgen};

#[derive(Lexgen, Grammar)]
#[lexgen(skip " ")]
#[grammar(ll1, inline = "sum = sum '+' sum | Int | stuck\nstuck = '+' stuck\nlost = Int")]
enum Sums {
    #[token("+")]
    Plus,
    #[regex("[0-9]+")]
    Int,
    #[token("-")]
    Minus,
}

#[derive(Lexgen, Grammar)]
#[grammar(inline = "a = b | A ; b = a", allow(ambiguous))]
enum Cycle {
    #[token("a")]
    A,
}

#[derive(Lexgen, Grammar)]
#[grammar(inline = "a = A+", ambiguity_effort = 2000)]
enum Searched {
    #[token("a")]
    A,
}

fn main() {}
