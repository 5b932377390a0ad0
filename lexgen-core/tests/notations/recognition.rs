//! What is refused, and what stays native.

use lexgen_core::grammar::{Grammar, Notation, Terminal, Vocabulary};

use crate::{options, read, refused};

#[test]
fn other_notations_are_refused_by_name() {
    refused(
        "ABNF",
        &[
            ("a = 1*DIGIT", "1"),
            ("zip = \"-\" 4DIGIT", "4DIGIT"),
            ("s = \"a\" [s] ; so it nests", ";"),
            ("; it's a space\nsp = %x20 ; so", "%x20"),
            ("a = \"x\" / \"y\"", "/"),
        ],
    );
    refused(
        "W3C",
        &[
            ("a ::= 'x' [0-9]", "[0-9]"),
            ("a ::= '1' [eE] '1'", "[eE]"),
            ("<a> ::= [a-zA-Z_]", "[a-zA-Z_]"),
            ("a ::= '\"' [^\"]* '\"'", "[^\"]"),
            ("a ::= 'x' [abc]+", "["),
            ("[1] a ::= 'x'", "["),
            ("vowel ::= [aeiou]", "["),
            ("bits ::= [01]+", "["),
        ],
    );
    refused("lark", &[("start: /[a-z]+/ \"x\"", "/"), ("start: WORD\n%import common.WORD", "%import")]);
    refused(
        "PEG",
        &[
            ("A <- 'a' A / 'b'", "<-"),
            ("s = 'a' s / 'b'", "/"),
            ("s = !\"a\" \"b\"", "!"),
            ("a = \"x\"+ / \"y\"", "/"),
            ("a: !'x' b*\nb: 'y'", "!"),
        ],
    );
}

#[test]
fn a_text_with_two_readings_is_refused_until_one_is_chosen() {
    let cases = [
        ("<s> ::= x {, x}", "{"),
        ("<s> ::= <t>* end\n<t> ::= x", "*"),
        ("S -> (a|b)c", "("),
        ("stmt -> if e [ else stmt ]", "["),
        ("S -> aS | #", "#"),
        ("E -> TE'\nE' -> +TE' | e\nT -> d", "e"),
        ("S -> aSb / ab", "/"),
        ("D -> 0 | 1 | ... | 9", "..."),
        ("D -> 0-9", "-"),
        ("S -> 0S1 | 1\nS1 -> 0", "S1"),
        ("S -> aS | b;", ";"),
        ("E -> id | |E|", "|"),
        (r#"<s> ::= x "\n""#, r#""\n""#),
        ("<s> ::= \"<t>\"\n<t> ::= x", "\"<t>\""),
        ("S -> aA\nA -> b.", "."),
        ("E → E₁ + T | T\nT → x", "₁"),
        ("E → E1 + T | T\nT → x", "1"),
        ("S -> aSb | ε (base case)", "("),
        ("S -> aSb | ab % start", "%"),
        ("S -> aSb | ab, n>=1", ","),
        ("<s> ::= x <s> | y ; a comment here", ";"),
        ("<s> ::= <t> ...\n<t> ::= x", "..."),
        ("NP → (Det) N\nDet → the\nN → dog", "("),
        ("E → E + x { E.val = 1 } | x", "{"),
        ("<s> ::=\n  go\n  stop", "stop"),
    ];
    refused("two readings", &cases);
    refused("with nothing around it", &[("P = {S → aA, A → b}", "→")]);
    for (text, _) in cases {
        let notation = if text.starts_with('<') { Notation::Bnf } else { Notation::Textbook };
        assert!(read(text).unwrap_err().to_string().contains(&format!("--notation {}", notation.keyword())));
        assert!(Grammar::read(text, &options(|options| options.notation = Some(notation))).is_ok(), "{text}");
    }
}

#[test]
fn what_the_native_notation_read_rightly_stays_native() {
    for text in [
        "<e> ::= <t> { \"+\" <t> }\n<t> ::= \"(\" <e> \")\" | ( \"x\" <e> ) | [ \"y\" ]",
        "<a> ::= \"x\", <b>, <b> ;\n<b> ::= \"y\" ;",
        "S -> A+ B* | ('a' | B)?\nA -> 'a'\nB -> 'b' # the last",
        "S->'a'S'b' S->[“b”,{‘b’}].",
        "list = item * (',' item) ; item = [a-b] ; a-b = '[a-z]' | '#x20' | '%x20' ;",
        "/*\n%%\n*/ s : 'a' s // grammar G;\n | ;\n#x20 is a space\n",
        "a = 'x', b c, b ; b = 'y' ; c = '\\n' ;",
        "a = {'x'}",
        "<s> ::= \"a\" , <s> , \"b\" | \"\"",
        "S->'a'*'b'",
        "S -> T\n     'x' | T\nT -> T T | ε",
        "a : 'x' | b\nb -> a\nc : 'y'",
        "<e> ::= ‘(‘ <e> ‘)’ | ‘x’",
        "a = 'x'\nb : 'y'\nc -> 'z'",
    ] {
        let reading = read(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
        assert_eq!(reading.notation, Notation::Native, "{text}");
    }
    let tokens = ["Int", "Plus", "Comma"].map(|name| Terminal::new(name, &[]));
    let over_tokens = options(|options| options.vocabulary = Some(Vocabulary::new(tokens.to_vec())));
    for text in ["S -> Int (Plus Int)*", "S -> (Int Plus) T+ T\nT -> (S)", "<s> ::= Int, Comma, Int"] {
        assert_eq!(Grammar::read(text, &over_tokens).unwrap().notation, Notation::Native, "{text}");
    }
    let typo = Grammar::read("S -> Itn (Plus Int)*", &over_tokens).unwrap_err();
    assert_eq!(typo.to_string(), "`Itn` is neither a rule nor a token\nhelp: did you mean `Int`?");
}

#[test]
fn no_advice_leads_to_a_wrong_grammar() {
    refused("put spaces between them", &[("S = aSb | 'c'", "aSb")]);
    refused(
        "there are no ranges",
        &[("d = 0-9 | 'x'", "0-9"), ("d = '0' | '1' | ...", ".."), ("d = 'a'..'z'", "..")],
    );
    refused("write it that often", &[("d = 'x'{3}", "3")]);
    refused("the empty word is written", &[("s = 'a' s | lambda", "lambda")]);
    refused("the empty word is written", &[("S -> 'a' S | e", "e")]);
    refused("leave it out", &[("expr → expr1 + x | x", "expr1")]);
    refused("put `|` before it", &[("s:\n  b\n  if ( e ) s", "if")]);
    refused("not context-free", &[("S -> aSB | ab\nbB -> bb", "bB")]);
    refused("doubled quote", &[("q = \"\"\"\" .", "\"\"\"\"")]);
}
