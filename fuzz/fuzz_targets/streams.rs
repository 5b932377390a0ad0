//! Streams whose reads are cut and fail at random, against the in-memory lexer. The first two bytes of
//! the input choose the reads and the limit.
#![no_main]

#[path = "common/lexers.rs"]
#[expect(dead_code, reason = "the in-memory lexer is the oracle here")]
mod lexers;
#[path = "../../tests/common/readers.rs"]
#[allow(dead_code, reason = "only the tests play scripts")]
mod readers;

use lexers::{Ascii, Data, Rich};
use lexgen::{
    Lexgen,
    position::{Locator, Unit},
    stream::{DEFAULT_LIMIT, Stream, StreamError},
};
use readers::Cut;

/// Each item but the reader's errors, with its span and position.
macro_rules! streamed {
    ($token:ty, $reader:expr, $limit:expr) => {{
        let mut stream = Stream::<$token, _>::new($reader).with_limit($limit).with_positions(Unit::Chars);
        let mut items = Vec::new();
        while let Some(item) = stream.next() {
            let place = (stream.span(), stream.position());
            if !item.as_ref().is_err_and(StreamError::is_io) {
                items.push(format!("{item:?} {place:?}"));
            }
        }
        items
    }};
}

macro_rules! compare {
    ($token:ty, $bytes:expr, $most:expr, $limit:expr) => {{
        let at_once = streamed!($token, $bytes, $limit);
        assert_eq!(streamed!($token, Cut::blocking($bytes, $most), $limit), at_once);

        let text = String::from_utf8_lossy($bytes);
        let mut locator = Locator::new(&*text, Unit::Chars);
        let mut expected = Vec::new();
        for (token, span) in <$token>::lexer((*text).as_ref()).spanned() {
            let place = (span.clone(), Some(locator.position(span.start)));
            expected.push(format!("{:?} {place:?}", token.map_err(StreamError::Lex)));
        }
        assert_eq!(streamed!($token, Cut::blocking(text.as_bytes(), $most), DEFAULT_LIMIT), expected);
    }};
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [most, limit, bytes @ ..] = input else { return };
    let most = 1 + usize::from(*most) % 80;
    let limit = usize::from(*limit);
    compare!(Ascii, bytes, most, limit);
    compare!(Rich, bytes, most, limit);
    compare!(Data, bytes, most, limit);
});
