//! CYK and the tabulated pushdown automaton, with pyformlang where it is installed.
//!
//! Each of our times is the best of five. pyformlang is timed once, and builds neither its normal form nor a tree.

use anyhow::{Context, Result, anyhow, ensure};
use lexgen::Lexgen;
use lexgen_core::grammar::{Engine, Grammar};

use crate::{contenders::ours::Json, corpus, race::seconds, scratch};

const LEFT: &str = "e = e '+' t | t ; t = t '*' f | f ; f = '(' e ')' | 'id'";
const RIGHT: &str = "e = t '+' e | t ; t = f '*' t | f ; f = '(' e ')' | 'id'";
const JSON: &str = "value = 'Str' | 'Number' | 'KwTrue' | 'KwFalse' | 'KwNull' | 'LBracket' (value ('Comma' value)*)? 'RBracket'
    | 'LBrace' (pair ('Comma' pair)*)? 'RBrace' ; pair = 'Str' 'Colon' value";

/// Prints the seconds that membership takes, with the normal form made beforehand.
const PYFORMLANG: &str = r#"
import sys, time
from pyformlang.cfg import CFG, Variable
grammar = CFG.from_text("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id", Variable("E"))
grammar.to_normal_form()
start = time.perf_counter()
assert grammar.contains(sys.argv[1].split())
print(time.perf_counter() - start)
"#;

fn sum(tokens: usize) -> String {
    "id + id * ".repeat(tokens / 4) + "id"
}

/// The best time to parse the words of `text` and build their tree, printed as a row.
fn row(name: &str, notation: &str, text: &str, engine: Engine) -> Result<f64> {
    let grammar = Grammar::from_notation(notation, None).map_err(|errors| anyhow!("{errors:?}"))?;
    let word: Vec<usize> = text
        .split(' ')
        .map(|word| grammar.terminal(word).context("no such terminal"))
        .collect::<Result<_>>()?;
    let mut best = f64::MAX;
    for _ in 0..5 {
        let (took, tree) = seconds(|| grammar.parse(&word, engine));
        ensure!(tree?.root().tokens().len() == word.len(), "the tree misses tokens");
        best = best.min(took);
    }
    println!("| {engine:?} | {name} | {} | {:.2} |", word.len(), best * 1e3);
    Ok(best)
}

pub(crate) fn run() -> Result<()> {
    println!("| Engine | Grammar | Tokens | ms |\n|---|---|--:|--:|");
    let ours = row("expressions", LEFT, &sum(401), Engine::Cyk)?;
    row("expressions", LEFT, &sum(2001), Engine::Cyk)?;
    for tokens in [40_001, 400_001] {
        row("expressions, left-recursive", LEFT, &sum(tokens), Engine::Pda)?;
        row("expressions, right-recursive", RIGHT, &sum(tokens), Engine::Pda)?;
    }
    let json = format!("[{},{1},{1}]", corpus::text("canada.json")?, corpus::text("twitter.json")?);
    row(
        "JSON",
        JSON,
        &Json::lexer(&json).flatten().map(|token| format!("{token:?}")).collect::<Vec<_>>().join(" "),
        Engine::Pda,
    )?;
    match scratch::run(&scratch::folder("")?, "python3", &["-c", PYFORMLANG, &sum(401)])
        .ok()
        .and_then(|out| out.trim().parse::<f64>().ok())
    {
        Some(theirs) => println!(
            "\npyformlang takes {theirs:.1} s on the 401 tokens: {:.0} times as long.",
            theirs / ours
        ),
        None => println!("\npyformlang is not installed."),
    }
    Ok(())
}
