//! Stored native grammars that look like something else keep their meaning.

use crate::folder::Folder;

const TOKENS: &str = r#"#[derive(Lexgen)]
#[lexgen(skip " ")]
enum Token {
    #[token("+")] Plus,
    #[token("(")] Open,
    #[token(")")] Close,
    #[regex("[0-9]+")] Int,
}"#;

/// A folder in which the stored file is `stored`.
pub(crate) fn with_stored(name: &str) -> Folder {
    let bytes = std::fs::read(format!("{}/../tests/stored/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    Folder::with(&[("stored", &bytes), ("tokens.rs", TOKENS.as_bytes())])
}

#[test]
fn each_keeps_its_language() {
    for (name, accepted, rejected) in [
        ("idle_group.bnf", "f y f y x", "f ( y ) x"),
        ("commas.bnf", "x x", "x , x"),
        ("spaced_repeat.bnf", "x x end", "x + end"),
        ("odd_terminators.bnf", "a b", "a b ;"),
        ("code_in_comment.bnf", "a _ b", "a b"),
        ("braced_rules.bnf", "x w w x", "w"),
        ("broken_lines.bnf", "f ( )", ")"),
        ("quoted_dots.bnf", "...", "b"),
        ("curly_quotes.bnf", "a“b", "a"),
        ("mixed_definers.bnf", "a b", "a rest rest = b"),
        ("xml_name.bnf", "a", "a a"),
    ] {
        let folder = with_stored(name);
        let verdicts = [accepted, rejected].map(|input| folder.run("grammar parse stored -", input).code);
        assert_eq!(verdicts, [0, 1], "{name}");
    }
    let folder = with_stored("named_signs.bnf");
    folder.run("grammar parse stored - --tokens tokens.rs", "1 + (2)").has(0, &[]);
    folder.run("grammar parse stored - --tokens tokens.rs", "1 + ()").has(1, &[]);
}

#[test]
fn a_doubt_is_a_warning_that_naming_the_notation_silences() {
    let folder = with_stored("idle_group.bnf");
    let said = ["warning[notation]", "stored:1:14", "read as native notation", "--notation bnf"];
    let tree = folder.run("grammar parse stored -", "f y x").has(0, &said);
    assert_eq!(tree, "call\n  \"f\"\n  arg\n    \"y\"\n  call\n    \"x\"\n");
    folder.run("grammar check stored --effort 1000", "").has(0, &["warnings: 1"]);
    for silencer in ["--notation native", "--quiet"] {
        let run = folder.run(&format!("grammar parse stored - {silencer}"), "f y x");
        assert_eq!((run.code, &*run.err), (0, ""));
    }
    folder.run("grammar parse stored - --notation bnf", "f ( y ) x").has(0, &[]);
}
