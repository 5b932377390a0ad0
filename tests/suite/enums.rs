//! The shapes of enum, and the surroundings, that the derive must work in.
#![forbid(unsafe_code)]
#![deny(warnings)]
#![warn(clippy::pedantic)]

use lexgen::{Lexgen, Logos};

use crate::{lexemes, shown};

mod shadowing {
    #![expect(dead_code, non_camel_case_types, reason = "these exist to be in the way")]

    struct Result;
    struct Option;
    struct Some;
    struct Default;
    struct u8;
    struct usize;
    struct str;
    mod core {}

    #[derive(lexgen::Lexgen, Debug)]
    #[lexgen(skip " +", error = lexgen::LexError)]
    pub(super) enum Token {
        #[token("e")]
        Error,
        #[token("s", |_| true)]
        Skip,
        #[token("o")]
        Ok,
        #[regex("[a-z]+")]
        None,
        Source,
    }
    use Token::{None, Ok};
    const _: [Token; 2] = [None, Ok];
}

#[test]
fn names_cannot_be_shadowed() {
    assert_eq!(shown::<shadowing::Token>("e s o no ?"), "Error[e] Skip[s] Ok[o] None[no] !error[?]");
}

#[test]
fn discriminants_cfg_and_empty_fields() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[repr(u8)]
    enum Token {
        #[token("a")]
        A = 9,
        #[cfg(any())]
        #[token("b")]
        Gone,
        #[cfg_attr(all(), token("b"))]
        B() = 3,
        #[token("c")]
        r#Struct {} = 200,
        #[expect(dead_code, reason = "it has no rule")]
        Free { a: u8, b: u8 } = 1,
    }
    assert_eq!(shown::<Token>("abc"), "A[a] B[b] Struct[c]");
}

#[test]
fn inside_a_macro() {
    macro_rules! lexer {
        ($name:ident, $skip:literal, $extras:ty, $($variant:ident $regex:expr, $callback:expr, $priority:literal;)*) => {
            #[derive(Lexgen, Debug, PartialEq)]
            #[lexgen(skip $skip, extras = $extras)]
            enum $name { $(#[regex($regex, $callback, priority = $priority)] $variant,)* }
        };
    }
    lexer!(Token, " ", Option<u8>, Short "[a-z]+", |lex| lex.slice().len() < 3, 5; Gone "-", lexgen::skip, 1;);
    assert_eq!(shown::<Token>("ab - abc"), "Short[ab] !error[abc]");
}

#[test]
fn generics() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(crate = lexgen, type S = &str, type N = u8)]
    enum Concrete<S, N: Copy>
    where
        S: AsRef<str>,
    {
        #[token("a")]
        Text(S),
        #[token("b", |_| 1)]
        Number(N),
    }
    #[derive(Lexgen, Debug, PartialEq)]
    enum Open<N: From<u8>, const K: u8> {
        #[token("a", |_| N::from(K))]
        Number(N),
    }
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(lifetime = 'b, extras = Vec<&'s str>)]
    enum Two<'a, 'b> {
        #[token("a", |_| "x")]
        Fixed(&'a str),
        #[token("b", |lex| { let text: &'s str = lex.slice(); lex.extras.push(text); text })]
        Text(&'b str),
    }
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(lifetime = none)]
    enum Unrelated<'s> {
        #[token("a", |_| "x")]
        Fixed(&'s str),
    }
    assert_eq!(shown::<Concrete<_, _>>("ab"), r#"Text("a")[a] Number(1)[b]"#);
    assert_eq!(shown::<Open<u64, 7>>("a"), "Number(7)[a]");
    assert_eq!(shown::<Two>("ab"), r#"Fixed("x")[a] Text("b")[b]"#);
    let outlives: Unrelated<'static> = Unrelated::lexer(&String::from("a")).next().unwrap().unwrap();
    assert_eq!(outlives, Unrelated::Fixed("x"));
}

#[test]
fn older_spellings() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(crate = lexgen, source = [u8])]
    enum Declared {
        #[token("ké", ignore(ascii_case))]
        Word,
        #[regex("-[^a]", ignore(ascii_case))]
        NotA,
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(crate = lexgen)]
    enum Implied<'s> {
        #[regex(b"\xFF[\x80-\xFE]+")]
        High(&'s [u8]),
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(crate = lexgen)]
    enum StillText<'s> {
        #[regex(b"[a-z]+")]
        Word(&'s str),
    }
    let names = |text: &str| lexemes::<Declared>(text.as_bytes()).remove(0).0;
    assert_eq!(
        ["Ké", "KÉ", "\u{212A}é", "-b", "-A"].map(names),
        ["Word", "!error", "!error", "NotA", "!error"]
    );
    assert_eq!(lexemes::<Implied>(b"\xFF\x80"), [("High([255, 128])".to_owned(), 0..2)]);
    assert_eq!(shown::<StillText>("ab"), r#"Word("ab")[ab]"#);
}

#[test]
fn subpatterns_in_any_order_and_in_comments() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(subpattern pair = "(?&digit)(?&digit)", subpattern digit = "(?x) 0 | 1 # [ (?&none)")]
    enum Token {
        #[regex(r"(?&pair)+[]x]\(?&a\)")]
        Bits,
    }
    assert_eq!(shown::<Token>("0110]&a)"), "Bits[0110]&a)]");
}

#[test]
fn equal_priorities_go_to_the_narrower_rule() {
    #[derive(Lexgen, Debug, PartialEq)]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[token("x")]
        X,
        #[regex("[xy]")]
        Axis,
    }
    assert_eq!(["x", "y", "z"].map(shown::<Token>), ["X[x]", "Axis[y]", "Word[z]"]);
}
