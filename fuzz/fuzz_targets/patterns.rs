//! Patterns become tables, and the runtime's walker over those agrees with the core's interpreter.
//!
//! Each line of the input is a rule, with `~` before its lookahead. The last line is the text.
#![no_main]

#[path = "../../tests/common/walk.rs"]
mod walk;

use lexgen_core::{
    Dfa, Nfa, Pattern,
    internal::shortcuts::{Action, Shortcuts},
    lexer::{Automaton, Matcher, Rule, RuleSet},
};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let Some((patterns, text)) = input.rsplit_once('\n') else { return };
    let rule = |(index, line): (usize, &str)| {
        let mut parts = line.split('~');
        let mut rule = Rule::new(index.to_string(), Matcher::Regex(parts.next().unwrap_or_default().into()));
        [rule.followed_by, rule.not_followed_by, rule.except] =
            [(); 3].map(|()| parts.next().filter(|part| !part.is_empty()).map(Into::into));
        rule.priority = (index % 3 > 0).then_some(index);
        rule
    };
    let mut set = RuleSet::new(patterns.lines().take(8).enumerate().map(rule).collect());
    (set.bytes, set.limits.max_states, set.limits.max_positions) = (text.starts_with('!'), 300, 300);
    let limits = set.limits;
    if let Ok(automaton) = Automaton::compile(set) {
        Shortcuts::new(&automaton, &[0, 1, 2, 3, 4, 5, 6, 7].map(Action), 0);
        let _ = (automaton.gaps(), automaton.backing_up(), automaton.explain(text.as_bytes()).count());
        for text in [text, &text.repeat(12)] {
            assert_eq!(walk::walk(&automaton, text), walk::interpret(&automaton, text));
        }
    }
    let dfa = |regex: &str| {
        Pattern::parse(regex, &limits)
            .and_then(|p| Nfa::thompson(&p, &limits))
            .and_then(|nfa| Dfa::from_nfa(&nfa, &limits))
    };
    if let Ok(first) = dfa(patterns)
        && let Ok(Ok(again)) = first
            .to_regex(200)
            .map(|regex| dfa(&regex).inspect_err(|error| assert!(error.to_string().contains("too"))))
    {
        assert!(again.minimize().is_isomorphic(&first.minimize()));
    }
});
