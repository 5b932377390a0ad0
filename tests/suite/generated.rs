//! Generated lexers give the derive's tokens: one written now, and one stored for each version of the
//! runtime's hidden interface. A stored one is never regenerated.

#[path = "../stored/rules.rs"]
mod derived;

mod fresh {
    include!(concat!(env!("OUT_DIR"), "/generated.rs"));
}

mod stored_v1 {
    include!("../stored/generated_v1.rs");
}

#[path = "../stored/rules_v2.rs"]
mod derived_v2;

mod stored_v2 {
    include!("../stored/generated_v2.rs");
}

#[path = "../stored/rules_v2_blocks.rs"]
mod derived_v2_blocks;

mod stored_v2_blocks {
    include!("../stored/generated_v2_blocks.rs");
}

#[path = "../stored/rules_v2_effects.rs"]
mod derived_v2_effects;

mod stored_v2_effects {
    include!("../stored/generated_v2_effects.rs");
}

/// Written before plans were checked, and with a field's type judged by its name.
mod stored_v2_unchecked {
    include!("../stored/generated_v2_unchecked.rs");
}

/// The type of that field.
#[derive(Debug, PartialEq)]
pub(crate) struct String(usize);

impl From<&str> for String {
    fn from(text: &str) -> Self {
        Self(text.len())
    }
}

#[test]
fn what_a_stored_lexer_claims_wrongly_is_not_believed() {
    use lexgen::{Lexgen, buffer::Tokens};
    use stored_v2_unchecked::Cobol::{self, End, EndExec, If, Minus, Name};
    let text = "END-EXEC If end-exec ".repeat(10);
    let expected = || (0..10).flat_map(|_| [EndExec, If, End, Minus, Name(String(4))]);
    assert!(Cobol::lexer(&text).map(Result::unwrap).eq(expected()));
    assert!(Tokens::<Cobol>::new(&text).into_iter().map(|(token, _)| token.unwrap()).eq(expected()));
    assert!(!Tokens::<Cobol>::can_use_threads());
}

macro_rules! tokens {
    ($module:ident, $text:expr) => {{
        use lexgen::Lexgen;
        format!(
            "{:?} {:?}",
            $module::Token::lexer($text).spanned().collect::<Vec<_>>(),
            crate::lexemes::<$module::Bytes>($text.as_bytes())
        )
    }};
}

#[test]
fn generated_code_gives_the_derives_tokens() {
    let fragments = [
        "let",
        "LET",
        "x",
        "7",
        "300",
        ".",
        "#",
        "\n",
        " ",
        " ",
        "\"",
        "é",
        "/*",
        "*/",
        "(*",
        "*)",
        "a longer run",
    ];
    let mut rng = fastrand::Rng::with_seed(9);
    for _ in 0..500 {
        let text = (0..rng.usize(..50)).map(|_| rng.choice(fragments).unwrap()).collect::<Vec<_>>().concat();
        assert_eq!(tokens!(fresh, &text), tokens!(derived, &text));
        assert_eq!(tokens!(stored_v1, &text), tokens!(derived, &text));
        assert_eq!(tokens!(stored_v2, &text), tokens!(derived_v2, &text));
    }
}

#[test]
fn a_stored_plan_for_blocks_gives_the_derives_tokens() {
    let text = "let f (x == 07 1.25 'a' \"b c\"\n  lets = ?".repeat(40);
    lexgen_engine::Path::PlainBlocks.force();
    assert_eq!(
        crate::lexemes::<stored_v2_blocks::Token>(&text),
        crate::lexemes::<derived_v2_blocks::Token>(&text)
    );
}

#[test]
fn stored_effects_give_the_derives_tokens() {
    use lexgen::Lexgen;
    let fragments = ["(", "[", ")", "<", "<aa", "a", ">", "'", "$", " ", "?"];
    let mut rng = fastrand::Rng::with_seed(9);
    for _ in 0..500 {
        let text = (0..rng.usize(..20)).map(|_| rng.choice(fragments).unwrap()).collect::<Vec<_>>().concat();
        let stored: Vec<_> = stored_v2_effects::Token::lexer(&text).spanned().collect();
        let derived: Vec<_> = derived_v2_effects::Token::lexer(&text).spanned().collect();
        assert_eq!(format!("{stored:?}"), format!("{derived:?}"));
    }
}

#[test]
fn a_stored_lexer_has_one_layout_in_memory_and_in_a_stream() {
    use lexgen::{
        Lexgen,
        indent::{Layout, Role},
        stream::Stream,
    };
    macro_rules! indents {
        ($module:ident, $text:expr) => {{
            let in_memory = $module::Token::lexer($text).indented(|_| Role::Code);
            let stream = Stream::<$module::Token, _>::new($text.as_bytes()).map_tokens(|_| ());
            [
                in_memory.filter(|(mark, _)| matches!(mark, Ok(Layout::Indent))).count(),
                stream
                    .indented(|_| Role::Code)
                    .filter(|(mark, _)| matches!(mark, Ok(Layout::Indent)))
                    .count(),
            ]
        }};
    }
    let text = "(* a\n  b *) x";
    assert_eq!(indents!(stored_v2, text), [0, 0]);
    let [in_memory, streamed] = indents!(stored_v1, "/* a\n  b */ x");
    assert_eq!(in_memory, streamed);
}

#[test]
fn a_stored_lexer_streams_promptly_and_in_linear_time() {
    crate::growth::assert_linear(|size| {
        let mut feed =
            lexgen::stream::Feed::<stored_v1::Token>::new().map_tokens(|token| format!("{token:?}"));
        for byte in format!("(*{}*)\"", "(**)".repeat(size)).bytes() {
            assert!(feed.next().is_none());
            feed.inner().push(&[byte]);
        }
        assert_eq!(feed.next().unwrap().unwrap(), "Quote");
    });
}
