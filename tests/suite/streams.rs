//! Streams: offsets, faults, limits, promptness and growth.

use std::io::{self, ErrorKind, Read};

use lexgen::{
    LexError, Lexgen,
    position::{Locator, Unit},
    stream::{Feed, Stream, StreamError},
};

use crate::{
    growth::assert_linear,
    readers::{Cut, Script},
};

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
            outcomes(Cut::new(b"abcd abcde abcdef ab", most), 5),
            "Word, Word, the token at byte 11 is longer than the stream's limit"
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
            let stream = Stream::<Token, _>::new(Cut::blocking(text.as_bytes(), 1));
            assert_eq!(
                stream.filter(|item| !item.as_ref().is_err_and(StreamError::is_io)).count(),
                each * 4 * size + more
            );
        });
    }
}

#[test]
fn unknown_runs_and_lookahead_stay_linear_in_any_reads() {
    #[derive(Lexgen)]
    enum Wary {
        #[token("a", followed_by = "a*b")]
        A,
        #[token("c")]
        C,
        #[regex("c+d")]
        Long,
        #[unknown]
        Other,
    }
    for (unit, most, each, more) in
        [("a", 1, 0, 1), ("?", 1, 0, 1), ("a", 5000, 0, 1), ("c", 1, 1, 0), ("c", 5000, 1, 0)]
    {
        assert_linear(|size| {
            let text = unit.repeat(size);
            // A limit near the input's length keeps the edge of what a scan may see in play.
            let mut stream = Stream::<Wary, _>::new(Cut::blocking(text.as_bytes(), most)).with_limit(size);
            let mut count = 0;
            while let Some(item) = stream.next() {
                count += usize::from(item.is_ok());
                stream.with_lexer(|lexer| lexer.extras);
            }
            assert_eq!(count, each * size + more);
        });
    }
}

#[test]
fn the_limit_is_exact_for_every_kind_of_match() {
    for limit in [1, 2, 5, 40, 63, 64, 65, 200] {
        for most in [1, 7, 10_000] {
            let texts = |length: usize| {
                let nest =
                    format!("({})", "é".repeat(length.saturating_sub(2) / 2) + &"x".repeat(length % 2));
                ["w".repeat(length), " ".repeat(length), if length < 2 { "w".to_owned() } else { nest }]
            };
            for (fits, too_long) in texts(limit).into_iter().zip(texts(limit + 1)) {
                let padding = ";".repeat(70);
                let text = format!("{padding}{fits};{too_long}{padding}");
                let mut stream = Stream::<Token, _>::new(Cut::new(text.as_bytes(), most))
                    .with_limit(limit)
                    .with_positions(Unit::Bytes);
                let error = stream.find_map(Result::err);
                let offset = 70 + limit as u64 + 1;
                assert!(
                    matches!(error, Some(StreamError::TooLong(at)) if at == offset),
                    "{error:?} in {text:?}"
                );
                assert_eq!(
                    (stream.span(), stream.position().unwrap().column as u64),
                    (offset..offset, offset + 1)
                );
                assert!(stream.next().is_none());
                assert_eq!(stream.with_lexer(|lexer| lexer.extras), usize::from(fits.starts_with('w')));
            }
        }
    }
}

#[test]
fn too_long_is_known_without_more_input() {
    for text in ["abcd", "    ", "((((", "-------"] {
        let mut feed = Feed::<Token>::new().with_limit(3);
        feed.push(text.as_bytes());
        assert!(matches!(feed.next(), Some(Err(StreamError::TooLong(0)))), "{text:?}");
    }
}

#[test]
fn the_reader_and_the_unread_bytes_come_back() {
    let mut stream = Stream::<Token, _>::new(Script(vec![Ok(b"head;bo\xFF\xC3"), Ok(b"dy")]));
    assert_eq!(stream.nth(1).unwrap().unwrap(), Token::End);
    let (reader, unread) = stream.into_parts();
    assert_eq!((reader.0.len(), &unread[..]), (1, &b"bo\xFF\xC3"[..]));
}

#[test]
fn the_default_error_goes_through_io_error() {
    #[derive(Lexgen)]
    enum Plain {
        #[token("a")]
        A,
    }
    fn count(reader: impl Read) -> io::Result<usize> {
        let tokens: Result<Vec<Plain>, _> = Stream::new(reader).collect();
        Ok(tokens?.len())
    }
    assert_eq!(count(&b"aa"[..]).unwrap(), 2);
    assert_eq!(count(&b"ab"[..]).unwrap_err().to_string(), "invalid token");
    assert_eq!(count(Script(vec![Err(ErrorKind::TimedOut)])).unwrap_err().kind(), ErrorKind::TimedOut);
}

