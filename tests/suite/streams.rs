//! Streams: offsets, faults, limits, promptness and growth.

use std::io::{self, ErrorKind, Read};

use lexgen::{
    LexError, Lexgen,
    position::{Locator, Unit},
    stream::{Stream, StreamError},
};

use crate::growth::assert_linear;

/// A reader that gives its bytes in seeded random pieces.
pub(crate) struct Cut<'b> {
    bytes: &'b [u8],
    most: usize,
    rng: fastrand::Rng,
}

impl<'b> Cut<'b> {
    pub(crate) fn new(bytes: &'b [u8], most: usize) -> Self {
        Self { bytes, most, rng: fastrand::Rng::with_seed(bytes.len() as u64) }
    }
}

impl Read for Cut<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.rng.usize(1..=self.most).min(buffer.len());
        self.bytes.read(&mut buffer[..count])
    }
}

/// A reader that plays a script, and must not be read past its end.
struct Script(Vec<Result<&'static [u8], ErrorKind>>);

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.remove(0)?.read(buffer)
    }
}

#[derive(Lexgen, Debug, PartialEq)]
#[lexgen(skip r"\s+", error = LexError, extras = usize)]
enum Token {
    #[regex(r"\w+", |lex| lex.extras += 1)]
    Word,
    #[token(";")]
    End,
    #[nested("(", ")")]
    Nest,
    #[token("-", followed_by = "-*>")]
    Shaft,
    #[token("+")]
    Plus,
    #[regex(r"\++=")]
    Pluses,
}

fn outcomes(reader: impl Read, limit: usize) -> String {
    let describe = |item: Result<Token, StreamError<LexError>>| {
        item.map_or_else(|error| error.to_string(), |token| format!("{token:?}"))
    };
    Stream::<Token, _>::new(reader).with_limit(limit).map(describe).collect::<Vec<_>>().join(", ")
}

#[test]
fn offsets_and_positions_count_from_the_start() {
    let text = "één\r\n  twee 🦀;\n".repeat(50);
    let mut stream = Stream::<Token, _>::new(Cut::new(text.as_bytes(), 5)).with_positions(Unit::Utf16);
    let mut locator = Locator::new(&text, Unit::Utf16);
    for (token, span) in Token::lexer(&text).spanned() {
        let streamed = stream.next().unwrap().map_err(|error| error.to_string());
        assert_eq!(
            (streamed, stream.slice()),
            (token.map_err(|error| error.to_string()), &text[span.clone()])
        );
        assert_eq!(
            (stream.span(), stream.position()),
            (span.start as u64..span.end as u64, Some(locator.position(span.start)))
        );
    }
    assert!(stream.next().is_none());
    assert_eq!(stream.with_lexer(|lexer| lexer.extras), 100);
}

#[test]
fn borrowed_tokens_are_lent() {
    #[derive(Lexgen)]
    #[lexgen(skip " ")]
    enum Borrowed<'s> {
        #[regex("[a-z]+")]
        Word(&'s str),
    }
    let mut stream = Stream::<Borrowed, _>::new(Cut::new(b"one two", 2));
    let words = std::iter::from_fn(|| {
        stream.next_with(|token, span| token.map(|Borrowed::Word(word)| (word.to_owned(), span)).unwrap())
    });
    assert_eq!(words.collect::<Vec<_>>(), [("one".to_owned(), 0..3), ("two".to_owned(), 4..7)]);
}

#[test]
fn faults_are_reported_in_order() {
    for most in [1, 100] {
        assert_eq!(
            outcomes(Cut::new(b"ab c\xFFd", most), 99),
            "Word, Word, the input is not UTF-8 at byte 4"
        );
        assert_eq!(outcomes(Cut::new(b"ab \xC3", most), 99), "Word, the input is not UTF-8 at byte 3");
        assert_eq!(
            outcomes(Cut::new(b"abcd abcde ab", most), 5),
            "Word, the token at byte 5 is longer than the stream's limit"
        );
    }
    let script =
        Script(vec![Ok(b"a"), Err(ErrorKind::Interrupted), Err(ErrorKind::TimedOut), Ok(b"b"), Ok(b"")]);
    assert_eq!(outcomes(script, 99), "cannot read the input: timed out, Word");
}

#[test]
fn a_token_comes_as_soon_as_it_is_decided() {
    let script = Script(vec![Ok(b"a"), Ok(b"b;"), Ok(b"(("), Ok(b")"), Ok(b")")]);
    assert_eq!(
        Stream::<Token, _>::new(script).take(3).map(Result::unwrap).collect::<Vec<_>>(),
        [Token::Word, Token::End, Token::Nest]
    );
}

#[test]
fn long_tokens_in_small_reads_stay_linear() {
    for (unit, tail, each, more) in
        [("a", "", 0, 1), (" ", "", 0, 0), ("(", "", 0, 1), ("-", ">", 1, 1), ("+", "", 1, 0)]
    {
        assert_linear(|size| {
            let text = unit.repeat(4 * size) + tail;
            assert_eq!(Stream::<Token, _>::new(Cut::new(text.as_bytes(), 1)).count(), each * 4 * size + more);
        });
    }
}
