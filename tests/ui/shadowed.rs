#![deny(deprecated)]

#[derive(lexgen::Lexgen)]
enum Token {
    #[regex("[a-z]+", priority = 9)]
    Name,
    #[token("if")]
    If,
    #[token("in", allow(shadowed))]
    Allowed,
    #[regex("0^1")]
    Nothing,
}

#[derive(lexgen::Logos)]
#[logos(crate = lexgen)]
enum Silent {
    #[regex("[a-z]+", priority = 9)]
    Name,
    #[token("if")]
    If,
}

fn main() {}
