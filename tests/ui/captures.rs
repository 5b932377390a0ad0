use lexgen::Lexgen;

#[derive(Lexgen)]
enum Groups<'s> {
    #[regex("(?<whole>[0-9]+)(?<unit>[a-z]+)?")]
    Number { hole: &'s str, unit: &'s str },
    #[regex("'(?<text>[^']*)'", capture = body)]
    Text(&'s str),
    #[regex("#(?<tag>.)", capture = tag)]
    Unit,
    #[regex("@(?<tag>.)", capture = tag, |lex| lex.slice())]
    Both(&'s str),
    #[regex("!(?<tag>.)", |lex| lex.group("tab"))]
    Asked(&'s str),
    #[token("?")]
    Literal { text: &'s str },
}

#[derive(Lexgen)]
enum Typed {
    #[regex("(?<digits>[0-9]+)")]
    Number { digits: u8 },
}

#[derive(Lexgen)]
enum Unshown {
    #[token("a", display = "an a")]
    A,
}

fn main() {}
