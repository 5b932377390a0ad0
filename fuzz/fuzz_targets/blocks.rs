//! The block engine on long texts, through each driver, against the plain interpreter. The first bytes of the input
//! choose how often the rest is repeated, and how the lexer is driven. The text is a heap block of exactly its
//! length.
#![no_main]

#[path = "../../tests/common/jumps.rs"]
mod jumps;
#[path = "common/lexers.rs"]
mod lexers;
#[path = "../../tests/common/walk.rs"]
#[expect(dead_code, reason = "rules made at run time have no blocks")]
mod walk;

use lexers::{AUTOMATA, Ascii, Data, Rich, Script};
use lexgen::{Lexgen, buffer::Tokens, stream::Feed};
use lexgen_engine::Path;

macro_rules! compare {
    ($token:ty, $automaton:expr, $text:expr, $path:expr, $seed:expr) => {{
        let name = |token: Option<&$token>| token.map_or("!error".to_owned(), |token| format!("{token:?}"));
        let expected = walk::interpret(&$automaton, $text);
        let jump = || jumps::jump_about::<$token>($text.as_ref(), $seed.into(), 1 + u32::from($seed));
        Path::WithoutBlocks.force();
        let jumped = jump();
        $path.force();
        assert_eq!(jump(), jumped);

        let lexer = <$token>::lexer($text.as_ref()).spanned();
        assert!(lexer.map(|(token, span)| (name(token.as_ref().ok()), span)).eq(expected.iter().cloned()));
        let buffer = Tokens::<$token>::new($text.as_ref());
        assert!(buffer.iter().map(|(token, span)| (name(token.ok()), span)).eq(expected.iter().cloned()));

        let mut feed = Feed::<$token>::new();
        let mut pieces = $text.as_bytes().chunks(70 + 16 * usize::from($seed));
        let mut fed = Vec::new();
        while feed.takes_input() {
            match pieces.next() {
                Some(piece) => feed.push(piece),
                None => feed.finish(),
            }
            while let Some(token) = feed.next() {
                fed.push((name(token.as_ref().ok()), feed.span().start as usize..feed.span().end as usize));
            }
        }
        assert_eq!(fed, expected);
    }};
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choice, length, seed, bytes @ ..] = input else { return };
    // One text in 256 is longer than a block's scans can see.
    let length = if *length == u8::MAX { 70_000 } else { 400 + 20 * usize::from(*length) };
    let bytes: Vec<u8> = bytes.iter().copied().cycle().take(length.max(bytes.len())).collect();
    let text: Box<str> = String::from_utf8_lossy(&bytes).into();
    let path = match choice / 4 % 8 {
        0 => Path::Best,
        1 => Path::PlainBlocks,
        _ if Path::best_has_blocks() => Path::EagerBlocks,
        _ => Path::PlainBlocks,
    };
    match choice % 4 {
        0 => compare!(Ascii, AUTOMATA[0], &*text, path, *seed),
        1 => compare!(Rich, AUTOMATA[1], &*text, path, *seed),
        2 => compare!(Data, AUTOMATA[2], &*text, path, *seed),
        _ => compare!(Script, AUTOMATA[3], &*text, path, *seed),
    }
});
