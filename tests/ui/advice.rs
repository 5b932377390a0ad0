#![deny(deprecated)]
use lexgen::{Lexgen, Logos};

const DIGITS: &str = "[0-9]+";

#[derive(Lexgen)]
#[lexgen(skip DIGITS)]
enum Shared {
    #[regex(DIGITS, |_| ())]
    Constant,
    #[regex(concat!("-", DIGITS))]
    Inside,
    #[regex(env!("DIGITS"))]
    Other,
}

#[derive(Lexgen)]
enum Empty {
    #[regex("$")]
    End,
    #[regex("a?")]
    Optional,
    #[regex("(?<=a)b")]
    Behind,
}

#[derive(Lexgen)]
#[lexgen(modes(Code, Text, Escape), skip_nested(r"/\*", r"\*/"))]
enum Warned {
    #[nested(r"\(", r"\)", allow(regex_in_nest))]
    Formula,
    #[token("a", mode(Text, Escape), push = Escape)]
    Inside,
}

#[derive(Logos)]
#[logos(crate = lexgen)]
enum Old {
    #[error]
    #[regex(" +", lexgen::skip)]
    Error,
}

#[derive(Lexgen)]
#[lexgen(skip "--.*", skip "#.*", skip_nested("#|", "|#"), skip(";.*", except = r";\(.*"), skip_nested(";(", ");"))]
enum Openers {
    #[regex(r"--\[(?<level>=*)\[", until = r"\]\k<level>\]")]
    Long,
    #[token("#!", until = "!#", allow(outrun_opener))]
    Meant,
}

#[derive(Lexgen)]
enum Brackets {
    #[nested("%r{", "}")]
    Early,
    #[nested("$(", ")", allow(uncounted_bracket))]
    Meant,
}

#[derive(Lexgen)]
enum Lazy {
    #[regex("'[^']*'|'''.*?'''")]
    Hidden,
    #[regex("<.*?>(=|==)", allow(hidden_alternative))]
    Meant,
}

fn main() {}
