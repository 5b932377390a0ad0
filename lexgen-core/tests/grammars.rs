//! Grammars and pushdown automata, against brute force and known languages.
#![cfg(feature = "grammar")]

mod common;

use std::collections::BTreeSet;

use fastrand::Rng;
use lexgen_core::{
    diagnostic::Severity,
    grammar::{Acceptance, CYK_LIMIT, Engine, Failure, Grammar, Pda, Recognizer, Symbol},
    internal::{steps_to_check, triangle},
};

use common::{LONGEST, all_words, enumerate, letters, over_letters, plain, random_grammars, word, yield_of};

#[test]
fn both_engines_agree_with_enumeration_and_give_real_trees() {
    let mut accepted = 0;
    for grammar in random_grammars(250) {
        let language = enumerate(&grammar);
        for word in all_words(LONGEST) {
            assert_eq!(
                grammar.cyk(&word).unwrap().accepts(),
                language.contains(&word),
                "{grammar} on {word:?}"
            );
            for engine in [Engine::Pda, Engine::Cyk] {
                let derived = grammar.parse(&word, engine).ok().map(|tree| yield_of(&grammar, tree.root()));
                assert_eq!(derived.as_ref(), language.get(&word), "{engine:?}: {grammar}");
            }
        }
        accepted += language.len();
    }
    assert!(accepted > 1000, "{accepted}");
}

#[test]
fn each_normal_form_keeps_the_language_and_has_its_shape() {
    for grammar in random_grammars(200) {
        let (language, proper, chomsky) =
            (enumerate(&grammar), grammar.proper_form().unwrap(), grammar.chomsky_normal_form().unwrap());
        for made in [&grammar.reduced(), &proper, &chomsky, &over_letters(&chomsky.to_string())] {
            assert_eq!(enumerate(made), language, "{grammar} became {made}");
        }
        for (made, is_chomsky) in [(&proper, false), (&chomsky, true)] {
            let start_is_used = made
                .productions()
                .iter()
                .any(|production| production.body.contains(&Symbol::Nonterminal(made.start())));
            assert!(
                made.productions().iter().all(|production| match production.body[..] {
                    [] => production.head == made.start() && !start_is_used,
                    [Symbol::Nonterminal(_)] => false,
                    [Symbol::Terminal(_)] | [Symbol::Nonterminal(_), Symbol::Nonterminal(_)] => true,
                    _ => !is_chomsky,
                }),
                "{made}"
            );
        }
        assert_eq!(grammar.is_empty(), grammar.reduced().productions().is_empty());
    }
}

#[test]
fn grammar_to_automaton_to_grammar_keeps_the_language() {
    for grammar in random_grammars(80) {
        let (language, by_stack) = (
            enumerate(&grammar),
            Pda::from_notation(&grammar.to_pda().to_string(), Some(&letters())).unwrap(),
        );
        let by_state = by_stack.accepting_by(Acceptance::FinalState);
        for pda in [&by_stack, &by_state, &by_state.accepting_by(Acceptance::EmptyStack)] {
            assert_eq!(enumerate(&over_letters(&pda.to_grammar().unwrap().to_string())), language, "{pda}");
            assert!(all_words(3).all(|word| pda.check(&word).is_ok() == language.contains(&word)), "{pda}");
        }
    }
}

