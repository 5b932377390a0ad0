//! Warnings about rules that build, but do not match what they seem to.
#![cfg(feature = "lexer")]

use lexgen_core::{
    diagnostic::Severity,
    lexer::{Automaton, Matcher, Rule, RuleSet, UNCOUNTED_BRACKET},
};

/// The text of each warning of this name.
fn warnings(set: RuleSet, name: &'static str) -> Vec<String> {
    let automaton = Automaton::compile(set).unwrap();
    let named = automaton.warnings().iter().filter(|warning| warning.severity == Severity::Warning(name));
    named.map(ToString::to_string).collect()
}

fn nests(delimiters: &[(&str, &str)]) -> RuleSet {
    let nest = |&(open, close): &(&str, &str)| Rule::new(open, Matcher::Nested(open.into(), close.into()));
    RuleSet::new(delimiters.iter().map(nest).collect())
}

#[test]
fn a_bracket_after_a_prefix_is_not_counted() {
    for nest in
        [("%r{", "}"), ("$(", ")"), ("%w[", "]"), ("%q<", ">"), ("$((", "))"), ("q«", "»"), ("{{", "}")]
    {
        assert_eq!(warnings(nests(&[nest]), UNCOUNTED_BRACKET).len(), 1, "{nest:?}");
    }
    let found = warnings(nests(&[("${", "}"), ("#{", "}"), ("(", ")")]), UNCOUNTED_BRACKET);
    assert!(found.len() == 2 && found[0].contains(r#"on "${a{b}c}", it ends after "${a{b}""#), "{found:?}");
}

#[test]
fn other_nests_are_quiet() {
    for nest in
        [("/*", "*/"), ("(*", "*)"), ("{-", "-}"), ("{", "}"), ("[[", "]]"), ("<!--", "-->"), ("#(", "]")]
    {
        assert_eq!(warnings(nests(&[nest]), UNCOUNTED_BRACKET), [""; 0]);
    }
    assert_eq!(warnings(nests(&[("$(", ")"), ("(", ")")]), UNCOUNTED_BRACKET), [""; 0]);
}

#[test]
fn the_fix_for_a_bracket_counts_it_and_changes_no_other_token() {
    let mut set = nests(&[("%r{", "}"), ("{", "}")]);
    set.rules[1].not_followed_by = Some("".into());
    set.rules.push(Rule::new("Brace", Matcher::Token("{".into())));
    let automaton = Automaton::compile(set).unwrap();
    let tokens = automaton.tokens(b"{%r{a{b}c}{").map(|token| (automaton.name_of(&token), token.span));
    assert!(tokens.eq([(Some("Brace"), 0..1), (Some("%r{"), 1..10), (Some("Brace"), 10..11)]));
}
