//! The runtime's table walker on many random rule sets, whose tables are made as the test runs.

use fastrand::Rng;

use lexgen_core::lexer::Automaton;

use crate::{
    oracle::{NO_BUMP, Oracle},
    random::{Flavour, sample},
    texts,
    walk::{interpret, walk},
};

fn check(flavour: Flavour, seeds: u64) {
    let (mut compiled, mut matched) = (0, 0);
    for seed in 1000..1000 + seeds {
        let (sample, mut rng) = (sample(flavour, seed), Rng::with_seed(seed));
        let Ok(automaton) = Automaton::compile(sample.set.clone()) else { continue };
        let oracle = Oracle::new(&sample.set);
        for length in [1, 2, 5, 9, 20, 20, 40, 80] {
            let text = texts::text(&sample, &mut rng, length).replace('\u{FEFF}', "");
            let found = walk(&automaton, &text);
            assert_eq!(found, oracle.lexemes(&text, NO_BUMP, &found), "{flavour:?} {seed} on {text:?}");
            assert_eq!(found, interpret(&automaton, &text), "{flavour:?} {seed} on {text:?}");
            matched += found.iter().filter(|lexeme| lexeme.0 != "!error").count();
        }
        // Long repeats make runs back up far enough to engage the guard.
        for _ in 0..3 {
            let text = [0; 2]
                .map(|_| texts::text(&sample, &mut rng, 3).repeat(120) + &texts::text(&sample, &mut rng, 4))
                .concat();
            assert_eq!(
                walk(&automaton, &text),
                interpret(&automaton, &text),
                "{flavour:?} {seed} on {text:?}"
            );
        }
        compiled += 1;
    }
    assert!(
        compiled > seeds / 2 && matched as u64 > 5 * seeds,
        "{compiled} sets and {matched} tokens prove little"
    );
}

#[test]
fn agrees_on_plain_rules() {
    check(Flavour::Soup, 400);
}

#[test]
fn agrees_on_languages() {
    check(Flavour::Language, 40);
}

#[test]
fn agrees_on_rules_with_context() {
    check(Flavour::Context, 700);
}

#[test]
fn agrees_on_everything_together() {
    check(Flavour::Everything, 60);
}

/// Rules and input over two letters, where nearly every run meets an earlier one.
#[test]
fn the_guard_changes_no_token() {
    use lexgen_core::lexer::{Matcher, Otherwise, Rule, RuleSet, Shift};
    const LOOPS: [&str; 8] = ["a+", "(aa)+", "(aaa)+", "(ab)+", "[ab]+", "(a|ba)*b", "a[ab]*", "(a{5})+b?a+"];
    let mut rng = Rng::with_seed(7);
    for round in 0..250 {
        let mut far =
            || format!("{}{}", rng.choice(LOOPS).unwrap(), rng.choice(["c", "cc", "$", "d"]).unwrap());
        let mut rules = ["a", "b", "aa", "ab", &far(), &far()]
            .map(|regex| Rule::new(regex, Matcher::Regex(regex.into())));
        if round % 2 == 0 {
            (rules[2].followed_by, rules[3].not_followed_by) =
                (Some(far().as_str().into()), Some(far().as_str().into()));
            rules[round % 4].followed_by = Some(far().as_str().into());
        }
        rules.iter_mut().enumerate().for_each(|(index, rule)| rule.priority = Some(index));
        let mut set = RuleSet::new(rules.to_vec());
        if round % 3 == 0 {
            // The short rules get a mode of their own, which is entered only by falling back.
            set.modes = vec!["Long".to_owned(), "Short".to_owned()];
            set.otherwise.push(Otherwise::switch(0, 1));
            for rule in &mut set.rules[..4] {
                rule.modes = vec![1];
                rule.shift = Some(Shift::Switch(0));
            }
        }
        let automaton = Automaton::compile(set).unwrap();
        let mut stretch = || {
            rng.choice(["a", "a", "ab", "aab"]).unwrap().repeat(rng.usize(..150))
                + rng.choice(["", "b", "c", "cc", "d"]).unwrap()
        };
        let text: String = (0..5).map(|_| stretch()).collect();
        assert_eq!(walk(&automaton, &text), interpret(&automaton, &text), "{rules:?} on {text:?}");
    }
}
