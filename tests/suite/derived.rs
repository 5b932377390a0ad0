//! Random rule sets through the derive, so with the shortcuts that users run.

use std::{fmt::Debug, io::Read};

use fastrand::Rng;
use lexgen::{
    __v2::Owned,
    Lexer, Lexgen,
    stream::{Stream, StreamError},
};
use lexgen_core::lexer::Automaton;

use crate::{
    Lexeme, name,
    oracle::{Bump, NO_BUMP, Oracle, SOME_BUMPS},
    random::{Flavour, Sample, sample},
    readers::Cut,
    texts,
    walk::interpret,
};

type Check = fn(&Sample, u64);
type Run = fn(&str, Partial) -> Vec<Lexeme>;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Partial(bool);

struct Derived {
    flavour: Flavour,
    seed: u64,
    bumping: fn(&str, Bump) -> Vec<Lexeme>,
    streaming: fn(&mut dyn Read) -> Vec<Lexeme>,
}

fn derived<T>(flavour: Flavour, seed: u64) -> Derived
where
    T: for<'s> Lexgen<'s, Extras = (), Source = T::Text> + Owned<State = ()> + Debug,
    str: AsRef<T::Text>,
{
    let bumping = |text: &str, bump: Bump| {
        let mut lexer = T::lexer(text.as_ref());
        let next = || {
            let lexeme = (name(&lexer.next()?), lexer.span());
            lexer.bump(bump(text, lexeme.1.end));
            Some(lexeme)
        };
        std::iter::from_fn(next).collect()
    };
    let streaming = |reader: &mut dyn Read| {
        let mut stream = Stream::<T, _>::new(reader);
        let mut lexemes = Vec::new();
        while let Some(item) = stream.next() {
            if !item.as_ref().is_err_and(StreamError::is_io) {
                lexemes.push((name(&item), stream.span().start as usize..stream.span().end as usize));
            }
        }
        lexemes
    };
    Derived { flavour, seed, bumping, streaming }
}

/// The tokens, and last where the lexer stopped.
macro_rules! run {
    ($lexer:ident, $text:ident, $partial:ident) => {{
        let mut lexer =
            if $partial.0 { $lexer::<T>::new_partial($text.as_ref()) } else { $lexer::new($text.as_ref()) };
        let mut lexemes: Vec<Lexeme> =
            std::iter::from_fn(|| Some((name(&lexer.next()?), lexer.span()))).collect();
        lexemes.push(("end".to_owned(), lexer.span()));
        lexemes
    }};
}

fn ours<T: for<'s> Lexgen<'s, Extras = ()> + Debug>(text: &str, partial: Partial) -> Vec<Lexeme>
where
    for<'s> str: AsRef<<T as Lexgen<'s>>::Source>,
{
    run!(Lexer, text, partial)
}

fn theirs<T: for<'s> logos::Logos<'s, Extras = ()> + Debug>(text: &str, partial: Partial) -> Vec<Lexeme>
where
    for<'s> str: AsRef<<T as logos::Logos<'s>>::Source>,
{
    use logos::Lexer;
    run!(Lexer, text, partial)
}

include!(concat!(env!("OUT_DIR"), "/random.rs"));

#[test]
fn agree_with_the_oracle() {
    for lexer in derived_lexers() {
        let (sample, mut rng) = (sample(lexer.flavour, lexer.seed), Rng::with_seed(lexer.seed));
        let oracle = Oracle::new(&sample.set);
        for (length, bump) in
            [(7, NO_BUMP), (17, NO_BUMP), (70, NO_BUMP), (200, NO_BUMP), (200, SOME_BUMPS), (500, SOME_BUMPS)]
        {
            let text = texts::text(&sample, &mut rng, length).trim_start_matches('\u{FEFF}').to_owned();
            let found = (lexer.bumping)(&text, bump);
            assert_eq!(
                found,
                oracle.lexemes(&text, bump, &found),
                "{:?} {} on {text:?}",
                lexer.flavour,
                lexer.seed
            );
        }
    }
}

/// Every cut of either end puts each token at each offset from a vector's edge and the input's end.
#[test]
fn agree_with_the_interpreter_at_every_offset() {
    for lexer in derived_lexers() {
        let (sample, mut rng) = (sample(lexer.flavour, lexer.seed), Rng::with_seed(lexer.seed + 1));
        let automaton = Automaton::compile(sample.set.clone()).unwrap();
        let (short, long) = (
            texts::text(&sample, &mut rng, 135),
            [0; 20].map(|_| texts::text(&sample, &mut rng, 200)).concat(),
        );
        let cuts = short.char_indices().flat_map(|(at, _)| [&short[..at], &short[at..]]);
        for text in cuts.chain([&*long, &format!("\u{FEFF}{short}"), "\u{FEFF}"]) {
            assert_eq!(
                (lexer.bumping)(text, NO_BUMP),
                interpret(&automaton, text),
                "{:?} {} on {text:?}",
                lexer.flavour,
                lexer.seed
            );
        }
    }
}

#[test]
fn streams_give_the_same_tokens_however_they_are_cut() {
    for lexer in derived_lexers() {
        let (sample, mut rng) = (sample(lexer.flavour, lexer.seed), Rng::with_seed(lexer.seed + 2));
        for (most, mark) in [(1, "\u{FEFF}"), (1, ""), (3, ""), (40, ""), (300, "")] {
            let text = mark.to_owned() + &[0; 4].map(|_| texts::text(&sample, &mut rng, 150)).concat();
            let streamed = (lexer.streaming)(&mut Cut::blocking(text.as_bytes(), most));
            assert_eq!(
                streamed,
                (lexer.bumping)(&text, NO_BUMP),
                "{:?} {} in reads of {most} on {text:?}",
                lexer.flavour,
                lexer.seed
            );
        }
    }
}

#[test]
fn every_driver_and_adaptor_agrees_with_the_oracle() {
    assert!(ADAPTED.len() >= 20);
    for &(flavour, seed, check) in ADAPTED {
        check(&sample(flavour, seed), seed);
    }
}

#[test]
fn agree_with_logos() {
    assert!(PAIRS.len() > 20);
    for &(flavour, seed, ours, theirs) in PAIRS {
        let (sample, mut rng) = (sample(flavour, seed), Rng::with_seed(seed));
        for length in (0..150).chain([2000]) {
            let (text, partial) = (texts::text(&sample, &mut rng, length), Partial(length % 3 == 1));
            assert_eq!(
                ours(&text, partial),
                theirs(&text, partial),
                "{flavour:?} {seed} {partial:?} on {text:?}"
            );
        }
    }
}
