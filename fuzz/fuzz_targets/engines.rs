//! Derived lexers, with their shortcuts, against the plain interpreter over the same rules. The input is
//! a heap block of exactly its length, so a sanitizer sees any read past it.
#![no_main]

#[path = "common/lexers.rs"]
mod lexers;
#[path = "../../tests/common/walk.rs"]
mod walk;

use lexers::{AUTOMATA, Ascii, Data, Rich};
use lexgen::Lexgen;

macro_rules! compare {
    ($token:ty, $automaton:expr, $text:expr) => {{
        let name = |token: Option<$token>| token.map_or("!error".to_owned(), |token| format!("{token:?}"));
        let expected = walk::interpret(&$automaton, $text);
        assert_eq!(walk::walk(&$automaton, $text), expected);
        assert!(
            <$token>::lexer($text.as_ref())
                .spanned()
                .map(|(token, span)| (name(token.ok()), span))
                .eq(expected)
        );
    }};
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text: Box<str> = String::from_utf8_lossy(bytes).into();
    compare!(Ascii, AUTOMATA[0], &*text);
    compare!(Rich, AUTOMATA[1], &*text);
    compare!(Data, AUTOMATA[2], &*text);
});