#[test]
fn a_change_of_mode_while_waiting_starts_the_match_again() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(modes(Words, Letters), allow(unentered_mode))]
    enum Modal {
        #[regex("[a-z]+")]
        Word,
        #[regex("[a-z]", mode = Letters)]
        Letter,
    }
    let mut feed = Feed::<Modal>::new();
    feed.push(b"ab");
    assert!(feed.next().is_none());
    feed.with_lexer(|lexer| lexer.switch_mode(ModalMode::Letters));
    assert!(feed.flatten().eq([Modal::Letter, Modal::Letter]));
}

#[test]
fn a_peek_after_a_failed_read_reads_again() {
    let script = Script(vec![Ok(b";"), Err(ErrorKind::WouldBlock), Err(ErrorKind::TimedOut), Ok(b"+ ")]);
    let mut tokens = Stream::<Token, _>::new(script).lookahead();
    assert!(matches!(tokens.peek_nth(1), Some(Err(StreamError::Io(_)))));
    assert!(matches!(tokens.next(), Some(Ok(Token::End))));
    assert!(matches!(tokens.peek(), Some(Err(StreamError::Io(_)))));
    assert!(matches!(tokens.peek(), Some(Ok(Token::Plus))));
    assert_eq!((tokens.span(), tokens.peek_span()), (0..1, 1..2));
}

