#[derive(lexgen::Lexgen)]
#[lexgen(skip " *")]
enum Token {
    #[regex("[a-z]+(é|b")]
    Unclosed,
    #[regex("a(?=b)")]
    Lookahead,
    #[token("")]
    Empty,
    #[regex("[0-9]+")]
    Decimal,
    #[regex("[1-9a-f]+")]
    Hex,
    #[regex(r"(?-u:\xFF)")]
    High,
    #[regex("#.*?")]
    Lazy,
}

// No error follows from those above.
fn _count(text: &str) -> usize {
    <Token as lexgen::Lexgen>::lexer(text).count()
}

fn main() {}
