//! Tests of the derives and the runtime.
#![allow(clippy::duplicated_attributes, reason = "clippy takes the arguments of two skips for repeats")]

mod blocks;
mod buffer;
mod callbacks;
mod captures;
mod case_folding;
mod cases;
mod closers;
mod derived;
mod ends;
mod enums;
mod features;
mod generated;
mod grammar;
mod growth;
mod layout;
mod limits;
mod logos_parity;
mod macros;
mod oracle;
mod page_edge;
mod plain_layout;
mod promptness;
#[path = "../common/random.rs"]
mod random;
#[path = "../common/readers.rs"]
mod readers;
mod reference;
mod rule_oracle;
mod runtime;
mod streams;
#[path = "../common/texts.rs"]
mod texts;
mod together;
#[path = "../common/walk.rs"]
mod walk;
mod walker;

use std::fmt::Debug;

use lexgen::Lexgen;
use walk::Lexeme;

fn name<T: Debug, E>(token: &Result<T, E>) -> String {
    token.as_ref().map_or("!error".to_owned(), |token| format!("{token:?}"))
}

fn lexemes<'s, T: Lexgen<'s, Extras: Default> + Debug>(source: &'s T::Source) -> Vec<Lexeme> {
    T::lexer(source).spanned().map(|(token, span)| (name(&token), span)).collect()
}

/// The test harness would hide what `eprintln` writes.
#[cfg(not(feature = "portable"))]
fn say_skipped(test: &str) {
    use std::io::Write;
    let _ = writeln!(std::io::stderr(), "skipped {test}: it needs AVX-512 VBMI2 and Rust 1.89");
}

/// The tokens as `Name[text]`, for expectations that are easy to read.
fn shown<'s, T: Lexgen<'s, Source = str, Extras: Default> + Debug>(text: &'s str) -> String {
    lexemes::<T>(text)
        .into_iter()
        .map(|(name, span)| format!("{name}[{}]", &text[span]))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn mistakes_are_compile_errors() {
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}