/// Moves are `(from, read, pop, to, push)`. The plain twin searches configurations with short stacks.
#[test]
fn random_automata_agree_with_a_search() {
    let mut accepted = 0;
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let mut pick = |choices: &[&'static str]| *rng.choice(choices).unwrap();
        let moves = [0; 7].map(|_| {
            [
                pick(&["p", "q"]),
                pick(&["a", "b", "a", "b", ""]),
                pick(&["X", "Y", ""]),
                pick(&["p", "q"]),
                pick(&["", "", "X", "Y", "XY"]),
            ]
        });
        let spaced = |text: &str| if text.is_empty() { "ε".to_owned() } else { text.replace("XY", "X Y") };
        let lines = moves
            .map(|step| step.map(spaced))
            .map(|[from, read, pop, to, push]| format!("{from} {read} {pop} -> {to} {push}\n"));
        let by_state = seed % 2 == 0;
        let pda = Pda::from_notation(
            &format!("start p X\n{}\n{}", if by_state { "final q" } else { "empty-stack" }, lines.concat()),
            Some(&letters()),
        )
        .unwrap();
        for word in all_words(3) {
            let text: String = word.iter().map(|&terminal| ["a", "b"][terminal]).collect();
            let is_found = |most: usize| {
                let (mut seen, mut stack) = (BTreeSet::new(), vec![("p", &*text, "X".to_owned())]);
                while let Some((state, rest, symbols)) = stack.pop() {
                    if symbols.len() <= most && seen.insert((state, rest, symbols.clone())) {
                        let step = |&[_, read, pop, to, push]: &[&'static str; 5]| {
                            Some((to, rest.strip_prefix(read)?, push.to_owned() + symbols.strip_prefix(pop)?))
                        };
                        stack.extend(moves.iter().filter(|step| step[0] == state).filter_map(step));
                    }
                }
                seen.iter().any(|(state, rest, symbols)| {
                    rest.is_empty() && if by_state { *state == "q" } else { symbols.is_empty() }
                })
            };
            let expected = pda.run(&word).is_ok();
            assert_eq!(is_found(7) || expected && is_found(16), expected, "{pda} on {text}");
            accepted += usize::from(expected);
        }
    }
    assert!(accepted > 500);
}

#[test]
fn known_languages() {
    fn counts(word: &[usize]) -> Option<(usize, usize)> {
        word.is_sorted()
            .then(|| (word.partition_point(|&t| t == 0), word.len() - word.partition_point(|&t| t == 0)))
    }
    type Test = fn(&[usize]) -> bool;
    let cases: [(&str, Test); 4] = [
        ("S = 'a' S 'b' | ε", |word| counts(word).is_some_and(|(m, n)| m == n)),
        ("S = ('a' S 'b')*", |word| {
            word.iter().try_fold(0usize, |depth, &t| (depth + 1).checked_sub(2 * t)) == Some(0)
        }),
        ("S = 'a' S 'a' | 'b' S 'b' |", |word| word.len() % 2 == 0 && word.iter().eq(word.iter().rev())),
        ("S = 'a' S | 'a' S 'b' | 'a' 'b'", |word| counts(word).is_some_and(|(m, n)| m >= n && n > 0)),
    ];
    for (text, is_member) in cases {
        let (grammar, pda) = (over_letters(text), over_letters(text).to_pda());
        for word in all_words(8) {
            assert_eq!(
                [grammar.cyk(&word).unwrap().accepts(), pda.check(&word).is_ok()],
                [is_member(&word); 2],
                "{text} on {word:?}"
            );
        }
    }
}

#[test]
fn runs_end_on_loops_that_push_and_show_their_moves() {
    let pda = Pda::from_notation(
        "start p Z\nfinal r\np ε ε -> p X\np a X -> q ε\nq a X -> q ε\nq ε Z -> r Z",
        None,
    )
    .unwrap();
    assert!(pda.check(&[0; 50]).is_ok() && matches!(pda.check(&[]), Err(Failure::Rejected(_))));
    let run = pda.run(&[0]).unwrap();
    assert_eq!((run.moves(), pda.conflict()), (&[0, 1, 3][..], Some([0, 1])));
    assert!(
        run.to_string().starts_with("start p    [Z]\np, ε, ε -> p, X    [X Z]\np, \"a\", X -> q, ε    [Z]\n")
    );
    assert_eq!(
        Pda::from_notation("start p Z\nempty-stack\np a Z -> p Z\np b Z -> p\np ε Y -> p", None)
            .unwrap()
            .conflict(),
        None
    );
}

#[test]
fn thirty_nullable_symbols_do_not_blow_up() {
    let grammar =
        plain(&format!("S = {} ; S_1 = 'x'", (0..30).map(|n| format!("'t{n}'? ")).collect::<String>()));
    for made in [grammar.chomsky_normal_form().unwrap(), grammar.proper_form().unwrap()] {
        assert!(made.productions().len() < 1000 && !made.to_string().contains("S_1 "));
        assert!(["", "t3 t29"].iter().all(|text| made.parse(&word(&grammar, text), Engine::Pda).is_ok()));
    }
}

