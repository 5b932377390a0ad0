//! The stages and the toolkit, against known values, each other, and the `regex` crate.
#![cfg(feature = "toolkit")]

use fastrand::Rng;
use lexgen_core::{Dfa, Error, Limits, Nfa, Pattern};

fn limits() -> Limits {
    Limits::default()
}

fn nfa(regex: &str) -> Nfa {
    Nfa::glushkov(&Pattern::parse(regex, &limits()).unwrap(), &limits()).unwrap()
}

fn dfa(regex: &str) -> Dfa {
    Dfa::from_regex(regex).unwrap()
}

fn random_regex(rng: &mut Rng, depth: u8) -> String {
    let atoms = ["a", "b", "a", "b", "[ab]", "[^a]", "é", ".", "-", "", r"\b", "(?m:$)", r"\n"];
    match rng.u8(if depth == 0 { 0..1 } else { 0..7 }) {
        0 => rng.choice(atoms).unwrap().to_owned(),
        1..=3 => random_regex(rng, depth - 1) + &random_regex(rng, depth - 1),
        4 => format!("({}|{})", random_regex(rng, depth - 1), random_regex(rng, depth - 1)),
        _ => format!(
            "({}){}",
            random_regex(rng, depth - 1),
            rng.choice(["*", "+", "?", "{2}", "{0,2}", "*?"]).unwrap()
        ),
    }
}

fn regexes(count: u64) -> impl Iterator<Item = String> {
    (0..count).map(|seed| random_regex(&mut Rng::with_seed(seed), 4))
}

