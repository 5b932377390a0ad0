#[derive(lexgen::Lexgen)]
#[lexgen(modes(Code, Text))]
enum Unknown {
    #[token("a", push = Txet)]
    Misspelt,
    #[token("b", mode = Text, pop, switch = Code)]
    TwoChanges,
}

#[derive(lexgen::Lexgen)]
#[lexgen(modes(Code, Text))]
enum Empty {
    #[token("a", push = Text)]
    Open,
}

#[derive(lexgen::Lexgen)]
enum Undeclared {
    #[token("a", pop)]
    Close,
}

fn main() {}
