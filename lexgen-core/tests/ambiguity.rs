//! The search for ambiguity, against counting trees.
#![cfg(feature = "grammar")]

mod common;

use lexgen_core::{
    diagnostic::Severity,
    grammar::{Complaint, Grammar, Symbol},
    internal::{Spacing, Word, vocabulary_of_grammar},
};

use common::{all_words, plain, random_grammars, yield_of};

/// The number of trees of depth at most `depth`, up to 2.
fn trees(grammar: &Grammar, body: &[Symbol], word: &[usize], depth: usize) -> usize {
    let count: usize = match body {
        [] => word.is_empty().into(),
        [Symbol::Terminal(terminal)] => (word == [*terminal]).into(),
        [Symbol::Nonterminal(head)] => grammar
            .productions()
            .iter()
            .filter(|p| p.head == *head && depth > 0)
            .map(|p| trees(grammar, &p.body, word, depth - 1))
            .sum(),
        [first, rest @ ..] => (0..=word.len())
            .map(|cut| match trees(grammar, &[*first], &word[..cut], depth) {
                0 => 0,
                fronts => fronts * trees(grammar, rest, &word[cut..], depth),
            })
            .sum(),
    };
    count.min(2)
}

fn warnings(grammar: &Grammar) -> Vec<Complaint> {
    let mut all = grammar.check(&[], 60_000);
    all.retain(|warning| warning.severity == Severity::Warning("ambiguous"));
    all
}

#[test]
fn ambiguity_is_found_exactly_when_trees_can_be_counted_twice() {
    for grammar in random_grammars(150) {
        let search = grammar.find_ambiguity(20_000);
        let counted =
            all_words(2).find(|word| trees(&grammar, &[Symbol::Nonterminal(grammar.start())], word, 4) == 2);
        assert!(
            counted
                .is_none_or(|word| search.found.as_ref().is_some_and(|found| found.word.len() <= word.len())),
            "{grammar}"
        );
        for tree in search.found.iter().flat_map(|found| &found.trees) {
            assert_eq!(
                Some(&yield_of(&grammar, tree.root())),
                search.found.as_ref().map(|found| &found.word)
            );
        }
    }
    assert!(plain("S = 'a' S 'a' | 'b' S 'b' | ε").find_ambiguity(100_000).found.is_none());
}

#[test]
fn a_dangling_else_is_found_in_a_large_grammar() {
    let atoms: String = (0..40).map(|n| format!("| 'k{n}' ")).collect();
    let grammar = plain(&format!(
        "p = s* ; s = 'if' '(' e ')' s ('else' s)? | e ';' | '{{' s* '}}' ; e = e '+' t | t ; t = 'x' | '(' e ')' {atoms}"
    ));
    let search = grammar.find_ambiguity(400_000);
    assert_eq!((search.found.unwrap().word.len(), search.unambiguous_below < 13), (13, true));
}

#[test]
fn an_input_is_said_to_have_a_second_tree_exactly_when_it_has() {
    let mut ambiguous = 0;
    for grammar in random_grammars(150) {
        let start = [Symbol::Nonterminal(grammar.start())];
        for word in all_words(3) {
            let text = grammar.spell(&word);
            let warning = Word::cut(vocabulary_of_grammar(&grammar), &text, Spacing::Words)
                .second_tree(&grammar, text.as_bytes());
            let has_two = |depth: usize| trees(&grammar, &start, &word, depth) == 2;
            if warning.is_some() {
                assert!((2..12).any(has_two), "{grammar} on {text}");
                ambiguous += 1;
            } else {
                assert!(!has_two(4), "{grammar} on {text}");
            }
        }
    }
    assert!(ambiguous > 100, "{ambiguous}");
}

#[test]
fn each_rule_at_fault_is_reported_once_with_a_short_phrase() {
    let grammar = plain(
        "p = d* s* ; d = 'let' l l ';' ; l = 'n' | 'n' 'n' ; s = 'if' e s tail | 'go' ; tail = 'else' s | ε ;
         e = e '+' e | t ; t = 'x' | '(' e ')'",
    );
    let messages: Vec<String> = warnings(&grammar).into_iter().map(|warning| warning.message).collect();
    assert_eq!(
        messages,
        [
            r#"`d` is ambiguous: "let n n n ;" has two trees"#,
            r#"`s` is ambiguous: "if x if x go else go" has two trees"#,
            r#"`e` is ambiguous: "x + x + x" has two trees"#,
        ]
    );
}

#[test]
fn only_what_differs_is_shown() {
    let warning = warnings(&plain("p = '[' e ']' ; e = e '+' e | t ; t = 'x'")).remove(0);
    let mut trees = [&warning.notes[0], &warning.notes[1]].map(|note| note.split_once('\n').unwrap().1);
    trees.sort_unstable();
    assert_eq!(trees, ["e\n├─ e: x + x\n└─ + x", "e\n├─ x +\n└─ e: x + x"]);
    assert_eq!(warning.notes[2], r#"a sentence that holds it: "[ x + x + x ]""#);
}

#[test]
fn two_trees_never_look_the_same() {
    let alike = [
        "s = 'a' | 'a'",
        "s = 'a'* 'a'*",
        "s = ('a' | 'a') 'b'",
        "s = ('a'?)*",
        "s = a a ; a = 'a' |",
        "s = | ",
    ];
    let mut shown = 0;
    for grammar in alike.map(plain).into_iter().chain(random_grammars(100)) {
        for warning in warnings(&grammar) {
            let [first, second] = [0, 1].map(|at| warning.notes[at].split_once('\n').unwrap().1);
            assert_ne!(first, second, "{grammar}");
            shown += 1;
        }
    }
    assert!(shown > 50 && alike.iter().all(|text| warnings(&plain(text)).len() == 1), "{shown}");
}
