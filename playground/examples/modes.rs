use lexgen::Lexgen;

// A string is lexed by other rules than the code
// around it, and may hold code of its own.
#[derive(Lexgen)]
#[lexgen(modes(Code, Text))]
#[lexgen(skip r"\s+", skip_nested("/*", "*/"))]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[token("+")]
    Plus,

    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex(r#"[^"{]+"#, mode = Text)]
    Chars,
    #[token("{", mode(Code, Text), push = Code)]
    Open,
    #[token("}", pop)]
    Close,

    #[regex("r(?<h>#+)\"", until = r#""\k<h>"#)]
    Raw,
}
