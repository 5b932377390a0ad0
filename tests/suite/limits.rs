//! Large rule sets that must work, and absurd ones that must be refused with the culprit's name.

use lexgen::Lexgen;
use lexgen_core::lexer::{Automaton, Case, Matcher, Part, Place, Rule, RuleSet};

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
        crate::walker::interpret(&Automaton::compile(set).unwrap(), "bca"),
        [("Deep".to_owned(), 0..2), ("!error".to_owned(), 2..3)]
    );
}

#[test]
fn a_thousand_caseless_keywords_beside_a_unicode_name() {
    let mut rng = fastrand::Rng::with_seed(1);
    let words: Vec<String> = (0..1000)
        .map(|n| (0..rng.usize(2..9)).map(|_| rng.lowercase()).collect::<String>() + &n.to_string())
        .collect();
    let mut rules: Vec<Rule> =
        words.iter().map(|word| Rule::new(word, Matcher::Token(word.as_str().into()))).collect();
    rules.iter_mut().for_each(|rule| rule.case = Case::Ignore);
    rules.push(Rule::new("Name", Matcher::Regex(r"\p{XID_Start}\p{XID_Continue}*".into())));
    let automaton = Automaton::compile(RuleSet::new(rules)).unwrap();
    for word in &words {
        assert_eq!(crate::walker::interpret(&automaton, &word.to_uppercase())[0].0, *word);
        assert_eq!(crate::walker::interpret(&automaton, &format!("{word}é"))[0].0, "Name");
    }
}

/// Too many keywords for the direct hash.
#[test]
fn hundreds_of_keywords_hash_apart() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(skip " ")]
    enum Token {
        #[regex("[a-h][a-h][a-h]x", priority = 9)]
        Key,
        #[regex("[a-z]+")]
        Name,
    }
    let words: Vec<String> = (0..4000u32)
        .map(|n| {
            [n % 10, n / 10 % 10, n / 100 % 10, n / 1000 + 21]
                .map(|d| char::from(b'a' + d as u8))
                .iter()
                .collect()
        })
        .collect();
    let expected = words.iter().map(|word| {
        Ok(if word.ends_with('x') && !word.contains(['i', 'j']) { Token::Key } else { Token::Name })
    });
    assert!(Token::lexer(&words.join(" ")).eq(expected));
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
