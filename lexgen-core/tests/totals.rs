//! The limits that count a whole set of rules. A low `max_states` keeps each case small.
#![cfg(feature = "lexer")]

use lexgen_core::{
    internal::UsedGroups,
    lexer::{Automaton, Matcher, Place, Rule, RuleSet},
};

/// `count` rules that begin differently and go on with `regex`.
fn rules(count: usize, regex: &str, change: impl Fn(&mut Rule, usize)) -> RuleSet {
    let mut set = RuleSet::default();
    set.limits.max_states = 1000;
    for number in 0..count {
        let regex = format!("{number}:{regex}");
        let mut rule = Rule::new(format!("V{number}"), Matcher::Regex(regex.as_str().into()));
        change(&mut rule, number);
        set.rules.push(rule);
    }
    set
}

fn follow(rule: &mut Rule, regex: &str) {
    rule.followed_by = Some(regex.into());
}

/// Checks that the set passes the total in this `unit`, and builds under a higher limit. Gives the error.
#[track_caller]
fn refusal(mut set: RuleSet, unit: &str) -> String {
    let errors = Automaton::compile(set.clone()).map(drop).unwrap_err();
    let [error] = &errors[..] else { panic!("{errors:?}") };
    assert!(
        error.message.contains(&format!("{unit} (a bound that grows with max_states = 1000)")),
        "{error}"
    );
    assert!(error.place == Place::Whole && error.related.len() == 3, "{error}");
    set.limits.max_states = 50_000;
    Automaton::compile(set).unwrap();
    error.to_string()
}

#[test]
fn lookaheads_add_up_and_the_costliest_is_named_first() {
    let set =
        rules(40, "", |rule, n| follow(rule, &format!("[ab]*a[ab]{{{}}}{n}", if n == 5 { 8 } else { 6 })));
    assert!(refusal(set, "4000 states").contains("cost most:\n`V5` /5:/: 5"));
    refusal(rules(20, "", |rule, n| follow(rule, &format!("(a?){{100}}a{{100}}{n}"))), "steps");
}

#[test]
fn a_lookahead_that_rules_share_counts_once() {
    let mut set = rules(300, "", |rule, _| follow(rule, "[ab]*a[ab]{8}"));
    set.limits.max_positions = 1500;
    Automaton::compile(set).unwrap();
}

#[test]
fn lookaheads_count_a_cell_for_each_column() {
    let mut set = rules(14, "", |rule, n| follow(rule, &format!("[ab]*a[ab]{{7}}{n}")));
    Automaton::compile(set.clone()).unwrap();
    let wide: String = ('\u{4E00}'..'\u{4F00}').collect();
    set.rules.push(Rule::new("Wide", Matcher::Token(wide.as_str().into())));
    refusal(set, "bytes");
}

#[test]
fn comparing_lookaheads_adds_up() {
    let same_text = |rule: &mut Rule, n: usize| {
        rule.matcher = Matcher::Token("k".into());
        follow(rule, &format!("{n};"));
    };
    Automaton::compile(rules(100, "", same_text)).unwrap();
    refusal(rules(400, "", same_text), "steps");
}

#[test]
fn nfas_add_up() {
    refusal(rules(20, "x", |rule, _| rule.except = Some("(a?){150}".into())), "steps");
    refusal(rules(20, "(a??){150}b", |_, _| {}), "steps");
}

#[test]
fn only_a_few_patterns_are_built_up_to_their_limit() {
    assert_eq!(Automaton::compile(rules(100, "(a?b?){5000}c", |_, _| {})).unwrap_err().len(), 3);
}

#[test]
fn lazy_ends_add_up() {
    refusal(rules(100, "[ab]+?", |rule, _| follow(rule, "a[ab]{4}x")), "steps");
}

#[test]
fn closers_and_nests_add_up() {
    let mut set = rules(60, "", |rule, _| rule.until = Some("(?&long)".into()));
    set.subpatterns.push(("long".to_owned(), "x".repeat(4000).as_str().into()));
    refusal(set, "steps");
    let nest = |rule: &mut Rule, n: usize| {
        rule.matcher = Matcher::Nested(format!("{n}:").as_str().into(), ";".into())
    };
    refusal(rules(200, "", nest), "bytes");
}

/// One rule with many groups, each of which needs some hundreds of states.
fn grouped(used: UsedGroups) -> RuleSet {
    let groups: String = (0..40).map(|n| format!("(?<g{n}>x*)y")).collect();
    rules(1, &format!("{groups}[ab]*a[ab]{{6}}"), |rule, _| rule.used_groups = used.clone())
}

#[test]
fn groups_that_are_used_add_up() {
    let errors = Automaton::compile(grouped(UsedGroups::All)).unwrap_err();
    assert!(errors.len() == 1 && errors[0].to_string().contains("`V0`"), "{errors:?}");
    refusal(rules(100, r"(?<g>\w+)=\w+", |rule, _| rule.used_groups = UsedGroups::All), "steps");
    let repeated = |rule: &mut Rule, _| rule.until = Some(r"\k<g>\k<g>\k<g>\k<g>;".into());
    refusal(rules(40, r"(?<g>\w+)=\w+;", repeated), "bytes");
    refusal(rules(100, r"(?<g>\w+)=\w+;", |rule, _| rule.until = Some(r"\k<g>;".into())), "steps");
}

#[test]
fn other_groups_cost_nothing_and_are_all_found() {
    let automaton = Automaton::compile(grouped(UsedGroups::Named(vec!["g7".to_owned()]))).unwrap();
    let text = format!("0:{}abbbbbb", "xy".repeat(40));
    let token = automaton.tokens(text.as_bytes()).next().unwrap();
    for n in 0..40 {
        assert_eq!(automaton.group(&token, &format!("g{n}"), text.as_bytes()), Some(2 + 2 * n..3 + 2 * n));
    }
}

#[test]
fn hundreds_of_small_lookaheads_and_groups_build() {
    let mut set = rules(400, r"(?<g>\w+)=\d+", |rule, n| {
        rule.used_groups = UsedGroups::All;
        follow(rule, &format!(r"\s*{n}\b"));
    });
    set.limits = Default::default();
    Automaton::compile(set).unwrap();
}