#[test]
fn sentences_are_in_the_language_and_pump() {
    let mut pumped = 0;
    for grammar in random_grammars(120) {
        let least = enumerate(&grammar).iter().map(Vec::len).min();
        assert_eq!(
            grammar.shortest_sentence().unwrap().map(|word| word.len()).filter(|&length| length <= LONGEST),
            least
        );
        for sentence in grammar.sentences(1, 14).unwrap().take(5) {
            let Some([u, v, w, x, y]) = grammar
                .parse(&sentence, Engine::Pda)
                .unwrap()
                .pump()
                .map(|cuts| cuts.map(|cut| &sentence[cut]))
            else {
                continue;
            };
            assert!(v.len() + x.len() > 0 && sentence.len() <= 14);
            assert!(
                (0..3)
                    .all(|n| grammar.cyk(&[u, &v.repeat(n), w, &x.repeat(n), y].concat()).unwrap().accepts())
            );
            pumped += 1;
        }
    }
    assert!(pumped > 100);
}

#[test]
fn deterministic_grammars_take_linear_steps_and_no_stack() {
    for text in [
        "e = e '+' t | t ; t = t '*' 'id' | 'id'",
        "e = t '+' e | t ; t = 'id'",
        "e = 'id' rest ; rest = '+' 'id' rest | ε",
        "e = 'id' ('+' 'id')*",
        "e = 'id' ('+' e)? nothing ; nothing = ε",
        "e = f ; f = g ; g = 'id' '+' e | 'id'",
    ] {
        let (grammar, sum) = (plain(text), |terms: usize| "id + ".repeat(terms) + "id");
        let recognizer = Recognizer::new(&grammar);
        let [short, long] = [1_000, 20_000].map(|terms| word(&grammar, &sum(terms)));
        assert!(steps_to_check(&recognizer, &long) <= 21 * steps_to_check(&recognizer, &short), "{text}");
        let work = move || {
            let tree = recognizer.parse(&long).unwrap();
            (
                tree.root().tokens(),
                tree.to_string().matches("id").count(),
                tree.outline(None).len() < 200 * tree.nodes().count(),
            )
        };
        assert_eq!(
            std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap(),
            (0..40_001, 20_001, true)
        );
    }
}

