#![deny(deprecated)]

use lexgen::{Grammar, Lexgen};

// A sign that may be a terminal raises no warning of its own.
#[derive(Lexgen, Grammar)]
#[grammar(inline = "<call> → 'f' (<arg>)\n<arg> → 'y'", accepts = "fy", allow(unused_tokens))]
enum Quiet {
    #[token("f")]
    F,
    #[token("y")]
    Y,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
}

#[derive(Lexgen, Grammar)]
#[grammar(inline = "<list> ::= 'x' , <list> | 'x'", accepts = "xx")]
enum Unused {
    #[token("x")]
    X,
    #[token(",")]
    Comma,
}

#[derive(Lexgen, Grammar)]
#[grammar(inline = "list = 'x' *(',' 'x')")]
enum Abnf {
    #[token("x")]
    X,
    #[token(",")]
    Comma,
}

#[derive(Lexgen, Grammar)]
#[grammar(inline = "list = 'x' *(',' 'x')", notation = native)]
enum Chosen {
    #[token("x")]
    X,
    #[token(",")]
    Comma,
}

fn main() {}
