//! Each notation is read as its authors mean it, or the text is refused with the cause.
#![cfg(feature = "grammar")]

#[path = "../common/mod.rs"]
mod common;
mod readers;
mod recognition;
mod well_formed;

use lexgen_core::{
    grammar::{Grammar, Notation, ReadOptions, Reading, Recognizer, Unreadable},
    internal::{Spacing, Word, vocabulary_of_grammar},
};

fn options(change: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    change(&mut options);
    options
}

fn read(text: &str) -> Result<Reading, Unreadable> {
    Grammar::read(text, &ReadOptions::default())
}

fn assuming(text: &str) -> Result<Reading, Unreadable> {
    Grammar::read(text, &options(|options| options.assume_tokens = true))
}

fn accepts(reading: &Reading, input: &str) -> bool {
    let mut word = Word::cut(vocabulary_of_grammar(&reading.grammar), input, Spacing::of(reading.notation));
    word.fit_end(&reading.grammar);
    Recognizer::new(&reading.grammar).check(&word.terminals).is_ok()
}

/// Each text must be recognised as `notation`, and print as the native text beside it.
#[track_caller]
fn reads_as(notation: Notation, cases: &[(&str, &str)]) {
    for (text, native) in cases {
        let reading = read(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
        let expected = Grammar::from_notation(native, None).unwrap();
        assert_eq!(
            (reading.notation, reading.grammar.to_string()),
            (notation, expected.to_string()),
            "{text}"
        );
    }
}

/// Each text must be read as `notation`, with a first note at the given place that holds `words`.
#[track_caller]
fn doubted(notation: Notation, words: &str, cases: &[(&str, &str)]) {
    for (text, at) in cases {
        let reading = read(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
        let found = reading.notes.first().filter(|doubt| doubt.to_string().contains(words));
        let place = found.map(|doubt| &text[doubt.place.clone()]);
        assert_eq!((reading.notation, place), (notation, Some(*at)), "{text}\n{:#?}", reading.notes);
        let chosen = Grammar::read(text, &options(|options| options.notation = Some(notation))).unwrap();
        assert_eq!((chosen.grammar.to_string(), chosen.notes.len()), (reading.grammar.to_string(), 0));
    }
}

/// Each text must be refused at the given place, with a message that holds `words`, whatever is assumed.
#[track_caller]
fn refused(words: &str, cases: &[(&str, &str)]) {
    for (text, at) in cases {
        for outcome in [read(text), assuming(text)] {
            let errors = outcome.map(|reading| reading.grammar.to_string()).expect_err(text).errors;
            let found = errors.iter().find(|error| error.to_string().contains(words));
            assert_eq!(found.map(|error| &text[error.place.clone()]), Some(*at), "{text}\n{errors:#?}");
        }
    }
}
