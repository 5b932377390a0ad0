//! Large rule sets that must work, and absurd ones that must be refused with the culprit's name.

use lexgen::Lexgen;
use lexgen_core::lexer::{Automaton, Matcher, Part, Place, Rule, RuleSet};

fn refusal(regex: &str) -> String {
    let rule = |name: &str, regex: &str| Rule::new(name, Matcher::Regex(regex.into()));
    let errors = Automaton::compile(RuleSet::new(vec![
        rule("Word", "[x-z]+"),
        rule("Culprit", regex),
        rule("Dot", r"\."),
    ]))
    .unwrap_err();
    assert_eq!(errors.iter().map(|error| error.place).collect::<Vec<_>>(), [Place::Rule(1, Part::Matcher)]);
    errors[0].message.clone()
}

#[test]
fn each_limit_blames_its_rule() {
    for (regex, limit) in [
        ("[01]*1[01]{24}", "max_states"),
        ("a{60000}", "max_states"),
        ("(a{1000}){1000}", "max_positions"),
        ("((((a{1000}){1000}){1000}){4000000000}){4000000000}", "max_positions"),
        ("(a?b?){5000}c", "max_positions"),
        ("(a??b?){5000}c", "max_positions"),
        (&format!("{}a{}", "(".repeat(10_000), ")".repeat(10_000)), "max_nesting"),
    ] {
        assert!(refusal(regex).contains(limit), "{limit}");
    }
}

#[test]
fn subpatterns_cannot_explode() {
    let mut set = RuleSet::new(vec![Rule::new("Big", Matcher::Regex("(?&p40)".into()))]);
    set.subpatterns.push(("p0".to_owned(), "a".into()));
    set.subpatterns
        .extend((0..40).map(|n| (format!("p{}", n + 1), format!("(?&p{n})(?&p{n})").as_str().into())));
    let errors = Automaton::compile(set).unwrap_err();
    assert!(errors.len() == 1 && errors[0].message.contains("max_positions"), "{errors:?}");
}

#[test]
fn a_raised_nesting_limit_needs_no_stack() {
    let regex = format!("{}a{}", "(b|".repeat(5_000), ")c".repeat(5_000));
    let mut set = RuleSet::new(vec![Rule::new("Deep", Matcher::Regex(regex.as_str().into()))]);
    set.limits.max_nesting = 20_000;
    assert_eq!(
        crate::walk::interpret(&Automaton::compile(set).unwrap(), "bca"),
        [("Deep".to_owned(), 0..2), ("!error".to_owned(), 2..3)]
    );
}

include!(concat!(env!("OUT_DIR"), "/keywords.rs"));

#[test]
fn a_thousand_caseless_keywords_beside_a_unicode_name() {
    let text: String = WORDS.iter().map(|word| format!("{} {word}é {word}_ ", word.to_uppercase())).collect();
    let expected = WORDS.iter().flat_map(|word| [format!("K{word}"), "Name".to_owned(), "Name".to_owned()]);
    assert!(crate::lexemes::<Keywords>(&text).into_iter().map(|lexeme| lexeme.0).eq(expected));
}

/// Such a number of variants is told apart in two halves.
#[test]
fn two_hundred_keywords_each_give_their_own_variant() {
    let found = crate::lexemes::<Fewer>(&WORDS[..200].join(" "));
    assert!(found.into_iter().map(|lexeme| lexeme.0).eq(WORDS[..200].iter().map(|word| format!("K{word}"))));
}

#[test]
fn a_raised_state_limit_gives_wide_tables() {
    #[derive(Lexgen, Debug)]
    #[lexgen(max_states = 70_000)]
    enum Token {
        #[regex("a{66000}")]
        Long,
    }
    assert_eq!(
        crate::lexemes::<Token>(&"a".repeat(66_001)),
        [("Long".to_owned(), 0..66_000), ("!error".to_owned(), 66_000..66_001)]
    );
}

/// So many distinct words of two or three Chinese characters.
fn chinese_words(count: usize) -> Vec<String> {
    let mut rng = fastrand::Rng::with_seed(4);
    let mut words = std::collections::BTreeSet::new();
    while words.len() < count {
        words.insert((0..rng.u8(2..4)).map(|_| rng.char('\u{4E00}'..'\u{6000}')).collect());
    }
    words.into_iter().collect()
}

#[test]
fn a_large_alphabet_gives_small_tables() {
    let words = chinese_words(2000);
    let keywords = words.iter().map(|word| Rule::new(word, Matcher::Token(word.as_str().into())));
    let mut rng = fastrand::Rng::with_seed(5);
    for name in [r"\p{XID_Start}\p{XID_Continue}*", "[a-z]+"] {
        let mut set = RuleSet::new(keywords.clone().collect());
        set.rules.push(Rule::new("Name", Matcher::Regex(name.into())));
        set.rules[0].not_followed_by = Some(words[1].as_str().into());
        let automaton = Automaton::compile(set).unwrap();
        assert!(lexgen_core::tables::Tables::new(&automaton).size() < 1 << 20);
        let mut text = format!("{}{} ", words[0], words[1]);
        for word in &words {
            let kept: String = word.chars().take(rng.usize(1..5)).collect();
            text += &(kept + rng.choice([" ", " ", "", "a", "é", "\u{5FFF}", "\u{9000}"]).unwrap());
        }
        let found = crate::walk::walk(&automaton, &text);
        assert!(found.iter().filter(|(name, span)| *name == text[span.clone()]).count() > 70);
        assert_eq!(found, crate::walk::interpret(&automaton, &text));
    }
}

#[test]
fn a_refusal_names_the_bound_that_was_passed() {
    let words = chinese_words(3000);
    let mut set = RuleSet::new(
        words.iter().map(|word| Rule::new(word, Matcher::Token(word.as_str().into()))).collect(),
    );
    set.limits.max_states = 3000;
    let errors = Automaton::compile(set).unwrap_err();
    assert_eq!(
        (errors[0].place, errors[0].message.as_str()),
        (Place::Whole, "the automaton is too large (max_states = 3000)")
    );
    assert!(refusal("(a?b?){5000}c").contains("more than 2000000 edges"));

    let mut set = RuleSet::new(vec![Rule::new("Wide", Matcher::Regex("(a?){300}a{300}".into()))]);
    set.limits.max_states = 1000;
    assert!(Automaton::compile(set).unwrap_err()[0].message.contains("more than 1000000 steps"));
}
