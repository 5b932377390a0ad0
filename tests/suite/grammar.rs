//! The `Grammar` derive at run time.

use lexgen::{Grammar, Lexgen, grammar::Error};

#[derive(Lexgen, Grammar, Debug, PartialEq)]
#[lexgen(skip " +")]
#[grammar(file = "stored/calc.bnf", accepts = "1 + 2 * 3", rejects = "1 +", rejects = "?")]
enum Token<'s> {
    #[token("+")]
    Plus,
    #[token("*")]
    Star,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("neg", ignore(case))]
    Neg,
    #[regex("[0-9]+")]
    Int(&'s str),
}

#[test]
fn a_tree_has_rules_and_spans() {
    let text = " 1 + (22) * 3";
    let tree = Token::validate(text).unwrap();
    let parts: Vec<_> = tree.root().children().map(|node| (node.rule(), &text[node.span()])).collect();
    assert_eq!(parts, [(Some("expr"), "1"), (None, "+"), (Some("term"), "(22) * 3")]);
    assert_eq!(
        Token::validate_tokens([(Token::Int("5"), 0..1)]).unwrap().to_string(),
        "(expr (term (atom Int)))"
    );
}

#[test]
fn the_first_fault_is_reported_whichever_kind_it_is() {
    let message = |text: &str| Token::validate(text).unwrap_err().to_string();
    assert_eq!(message("1 2 ?"), r#"expected "+", "*" or the end of the input at bytes 2..3"#);
    assert_eq!(message("(1 "), r#"expected "+", "*" or ")" at bytes 2..2"#);
    assert_eq!(Token::validate("1 + ? )").unwrap_err(), Error::Lex { error: (), span: 4..5 });
    assert_eq!(message("1?"), "invalid token at bytes 1..2");
}

#[test]
fn deep_input_needs_no_stack() {
    let text = "(".repeat(20_000) + "1" + &")".repeat(20_000);
    let work = move || {
        Token::validate(&text)
            .map(|tree| (tree.nodes().map(|node| node.1).max(), format!("{tree:?}").len() > 40_000))
    };
    assert_eq!(
        std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap(),
        Ok((Some(60_003), true))
    );
}

#[test]
fn sampled_sentences_validate() {
    let grammar = Token::recognizer().grammar();
    assert!(
        grammar
            .sentences(3, 30)
            .unwrap()
            .take(100)
            .all(|word| Token::validate(&grammar.spell(&word)).is_ok())
    );
}
