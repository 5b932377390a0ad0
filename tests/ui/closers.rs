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
    #[regex(r"@(?<t>\w*)@", until = r"$\k<t>$")]
    Dollars,
    #[regex(r"<<-(?<tag>\w+)", until = r"(?m)^\t*\k<tag>$")]
    Indented,
    #[regex("r(#*)'", until = r"'\1")]
    ByNumber,
}

#[derive(Lexgen)]
enum Bodies<'s> {
    #[token("<!--", until = "-->", capture = body)]
    Comment(&'s str),
}

fn main() {}
