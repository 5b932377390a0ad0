//! Warnings about rules that build, but do not match what they seem to.
#![cfg(feature = "lexer")]

use lexgen_core::{
    diagnostic::Severity,
    lexer::{Automaton, Dialect, HIDDEN_ALTERNATIVE, Matcher, Rule, RuleSet, UNCOUNTED_BRACKET},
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

fn one_rule(regex: &str) -> RuleSet {
    RuleSet::new(vec![Rule::new("A", Matcher::Regex(regex.into()))])
}

#[test]
fn a_lazy_repeat_lets_an_alternative_hide_a_later_one() {
    for (regex, matched, text) in [
        (r"(?s)'[^']*'|'''.*?'''", "''", "''''''"),
        (r"[rb]?('[^']*'|'''.*?''')", "''", "''''''"),
        (r"x(y|(?<s>'[^']*'|z|'''.*?'''))", "x''", "x''''''"),
        (r"'.*?'|r?'''.*?'''", "''", "''''''"),
        (r"<.*?>|<.*>", "<>", "<>>"),
        (r"<.*?>(i|in)", "<>i", "<>in"),
        (r"\d+|\d+\.\d+|'.*?'", "0", "0.0"),
        (r"0x[0-9]+|[0-9a-z]+|'.*?'", "0x0", "0x0a"),
        (r"'([^']|%.)*?'", "'%'", "'%''"),
        (r"'([^']|%.){0,5}?'", "'%'", "'%''"),
        (r"#.*?(\r|\r\n)", r"#\r", r"#\r\n"),
    ] {
        for bytes in [false, true] {
            let mut set = one_rule(regex);
            set.bytes = bytes;
            let found = warnings(set, HIDDEN_ALTERNATIVE);
            assert!(
                found.len() == 1 && found[0].contains(&format!("only \"{matched}\" of \"{text}\"")),
                "{found:?}"
            );
        }
        let mut set = one_rule(regex);
        set.dialect = Dialect::Logos;
        assert_eq!(warnings(set, HIDDEN_ALTERNATIVE), [""; 0]);
    }
}

#[test]
fn ordinary_lazy_rules_are_quiet() {
    for regex in [
        r"(?s)/\*.*?\*/",
        r"'(\\.|[^'])*?'",
        r"'(\\.|[^']){0,8}?'",
        r"'(\\\\|\\'|.)*?'",
        r"'(''|[^'])*?'",
        r"'''.*?'''|'[^']*'",
        r"'''.*?'''|'.*?'",
        r"<!--.*?-->|<\?.*?\?>",
        r"<!--.*?-->|<.*?>",
        r"/\*(.|\r\n|\n)*?(\*/|\z)",
        r"/\*.*?\*/|/\*.*",
        r"(?s)/\*.*?\*/|/\*.*?\z",
        r"'.*?'|'.*?\n",
        r"<('[^']*'|[^>])*?>",
        r"(a|ab).*?;",
        r"(r|rb)'.*?'",
        r"#.*?(\r\n|\r|\n|$)",
        r"'[^']*'|'''[^']*'''",
    ] {
        for bytes in [false, true] {
            let mut set = one_rule(regex);
            set.bytes = bytes;
            assert_eq!(warnings(set, HIDDEN_ALTERNATIVE), [""; 0]);
        }
    }
}

#[test]
fn a_rule_that_uses_up_its_allowance_leaves_some_for_the_next() {
    let overlapping: Vec<String> = (0..300).map(|n| format!("[a-z]*{n};")).collect();
    let mut set = one_rule(&format!("({}).*?!", overlapping.join("|")));
    set.rules.push(Rule::new("B", Matcher::Regex("'[^']*'|'''.*?'''".into())));
    assert_eq!(warnings(set, HIDDEN_ALTERNATIVE).len(), 1);
}
