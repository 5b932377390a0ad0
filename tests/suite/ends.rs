//! The two ends of the input, and leaving a mode without consuming.

use lexgen::{
    Grammar, Lexgen,
    indent::{Layout, Role},
    stream::{Stream, StreamError},
};

use crate::{growth::assert_linear, shown};

#[derive(Lexgen, Grammar, Debug, PartialEq)]
#[lexgen(modes(Code, Text, Path), skip(" ", mode(..)), otherwise(mode = Path, pop))]
#[grammar(inline = "all = (Word | Quote (Word | Dollar Name)* Quote)*", accepts = "a '$b'", rejects = "'a")]
enum Token {
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("[a-z]", mode(Code, Text))]
    Word,
    #[token("$", mode = Text, push = Path)]
    Dollar,
    #[regex("[A-Z]|b", mode = Path)]
    Name,
    #[eof]
    End,
    #[eof(mode = Text)]
    Unclosed,
}

#[test]
fn the_end_has_one_token_chosen_by_the_mode() {
    assert_eq!(shown::<Token>(""), "End[]");
    assert_eq!(shown::<Token>("'$Xa "), "Quote['] Dollar[$] Name[X] Word[a] Unclosed[]");
    assert_eq!(shown::<Token>("'$X"), "Quote['] Dollar[$] Name[X] Unclosed[]");
    let mut lexer = Token::lexer("a ");
    assert_eq!((lexer.nth(1), lexer.span(), lexer.next()), (Some(Ok(Token::End)), 2..2, None));
    assert_eq!(lexer.morph::<Token>().next(), None);
}

#[test]
fn only_the_true_end_has_one() {
    assert_eq!(lexgen::Lexer::<Token>::new_partial("a").count(), 1);
    let mut stream = Stream::<Token, _>::new(&b"a\xFF"[..]);
    assert!(matches!([stream.nth(1), stream.next()], [Some(Err(StreamError::InvalidUtf8(1))), None]));
}

#[test]
fn it_comes_after_the_last_marks_and_may_be_an_error() {
    let marks: Vec<_> = Token::lexer(" a").indented(|_| Role::Code).map(|(mark, _)| mark.unwrap()).collect();
    assert_eq!(marks[2..], [Layout::Newline, Layout::Dedent, Layout::Token(Token::End)]);

    #[derive(Lexgen, Debug)]
    #[lexgen(extras = u8)]
    enum Counted {
        #[token("(", |lex| lex.extras += 1)]
        Open,
        #[eof(|lex| lex.extras == 0)]
        End,
    }
    assert_eq!([shown::<Counted>(""), shown::<Counted>("(")], ["End[]", "Open[(] !error[]"]);
}

#[test]
fn a_grammar_need_not_name_it() {
    assert!(Token::validate("a '$X a'").is_ok() && Token::validate("'a").is_err());
    let grammar = Token::recognizer().grammar();
    assert!(
        grammar.sentences(1, 9).unwrap().take(30).all(|word| Token::validate(&grammar.spell(&word)).is_ok())
    );

    #[derive(Lexgen, Grammar)]
    #[grammar(inline = "all = Long* End")]
    enum Named {
        #[regex("<(?<tag>[0-9]+)", until = r"\k<tag>>")]
        Long,
        #[eof]
        End,
    }
    let grammar = Named::recognizer().grammar();
    assert_eq!(Named::validate(&grammar.spell(&[0, 0, 1])).unwrap().to_string(), "(all Long Long End)");
}

#[test]
fn a_rule_switches_and_then_pushes() {
    #[derive(Lexgen, Debug)]
    #[lexgen(modes(Before, After, Inside))]
    enum Once {
        #[token("(", switch = After, push = Inside)]
        Open,
        #[token("(", mode = Inside, push = Inside, switch = After)]
        Deeper,
        #[token(")", mode = Inside, pop)]
        Close,
        #[token(".", mode = After)]
        Stop,
    }
    assert_eq!(shown::<Once>("().("), "Open[(] Close[)] Stop[.] !error[(]");
    let text = "(".repeat(129);
    let mut lexer = Once::lexer(&text);
    assert!(lexer.nth(128).unwrap().is_err());
    assert_eq!((lexer.mode(), lexer.mode_depth()), (OnceMode::Inside, 128));
}

#[test]
fn falling_back_stays_linear() {
    #[derive(Lexgen)]
    #[lexgen(modes(Long, Short), otherwise(mode = Long, switch = Short))]
    enum Hopeful {
        #[regex("a+b")]
        Long,
        #[token("a", mode = Short, switch = Long)]
        Short,
    }
    assert_linear(|size| {
        let text = "a".repeat(size);
        assert_eq!(Hopeful::lexer(&text).flatten().count(), size);
        assert_eq!(
            Stream::<Hopeful, _>::new(crate::readers::Cut::new(text.as_bytes(), 9)).flatten().count(),
            size
        );
    });
}

#[test]
fn a_byte_order_mark_is_skipped_or_kept_on_request() {
    #[derive(Lexgen, Debug)]
    #[lexgen(bom = skip)]
    enum Fields {
        #[regex("[^,]+")]
        Field,
    }
    #[derive(Lexgen, Debug)]
    #[lexgen(bom = keep)]
    enum Lossless {
        #[token("a")]
        A,
        #[unknown]
        Other,
    }
    assert_eq!(shown::<Fields>("\u{FEFF}\u{FEFF}a"), "Field[\u{FEFF}a]");
    assert_eq!(shown::<Lossless>("\u{FEFF}a"), "Other[\u{FEFF}] A[a]");
}

#[test]
fn an_end_that_is_skipped_is_no_error_however_it_is_driven() {
    #[derive(Lexgen, Debug, PartialEq)]
    enum Quiet {
        #[token("a")]
        A,
        #[eof(lexgen::skip)]
        End,
    }
    assert_eq!(shown::<Quiet>("a"), "A[a]");
    assert_eq!(lexgen::buffer::Tokens::<Quiet>::new("a").len(), 1);
    assert_eq!(Stream::<Quiet, _>::new(&b"a"[..]).count(), 1);
}
