//! Derived lexers, with their shortcuts, on every instruction set, against the plain interpreter. The input
//! is a heap block of exactly its length, so a sanitizer sees any read past it.
#![no_main]

#[path = "common/lexers.rs"]
mod lexers;
#[path = "../../tests/common/walk.rs"]
mod walk;

use lexers::{AUTOMATA, Ascii, Data, Rich, Script};
use lexgen::{Lexgen, buffer::Tokens};
use lexgen_engine::Path;

macro_rules! compare {
    ($token:ty, $automaton:expr, $text:expr) => {{
        let name = |token: Option<&$token>| token.map_or("!error".to_owned(), |token| format!("{token:?}"));
        let expected = walk::interpret(&$automaton, $text);
        assert_eq!(walk::walk(&$automaton, $text), expected);
        for path in Path::ALL {
            path.force();
            let lexer = <$token>::lexer($text.as_ref()).spanned();
            assert!(
                lexer.map(|(token, span)| (name(token.as_ref().ok()), span)).eq(expected.iter().cloned())
            );
            let buffer = Tokens::<$token>::new($text.as_ref());
            assert!(buffer.iter().map(|(token, span)| (name(token.ok()), span)).eq(expected.iter().cloned()));
        }
    }};
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text: Box<str> = String::from_utf8_lossy(bytes).into();
    compare!(Ascii, AUTOMATA[0], &*text);
    compare!(Rich, AUTOMATA[1], &*text);
    compare!(Data, AUTOMATA[2], &*text);
    compare!(Script, AUTOMATA[3], &*text);
});
