//! The commands on finite and pushdown automata.

use crate::folder::{Folder, run};

/// The first version of each format, which must stay readable.
const STORED_PDA: &str = include_str!("../../../tests/stored/anbn.pda");
const STORED_FINITE: &str = include_str!("../../../tests/stored/ends_in_ab.fa");

#[test]
fn pushdown() {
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
fn a_pushdown_automaton_is_checked_and_drawn() {
    let glued = STORED_PDA.replace("p, a, ε -> p, A", "p, a, Z -> p, AZ");
    let folder = Folder::with(&[("stored.pda", STORED_PDA.as_bytes()), ("glued.pda", glued.as_bytes())]);
    folder
        .run("pda check glued.pda", "")
        .has(0, &["`AZ` is never popped", "write `A Z`", "`r` cannot be reached", "glued.pda:4:15"]);
    assert_eq!(folder.run("pda check stored.pda", "").err, "");
    folder.run("pda graph stored.pda", "").has(0, &[r#"label="\"b\", A → ε""#, "peripheries=2"]);
    folder.run("pda run stored.pda --unspaced", "aabb").has(0, &["accepted"]);
}

#[test]
fn finite() {
    let folder = Folder::with(&[("ab.fa", STORED_FINITE.as_bytes())]);
    folder.run("automaton check ab.fa", "").has(0, &["5 states, 2 symbols: not deterministic"]);
    folder.run("automaton run ab.fa --steps", "b ab\n").has(0, &["b      {p, s, t, the end}", "accepted"]);
    folder.run("automaton run ab.fa", "aba").has(1, &["ends too soon"]);
    folder.run("automaton run ab.fa", "acb").has(1, &["this is no token", "input:1:2"]);
    assert_eq!(folder.run("automaton regex ab.fa", "").has(0, &[]), "[ab]*ab\n");
    folder.run("automaton graph ab.fa --format mermaid", "").has(0, &["the end", "a#44; b"]);
    folder.run("automaton compare ab.fa --regex [ab]*b", "").has(1, &["only the second matches \"b\""]);
    for construction in ["determinize", "minimize"] {
        let printed = folder
            .run(&format!("automaton {construction} ab.fa --steps"), "")
            .has(0, &["# Subset construction"]);
        folder.run("automaton compare ab.fa -", &printed).has(0, &["equivalent"]);
        folder
            .run("automaton check -", &printed)
            .has(0, &["3 states, 2 symbols: deterministic and complete"]);
    }
    folder.run("automaton check -", STORED_PDA).has(2, &["lexgen pda"]);
}

#[test]
fn an_epsilon_in_a_regex_gets_a_note() {
    run("regex compare a|ε a?", "").has(1, &["`ε` is taken literally"]);
    run("regex compare a|() a?", "").has(0, &["equivalent"]);
}