#[test]
fn a_rejection_names_the_first_hopeless_token() {
    let grammar = plain("e = 'n' ('+' 'n')* | 'n' '!' dead ; dead = 'n' dead");
    let failure = |text: &str| grammar.parse(&word(&grammar, text), Engine::Cyk).unwrap_err().to_string();
    assert_eq!(failure("n ! n"), r#"rejected at token 2: expected "+" or the end of the input"#);
    assert_eq!(failure("n +"), r#"rejected at token 3: expected "n""#);
    assert!(
        matches!(grammar.cyk(&vec![0; CYK_LIMIT + 1]), Err(Failure::TooLarge(reason)) if reason.contains("PDA"))
    );
}

#[test]
fn exponential_grammars_are_refused_or_handled() {
    let doubling = |last: &str| {
        plain(&((0..80).map(|n| format!("A{n} = A{0} A{0};", n + 1)).collect::<String>() + "A80 = " + last))
    };
    assert!(matches!(doubling("'a'").shortest_sentence(), Err(Failure::TooLarge(_))));
    assert_eq!(doubling("'a'").check(&[], 10_000).len(), 1);
    assert_eq!(
        (doubling("ε").shortest_sentence(), Recognizer::new(&doubling("ε")).check(&[])),
        (Ok(Some(Vec::new())), Ok(()))
    );
    let nested = plain(&format!("S = {}'a'{}", "(".repeat(50_000), ")+".repeat(50_000)));
    assert_eq!((nested.shortest_sentence(), nested.check(&[], 1_000).len()), (Ok(Some(vec![0])), 1));
}

#[test]
fn grammars_as_people_type_them() {
    let expected = enumerate(&over_letters("S = 'a' S 'b' | T ; T = 'b' T | ;"));
    for text in [
        "\u{FEFF}<the start> ::= \"a\" <the start> \"b\" | <t-1>\r\n<t-1> ::= \"b\" t-1 | \"\"\r\n",
        "S → Ta S Tb | S'\nS' → 'b' S' | ε",
        "# one\nS : 'a' S 'b' // two\n  | 'b'* /* three */ ; (* four *)",
        "S->'a'S'b' S->[“b”,{‘b’}].",
        "S := 'a' S 'b' | ('b'+ | epsilon)",
    ] {
        assert_eq!(enumerate(&over_letters(text)), expected, "{text}");
    }
    assert_eq!(
        plain(r#"e = e'+'t | e'=='e | '\'\u{e9}\n' ; t = e')'"#).to_string(),
        "e = e \"+\" t | e \"==\" e | \"'é\\n\" ;\nt = e \")\" ;\n"
    );
}

#[test]
fn faults_of_notation_have_places() {
    for (text, message, at) in [
        ("", "expected a rule", ""),
        ("S = 'a", "this string is not closed", "'"),
        ("S = ('a' ]", "this bracket closes nothing", "]"),
        ("S = { 'a'", "this bracket is not closed", "{"),
        ("S = 'a' | * 'b'", "there is nothing here to repeat", "*"),
        ("S = 'a' ; 'b'", "this ends the rule, but no new rule follows", ";"),
        ("S = 'a' @", "unexpected character '@'", "@"),
        ("S = 'c'", "no token has the text \"c\"", "'c'"),
        ("Sum = Smu", "`Smu` is neither a rule nor a token\nhelp: did you mean `Sum`?", "Smu"),
    ] {
        let error = Grammar::from_notation(text, Some(&letters())).unwrap_err().remove(0);
        assert!(
            error.to_string().starts_with(message) && &text[error.place.clone()] == at,
            "{text}: {error}"
        );
    }
}

#[test]
fn warnings_have_names_and_can_be_allowed() {
    let grammar = over_letters("S = 'a' | A | Dead ; A = S ; Dead = Dead 'a' ; Lost = 'a'");
    let names = |allowed: &[&str]| {
        grammar.check(allowed, 10_000).iter().map(|warning| warning.severity).collect::<Vec<_>>()
    };
    assert_eq!(
        names(&[]),
        lexgen_core::grammar::WARNINGS.iter().map(|name| Severity::Warning(name)).collect::<Vec<_>>()
    );
    assert_eq!(names(lexgen_core::grammar::WARNINGS), []);
    assert!(over_letters("S = S 'a'").check(&[], 0)[0].is_error());
}

#[test]
fn ll1_conflicts_show_first_and_follow() {
    assert_eq!(plain("e = t ('+' t)* ; t = 'n' | '(' e ')'").ll1_conflicts(), []);
    let conflicts = plain("s = o 'a' ; o = 'a' | ε").ll1_conflicts();
    assert_eq!(conflicts[0].notes, [r#"FIRST("a") = {"a"}"#, "FIRST(ε) = {}", r#"FOLLOW(o) = {"a"}"#]);
}

#[test]
fn ll1_notes_use_the_authors_own_words() {
    let conflicts = plain("s = 'x' (',' 'x')* ','? ';'").ll1_conflicts();
    assert_eq!(conflicts[0].notes[0], r#"FIRST("," "x" ("," "x")*) = {","}"#);
    assert_eq!(conflicts[0].notes[2], r#"FOLLOW(("," "x")*) = {",", ";"}"#);
}

#[test]
fn the_triangle_has_a_row_for_each_length() {
    let grammar = plain("S = A B ; A = 'a' ; B = 'b' | B B");
    let table = grammar.cyk(&word(&grammar, "a b b")).unwrap();
    let expected = "3 │  {S}\n2 │  {S}  {B}\n1 │  {A}  {B}  {B}\n     a    b    b\n";
    assert_eq!(triangle(&table, &["a", "b", "b"].map(String::from)), expected);
    assert_eq!(triangle(&grammar.cyk(&[]).unwrap(), &[]), "0 │  ∅\n\n");
}

#[test]
fn slips_in_an_automaton_are_warned_of() {
    let warnings = |text: &str| -> Vec<String> {
        Pda::from_notation(text, None).unwrap().warnings().iter().map(ToString::to_string).collect()
    };
    assert_eq!(warnings("start p Z\nfinal r\np a λ -> p A\np b A -> p λ\np λ Z -> r Z"), [""; 0]);
    assert_eq!(
        warnings("start p Z\nfinal r\np a Z -> p AZ\np b A -> q ε\nq ε Z -> r Z"),
        [
            "the stack symbol `AZ` is never popped\nhelp: it is one symbol; for several, write `A Z`",
            "the stack symbol `A` is never pushed\nthe moves that pop it never apply",
            "the final state `r` cannot be reached",
        ]
    );
    let lambda = Pda::from_notation("start p\nfinal q\np \"λ\" λ -> q <λ>\nq λ <λ> -> q", None).unwrap();
    assert_eq!(lambda.to_string(), "start p ε\nfinal q\np, \"λ\", ε -> q, <λ>\nq, ε, <λ> -> q, ε\n");
}
