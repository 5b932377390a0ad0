//! The compiler from end to end, and its parser against the grammar.

use lexgen::{Grammar, Span, grammar::Error};

use crate::{parse, run, snippet, token::Token};

#[test]
fn prints_what_is_expected() {
    let mut out = Vec::new();
    run(include_str!("../programs/primes.toy"), &mut out).unwrap();
    assert_eq!(String::from_utf8(out).unwrap(), include_str!("../programs/primes.expected"));
}

#[test]
fn each_stage_reports_its_faults_in_a_snippet() {
    for (source, message, at) in [
        ("print 1 @ 2;", "unexpected character '@'", "@"),
        ("print \"é {1} ;", "this string is not closed", "\""),
        ("let x = (1 + 2;", "expected `)`", ";"),
        ("if 1 { let x = 1; } print x;", "there is no variable `x`", "x"),
        ("fn f() { return f(); } f();", "too many calls inside each other", "f"),
        ("print \"é\";\nprint 1 / 0;", "overflow, or division by zero", "/"),
    ] {
        let fault = run(source, &mut Vec::new()).unwrap_err();
        assert_eq!((&*fault.message, &source[fault.span.clone()]), (message, at));
        let shown = snippet("test.toy", source, &fault);
        assert!(shown.contains(message) && shown.contains(source.lines().last().unwrap()), "{shown}");
    }
}

/// Both must accept, or both must stop at the same token.
#[test]
fn the_parser_agrees_with_the_grammar_on_sampled_and_mutated_sentences() {
    let mut kinds: Vec<Token> =
        crate::token::lex(r#"fn let if else while return print x 1 < * + - = , ; ( ) { } "a\n""#)
            .unwrap()
            .into_iter()
            .map(|token| token.0)
            .collect();
    kinds.sort_by_key(Token::terminal);
    let (mut rng, source, mut rejected) = (fastrand::Rng::with_seed(1), "x".repeat(100), 0);
    for mut word in Token::recognizer().grammar().sentences(1, 60).unwrap().take(600) {
        for mutations in 0..4 {
            let tokens: Vec<(Token, Span)> =
                word.iter().enumerate().map(|(at, &terminal)| (kinds[terminal], at..at + 1)).collect();
            let expected = match Token::validate_tokens(tokens.iter().cloned()) {
                Err(Error::Syntax { rejection, .. }) => Some(rejection.at),
                other => other.map(|_| None).unwrap(),
            };
            assert_eq!(
                parse::program(&tokens, &source).err().map(|fault| fault.span.start.min(word.len())),
                expected,
                "{tokens:?}"
            );
            assert!(mutations > 0 || expected.is_none());
            rejected += usize::from(expected.is_some());
            let at = rng.usize(..=word.len());
            word.splice(
                at..word.len().min(at + rng.usize(..2)),
                rng.bool().then(|| rng.usize(..kinds.len())),
            );
        }
    }
    assert!(rejected > 1000);
}
