#[derive(lexgen::Lexgen)]
#[lexgen(skip(" ", |_| true))]
enum Token {
    #[token("a", |lex| lex.slice())]
    Field(u8),
    #[token("b", count)]
    Unit,
    #[token("c")]
    NoCallback(u8),
    #[token("d", |lex| lex.slice().parse::<u8>())]
    ErrorDoesNotConvert(u8),
}

fn count(_: &mut lexgen::Lexer<Token>) -> usize {
    1
}

fn main() {}
