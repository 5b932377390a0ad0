//! Random rule sets on every instruction set, through each driver, against the plain interpreter.
#![allow(clippy::duplicated_attributes, reason = "clippy takes the arguments of two skips for repeats")]

mod blocks;
#[path = "../common/jumps.rs"]
mod jumps;
#[path = "../common/random.rs"]
#[expect(dead_code, reason = "not every flavour is used")]
mod random;
#[path = "../common/texts.rs"]
mod texts;
#[path = "../common/walk.rs"]
mod walk;

use std::fmt::Debug;

use fastrand::Rng;
use lexgen::{__v2::Owned, Lexgen, buffer::Tokens, indent::Role, stream::Feed};
use lexgen_core::{
    internal::shortcuts::{Action, Shortcuts},
    lexer::{Automaton, Rule},
};
use lexgen_engine::Path;
use random::{Flavour, Sample, sample};
use walk::{Lexeme, interpret, walk};

include!(concat!(env!("OUT_DIR"), "/subjects.rs"));

/// A derived lexer, behind each driver.
struct Subject {
    sample: Sample,
    seed: u64,
    iterate: fn(&str) -> Vec<Lexeme>,
    /// In pieces of this size.
    feed: fn(&str, usize) -> Vec<Lexeme>,
    /// On so many threads.
    buffer: fn(&str, usize) -> Vec<Lexeme>,
    /// See [`jumps::jump_about`].
    jump: fn(&str, u64, u32) -> Vec<Lexeme>,
    /// With indents and dedents, which depend on where the skipped comments are.
    lay_out: fn(&str) -> Vec<Lexeme>,
}

fn name<T: Debug, E>(token: &Result<T, E>) -> String {
    token.as_ref().map_or("!error".to_owned(), |token| format!("{token:?}"))
}

impl Subject {
    fn new<T>(flavour: Flavour, seed: u64) -> Self
    where
        T: for<'s> Lexgen<'s, Extras = (), Source = T::Text, Error = ()>
            + Owned<State = (), Text: Sync>
            + Debug
            + Send,
        str: AsRef<T::Text>,
    {
        let iterate = |text: &str| {
            T::lexer(text.as_ref()).spanned().map(|(token, span)| (name(&token), span)).collect()
        };
        let feed = |text: &str, size: usize| {
            let mut feed = Feed::<T>::new();
            let mut pieces = text.as_bytes().chunks(size);
            let mut lexemes = Vec::new();
            while feed.takes_input() {
                match pieces.next() {
                    Some(piece) => feed.push(piece),
                    None => feed.finish(),
                }
                while let Some(token) = feed.next() {
                    lexemes.push((name(&token), feed.span().start as usize..feed.span().end as usize));
                }
            }
            lexemes
        };
        let buffer = |text: &str, threads: usize| {
            let tokens = Tokens::<T>::__in_stretches(text.as_ref(), threads, 1).unwrap();
            let lexemes: Vec<Lexeme> = tokens.iter().map(|(token, span)| (name(&token), span)).collect();
            let errors = (0..lexemes.len()).filter(|&index| lexemes[index].0 == "!error");
            assert!(tokens.errors().map(|(index, ())| index).eq(errors));
            assert!(tokens.into_iter().map(|(token, span)| (name(&token), span)).eq(lexemes.iter().cloned()));
            lexemes
        };
        let jump = |text: &str, seed: u64, calm: u32| jumps::jump_about::<T>(text.as_ref(), seed, calm);
        let lay_out = |text: &str| {
            T::lexer(text.as_ref())
                .indented(|_| Role::Code)
                .map(|(token, span)| (name(&token), span))
                .collect()
        };
        Self { sample: sample(flavour, seed), seed, iterate, feed, buffer, jump, lay_out }
    }

    fn text(&self, rng: &mut Rng, parts: usize, length: usize) -> String {
        (0..parts).map(|_| texts::text(&self.sample, rng, length)).collect()
    }
}

#[test]
fn every_instruction_set_gives_the_interpreters_tokens() {
    for subject in subjects() {
        let automaton = Automaton::compile(subject.sample.set.clone()).unwrap();
        let mut rng = Rng::with_seed(subject.seed);
        // Each length of a last window, and then enough for many batches.
        for (parts, length) in (0..85).map(|length| (1, length)).chain([(9, 30), (60, 50)]) {
            let text = subject.text(&mut rng, parts, length);
            let expected = interpret(&automaton, &text);
            // These texts are too short for blocks to differ much, and `blocks` has longer ones.
            for path in Path::ALL.into_iter().filter(|path| !blocks::PATHS[1..].contains(path)) {
                path.force();
                let about = format!("set {} on {path:?} with {text:?}", subject.seed);
                assert_eq!((subject.iterate)(&text), expected, "the iterator, {about}");
                assert_eq!((subject.buffer)(&text, 1), expected, "a buffer, {about}");
                assert_eq!((subject.feed)(&text, rng.usize(1..200)), expected, "a feed, {about}");
                assert_eq!(walk(&automaton, &text), expected, "run-time rules, {about}");
            }
        }
    }
}

#[test]
fn some_sets_begin_with_pieces_and_some_with_direct_code_that_takes_words() {
    let mut by_pieces = 0;
    let mut by_words = 0;
    for subject in subjects() {
        let rules = &subject.sample.set.rules;
        let action = |(index, rule): (u32, &Rule)| if rule.skip { Action::SKIP } else { Action(index) };
        let actions: Vec<Action> = (0..).zip(rules).map(action).collect();
        let shortcuts = Shortcuts::new(&Automaton::compile(subject.sample.set.clone()).unwrap(), &actions, 0);
        if shortcuts.scans_by_pieces(rules.len()) {
            by_pieces += 1;
        } else if shortcuts.direct.nodes[0].arms.iter().any(|arm| arm.step.takes_word()) {
            by_words += 1;
        }
    }
    assert!(by_pieces >= 5 && by_words >= 5, "{by_pieces} and {by_words}");
}

#[test]
fn threads_give_the_same_tokens_wherever_the_cuts_fall() {
    for subject in subjects() {
        let mut rng = Rng::with_seed(subject.seed);
        for (threads, parts) in [(2, 1), (2, 60), (3, 4), (5, 2), (7, 12), (16, 1), (4, 30)] {
            let text = subject.text(&mut rng, parts, 40);
            let about = format!("set {} on {threads} threads with {text:?}", subject.seed);
            assert_eq!((subject.buffer)(&text, threads), (subject.iterate)(&text), "{about}");
        }
    }
}
