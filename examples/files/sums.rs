//! The tokens of `sums.txt`, for the `lexgen` program to read.

use lexgen::Lexgen;

#[derive(Lexgen)]
#[lexgen(skip r"\s+")]
enum Token {
    #[token("pi")]
    Pi,
    #[token("+")]
    Plus,
    #[regex("[a-z]+")]
    Name,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
}
