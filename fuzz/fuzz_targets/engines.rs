//! Derived lexers, with their shortcuts, against the plain interpreter over the same rules: whole, and
//! as streams. The input is a heap block of exactly its length, so a sanitizer sees any read past it.
#![no_main]

#[path = "../../tests/common/walk.rs"]
#[expect(dead_code, reason = "the derive brings its own tables")]
mod walk;

use std::{io::Read, sync::LazyLock};

use lexgen::{Lexgen, stream::Stream};
use lexgen_codegen::files::RuleFile;
use lexgen_core::lexer::Automaton;

#[rustfmt::skip]
#[derive(Lexgen, Debug)]
#[lexgen(skip r"[ \t\n]+", skip r"/\*([^*]|\*+[^*/])*\*+/", skip "//.*")]
enum Ascii {
    #[token("if")] If, #[token("unsigned")] Unsigned, #[token("end if")] EndIf,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name, #[regex(r"[0-9]+(\.[0-9]+)?")] Number,
    #[regex(r#"r?"([^"\\]|\\.)*""#)] Text, #[regex(r"[-+*/(){}.]|->|\.\.\.")] Sign,
}

#[rustfmt::skip]
#[derive(Lexgen, Debug)]
#[lexgen(modes(Code, Text), skip r"\s+", skip_nested("(*", "*)"))]
enum Rich {
    #[token("select", ignore(case))] Select, #[token("as", ignore(case))] As,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name, #[regex(r"[0-9]+\b")] Int,
    #[token("-", followed_by = "-*>")] Shaft, #[regex(r"(?m)^#.*$")] Line, #[regex("<.*?>")] Tag,
    #[token("'", push = Text)] Open, #[token("'", mode = Text, pop)] Close, #[regex("[^']+", mode = Text)] Chars,
    #[unknown] Other,
}

#[rustfmt::skip]
#[derive(Lexgen, Debug)]
#[lexgen(utf8 = false, skip " +")]
enum Data {
    #[regex("-?[0-9]+(e[0-9]+)?")] Number, #[token("null")] Null, #[regex(b"\"[^\"]*\"")] Text,
    #[token("a")] A, #[regex("(aaa)+b")] Long, #[regex(b"[\x80-\xBF]+")] High,
}

static AUTOMATA: LazyLock<[Automaton; 3]> = LazyLock::new(|| {
    let file = RuleFile::read(include_str!("engines.rs")).unwrap();
    ["Ascii", "Rich", "Data"]
        .map(|name| file.compile(Some(name), &mut Vec::new()).unwrap().unwrap().automaton)
});

struct Drip<'b>(&'b [u8], usize);

impl Read for Drip<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        self.0.by_ref().take(self.1 as u64).read(buffer)
    }
}

macro_rules! compare {
    ($token:ty, $automaton:expr, $text:expr) => {{
        let name = |token: Option<$token>| token.map_or("!error".to_owned(), |token| format!("{token:?}"));
        let expected = walk::interpret(&$automaton, $text);
        assert!(
            <$token>::lexer($text.as_ref())
                .spanned()
                .map(|(token, span)| (name(token.ok()), span))
                .eq(expected.iter().cloned())
        );
        let mut stream = Stream::<$token, _>::new(Drip($text.as_bytes(), 1 + $text.len() % 37));
        let next =
            || Some((name(stream.next()?.ok()), stream.span().start as usize..stream.span().end as usize));
        assert!(std::iter::from_fn(next).eq(expected));
    }};
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text: Box<str> = String::from_utf8_lossy(bytes).into();
    compare!(Ascii, AUTOMATA[0], &*text);
    compare!(Rich, AUTOMATA[1], &*text);
    compare!(Data, AUTOMATA[2], &*text);
});
