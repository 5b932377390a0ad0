//! The commands on token rules and regexes.

use std::{io::Read, process::Command};

use crate::folder::{Folder, RULES, run};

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
fn check_says_which_modes_suit_blocks() {
    let check = |options: &str, variants: &str| {
        let rules = format!("#[derive(Lexgen)] #[lexgen({options})] enum T {{ {variants} }}");
        Folder::with(&[("t.rs", rules.as_bytes())]).run("check t.rs", "")
    };
    check(r#"skip " +""#, r#"#[regex("[a-z]+")] Name"#).has(0, &["can be lexed in blocks."]);
    check(r#"skip ",""#, r#"#[regex("[^,]+")] Field"#).has(0, &["do not suit blocks"]);
    let variants = r#"#[regex("[a-z]+")] Name, #[token("'", push = Text)] #[token("'", mode = Text, pop)] Quote,
        #[regex("[^']+", mode = Text)] Chars"#;
    check("modes(Code, Text)", variants).has(0, &["can be lexed in blocks, except in `Text`."]);
}

#[test]
fn check_names_the_rules_that_miss_the_fast_paths() {
    let check = |variants: &str| {
        let rules = format!(
            r#"#[derive(Lexgen)] #[lexgen(skip " +")]
            enum T {{ #[regex("[a-zA-Z_]+")] Name, #[token("while", ignore(case))] While, {variants} }}"#
        );
        Folder::with(&[("t.rs", rules.as_bytes())]).run("check t.rs", "")
    };
    check(r#"#[regex("[0-9]+([.][0-9]+)?")] Number, #[regex("'[^']*'")] Text, #[token("<<=")] Shift"#)
        .has(0, &["Every rule takes the fast paths"]);
    let cases = [
        (r##"#[regex("(?m)^#")] X, #[token("#!")] Y"##, "looks behind", "`X` on \"#\""),
        (r#"#[regex("0{100}")] X"#, "not among the likeliest", "`X` on \"0000"),
        (r#"#[token("not-in")] X"#, "begins as a name", "`X` on \"not-in\", at \"-\""),
        (r#"#[token("interface", ignore(case))] X"#, "first 8 bytes", "`X` on \"interface\""),
        (r#"#[token("Nil")] X, #[regex("(?i)if|do")] Y"#, "ignore case", "`X` on \"Nil\""),
        (r#"#[regex(r"\d+")] X"#, "non-ASCII", "`X` on \"٠\""),
    ];
    for (variants, cause, example) in cases {
        let ran = check(variants);
        assert!(!ran.out.contains("`Name`") && !ran.out.contains("`While`"), "{}", ran.out);
        ran.has(0, &["miss the fast paths", cause, example, "help:"]);
    }
    check(r#"#[token("ask", ignore(case))] Ask"#).has(0, &["Every rule takes the fast paths"]);
    let many: String = (0..30).map(|n| format!("#[token(\"keyword-{n}\")] K{n},")).collect();
    check(&many).has(0, &["`K24`", "and 5 more"]);
    let skipping = br#"#[derive(Lexgen)] #[lexgen(skip r"\s")] enum T { #[token("a")] A }"#;
    Folder::with(&[("t.rs", skipping)]).run("check t.rs", "").has(0, &["the skip \""]);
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

#[test]
fn keywords_are_folded_unless_asked_for() {
    for stage in ["nfa", "dfa", "minimal"] {
        let folded = run(&format!("graph rules.rs --stage {stage}"), "").has(0, &["Name\\n+ 1 keyword: Let"]);
        let unfolded = run(&format!("graph rules.rs --stage {stage} --unfold"), "").has(0, &["Let"]);
        assert!(
            !folded.contains("label=\"t\"")
                && unfolded.contains("label=\"t\"")
                && !unfolded.contains("keyword")
        );
    }
    let lit = |more: &str| {
        run(&format!("graph rules.rs --through let+{more}"), "").has(0, &[]).matches("filled").count()
    };
    assert_eq!([lit(""), lit(" --unfold")], [2, 4]);
    run("graph rules.rs --through let", "").has(0, &["\"let\" is Let", "penwidth"]);
    run("graph a|b --through a", "").has(2, &["needs a file of rules"]);
}

#[test]
fn highlighting_keeps_the_text_and_hides_its_escapes() {
    let folder = Folder::with(&[("in", b"let x\r\n+ y\x1B[2J")]);
    let output = folder.start(&["tokens", "rules.rs", "in", "--highlight"]).wait_with_output().unwrap();
    let coloured = String::from_utf8(output.stdout).unwrap();
    assert_eq!(anstream::adapter::strip_str(&coloured).to_string(), "let x\r\n+ y\\u{1b}[2J");
    let style_before =
        |text: &str| coloured[..coloured.find(&format!("m{text}\x1B")).unwrap()].rsplit('\x1B').next();
    assert!(style_before("x") == style_before("y") && style_before("x") != style_before("let"));
    assert_eq!(output.status.code(), Some(1));
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        run(&format!("completions {shell}"), "").has(0, &["determinize", "highlight"]);
    }
}

#[test]
fn explanations_say_what_refused_a_match() {
    let rules = br#"#[derive(Lexgen)] #[lexgen(skip_nested("/*", "*/"))] enum T {
        #[regex(r"[0-9]+\.", not_followed_by = r"\.")] Float, #[regex("[a-z]+", except = "goto")] Name }"#;
    let folder = Folder::with(&[("r.rs", rules)]);
    folder.run("explain r.rs 1..", "").has(1, &["would match \"1.\", but its lookahead fails there\n"]);
    folder
        .run("explain r.rs goto", "")
        .has(0, &["would match \"goto\", but `except` takes that out; it matches \"got\""]);
    folder.run("explain r.rs /*", "").has(1, &["opens here, and is not closed\n"]);
}

#[cfg(unix)]
#[test]
fn bash_completes_commands_and_options_and_leaves_files_to_itself() {
    let script = run("completions bash", "").has(0, &[]);
    let replies = |line: &str| {
        let call = r#"COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); word=${COMP_WORDS[COMP_CWORD]}
            _lexgen_or_files lexgen "$word" "${COMP_WORDS[COMP_CWORD - 1]}"; echo "${COMPREPLY[@]}""#;
        let folder = Folder::with(&[("try.sh", format!("{script}\nCOMP_WORDS=({line}); {call}").as_bytes())]);
        String::from_utf8(Command::new("bash").arg(folder.path("try.sh")).output().unwrap().stdout).unwrap()
    };
    assert_eq!(
        ["lexgen auto", "lexgen tokens --hi", "lexgen tokens ''"].map(replies),
        ["automaton\n", "--highlight\n", "\n"]
    );
}

#[test]
fn each_alternative_of_a_regex_is_a_position() {
    run("graph a|b --stage nfa", "").has(0, &[r#"label="a""#, r#"label="b""#]);
}
