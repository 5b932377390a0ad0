//! What each feature costs: the C rules with that one added, beside the plain C rules.
#![allow(clippy::duplicated_attributes, reason = "clippy takes the arguments of two skips for repeats")]

use anyhow::Result;
use lexgen::{
    Lexgen,
    position::{Locator, Unit},
};

use crate::{
    contenders::{
        Work,
        ours::{self, C},
        tokens,
    },
    corpus,
    race::{best_times, fold},
};

include!(concat!(env!("OUT_DIR"), "/features.rs"));

fn captures(text: &str) -> u64 {
    fold(Captures::lexer(text).spanned().map(|(token, span)| {
        let value = match token {
            Ok(Captures::Str { body }) => body.len(),
            Ok(Captures::Decimal { whole, part }) => whole.len() + part.map_or(0, str::len),
            other => other.is_ok().into(),
        };
        (value as u64, span.start as u64, span.end as u64)
    }))
}

fn peeking(text: &str) -> u64 {
    let mut tokens = C::lexer(text).lookahead();
    fold(std::iter::from_fn(|| {
        let kind = tokens.peek()?.map_or(255, |token| token as u64);
        tokens.next();
        Some((kind, tokens.span().start as u64, tokens.span().end as u64))
    }))
}

fn located(text: &str) -> u64 {
    let mut locator = Locator::new(text, Unit::Chars);
    fold(tokens!(C, text).map(|(kind, start, _)| {
        let position = locator.position(start as usize);
        (kind, position.line as u64, position.column as u64)
    }))
}

pub(crate) fn run() -> Result<()> {
    let text = corpus::text("sqlite3.c")?;
    let rows: [(&str, Work); 13] = [
        ("One rule at the start of a line", |text| fold(tokens!(LineStart, text))),
        ("Lookahead on numbers", |text| fold(tokens!(Dots, text))),
        ("Lookahead on names", |text| fold(tokens!(Calls, text))),
        ("Keywords end in `\\b`", |text| fold(tokens!(Bounded, text))),
        ("Strings in a mode", |text| fold(tokens!(Modes, text))),
        ("Nested comments", |text| fold(tokens!(Nested, text))),
        ("Lazy comments", |text| fold(tokens!(Lazy, text))),
        ("Comments by `until`", |text| fold(tokens!(Until, text))),
        ("Captures in strings and numbers", captures),
        ("Blanks as tokens", |text| fold(tokens!(Blanks, text))),
        ("`LexError`", |text| fold(tokens!(Described, text))),
        ("A peek at every token", peeking),
        ("The line and column of every token", located),
    ];
    let plain = ours::consumers("C")[0];
    println!("| Feature | Of the plain speed |\n|---|--:|");
    for (name, work) in rows {
        let (with, without) = best_times(&|| work(&text), &|| plain(&text));
        println!("| {name} | {:.2}x |", without / with);
    }
    Ok(())
}
