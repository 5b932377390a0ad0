//! The program from end to end.

use std::{
    io::{Read, Write},
    process::{Command, Stdio},
};

const RULES: &str = r#"use lexgen::Lexgen;

#[derive(Debug, Lexgen)]
#[lexgen(skip r"\s+")]
enum Token {
    #[token("let")] Let,
    #[token("+")] Plus,
    #[token("\"<é>&\\")] Odd,
    #[regex("[a-zé]+")] Name,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())] Int(u8),
    #[regex(r"[0-9]+\.[0-9]+")] Float,
}
"#;

const SUMS: &str = "sum = sum '+' 'n' | 'n'";

/// The first version of the automata's format, which must stay readable.
const STORED_PDA: &str =
    "# a^n b^n\nstart p Z\nfinal r\np, a, ε -> p, A\np, b, A -> q, ε\nq, \"b\", A -> q\nq ε Z -> r Z\n";

struct Folder(tempfile::TempDir);

#[derive(Debug)]
struct Run {
    code: i32,
    out: String,
    err: String,
}

impl Folder {
    fn with(files: &[(&str, &[u8])]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let standard = [("rules.rs", RULES.as_bytes()), ("sums.bnf", SUMS.as_bytes())];
        standard
            .iter()
            .chain(files)
            .for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
        Self(folder)
    }

