//! A lexer with many modes runs on a small stack. CI runs this without optimisation and without debug
//! assertions too, where each copy that is inlined keeps room of its own in the frame.

use lexgen::{Lexgen, buffer::Tokens, stream::Feed};
use lexgen_engine::Path;

include!(concat!(env!("OUT_DIR"), "/modes.rs"));

/// It asks for tokens in many places, as a parser does.
fn parse(text: &str) -> usize {
    let mut lexer = Modes::lexer(text).spanned();
    let first = [lexer.next(), lexer.next(), lexer.next(), lexer.next(), lexer.next(), lexer.next()];
    let second = [lexer.next(), lexer.next(), lexer.next(), lexer.next(), lexer.next(), lexer.next()];
    first.into_iter().chain(second).flatten().chain(lexer).filter(|(token, _)| token.is_ok()).count()
}

fn feed(text: &str) -> usize {
    let mut feed = Feed::<Modes>::new();
    feed.push(text.as_bytes());
    feed.finish();
    feed.flatten().count()
}

#[test]
fn every_driver_fits_a_small_stack() {
    let text = "if 1.5 \"a string that is longer than a vector\" += @ ".repeat(50);
    for path in Path::ALL {
        let count = || {
            path.force();
            [parse(&text), Tokens::<Modes>::new(&text).len(), feed(&text)]
        };
        let thread = std::thread::Builder::new().stack_size(64 << 10);
        let counts = std::thread::scope(|scope| thread.spawn_scoped(scope, count).unwrap().join().unwrap());
        assert_eq!(counts, [250; 3]);
    }
}
