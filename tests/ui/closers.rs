use lexgen::Lexgen;

#[derive(Lexgen)]
enum Closers {
    #[token("a", until = "[bc]+")]
    Class,
    #[token("$", until = "$")]
    Empty,
    #[regex("<(?<tag>[a-z]+)>", until = r"</\k<tga>>")]
    Misspelt,
    #[token("b", until = r"b\bc")]
    Inside,
    #[token("c", until = "c)")]
    Unbalanced,
    #[nested("(", ")", until = ";")]
    Nest,
    #[regex(r"(d+)e\1")]
    Numbered,
    #[regex(r"(?<f>f+)e\k<f>")]
    Named,
    #[regex("g.+?", not_followed_by = "h")]
    Lazy,
}

fn main() {}