    fn start(&self, args: &[&str]) -> std::process::Child {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lexgen"));
        command.args(args).current_dir(self.0.path()).env_remove("CLICOLOR_FORCE");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    /// The arguments are separated by spaces.
    fn run(&self, args: &str, input: &str) -> Run {
        let mut child = self.start(&args.split(' ').collect::<Vec<_>>());
        // A command that fails early does not read its input.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(!err.contains('\x1B') && !out.contains('\x1B'), "colour in a pipe");
        Run { code: output.status.code().unwrap(), out, err }
    }
}

impl Run {
    /// Checks the exit status, and that each part was printed on one stream or the other.
    #[track_caller]
    fn has(self, code: i32, parts: &[&str]) -> String {
        assert!(
            self.code == code && parts.iter().all(|part| self.out.contains(part) || self.err.contains(part)),
            "{self:#?}"
        );
        self.out
    }
}

fn run(args: &str, input: &str) -> Run {
    Folder::with(&[]).run(args, input)
}

#[test]
fn tokens() {
    let out =
        run("tokens rules.rs -", "let é\r\n  \x1B7").has(1, &["callbacks are not run", "standard input:2:3"]);
    let rows: Vec<Vec<&str>> = out.lines().map(|line| line.split_whitespace().collect()).collect();
    assert_eq!(
        rows,
        [
            ["Let", "1:1", "\"let\""],
            ["Name", "1:5", "\"é\""],
            ["!error", "2:3", r#""\u{1b}""#],
            ["Int", "2:4", "\"7\""]
        ]
    );
    let json = |input: &str| {
        serde_json::from_str::<serde_json::Value>(&run("tokens rules.rs - --json", input).has(0, &[]))
            .unwrap()
    };
    let odd = serde_json::json!([{"name": "Odd", "error": false, "line": 1, "column": 2, "start": 4, "end": 11, "text": "\"<é>&\\"}]);
    assert_eq!([json("\u{FEFF} \"<é>&\\"), json("")], [odd, serde_json::json!([])]);
}

#[test]
fn files_as_people_save_them() {
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    let latin = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<u8>>();
    let forms = |text: &str| {
        let marked = format!("\u{FEFF}{}", text.trim_end().replace('\n', "\r\n"));
        [
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            latin(text),
            utf16(text, u16::to_le_bytes),
        ]
    };
    let (text, expected) = ("let é\n+ 1\n", run("tokens rules.rs -", "let é\n+ 1\n").has(0, &[]));
    let needs = [
        None,
        None,
        None,
        Some(("latin-1", "line 8 has the byte 0xE9")),
        Some(("utf-16le", "looks like UTF-16LE")),
    ];
    for ((rules, input), needs) in forms(RULES).iter().zip(forms(text)).zip(needs) {
        let folder = Folder::with(&[("r.rs", rules), ("in", &input)]);
        let option = needs.map_or(String::new(), |(encoding, cause)| {
            folder.run("tokens r.rs in", "").has(2, &[cause, "--encoding"]);
            format!(" --encoding {encoding}")
        });
        assert_eq!(folder.run(&format!("tokens r.rs in{option}"), "").has(0, &[]), expected);
    }
}

#[test]
fn finding_the_enum() {
    let two = b"mod m { fn f() { #[cfg_attr(x, derive(logos::Logos))] pub(crate) enum A { #[cfg_attr(x, token(\"a\"))] X } } }
        macro_rules! m { ($n:ident) => { #[derive(Logos)] enum $n {} } } enum Plain {} #[derive(Lexgen)] enum Bee { #[token(b\"\\xFF\")] Y }";
    let folder = Folder::with(&[
        ("two.rs", two),
        ("none.rs", b"enum A {}"),
        ("open.rs", b"enum A {"),
        ("in", b"\xFF"),
    ]);
    folder.run("tokens two.rs in", "").has(2, &["`A`, `Bee`", "--enum"]);
    folder.run("tokens two.rs - --enum A", "a").has(0, &["X", "taken as enabled"]);
    folder.run("tokens two.rs in --enum Bee", "").has(0, &[r#""\xFF""#]);
    folder.run("check two.rs --enum Be", "").has(2, &["did you mean `Bee`?"]);
    folder.run("generate two.rs", "").has(1, &["depend on `cfg`"]);
    folder.run("check none.rs", "").has(2, &["no enum here derives"]);
    folder.run("check open.rs", "").has(2, &["open.rs:1:8"]);
    folder.run("check gone.rs", "").has(2, &["cannot read gone.rs"]);
    folder.run("tokens", "").has(2, &["Usage"]);
}

#[test]
fn check_and_explain() {
    run("check rules.rs --uncovered --backing-up", "")
        .has(0, &["minimal states", "no rule covers \"A\"", "`Float` /", "on \"0.\""]);
    let folder = Folder::with(&[(
        "tie.rs",
        b"#[derive(Logos)]\nenum T { #[regex(\"[a-c]\")] A, #[regex(\"[c-e]\")] B }",
    )]);
    folder.run("check tie.rs", "").has(1, &["`A` and `B` both match \"c\"", "tie.rs:2:39", "priority = 3"]);
    folder.run("tokens tie.rs -", "").has(2, &["both match"]);
    run("explain rules.rs let", "").has(0, &["priority is higher (6 over 2)"]);
    run("explain rules.rs lets1.", "").has(
        1,
        &["`Name` has the longest match", "reads \"1.\" and does not match", "no rule can start here"],
    );
}

#[test]
fn graphs_keep_text_as_text() {
    let dot = run("graph rules.rs --stage nfa --rule Odd", "")
        .has(0, &[r#"label="\"""#, "&amp;", r#"label="\\\\""#]);
    assert!(!dot.contains("Name"));
    let mermaid = run("graph rules.rs --format mermaid", "").has(0, &["flowchart LR", "#34;", "#60;"]);
    assert!(!mermaid.replace("<br>", "").contains(['<', '&', '\\']));
    assert_eq!(run("graph a(b|c)* --stage dfa", "").has(0, &["[bc]"]).matches("oval").count(), 3);
    run("graph rules.rs --rule Nmae", "").has(2, &["did you mean `Name`?"]);
    let has_graphviz = Command::new("dot").arg("-V").output().is_ok();
    run("graph rules.rs --format svg", "")
        .has(if has_graphviz { 0 } else { 2 }, &[if has_graphviz { "&lt;</text>" } else { "Graphviz" }]);
}

#[test]
fn generate() {
    let code = run("generate rules.rs", "")
        .has(0, &["#[derive(Debug)]\nenum Token {\n    Let,", "impl<'s> __lexgen::Lexgen<'s> for Token"]);
    assert!(!code.contains("#[token") && !code.contains("unsafe"));
    run("generate rules.rs -o rules.rs", "").has(2, &["would replace the rules"]);
}

#[test]
fn regexes() {
    let info: serde_json::Value =
        serde_json::from_str(&run("regex info --json --steps (a|b)*abb", "").has(0, &[])).unwrap();
    assert_eq!((&info["minimal_states"], info["rounds"].as_array().map(Vec::len)), (&4.into(), Some(4)));
    run("regex info é+ --steps", "").has(0, &["minimal states  2", "round 0"]);
    run("regex compare (a*b*)* [ab]*", "").has(0, &["equivalent"]);
    run("regex compare -a* -(aa)*", "").has(1, &["only the first matches \"-a\""]);
    let printed = ["and [a-c]+ .b", "or a b", "minus a* a+", "not (?s).+"]
        .map(|args| run(&format!("regex {args}"), "").has(0, &[]));
    assert_eq!(printed, ["[a-c]b\n", "[ab]\n", "(?:)\n", "(?:)\n"]);
    run("regex not a(", "").has(2, &["unclosed group", "pattern:1:2"]);
    run("regex info [01]*1[01]{9} --max-states 100", "").has(2, &["--max-states"]);
}

#[test]
fn grammars() {
    for engine in ["pda", "cyk"] {
        let parse = |more: &str, input: &str| {
            run(&format!("grammar parse sums.bnf - --engine {engine}{more}"), input)
        };
        assert_eq!(parse("", "n +\tn").has(0, &[]), "sum\n  sum\n    \"n\"\n  \"+\"\n  \"n\"\n");
        parse("", "n + x").has(1, &["this is no token", "expected \"n\"", "input:1:5"]);
        let quiet = [parse(" --quiet", "n"), parse(" --quiet", "")];
        assert_eq!(quiet.map(|run| (run.code, run.out + &run.err)), [(0, String::new()), (1, String::new())]);
    }
    run("grammar parse sums.bnf - --table", "n + n").has(0, &["1-1: sum\n3-3: sum\n1-3: sum\n"]);
    run("grammar parse sums.bnf - --format dot", "n").has(0, &["n0 -> n1"]);
    run("grammar parse sums.bnf - --engine cyk", &"n + ".repeat(9000)).has(2, &["PDA engine"]);
    run("grammar check sums.bnf --ll1", "").has(0, &["not LL(1)", "no ambiguity in any sentence"]);
    run("grammar cnf sums.bnf", "").has(0, &["sum = sum sum_1 | \"n\" ;"]);
    assert_eq!(run("grammar sample sums.bnf --shortest", "").has(0, &[]), "n\n");
    let folder = Folder::with(&[
        ("g.bnf", b"s = 'let' Name ('+' Int)*"),
        ("bad.bnf", b"s = t"),
        ("empty.bnf", b"s = s"),
    ]);
    for sentence in folder.run("grammar sample g.bnf --tokens rules.rs -n 3", "").has(0, &[]).lines() {
        folder.run("grammar parse g.bnf - --tokens rules.rs", sentence).has(0, &["Name \"a\""]);
    }
    folder.run("grammar parse bad.bnf -", "").has(2, &["there is no rule `t`", "bad.bnf:1:5"]);
    folder.run("grammar check empty.bnf", "").has(2, &["the language is empty"]);
}

#[test]
fn automata() {
    let printed = run("grammar pda sums.bnf", "").has(0, &[]);
    let folder = Folder::with(&[
        ("sums.pda", printed.as_bytes()),
        ("stored.pda", STORED_PDA.as_bytes()),
        ("bad.pda", b"start p\np a -> q"),
    ]);
    folder.run("pda run sums.pda", "n + n").has(0, &["accepted"]);
    folder.run("pda run stored.pda - --trace", "a a b b").has(0, &["[A A Z]"]);
    folder.run("pda run stored.pda", "a a b").has(1, &["ends too soon"]);
    folder.run("pda check stored.pda", "").has(0, &["deterministic"]);
    folder.run("pda check sums.pda", "").has(1, &["not deterministic"]);
    folder.run("pda check bad.pda", "").has(2, &["bad.pda:2:1"]);
    let converted = folder.run("pda convert stored.pda", "").has(0, &["empty-stack"]);
    let grammar = folder.run("pda grammar -", &converted).has(0, &[]);
    let folder = Folder::with(&[("g.bnf", grammar.as_bytes())]);
    assert_eq!(["a a b b", "a b b"].map(|word| folder.run("grammar parse g.bnf - -q", word).code), [0, 1]);
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = Folder::with(&[]);
    let mut child = folder.start(&["grammar", "sample", "sums.bnf", "-n", "1000000"]);
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

const DECLARED: &str = r#"#[derive(lexgen::Lexgen)]
#[lexgen(skip " +")]
enum Token<'s> {
    #[regex(r"(?<key>[^ =\[]+)=(?<value>[0-9]+)?")] Pair { key: &'s str, value: Option<&'s str> },
    #[regex(r"\[(?<level>=*)\[", until = r"\]\k<level>\]")] Long,
    #[eof] End,
}
"#;

#[test]
fn shows_groups_closers_and_the_end() {
    let folder = Folder::with(&[("declared.rs", DECLARED.as_bytes()), ("pairs.bnf", b"all = Pair* End")]);
    let run = folder.run("tokens declared.rs - --json", "a=1 [=[ ]] ]=] b=");
    let tokens: serde_json::Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(tokens[0]["groups"], serde_json::json!({ "key": "a", "value": "1" }));
    assert_eq!(tokens[1]["text"], "[=[ ]] ]=]");
    assert_eq!(tokens[2]["groups"], serde_json::json!({ "key": "b", "value": null }));
    assert_eq!((&tokens[3]["name"], &tokens[3]["start"]), (&"End".into(), &17.into()));

    let unclosed = folder.run("tokens declared.rs -", "a=1 [[");
    assert!(unclosed.code == 1 && unclosed.out.contains(r#""a=1"  key="a"  value="1""#), "{unclosed:?}");
    assert!(unclosed.err.contains("standard input:1:5"), "{unclosed:?}");
    let tree = folder.run("grammar parse pairs.bnf - --tokens declared.rs", "a=1").out;
    assert_eq!(tree, "all\n  Pair \"a=1\"\n  End \"\"\n");
}

#[test]
fn notes_a_rule_that_would_swallow_a_byte_order_mark() {
    let kept = DECLARED.replace("(skip", "(bom = keep, skip");
    let skipped = DECLARED.replace("(skip", "(bom = skip, skip");
    let folder = Folder::with(&[
        ("default.rs", DECLARED.as_bytes()),
        ("kept.rs", kept.as_bytes()),
        ("skipped.rs", skipped.as_bytes()),
    ]);
    assert!(folder.run("check default.rs", "").err.contains("would take a leading byte-order mark"));
    assert_eq!(folder.run("check kept.rs", "").err, "");
    assert!(folder.run("tokens skipped.rs -", "\u{FEFF}a=1").out.contains(r#"key="a""#));
    assert!(!folder.run("tokens kept.rs -", "\u{FEFF}a=1").out.contains(r#"key="a""#));
}
