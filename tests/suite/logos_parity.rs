//! The same enums derived with real logos and with ours, on seeded random input.

use std::fmt::Debug;

/// Defines the items twice, and a test that compares `Token` on texts made of the fragments.
macro_rules! both {
    ($test:ident, $fragments:expr, $(#[$attribute:meta])* enum $($rest:tt)*) => {
        #[test]
        fn $test() {
            mod theirs {
                #[derive(logos::Logos, Debug)]
                $(#[$attribute])*
                enum $($rest)*
                both!(@run);
            }
            mod ours {
                use lexgen as logos;
                #[derive(logos::Logos, Debug)]
                #[logos(crate = lexgen)]
                $(#[$attribute])*
                enum $($rest)*
                both!(@run);
            }
            compare(&$fragments, ours::run, theirs::run);
        }
    };
    (@run) => {
        pub(super) fn run(text: &str) -> Vec<String> {
            let mut lexer = <Token as logos::Logos>::lexer(text.as_ref());
            let next = || Some(format!("{:?} {:?} {:?}", lexer.next()?, lexer.span(), lexer.extras));
            std::iter::from_fn(next).collect()
        }
    };
}

fn compare<T: Debug + PartialEq>(fragments: &[&str], ours: fn(&str) -> T, theirs: fn(&str) -> T) {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..600 {
        let text: String = (0..rng.usize(..30)).map(|_| *rng.choice(fragments).unwrap()).collect();
        assert_eq!(ours(&text), theirs(&text), "on {text:?}");
    }
}

both! { default_priorities, ["if", "i", "f", "é", "ü", "ab", "cd", "0", "x", " ", "IF", "ſ", "s", "\u{FEFF}"],
    #[logos(skip " +")]
    enum Token {
        #[token("if", ignore(case))] If,
        #[regex("[a-zéü]+")] Word,
        #[token("é")] Accent,
        #[regex("ü|0", priority = 3)] Umlaut,
        #[regex("(ab|cd){2,}")] Pairs,
        #[regex("0x[0-9a-f]*")] Hex,
        #[regex("s+x", ignore(case))] Folded,
    }
}

both! { assertions_at_the_end, ["a", "b", "1", "_", "\n", "\r", " ", "é", "#"],
    enum Token {
        #[regex("a+$")] Last,
        #[regex("(?m)b+$")] EndOfLine,
        #[regex(r"1+(?-u:\b)")] Number,
        #[regex(r"#[ab]*(\n|$)")] Note,
        #[regex("[ab]", priority = 1)] Letter,
    }
}

both! { lazy_repeats_are_greedy, ["//", "/*", "*/", "a", "\n", "<", ">"],
    enum Token {
        #[regex("//.*?")] Line,
        #[regex(r"/\*.*?\*/")] Block,
        #[regex("<a+?>??")] Tag,
    }
}

both! { callbacks_and_extras, ["1", "99", "a", "\"", "\n", " ", "!", "?", "é"],
    #[logos(extras = (usize, usize), error(String, |lex| format!("at {}", lex.span().start)))]
    #[logos(skip(r"\n", |lex| lex.extras.0 += 1))]
    #[logos(subpattern digit = "[0-9]", subpattern number = "(?&digit)+")]
    enum Token {
        #[regex("(?&number)", |lex| lex.slice().parse::<u8>().map_err(|error| error.to_string()))] Small(#[allow(dead_code)] u8),
        #[token("\"", |lex| lex.remainder().find('"').map(|at| lex.bump(at + 1)))] Text,
        #[token(" ", logos::skip)] Space,
        #[token("!", |lex| lex.extras.1 += 1; lex.extras.1.is_multiple_of(2))] Even(()),
        #[regex("a+", |lex| if lex.span().len() > 1 { logos::Filter::Emit(()) } else { logos::Filter::Skip })] Long,
    }
}

both! { bytes, ["a", "é", "€", "k", "K", "\u{212A}", "\n", "w"],
    #[logos(utf8 = false)]
    enum Token {
        #[regex(b"\xC3.")] Raw,
        #[regex("a.")] Wide,
        #[token(b"k", ignore(case))] Ascii,
        #[regex(br"w\w+")] Word,
        #[regex(r"(?-u:[\x80-\xBF])+")] Tail,
    }
}

#[test]
fn where_logos_is_wrong() {
    #[derive(lexgen::Logos, Debug, PartialEq)]
    #[logos(crate = lexgen, skip("rem", ignore(case)))]
    enum Token {
        #[regex("x$")]
        Last,
        #[token("p", pop)]
        Popped,
    }
    fn pop(_: &mut lexgen::Lexer<Token>) {}
    assert_eq!(crate::shown::<Token>("REMpx"), "Popped[p] Last[x]");
    assert_eq!(lexgen::Lexer::<Token>::new_partial("x").next(), None);
}

/// The length of the first token of each text, or 0 for an error.
macro_rules! lengths {
    ($derive:ident, $options:meta, $regex:literal, $texts:expr $(, $other:literal)?) => {{
        #[derive(lexgen::$derive)]
        #[$options]
        enum Token {
            #[regex($regex)]
            A,
            $(#[regex($other, priority = 0)] B,)?
        }
        $texts.map(|text: &[u8]| {
            let mut lexer = <Token as lexgen::Lexgen>::lexer(text);
            if let Some(Ok(Token::A)) = lexer.next() { lexer.span().len() } else { 0 }
        })
    }};
}

/// Each length is one that logos 0.13.0 or 0.15.1 gave, and that both gave wherever they agree.
#[test]
fn stray_bytes_before_0_16() {
    let texts: [&[u8]; 4] = [b"<\xE9>", b"<a\xE9>", "<é>".as_bytes(), b"<\\\xE9>"];
    macro_rules! old {
        ($regex:literal $(, $other:literal)?) => {
            lengths!(Logos, logos(crate = lexgen, source = [u8], subpattern any = "[^>]"), $regex, texts $(, $other)?)
        };
    }
    for found in
        [old!("<.*"), old!("<[^>]*>"), old!("<[^>]+>"), old!(r"<([^>\\]|\\.)*>"), old!("<(?&any){1,2}>")]
    {
        assert_eq!(found, [3, 4, 4, 4]);
    }
    assert_eq!(old!("<.>"), [3, 0, 4, 0]);
    assert_eq!([old!("<.?>"), old!(b"<(?&any)>")], [[3, 0, 0, 0]; 2]);
    assert_eq!([old!(r"<[^\s>]*>"), old!(r"<\D*>"), old!("<[^ü]*>")], [[0, 0, 4, 0]; 3]);
    assert_eq!([old!("<.>", b"<.>"), old!("<[^>]*>", b".")], [[0, 0, 4, 0], [3, 4, 4, 4]]);

    assert_eq!(lengths!(Logos, logos(crate = lexgen), "<[^>]*>", texts, b"\xFF"), [3, 4, 4, 4]);
    assert_eq!(lengths!(Logos, logos(crate = lexgen, utf8 = false), "<[^>]*>", texts), [0, 0, 4, 0]);
    assert_eq!(lengths!(Lexgen, lexgen(source = [u8]), "<[^>]*>", texts), [0, 0, 4, 0]);
}
