//! The commands on grammars.

use crate::folder::{Folder, run};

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
    run("grammar parse sums.bnf - --table", "n + n")
        .has(0, &["3 │  {sum}\n2 │  ∅      ∅\n1 │  {sum}  ∅  {sum}\n     n      +  n\n"]);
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
fn the_notation_is_named_and_can_be_chosen() {
    let folder = Folder::with(&[("anbn.txt", "S -> aSb | λ".as_bytes()), ("two.txt", b"S -> aS | #")]);
    folder
        .run("grammar parse anbn.txt -", "aabb")
        .has(0, &["read as textbook notation", "terminals: \"a\" \"b\""]);
    assert_eq!(folder.run("grammar parse anbn.txt - -q", "aab").err, "");
    assert_eq!(folder.run("grammar print anbn.txt", "").has(0, &[]), "S = \"a\" S \"b\" | ε ;\n");
    folder.run("grammar check sums.bnf", "").has(0, &["read as native notation"]);
    folder.run("grammar check two.txt", "").has(2, &["two readings", "--notation textbook", "two.txt:1:11"]);
    folder.run("grammar parse two.txt - --notation textbook", "aa#").has(0, &[]);
    folder.run("grammar check anbn.txt --notation yacc", "").has(2, &["read as yacc", "expected a rule"]);
    folder.run("grammar parse sums.bnf -", "n+n").has(1, &["--unspaced"]);
    folder.run("grammar parse sums.bnf - --unspaced", "n+n").has(0, &[]);
}

#[test]
fn a_start_and_assumed_tokens() {
    let folder = Folder::with(&[("g.ebnf", b"block ::= { call } eof\ncall ::= ident '(' [ ident ] ')'")]);
    assert_eq!(folder.run("grammar check g.ebnf", "").err.matches("there is no rule `ident`").count(), 1);
    folder.run("grammar parse g.ebnf - --assume-tokens", "ident ( ) eof").has(0, &[]);
    folder.run("grammar parse g.ebnf - --assume-tokens --start call", "ident ( ident )").has(0, &[]);
    folder.run("grammar check g.ebnf --assume-tokens --start cal", "").has(2, &["did you mean `call`?"]);
}

#[test]
fn yacc_over_a_lexer_and_a_second_tree() {
    let yacc = b"%token INT NAME\n%left '+'\n%%\ne: e '+' e { $$ = $1 + $3; } | INT | NAME | error ;";
    let folder = Folder::with(&[("sum.y", yacc)]);
    let parse = |input: &str| folder.run("grammar parse sum.y - --tokens rules.rs", input);
    assert!(!parse("1 + x").err.contains("more than one tree"));
    let run = parse("1 + x + 22");
    assert_eq!(run.err.matches("precedence").count(), 1);
    run.has(0, &["more than one tree", "e: x + 22", "Int \"22\""]);
}

#[test]
fn antlr_finds_its_lexer_grammar() {
    let folder = Folder::with(&[
        ("P.g4", b"parser grammar P; options { tokenVocab = L; } s : ID PLUS ID EOF ;"),
        ("L.g4", b"lexer grammar L; PLUS : '+' ; ID : [a-z]+ ;"),
    ]);
    folder.run("grammar parse P.g4 -", "ID + ID").has(0, &["read as ANTLR 4"]);
    folder.run("grammar parse P.g4 -", "a + b").has(1, &["an input names its tokens", "`ID + ID`"]);
}
