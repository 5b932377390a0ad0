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

/// Whether each of many sampled sentences is spelt so that it lexes as itself.
fn assert_spelling<T>(lex: impl Fn(&[u8]) -> Vec<Option<usize>>)
where
    T: Grammar,
{
    let grammar = T::recognizer().grammar();
    let words: Vec<Vec<usize>> = grammar.sentences(1, 14).unwrap().take(60).collect();
    assert!(words.iter().any(|word| word.len() > 6));
    for word in words {
        let text = grammar.spell_bytes(&word);
        assert!(lex(&text).into_iter().eq(word.into_iter().map(Some)), "{}", text.escape_ascii());
    }
}

#[test]
fn sentences_lex_back_across_modes_and_lookahead() {
    #[derive(Lexgen, Grammar)]
    #[lexgen(modes(Code, Text, Note), skip " +", skip("#", push = Note), skip("\n", mode = Note, pop))]
    #[grammar(
        inline = "list = (Name | Call Group | Quote (Chars | Escape)* Quote | Remark)+",
        allow(ambiguous)
    )]
    enum Token {
        #[regex("[a-z]+")]
        Name,
        #[regex("[A-Z]+", followed_by = r"\(")]
        Call,
        #[nested("(", ")")]
        Group,
        #[token("<", push = Text)]
        #[token(">", mode = Text, pop)]
        Quote,
        #[regex(r"[^>\\]+", mode = Text)]
        Chars,
        #[regex(r"\\.", mode = Text)]
        Escape,
        #[regex("[a-z]+", mode = Note)]
        Remark,
    }
    assert_spelling::<Token>(|text| {
        Token::lexer(std::str::from_utf8(text).unwrap()).map(|token| Some(token.ok()?.terminal())).collect()
    });
}

#[test]
fn sentences_of_bytes_lex_back() {
    #[derive(Lexgen, Grammar)]
    #[lexgen(skip b"\xFE")]
    #[grammar(inline = "list = (Magic | High | Word)+")]
    enum Token {
        #[token(b"\xFF\0")]
        Magic,
        #[regex(b"[\x80-\xDF]+")]
        High,
        #[regex("[a-z]+")]
        Word,
    }
    assert_spelling::<Token>(|text| Token::lexer(text).map(|token| Some(token.ok()?.terminal())).collect());
    let high = Token::recognizer().grammar().spell(&[Token::High.terminal()]);
    assert!(Token::validate(high.as_bytes()).is_ok());
}

#[test]
fn a_lookahead_chooses_the_text_of_the_next_token() {
    #[derive(Lexgen, Grammar)]
    #[lexgen(skip " +")]
    #[grammar(inline = "list = (Number Name | Block)+")]
    enum Token {
        #[regex("[0-9]+", followed_by = "px|em")]
        Number,
        #[regex("[a-z]+")]
        Name,
        #[nested("{", "}", followed_by = "x")]
        Block,
    }
    let grammar = Token::recognizer().grammar();
    assert_eq!(grammar.spell(&[0, 1, 2]), "0em {x}");
}

#[test]
fn other_notations_are_read_over_the_tokens() {
    #[derive(Lexgen, Grammar)]
    #[lexgen(skip " +")]
    #[grammar(
        inline = "%token INT_LITERAL PLUS \"+\"\n%%\nall: sum; sum: sum \"+\" one { $$ = $1; } | one | error; one: INT_LITERAL"
    )]
    #[grammar(start = sum, allow(unreachable), accepts = "1 + 2", rejects = "+")]
    enum Yacc {
        #[token("+")]
        Add,
        #[regex("[0-9]+")]
        IntLiteral,
    }
    assert_eq!(
        Yacc::validate("1+2").unwrap().to_string(),
        r#"(sum (sum (one IntLiteral)) "+" (one IntLiteral))"#
    );

    #[derive(Lexgen, Grammar)]
    #[grammar(inline = "S -> (S)S | #", notation = textbook)]
    enum Textbook {
        #[token("(")]
        Open,
        #[token(")")]
        Close,
        #[token("#")]
        Hash,
    }
    assert!(Textbook::validate("(#)#").is_ok() && Textbook::validate("()").is_err());

    #[derive(Lexgen, Grammar)]
    #[grammar(
        inline = "grammar L; lines : (word=~NL (NL | EOF))* EOF ; NL : '\\n' ;",
        accepts = "a\nb",
        accepts = "a\n"
    )]
    enum Antlr {
        #[token("\n")]
        Newline,
        #[regex("[a-z]+")]
        Word,
        #[eof]
        End,
    }
    assert_eq!(
        ["a\nb", "a\n", "", "\n"].map(|text| Antlr::validate(text).is_ok()),
        [true, true, true, false]
    );
}

#[test]
fn a_rejection_calls_tokens_what_display_does() {
    #[derive(Lexgen, Grammar)]
    #[lexgen(display)]
    #[grammar(inline = r#"value = "-" value | Decimal | Hex"#)]
    enum Shown {
        #[token("-")]
        Minus,
        #[regex("[0-9]+", display = "a number")]
        Decimal,
        #[regex("#[0-9a-f]+", display = "a number")]
        Hex,
    }
    let error = Shown::validate("-").unwrap_err();
    assert_eq!(error.to_string(), "expected `-` or a number at bytes 1..1");
    assert!(
        matches!(error, Error::Syntax { rejection, .. } if rejection.expected == ["\"-\"", "Decimal", "Hex"])
    );
}