#[test]
fn generic_enums_stream() {
    mod input {
        pub(super) type Count = usize;
    }
    #[derive(Lexgen)]
    #[lexgen(extras = input::Count, type S = &str)]
    enum Fixed<'input, S> {
        #[regex("[a-z]+")]
        Word(S),
        #[regex("[0-9]+")]
        Digits(&'input str),
    }
    #[derive(Lexgen)]
    enum Open<'a, S: From<&'a str> + 'a, const N: usize>
    where
        S: Clone,
    {
        #[regex("[a-z]+")]
        Word(S),
        #[regex("[0-9]+")]
        Digits(&'a str),
    }
    #[derive(Lexgen)]
    #[lexgen(lifetime = none, extras = &'s mut Vec<String>)]
    enum Interning<'s> {
        #[regex("[a-z]+", |lex| { lex.extras.push(lex.slice().to_owned()); std::marker::PhantomData })]
        Word(std::marker::PhantomData<&'s ()>),
    }
    #[derive(Lexgen)]
    #[lexgen(lifetime = 'src, extras = &'t [&'t str])]
    enum Both<'src, 't> {
        #[regex("[a-z]+")]
        Word(&'src str),
        #[regex("[0-9]", |lex| lex.extras.first().copied())]
        Known(&'t str),
    }
    #[derive(Lexgen)]
    enum Bound<S>
    where
        S: for<'s> From<&'s str>,
    {
        #[regex("[a-z]+")]
        Word(S),
    }
    /// This one cannot be streamed, and must still compile.
    #[derive(Lexgen)]
    #[lexgen(lifetime = 'src)]
    enum Tied<'src, 't> {
        #[token("a", |_| &"a")]
        Word(&'t &'src str),
    }

    let bytes = || Cut::new(b"ab1", 1);
    let fixed = Stream::<Fixed<&str>, _>::new(bytes())
        .map_tokens(|(Fixed::Word(text) | Fixed::Digits(text))| text.len());
    assert!(fixed.flatten().eq([2, 1]));
    let open = Stream::<Open<String, 3>, _>::new(bytes()).map_tokens(|token| match token {
        Open::Word(text) => text,
        Open::Digits(text) => text.repeat(2),
    });
    assert!(open.flatten().eq(["ab", "11"]));
    assert!(
        matches!(Stream::<Bound<String>, _>::new(bytes()).next(), Some(Ok(Bound::Word(word))) if word == "ab")
    );
    let mut names = Vec::new();
    assert_eq!(Stream::<Interning, _>::with_extras(bytes(), &mut names).flatten().count(), 1);
    assert_eq!(names, ["ab"]);
    let known = [names[0].as_str()];
    let both = Stream::<Both, _>::with_extras(bytes(), &known)
        .map_tokens(|(Both::Word(text) | Both::Known(text))| text.to_owned());
    assert!(both.flatten().eq(["ab", "ab"]));
    assert!(matches!(Tied::lexer("a").next(), Some(Ok(Tied::Word(&"a")))));
}

#[test]
fn a_detour_keeps_the_modes() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(modes(Outside, Inside))]
    enum Outer {
        #[token("<", mode(Outside, Inside), push = Inside)]
        Open,
        #[token(">", mode = Inside, pop)]
        Close,
    }
    let text = format!("<<{};>>", "word ".repeat(100));
    let mut lexer = Outer::lexer(&text);
    lexer.nth(1);
    assert_eq!(lexer.detour::<Token>().position(|token| token == Ok(Token::End)), Some(100));
    assert_eq!((lexer.slice(), lexer.mode_depth()), (";", 2));
    assert!(lexer.eq([Ok(Outer::Close), Ok(Outer::Close)]));

    let mut stream = Stream::<Outer, _>::new(Cut::new(text.as_bytes(), 9)).with_positions(Unit::Chars);
    stream.nth(1);
    assert_eq!(
        Iterator::position(&mut stream.detour::<Token>(), |token| matches!(token, Ok(Token::End))),
        Some(100)
    );
    assert!(matches!(stream.next(), Some(Ok(Outer::Close))));
    assert_eq!((stream.span(), stream.position().unwrap().column), (503..504, 504));
    assert_eq!(stream.with_lexer(|lexer| lexer.mode_depth()), 1);
}

#[test]
fn invalid_utf8_is_not_the_end_of_the_input() {
    #[derive(Lexgen, Debug)]
    #[lexgen(skip " +")]
    #[expect(dead_code, reason = "fields are compared through `Debug`")]
    enum Token {
        #[regex(r"[a-z]+\z", priority = 9)]
        #[regex("(?m)-$", priority = 9)]
        #[token("+", followed_by = r" *\z", priority = 9)]
        #[token("*", not_followed_by = "(?s:.)", priority = 9)]
        Last,
        #[regex(r"[a-z]+\b|[-+*]|#.*")]
        Other,
        #[regex(r"(?<last>;\z)|;")]
        Semi { last: Option<String> },
        #[regex(r"(?<last>,\z)|,", |lex| lex.group("last").is_some())]
        Comma(bool),
        #[token("<", until = r">\z")]
        Tag,
        #[token("=", followed_by = "[^!]*!")]
        Far,
        #[unknown]
        Unknown,
    }
    for (text, expected) in [
        ("ab", "Ok(Other)"),
        ("-", "Ok(Other)"),
        ("+ ", "Ok(Other)"),
        ("*", "Ok(Other)"),
        ("# note", "Ok(Other)"),
        (";", "Ok(Semi { last: None })"),
        (",", "Ok(Comma(false))"),
        ("<a>", "Err(Lex(()))"),
        ("??", "Ok(Unknown)"),
        ("= a", ""),
        ("?= a", ""),
    ] {
        // A character that the input's end cuts short is invalid too.
        for (tail, most) in [(&b"\xFF more"[..], 1), (b"\xFF", 100), (b"\xC3", 1)] {
            let bytes = [text.as_bytes(), tail].concat();
            let items = Stream::<Token, _>::new(Cut::new(&bytes, most));
            let found: String = items.map(|item| format!("{item:?}")).collect();
            assert_eq!(found, format!("{expected}Err(InvalidUtf8({}))", text.len()), "{text:?}");
        }
    }
}

#[test]
fn what_comes_before_invalid_utf8_does_not_depend_on_the_reads() {
    #[derive(Lexgen, Debug)]
    #[lexgen(error = LexError)]
    enum Token {
        #[regex("(?m)#.*$")]
        Line,
        #[nested("(", ")")]
        Nest,
        #[unknown]
        Unknown,
    }
    for most in [1, 100] {
        let first = |bytes: &[u8]| {
            let mut stream = Stream::<Token, _>::new(Cut::new(bytes, most));
            (stream.next().unwrap(), stream.span())
        };
        assert!(matches!(first(b"?#a\xFF"), (Ok(Token::Unknown), span) if span == (0..3)));
        let (Err(StreamError::Lex(error)), _) = first(b"(a\xFF)") else { panic!("the nest is no error") };
        assert_eq!(error.to_string(), "malformed Nest at bytes 0..2");
    }
}

#[test]
fn a_callback_knows_its_place_in_the_whole_input() {
    #[derive(Lexgen)]
    #[lexgen(skip " +")]
    enum Token {
        #[regex("[a-z]+", |lex| lex.whole_span())]
        Word(lexgen::Span),
    }
    let text = "ab ".repeat(200);
    let expected = || (0..200).map(|word| 3 * word..3 * word + 2);
    let stream = Stream::<Token, _>::new(Cut::new(text.as_bytes(), 50));
    assert!(stream.flatten().map(|Token::Word(span)| span).eq(expected()));
    assert!(Token::lexer(&text).flatten().map(|Token::Word(span)| span).eq(expected()));
}

#[test]
fn a_limit_may_be_lowered_while_a_match_waits() {
    #[derive(Lexgen, Debug)]
    enum Long {
        #[regex("[a-z]+")]
        Word,
        #[nested("(", ")")]
        Nest,
    }
    for first in ["a", "("] {
        let mut feed = Feed::<Long>::new();
        feed.push([first, &"a".repeat(100)].concat().as_bytes());
        assert!(feed.next().is_none());
        let mut feed = feed.with_limit(8);
        assert!(matches!([feed.next(), feed.next()], [Some(Err(StreamError::TooLong(0))), None]));
    }
}
