use lexgen::Lexgen;

#[derive(Lexgen)]
#[lexgen(modes(A, B, C), bom = drop, otherwise(mode = C))]
#[lexgen(otherwise(mode = A, switch = B), otherwise(mode = B, switch = A), otherwise(mode = A, pop))]
enum Token {
    #[token("a", mode(..), switch = B, pop)]
    Both,
    #[eof]
    End,
    #[eof]
    Again,
    #[eof("x", mode = C, push = A)]
    Odd,
}

fn main() {}
