//! Drawings of lexers, and the runs through them.
#![cfg(feature = "toolkit")]

use lexgen_core::{
    Dfa, Limits, Nfa,
    internal::{Drawing, Folding, Narrator, graph_size, parse_as_written},
    lexer::{Automaton, Matcher, Rule, RuleSet},
    toolkit::Stage,
};

fn lexer(rules: &[(&str, &str)]) -> Automaton {
    let mut set = RuleSet::default();
    set.rules = rules.iter().map(|&(name, regex)| Rule::new(name, Matcher::Regex(regex.into()))).collect();
    Automaton::compile(set).unwrap()
}

fn label(drawing: &Drawing, node: usize) -> String {
    let dot = drawing.graph.to_dot();
    dot.split(&format!("  n{node} [label=\"")).nth(1).unwrap().split('"').next().unwrap().to_owned()
}

const RULES: [(&str, &str); 8] = [
    ("If", "(?i)if"),
    ("Truth", "true|false"),
    ("Run", "run"),
    ("Shout", "go!"),
    ("Name", "[a-zA-ZſK]+"),
    ("Raw", "r#[a-z]*#"),
    ("Zero", "0"),
    ("Int", "[0-9][0-9]+"),
];

#[test]
fn only_words_that_another_rule_matches_are_folded() {
    let whole = lexer(&RULES);
    let drawing = Drawing::new(&whole, Stage::Minimal, Folding::Folded);
    let last = drawing.steps(b"run", 0, 0).pop().unwrap();
    assert_eq!(drawing.folded, 3);
    assert!(label(&drawing, last.nodes[0]).ends_with(r" Name\n+ 3 keywords: If Truth Run"));
    assert_eq!(graph_size(&drawing.graph), graph_size(&lexer(&RULES[3..]).graph(Stage::Minimal)));
    assert_eq!(
        Drawing::new(&whole, Stage::Minimal, Folding::Unfolded).graph.to_dot(),
        whole.graph(Stage::Minimal).to_dot()
    );
}

#[test]
fn keywords_that_hide_a_tie_stay() {
    let rules = [("Both", "a"), ("Left", "[a-m]+"), ("Right", "[an-z]")];
    let mut set = RuleSet::default();
    for (priority, (name, regex)) in [2, 1, 1].into_iter().zip(rules) {
        let mut rule = Rule::new(name, Matcher::Regex(regex.into()));
        rule.priority = Some(priority);
        set.rules.push(rule);
    }
    assert_eq!(Drawing::new(&Automaton::compile(set).unwrap(), Stage::Dfa, Folding::Folded).folded, 0);
}

#[test]
fn every_stage_reads_as_far_as_the_rules_do() {
    let whole = lexer(&RULES);
    let text = b"IFtrue0go!r#ab 01run";
    for explanation in whole.explain(text) {
        let start = explanation.token.span.start;
        let reached = explanation.attempts.iter().map(|attempt| attempt.reached).max().unwrap_or(start);
        assert_eq!(Narrator(&whole).explain_at(text, start).unwrap().reason, explanation.reason);
        for stage in [Stage::Nfa, Stage::Dfa, Stage::Minimal] {
            for folding in [Folding::Folded, Folding::Unfolded] {
                let steps = Drawing::new(&whole, stage, folding).steps(text, start, 0);
                assert!(
                    steps.iter().map(|step| step.end).eq(start..=reached),
                    "{stage:?} {folding:?} at {start}"
                );
            }
        }
    }
}

#[test]
fn caseless_keywords_fold_whatever_their_letters() {
    let rules = [("Select", "(?i)select"), ("Break", "(?i)break"), ("Odd", "ſo"), ("Name", "[a-zA-Z]+")];
    for bytes in [false, true] {
        let mut set = lexer(&rules).rules().clone();
        set.bytes = bytes;
        let drawing = Drawing::new(&Automaton::compile(set).unwrap(), Stage::Minimal, Folding::Folded);
        assert_eq!(drawing.folded, 2);
        assert!(drawing.graph.to_dot().contains("2 keywords: Select Break"));
    }
    let narrow = lexer(&[("Select", "(?i)select"), ("Name", "[a-z]+")]);
    assert_eq!(Drawing::new(&narrow, Stage::Minimal, Folding::Folded).folded, 0);
}

#[test]
fn the_nfa_has_the_positions_that_are_written() {
    let limits = Limits::default();
    for (regex, positions) in [
        ("a|b", 2),
        ("[ab]", 1),
        ("(a|b)*abb", 5),
        ("ab*|ac*", 4),
        ("a|a|", 2),
        ("x(?i)a|b", 3),
        ("(?x) a | # c\n b", 2),
    ] {
        let pattern = parse_as_written(regex, &limits).unwrap();
        assert_eq!(pattern.position_count(), positions, "{regex}");
        let written = Dfa::from_nfa(&Nfa::glushkov(&pattern, &limits).unwrap(), &limits).unwrap();
        assert_eq!(written.word_between(&Dfa::from_regex(regex).unwrap(), &limits), Ok(None), "{regex}");
    }
    let drawing = Drawing::new(&lexer(&[("Either", "a|é")]), Stage::Nfa, Folding::Folded);
    for (text, position) in [("a", "1"), ("é", "2")] {
        let last = drawing.steps(text.as_bytes(), 0, 0).pop().unwrap();
        assert_eq!(last.nodes.iter().map(|&node| label(&drawing, node)).collect::<Vec<_>>(), [position]);
    }
}
