//! Grammars in any notation. `NOTATION=yacc` keeps to one reader; otherwise the notation is recognised.
#![no_main]

#[path = "common/grammars.rs"]
mod grammars;

use std::sync::LazyLock;

use lexgen_core::{
    grammar::{Grammar, Notation, ReadOptions},
    internal::{Spacing, Word, vocabulary_of_grammar},
};

static NOTATION: LazyLock<Option<Notation>> = LazyLock::new(|| {
    std::env::var("NOTATION")
        .ok()
        .map(|keyword| Notation::from_keyword(&keyword).expect("a notation's keyword"))
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut options = ReadOptions::default();
    options.notation = *NOTATION;
    options.assume_tokens = text.len().is_multiple_of(2);
    match Grammar::read(text, &options) {
        Ok(reading) => {
            // The derive reads it again at run time, in the notation that was recognised.
            options.notation = Some(reading.notation);
            assert_eq!(
                Grammar::read(text, &options).unwrap().grammar.to_string(),
                reading.grammar.to_string()
            );
            Word::cut(vocabulary_of_grammar(&reading.grammar), text, Spacing::Verbatim);
            grammars::exercise(&reading.grammar, text);
        }
        Err(unreadable) => grammars::assert_placed(&unreadable.errors, text),
    }
});
