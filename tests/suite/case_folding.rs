//! Both kinds of `ignore`, against the `regex` crate's engine on random classes.

use fastrand::Rng;
use lexgen_core::lexer::{Automaton, Case, Matcher, Rule, RuleSet};
use regex_automata::{nfa::thompson::pikevm::PikeVM, util::syntax};

const ITEMS: [&str; 16] = [
    "a",
    "K",
    "s",
    "_",
    r"\x42",
    "a-f",
    "X-c",
    "^-z",
    r"\w",
    r"\W",
    r"\D",
    "[:upper:]",
    "[:^lower:]",
    r"\p{Lu}",
    r"\P{Ll}",
    "é",
];

fn class(rng: &mut Rng, depth: u8) -> String {
    let mut text = String::from(rng.choice(["[0", "[0", "[^0"]).unwrap());
    for _ in 0..rng.u8(1..4) {
        if depth > 0 && rng.u8(..3) == 0 {
            text += rng.choice(["", "&&", "--", "~~"]).unwrap();
            text += &class(rng, depth - 1);
        } else {
            text += rng.choice(ITEMS).unwrap();
        }
    }
    text + "]"
}

fn matches(automaton: &Automaton, text: &str) -> bool {
    crate::walk::walk(automaton, text) == [("Rule".to_owned(), 0..text.len())]
}

fn compile(regex: &str, case: Case) -> Automaton {
    let mut rule = Rule::new("Rule", Matcher::Regex(regex.into()));
    rule.case = case;
    Automaton::compile(RuleSet::new(vec![rule])).unwrap()
}

#[test]
fn classes_fold_before_they_are_negated() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..150 {
        let class = if rng.u8(..8) == 0 {
            rng.choice([r"\p{Lu}", r"\P{Lu}", "k"]).unwrap().to_owned()
        } else {
            class(&mut rng, 2)
        };
        let regex = rng.choice(["@", "(?-i:@)", "(?:(?-i))@", "(?-i)(?i:@)"]).unwrap().replace('@', &class);
        let engine = |ignores_case: bool| {
            let config = syntax::Config::new().case_insensitive(ignores_case);
            PikeVM::builder().syntax(config).build(&format!("^(?:{regex})$")).unwrap()
        };
        let (folding, exact) = (engine(true), engine(false));
        let (unicode, ascii) = (compile(&regex, Case::Ignore), compile(&regex, Case::IgnoreAscii));
        for letter in "aAbBfFgkKsSxXzZ_^0 éÉ\u{17F}\u{212A}".chars() {
            let text = letter.to_string();
            let expected = |engine: &PikeVM| engine.is_match(&mut engine.create_cache(), text.as_str());
            assert_eq!(matches(&unicode, &text), expected(&folding), "{regex} on {text}");
            // Outside ASCII nothing folds, unless the regex says so itself.
            let twin = if letter.is_ascii() { &folding } else { &exact };
            assert_eq!(matches(&ascii, &text), expected(twin), "{regex} on {text}, in ASCII");
        }
    }
}

#[test]
fn the_rest_of_a_regex_is_left_as_it_was() {
    let automaton = compile("(?x) a+ [ b - c ] \\x64 # e\n (?<name>f|gh)(?-i)i", Case::IgnoreAscii);
    assert!(matches(&automaton, "aACDGhi") && !matches(&automaton, "aACDGhI"));
    assert!(matches(&compile(r"(?x) \x6b # the end", Case::IgnoreAscii), "K"));
}

#[test]
fn a_word_of_either_case_does_not_beat_a_longer_token_of_one() {
    #[derive(lexgen::Lexgen, Debug)]
    #[lexgen(skip " +")]
    enum Token {
        #[token("if", ignore(case))]
        #[token("end", ignore(case))]
        Keyword,
        #[regex("END-EXEC|X'[0-9A-F]*'")]
        Longer,
        #[regex("[a-zA-Z]")]
        Letter,
        #[regex("[a-zA-Z]{2,}", priority = 1)]
        Name,
    }
    assert_eq!(
        crate::shown::<Token>("END-EXEC X'1F' End x If sin "),
        "Longer[END-EXEC] Longer[X'1F'] Keyword[End] Letter[x] Keyword[If] Name[sin]"
    );
}