/// Every word of up to four characters, shortest first.
fn words() -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|word| "ab-é\n".chars().map(move |c| format!("{word}{c}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(5).flatten().collect()
}

#[test]
fn known_glushkov_sets() {
    assert_eq!(nfa("a(ab|b)*b").state_count(), 6);
    let label = |nfa: &Nfa, state: usize| nfa.label(state).unwrap().to_string();
    let stars = nfa("a*b*cd*");
    assert_eq!(stars.follow(0).map(|state| label(&stars, state)).collect::<Vec<_>>(), ["a", "b", "c"]);
    let runs = &nfa("(a+b)*");
    let pairs = (1..runs.state_count())
        .flat_map(|from| runs.follow(from).map(move |to| label(runs, from) + &label(runs, to)));
    assert_eq!(pairs.collect::<Vec<_>>(), ["aa", "ab", "ba"]);
}

#[test]
fn the_kth_symbol_from_the_end_needs_two_to_the_k_states() {
    for k in 1..=10 {
        assert_eq!(dfa(&format!("[01]*1[01]{{{}}}", k - 1)).state_count(), 1 << k);
    }
}

#[test]
fn every_stage_matches_what_the_regex_crate_does() {
    let words = words();
    for regex in regexes(150) {
        let (expected, nfa, dfa) =
            (regex::Regex::new(&format!("^(?:{regex})$")).unwrap(), nfa(&regex), dfa(&regex));
        for word in &words {
            assert_eq!(
                [nfa.accepts(word), dfa.accepts(word)],
                [expected.is_match(word); 2],
                "{regex} on {word:?}"
            );
        }
        let first = words.iter().find(|word| expected.is_match(word)).map(|word| word.chars().count());
        let found = dfa
            .shortest_word()
            .inspect(|word| assert!(expected.is_match(word)))
            .map(|word| word.chars().count());
        assert!(first.is_none() || found.is_some() && found <= first, "{regex}");
    }
}

#[test]
fn both_constructions_and_all_three_minimisers_agree() {
    for regex in regexes(300) {
        let thompson = Nfa::thompson(&Pattern::parse(&regex, &limits()).unwrap(), &limits()).unwrap();
        let minimal = dfa(&regex);
        for subsets in [nfa(&regex), thompson].map(|nfa| Dfa::from_nfa(&nfa, &limits()).unwrap()) {
            let made = [
                subsets.minimize(),
                subsets.minimize_moore(&limits()).unwrap().0,
                subsets.pair_table(&limits()).unwrap().minimal(),
            ];
            assert!(
                made.iter()
                    .all(|made| made.is_isomorphic(&minimal) && made.state_count() == minimal.state_count()),
                "{regex}"
            );
        }
        assert!(minimal.minimize().is_isomorphic(&minimal), "{regex}");
    }
    assert!(!dfa("ab").is_isomorphic(&dfa("ac")) && !dfa("a*").is_isomorphic(&dfa("a+")));
}

#[test]
fn a_regex_survives_the_round_trip() {
    let classes = [
        r"\w+",
        r"[\w--a]\W",
        r"[\d.]|[^\d\]]x",
        r"[\s\S]",
        r"[\^\-&~ ]#",
        r"[\x{D7FF}-\x{E001}]",
        r"[\w\-]",
        r"[\w\s--\n]",
    ];
    let mut tried = 0;
    for regex in regexes(400).chain(classes.map(String::from)) {
        for language in [dfa(&regex), dfa(&regex).complement()] {
            let Ok(back) = language.to_regex(3000) else { continue };
            assert!(dfa(&back).is_isomorphic(&language.minimize()), "{regex} became {back}");
            tried += 1;
        }
    }
    assert!(tried > 750);
}

#[test]
fn regexes_come_back_readable_or_not_at_all() {
    for regex in
        ["[a-z]+", "a*b", "(ab)+", r"-?[0-9]+(\.[0-9]+)?", "colou?r", "a{9}", r"\w+", "(?:)", r"[^\s\S]"]
    {
        assert_eq!(dfa(regex).to_regex(100).unwrap(), regex);
    }
    assert_eq!(dfa("[01]*1[01]{9}").to_regex(5000).unwrap_err(), Error::RegexTooLong(5000));
}

#[test]
fn the_operations_obey_de_morgan_and_their_definitions() {
    let (words, all) = (words(), regexes(120).map(|regex| dfa(&regex)).collect::<Vec<_>>());
    for [a, b] in all.as_chunks().0 {
        let [union, both, only] = [Dfa::union, Dfa::intersection, Dfa::difference]
            .map(|operation| operation(a, b, &limits()).unwrap());
        let same = |x: Dfa, y: Result<Dfa, Error>| x.word_between(&y.unwrap(), &limits()).unwrap().is_none();
        assert!(same(union.complement(), a.complement().intersection(&b.complement(), &limits())));
        assert!(same(both.complement(), a.complement().union(&b.complement(), &limits())));
        for word in &words {
            let (x, y) = (a.accepts(word), b.accepts(word));
            assert_eq!(
                [&union, &both, &only, &a.complement()].map(|dfa| dfa.accepts(word)),
                [x || y, x && y, x && !y, !x]
            );
        }
        assert!(
            a.word_between(b, &limits()).unwrap().is_none_or(|word| a.accepts(&word) != b.accepts(&word))
        );
        assert_eq!(both.word_outside(a, &limits()), Ok(None));
    }
    assert_eq!(dfa("(?s).").word_outside(&dfa("[a-z]"), &limits()).unwrap().unwrap(), "0");
}

#[test]
fn residuals_are_reached_and_told_apart() {
    assert_eq!(dfa("(ab)+").residuals(), ["", "a", "ab", "b"]);
    for regex in regexes(60) {
        let (language, complete) = (dfa(&regex), dfa(&regex).complete());
        let (words, table) = (language.residuals(), language.pair_table(&limits()).unwrap());
        for (a, b) in (0..words.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let suffix = complete.suffix_between(a, b, &limits()).unwrap().unwrap();
            assert_ne!(
                language.accepts(&(words[a].clone() + &suffix)),
                language.accepts(&(words[b].clone() + &suffix)),
                "{regex}"
            );
            assert_eq!(table.round(a, b), Some(suffix.chars().count()));
        }
    }
}

#[test]
fn long_words_pump() {
    let words = words();
    for language in regexes(100).map(|regex| dfa(&regex)) {
        for word in words
            .iter()
            .filter(|word| language.accepts(word) && word.chars().count() >= language.state_count())
        {
            let [x, y, z] = language.pump(word).unwrap();
            assert!(!y.is_empty() && (0..4).all(|n| language.accepts(&format!("{x}{}{z}", y.repeat(n)))));
        }
    }
    assert_eq!(
        [dfa("aé+b").pump("aééb"), dfa("ab").pump("ab"), dfa("a+").pump("aab")],
        [Some(["aé", "é", "b"]), None, None]
    );
}

#[test]
fn automata_given_by_their_moves() {
    let given = Dfa::from_moves(&[false, true, true], &[(0, 'a'..='z', 1), (2, '0'..='9', 1)]).unwrap();
    assert_eq!([&given, &given.accessible(), &given.complete()].map(Dfa::state_count), [3, 2, 4]);
    assert!(given.is_isomorphic(&dfa("[a-z]")));
    assert_eq!(
        Dfa::from_moves(&[true, true], &[(0, 'a'..='c', 0), (0, 'c'..='d', 1)]).unwrap_err(),
        Error::BadState(0)
    );
    assert_eq!(Dfa::from_moves(&[true], &[(0, 'a'..='a', 3)]).unwrap_err(), Error::BadState(3));
}
