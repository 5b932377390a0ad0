use lexgen::Lexgen;

// Each mistake comes with a text that shows it.
// Mend them, and the tokens get their colours.
#[derive(Lexgen)]
#[lexgen(skip r"\s*")]
enum Token {
    #[regex("[a-z]+")]
    Name,

    #[regex("[0-9a-f]+")]
    Hex,

    #[regex(r"\p{Greek+")]
    Greek,
}
