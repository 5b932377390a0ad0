//! Given finite automata, against a search of their moves and the regex crate.
#![cfg(all(feature = "grammar", feature = "toolkit"))]

use std::collections::BTreeSet;

use fastrand::Rng;
use lexgen_core::{
    Dfa, Error, Limits, Nfa,
    internal::{FiniteAutomaton, Spacing, Steps, Word},
};

const ENDS_IN_AB: &str = "start p\nfinal r\np, a -> {p, q}\np, \"b\" -> p\nq, b -> s\ns, λ -> r\n";

struct Move {
    from: usize,
    label: &'static str,
    to: usize,
}

fn read(text: &str) -> FiniteAutomaton {
    FiniteAutomaton::from_notation(text).unwrap()
}

fn accepts(automaton: &FiniteAutomaton, text: &str) -> bool {
    automaton
        .run(&Word::cut(automaton.vocabulary(), text, Spacing::Verbatim).terminals, Steps::Hidden)
        .result
        .is_ok()
}

/// From state 0 to state 1.
fn search(moves: &[Move], text: &str) -> bool {
    let mut seen = BTreeSet::new();
    let mut pending = vec![(0, text)];
    while let Some((state, rest)) = pending.pop() {
        if seen.insert((state, rest)) {
            let from_here = moves.iter().filter(|step| step.from == state);
            pending.extend(from_here.filter_map(|step| Some((step.to, rest.strip_prefix(step.label)?))));
        }
    }
    seen.contains(&(1, ""))
}

#[test]
fn every_construction_keeps_the_language() {
    let limits = Limits::default();
    let spell =
        |length: usize, bits: usize| (0..length).map(|at| ["a", "*"][bits >> at & 1]).collect::<String>();
    let words: Vec<String> =
        (0..=5).flat_map(|length| (0..1 << length).map(move |bits| spell(length, bits))).collect();
    let mut accepted = 0;
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let labels = [&["a", "*", ""][..], &["a", "*", "", "a*"], &["aa", "a*", "*"]][seed as usize % 3];
        let moves: Vec<Move> = (0..8)
            .map(|_| Move { from: rng.usize(..4), label: rng.choice(labels).unwrap(), to: rng.usize(..4) })
            .collect();
        let lines: Vec<String> =
            moves.iter().map(|step| format!("q{}, {:?} -> q{}\n", step.from, step.label, step.to)).collect();
        let given = read(&format!("start q0\nfinal q1\n{}", lines.concat()));

        let deterministic = read(&given.determinize(&limits, Steps::Shown).unwrap().result.to_string());
        let minimal = read(&given.minimize(&limits, Steps::Shown).unwrap().result.to_string());
        let pattern = given.to_regex(100_000, Steps::Shown).unwrap().result;
        assert_eq!(pattern, given.to_regex(100_000, Steps::Hidden).unwrap().result);
        let regex = regex::Regex::new(&format!("^(?:{pattern})$")).unwrap();
        let nfa = given.to_nfa(&limits).unwrap();
        let dfa = Dfa::from_nfa(&nfa, &limits).unwrap().minimize();
        for word in &words {
            let verdicts = [&given, &deterministic, &minimal].map(|automaton| accepts(automaton, word));
            let expected = search(&moves, word);
            assert_eq!(
                (verdicts, [regex.is_match(word), nfa.accepts(word), dfa.accepts(word)]),
                ([expected; 3], [expected; 3]),
                "{given} on {word}"
            );
            accepted += usize::from(expected);
        }
        assert!([&deterministic, &minimal].iter().all(|made| made.summary().contains(": deterministic")));
        if seed % 3 < 2 && given.vocabulary().terminals.iter().all(|symbol| symbol.texts[0].len() == 1) {
            assert!((dfa.state_count()..=dfa.state_count() + 1).contains(&minimal.state_count()), "{given}");
        }
    }
    assert!(accepted > 1000, "{accepted}");
}

#[test]
fn the_subset_table_has_the_authors_names() {
    let worked = read(ENDS_IN_AB).determinize(&Limits::default(), Steps::Shown).unwrap();
    let expected = "\
ε-closures
  s  {r, s}

Subset construction (→ starts, * accepts)
               a       b
→   {p}        {p, q}  {p}
    {p, q}     {p, q}  {p, r, s}
 *  {p, r, s}  {p, q}  {p}

";
    assert_eq!(worked.steps, expected);
    assert!(worked.result.to_string().starts_with("start p\nfinal <p,r,s>\np, \"a\" -> <p,q>\n"));
}

#[test]
fn minimising_shows_its_rounds_and_its_pairs() {
    let text = "start A\nfinal C D\nA 0 -> B\nA 1 -> A\nB 0 -> C\nB 1 -> A\nC 0 -> D\nC 1 -> C\nD 0 -> C\nD 1 -> D\nE 0 -> A";
    let worked = read(text).minimize(&Limits::default(), Steps::Shown).unwrap();
    let expected = "\
Dropped, since no word reaches them: {E}

Moore's refinement
  round 0: {A, B} {C, D}
  round 1: {A} {B} {C, D}

Table of pairs (parted in round n, or =)
  B  1
  C  0  0
  D  0  0  =
     A  B  C

";
    assert_eq!((worked.steps.as_str(), worked.result.state_count()), (expected, 3));
    let trap = read("start p\nfinal p\np a -> p\np b -> t\nt a -> t\nt b -> t");
    assert_eq!(
        trap.minimize(&Limits::default(), Steps::Hidden).unwrap().result.summary(),
        "2 states, 2 symbols: deterministic and complete"
    );
}

#[test]
fn ardens_equations_are_shown() {
    let worked = read("start p\nfinal q\np a -> p\np b -> q").to_regex(100, Steps::Shown).unwrap();
    assert_eq!(worked.result, "a*b");
    for line in ["  L(p) = a L(p) | b L(q)\n", "  L(q) = ε\n", "By Arden's lemma, L(p) = a*b\n  L = a*b\n"] {
        assert!(worked.steps.contains(line), "{}", worked.steps);
    }
}

#[test]
fn faults_and_limits_are_named() {
    for (text, message) in [
        ("final q\np a -> q", "needs a line `start STATE`"),
        ("start p\nfinal q\np, a, Z -> q", "no stack"),
        ("start p\nfinal q\np, a-z -> q", "a range is not read"),
        ("start p\nfinal q\np, a ->", "expected `start`, `final` or a move"),
    ] {
        assert!(FiniteAutomaton::from_notation(text).unwrap_err()[0].message.contains(message), "{text}");
    }
    assert_eq!(read("start p\nfinal q\nq a -> p").warnings().len(), 2);
    let chain: String = (1..30).map(|at| format!("s{at} a -> s{0}\ns{at} b -> s{0}\n", at + 1)).collect();
    let exponential = read(&format!("start s0\nfinal s30\ns0 a -> s0 s1\ns0 b -> s0\n{chain}"));
    let mut limits = Limits::default();
    limits.max_states = 500;
    assert!(matches!(exponential.determinize(&limits, Steps::Hidden), Err(Error::TooLarge { .. })));
    assert_eq!(Nfa::from_moves(&[true], &[(0, None, 1)], &limits).unwrap_err(), Error::BadState(1));
    assert!(!Nfa::from_moves(&[], &[], &limits).unwrap().accepts(""));
}
