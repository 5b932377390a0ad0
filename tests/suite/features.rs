//! Modes, context, errors with causes, positions and lookahead.

use lexgen::{
    Cause, LexError, Lexgen, ModeError,
    position::{Locator, Position, Unit},
};

use crate::shown;

#[derive(Lexgen, Clone, Debug, PartialEq)]
#[lexgen(modes(Code, Text), error = LexError, extras = usize, skip " +", skip_nested("/*", "*/"))]
enum Token {
    #[regex("[a-z]+", |lex| lex.extras += 1)]
    Name,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Byte(u8),
    #[regex("'[a-z]'")]
    Letter,
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex("[^\"{]+", mode = Text)]
    Chars,
    #[token("{", mode(Code, Text), push = Code)]
    Open,
    #[token("}", pop)]
    Close,
}

fn first_error(text: &str) -> (Cause, &str) {
    let error = Token::lexer(text).find_map(Result::err).unwrap();
    (error.cause, &text[error.span])
}

#[test]
fn modes_nest() {
    assert_eq!(
        shown::<Token>(r#""a {b "c"} d" e"#),
        r#"Quote["] Chars[a ] Open[{] Name[b] Quote["] Chars[c] Quote["] Close[}] Chars[ d] Quote["] Name[e]"#
    );
    let mut lexer = Token::lexer("{\"a");
    assert_eq!((lexer.by_ref().count(), lexer.mode(), lexer.mode_depth()), (3, TokenMode::Text, 2));
}

#[test]
fn the_parser_can_change_the_mode() {
    let mut lexer = Token::lexer("one two three four five six");
    lexer.next();
    lexer.push_mode(TokenMode::Text).unwrap();
    let saved = lexer.checkpoint();
    assert_eq!((lexer.pop_mode(), lexer.pop_mode()), (Ok(()), Err(ModeError::NothingToPop)));
    assert_eq!((lexer.next(), lexer.extras), (Some(Ok(Token::Name)), 2));
    lexer.rewind(saved);
    assert_eq!((lexer.next(), lexer.span(), lexer.extras), (Some(Ok(Token::Chars)), 3..27, 1));
}

#[test]
fn the_stack_of_modes_holds_what_it_promises() {
    #[derive(Lexgen)]
    #[lexgen(modes(A, B, C, D, E), allow(unentered_mode))]
    enum Five {
        #[token("x", mode(A, B, C, D, E))]
        X,
    }
    let modes = [FiveMode::A, FiveMode::E, FiveMode::C, FiveMode::D, FiveMode::B, FiveMode::E, FiveMode::E];
    let mut lexer = Five::lexer("");
    assert_eq!((1..).take_while(|at| lexer.push_mode(modes[at % 7]).is_ok()).count(), 85);
    for at in (0..85).rev() {
        assert_eq!((lexer.pop_mode(), lexer.mode()), (Ok(()), modes[at % 7]));
    }
}

#[test]
fn errors_have_causes() {
    assert_eq!(first_error("a é"), (Cause::UnexpectedChar('é'), "é"));
    assert_eq!(first_error("a 'b"), (Cause::Unfinished("Letter"), "'b"));
    assert_eq!(first_error("'bc'"), (Cause::Malformed("Letter"), "'b"));
    assert_eq!(first_error("1 256"), (Cause::Refused("Byte"), "256"));
    assert_eq!(first_error("a /* /* */ b"), (Cause::Unfinished("skip"), "/* /* */ b"));
    assert_eq!(first_error("{}}"), (Cause::Mode(ModeError::NothingToPop), "}"));
    assert_eq!(Token::lexer(&"{".repeat(300)).position(|token| token.is_err()), Some(256));
    let error: Box<dyn std::error::Error> = Token::lexer("'b").next().unwrap().unwrap_err().into();
    assert_eq!(error.to_string(), "the input ends inside Letter at bytes 0..2");
}

#[test]
fn an_error_type_can_be_made_from_ours() {
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Mine(Cause);
    impl From<LexError> for Mine {
        fn from(error: LexError) -> Self {
            Self(error.cause)
        }
    }
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(error = Mine, utf8 = false)]
    enum Bytes {}
    assert_eq!(Bytes::lexer(b"\xFF").next(), Some(Err(Mine(Cause::UnexpectedByte(0xFF)))));
}

#[test]
fn lookahead_settles_ties_when_it_is_narrower_or_exclusive() {
    #[derive(Lexgen, Debug)]
    #[lexgen(skip "[ (:.]")]
    enum Token {
        #[regex("[a-z]+", except = "goto")]
        Name,
        #[regex("[a-z]+", except = "goto", followed_by = r" *\(")]
        Call,
        #[regex("[a-z]+", except = "goto", followed_by = ":")]
        Label,
        #[regex(r"[0-9]+\.", not_followed_by = r"\.")]
        Float,
        #[regex("[0-9]+")]
        Int,
    }
    assert_eq!(
        shown::<Token>("f ( a: b 1..2. goto"),
        "Call[f] Label[a] Name[b] Int[1] Float[2.] Name[got] Name[o]"
    );
}

