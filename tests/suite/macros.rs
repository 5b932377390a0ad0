//! Rules that macros write.
#![deny(warnings)]

use std::collections::BTreeMap;

use lexgen::{Lexer, Lexgen};

use crate::shown;

#[test]
fn an_expression_keeps_its_grouping() {
    macro_rules! scaled {
        ($factor:expr, $negative:expr, $pattern:pat, $whole:expr, $made:expr) => {
            #[derive(Lexgen, Debug, PartialEq)]
            enum Token {
                #[token("aa", |lex| lex.slice().len() as i32 * $factor)]
                #[token("b", |_| [10 - $factor][0])]
                #[token("c", |_| $negative.pow(2))]
                #[token("d", |_| i32::from(matches!(2, $pattern)) + match -3 { $negative..=0 => 1, _ => 0 })]
                #[token("e", $whole)]
                #[token("f", $made)]
                Value(i32),
            }
        };
    }
    fn constant<'s>(value: i32) -> impl Fn(&mut Lexer<'s, Token>) -> i32 {
        move |_| value
    }
    scaled!(1 + 2, -3i32, 1 | 2, |_| 5, constant(6));
    assert!(Token::lexer("aabcdef").flatten().eq([6, 7, 9, 2, 5, 6].map(Token::Value)));
}

#[test]
fn arguments_and_types_come_from_fragments() {
    macro_rules! lexer {
        ($head:meta, $option:meta, $unit:ty, $text:ty, $life:lifetime, $extras:ty, $blank:expr) => {
            #[derive(Lexgen, Debug, PartialEq)]
            #[lexgen($head, extras = $extras, skip $blank)]
            enum Token<$life> {
                #[token("up", $option)]
                Up($unit),
                #[token("no", |_| false)]
                No($unit),
                #[regex("[0-9]+")]
                Digits(&$life $text),
            }
        };
    }
    lexer!(skip("_", priority = 1), ignore(case), (), str, 'a, BTreeMap<u8, u8>, " ");
    assert_eq!(shown::<Token<'_>>("UP_no 42"), r#"Up(())[UP] !error[no] Digits("42")[42]"#);
}

#[test]
fn commas_inside_closures_and_types_do_not_end_an_argument() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(extras = BTreeMap<u8, u8>, skip " ")]
    enum Token {
        #[token("a", |_| <BTreeMap<u8, u8>>::new().len(), priority = 3)]
        #[token("b", |lex| lex.extras.iter().fold(1, |sum, _| sum + 1), priority = 3)]
        #[token("c", |lex| usize::from(lex.span().start < 9) + 1, priority = 3)]
        #[token("d", |_| let map: BTreeMap<u8, u8> = BTreeMap::new(); map.len() + 3, priority = 3)]
        #[token("e", |_| -> Result<usize, ()> { Ok(4) }, priority = 3)]
        Count(usize),
        #[token("f", |lex| ((lex.span().end, 7)))]
        Pair((usize, u8)),
    }
    assert_eq!(
        shown::<Token>("a b c d e f"),
        "Count(0)[a] Count(1)[b] Count(2)[c] Count(3)[d] Count(4)[e] Pair((11, 7))[f]"
    );
}

#[test]
fn patterns_are_put_together_from_literals() {
    macro_rules! words {
        ($digit:literal, $($word:ident)*) => {
            #[derive(Lexgen, Debug)]
            #[lexgen(skip concat!(" ", '+'), subpattern sign = stringify!(-))]
            enum Token {
                $(#[token(stringify!($word))] $word,)*
                #[regex(std::concat!("(?&sign)?", $digit, "{", 2, "}", concat!(stringify!(k), "?")))]
                Digits,
            }
        };
    }
    words!("[0-9]", Up Down);
    assert_eq!(shown::<Token>("Up  -42k Down"), "Up[Up] Digits[-42k] Down[Down]");
}
