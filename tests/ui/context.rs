#[derive(lexgen::Lexgen)]
#[lexgen(utf8 = false, skip_nested("/*"))]
enum Token {
    #[regex(r"a\b")]
    Boundary,
    #[token("b", followed_by = "(", not_followed_by = "*")]
    Lookahead,
    #[regex("c+", except = "[")]
    Difference,
    #[token("d", followed_by = "[xy]")]
    First,
    #[token("d", followed_by = "[yz]")]
    Second,
    #[nested("|", "|")]
    Alike,
    #[nested("(", ")", ignore(case))]
    Caseless,
    #[unknown]
    Rest,
    #[unknown]
    Again,
}

fn main() {}