#[test]
fn peeking_keeps_the_span_and_runs_each_callback_once() {
    let mut tokens = Token::lexer("ab cd \" e").lookahead();
    assert_eq!(tokens.next(), Some(Ok(Token::Name)));
    assert_eq!(
        (tokens.peek().cloned(), tokens.peek_span(), tokens.slice()),
        (Some(Ok(Token::Name)), 3..5, "ab")
    );
    let saved = tokens.checkpoint();
    assert_eq!((tokens.next_if(|token| *token == Token::Quote), tokens.by_ref().count()), (None, 3));
    tokens.rewind(saved);
    assert_eq!((tokens.span(), tokens.next(), tokens.lexer().extras), (0..2, Some(Ok(Token::Name)), 2));
    assert_eq!((tokens.peek().cloned(), tokens.lexer().mode()), (Some(Ok(Token::Quote)), TokenMode::Text));
    tokens.unpeek().switch_mode(TokenMode::Text);
    assert_eq!(
        (tokens.next(), tokens.span(), tokens.lexer().mode_depth()),
        (Some(Ok(Token::Chars)), 5..6, 0)
    );
}

#[test]
fn positions_agree_with_counting_from_the_start() {
    let mut rng = fastrand::Rng::with_seed(5);
    let text: String =
        (0..300).map(|_| rng.choice(["a", "é", "🦀", "\n", "\r\n", "\rx", "bc"]).unwrap()).collect();
    type Width = fn(&str) -> usize;
    let units: [(Unit, Width); 3] = [
        (Unit::Chars, |s| s.chars().count()),
        (Unit::Bytes, str::len),
        (Unit::Utf16, |s| s.encode_utf16().count()),
    ];
    for (unit, width) in units {
        let mut locator = Locator::new(&text, unit);
        for at in (0..2000).map(|_| rng.usize(..=text.len())).filter(|&at| text.is_char_boundary(at)) {
            let before = text.replace("\r\n", " \n")[..at].replace('\r', "\n");
            let expected = Position {
                line: before.split('\n').count(),
                column: width(before.rsplit('\n').next().unwrap()) + 1,
            };
            assert_eq!(locator.position(at), expected, "{unit:?} at {at}");
        }
    }
    assert_eq!(
        Locator::new("\u{FEFF}ab", Unit::Chars).range(3..99),
        Position { line: 1, column: 1 }..Position { line: 1, column: 3 }
    );
}

/// Any mix of peeks, checkpoints and rewinds shows the same tokens, spans and modes as reading straight on.
#[test]
fn looking_ahead_agrees_with_reading_straight_on() {
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..200 {
        let text: String =
            (0..40).map(|_| rng.choice(["ab", " ", "7", "\"", "{", "}", "/*", "*/", "?"]).unwrap()).collect();
        let mut lexer = Token::lexer(&text);
        let straight: Vec<_> =
            std::iter::from_fn(|| Some((lexer.next()?, lexer.span(), lexer.mode(), lexer.extras))).collect();
        let (mut tokens, mut at) = (Token::lexer(&text).lookahead(), 0);
        let mut saved = (tokens.checkpoint(), 0);
        while let Some(expected) = straight.get(at) {
            match rng.u8(..10) {
                0..=2 => assert_eq!(
                    (tokens.peek().cloned(), tokens.peek_span()),
                    (Some(expected.0.clone()), expected.1.clone())
                ),
                3 | 4 => saved = (tokens.checkpoint(), at),
                5 => {
                    tokens.rewind(saved.0.clone());
                    at = saved.1;
                }
                _ => {
                    assert_eq!(
                        &(
                            tokens.next().unwrap(),
                            tokens.span(),
                            tokens.lexer().mode(),
                            tokens.lexer().extras
                        ),
                        expected
                    );
                    at += 1;
                }
            }
            assert_eq!(tokens.span(), at.checked_sub(1).map_or(0..0, |last| straight[last].1.clone()));
        }
    }
}

#[test]
fn nests_with_one_closer_count_each_other() {
    #[derive(Lexgen, Debug)]
    #[lexgen(skip " ")]
    enum Token {
        #[nested("/*", "*/")]
        Plain,
        #[nested("/**", "*/", not_followed_by = "/")]
        Doc,
    }
    assert_eq!(
        crate::shown::<Token>("/**/ /** /* */ /**/ */ /* /** */ */ /** /* */"),
        "Plain[/**/] Doc[/** /* */ /**/ */] Plain[/* /** */ */] !error[/** /* */]"
    );
}

#[test]
fn under_logos_a_rule_never_makes_an_empty_match() {
    #[derive(lexgen::Logos, Debug)]
    #[logos(crate = lexgen, skip " *")]
    enum Token {
        #[regex("[a-z]*")]
        Word,
        #[regex("(12)?")]
        Twelve,
    }
    assert_eq!(crate::shown::<Token>("ab ?12 1"), "Word[ab] !error[?] Twelve[12] !error[1]");
}
