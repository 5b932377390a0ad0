//! The same arithmetic, parsed from the same tokens by three libraries.
//!
//! `cargo run -p parsers -- "2 * (3 + 4)"`

mod with_chumsky;
mod with_lalrpop;
mod with_winnow;

use lexgen::{LexError, Lexgen};

#[derive(Lexgen, Clone, Copy, Debug, PartialEq)]
#[lexgen(error = LexError, skip r"\s+")]
#[rustfmt::skip]
enum Token {
    #[regex(r"[0-9]+(\.[0-9]+)?", |lex| lex.slice().parse().ok())] Number(f64),
    #[token("+")] Plus,
    #[token("*")] Times,
    #[token("(")] Open,
    #[token(")")] Close,
}

/// The value, or the offset of the first fault.
type Evaluate = fn(&str) -> Result<f64, usize>;

const PARSERS: [(&str, Evaluate); 3] = [
    ("LALRPOP", with_lalrpop::evaluate),
    ("chumsky", with_chumsky::evaluate),
    ("winnow", with_winnow::evaluate),
];

fn main() {
    let text = std::env::args().nth(1).unwrap_or_default();
    for (name, evaluate) in PARSERS {
        println!(
            "{name}: {}",
            evaluate(&text).map_or_else(|at| format!("a fault at byte {at}"), |value| value.to_string())
        );
    }
}

#[test]
fn all_three_agree() {
    for (name, evaluate) in PARSERS {
        assert_eq!(
            ["1 + 2 * (3 + 0.5)", "1 + * 2", "(1 2", "1 + ?", "1 +"].map(evaluate),
            [Ok(8.0), Err(4), Err(3), Err(4), Err(3)],
            "{name}"
        );
    }
}
