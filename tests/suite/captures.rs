//! Named groups, in fields and in callbacks, and `Display`.

use fastrand::Rng;
use lexgen::{Lexer, Lexgen};
use lexgen_core::{
    internal::groups_of,
    lexer::{Automaton, Matcher, Rule, RuleSet},
};
use regex_automata::nfa::thompson::pikevm::PikeVM;

use crate::{growth::assert_linear, shown};

#[test]
fn groups_fill_fields() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(skip " ", subpattern sign = "(?<sign>[-+])")]
    enum Token<'s> {
        #[regex("'(?<text>[^']*)'", capture = text)]
        #[regex("«(?<inner>[^»]*)»", capture = inner)]
        Text(&'s str),
        #[regex(r"(?&sign)?(?<whole>[0-9]+)(?<type>[a-z]*)", |lex| lex.group("whole") != Some("13"))]
        Number { sign: Option<String>, whole: &'s str, r#type: Option<Box<str>> },
        #[regex("#(?<unused>[a-z])")]
        Whole(&'s str),
    }
    assert_eq!(
        shown::<Token>("'a' «é» -12u 13 #x"),
        r##"Text("a")['a'] Text("é")[«é»] Number { sign: Some("-"), whole: "12", type: Some("u") }[-12u] !error[13] Whole("#x")[#x]"##
    );
}

#[test]
fn a_callback_asks_for_groups_of_the_opener() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(utf8 = false)]
    enum Token<'s> {
        #[regex(r"\[(?<level>=*)\[(?<break>\n)?", body, until = r"\]\k<level>\]")]
        Long(&'s [u8]),
    }
    fn body<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> &'s [u8] {
        let bracket = 2 + lexer.group("level").unwrap().len();
        let start = lexer.group_span("break").map_or(lexer.span().start + bracket, |span| span.end);
        &lexer.source()[start..lexer.span().end - bracket]
    }
    let mut lexer = Token::lexer(b"[=[\n]]a]=][[b]]");
    assert!(lexer.by_ref().take(2).eq([Ok(Token::Long(b"]]a")), Ok(Token::Long(b"b"))]));
    assert_eq!(lexer.group("level"), None);
}

#[test]
fn a_group_at_fixed_distances_takes_no_steps() {
    let set = RuleSet::new(vec![Rule::new(
        "Rule",
        Matcher::Regex("r(?<a>é(?<b>[a-z]{2})(?<c>.*))(?<d>[0-9]);(?<e>)".into()),
    )]);
    let automaton = Automaton::compile(set).unwrap();
    assert_eq!(groups_of(&automaton, 0).iter().filter(|group| group.registers() == 0).count(), 5);
}

#[test]
fn an_ambiguous_split_is_linear() {
    #[derive(Lexgen)]
    enum Token<'s> {
        #[regex("(?<front>(a|aa)*)(?<back>a*a{5})")]
        Run { front: &'s str, back: &'s str },
    }
    assert_linear(|size| {
        let text = "a".repeat(size);
        let Token::Run { front, back } = Token::lexer(&text).next().unwrap().unwrap();
        assert_eq!((front.len(), back.len()), (size - 5, 5));
    });
}

fn regex(rng: &mut Rng, depth: u8, groups: &mut usize) -> String {
    let choice = rng.u8(if depth == 0 { 0..2 } else { 0..10 });
    let sign = rng.choice(["*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,2}?", "{2,}"]).unwrap();
    let atom = rng.choice(["a", "a", "b", "é", "[ab]", ".", "", r"\b", "$"]).unwrap();
    let mut part = || regex(rng, depth - 1, groups);
    match choice {
        0 | 1 => atom.to_owned(),
        2 | 3 => part() + &part(),
        4 => format!("(?:{}|{})", part(), part()),
        5 | 6 => format!("(?:{}){sign}", part()),
        _ => {
            let body = part();
            *groups += 1;
            format!("(?<g{groups}>{body})")
        }
    }
}

#[test]
fn groups_split_a_token_as_the_regex_crate_does() {
    let mut rng = Rng::with_seed(11);
    let mut compared = 0;
    for _ in 0..700 {
        let mut groups = 0;
        let regex = format!("-{}{}", regex(&mut rng, 4, &mut groups), regex(&mut rng, 3, &mut groups));
        let mut set = RuleSet::new(vec![Rule::new("Rule", Matcher::Regex(regex.as_str().into()))]);
        // Every match counts then, not only the one that a lazy repeat prefers.
        set.dialect = lexgen_core::lexer::Dialect::Logos;
        let automaton = Automaton::compile(set).unwrap();
        let engine = PikeVM::new(&format!("^(?:{regex})$")).unwrap();
        let mut captures = engine.create_captures();
        for _ in 0..25 {
            let text: String = ['-']
                .into_iter()
                .chain((0..rng.u8(..6)).map(|_| ['a', 'a', 'b', 'é'][rng.usize(..4)]))
                .collect();
            engine.captures(&mut engine.create_cache(), text.as_str(), &mut captures);
            let token = automaton.tokens(text.as_bytes()).next().unwrap();
            for group in groups_of(&automaton, 0).iter().filter(|_| captures.is_match()) {
                let expected = captures.get_group_by_name(&group.name).map(|span| span.range());
                assert!(expected.is_some() || group.is_optional, "{regex}");
                assert_eq!(
                    automaton.group(&token, &group.name, text.as_bytes()),
                    expected,
                    "{} of {regex} on {text}",
                    group.name
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 3000, "{compared}");
}

#[test]
fn tokens_show_themselves() {
    #[derive(Lexgen)]
    #[lexgen(display)]
    #[expect(dead_code, reason = "only the names are shown")]
    enum Token<'s> {
        #[token("{")]
        Open,
        #[token("\n")]
        Break,
        #[regex("[a-z]+", display = "a \"name\"")]
        Name(&'s str),
        #[regex("<(?<tag>[a-z]+)>")]
        HTMLTag { tag: &'s str },
        #[eof]
        EndOfInput,
    }
    let shown: Vec<String> = Token::lexer("{\na<b>").map(|token| token.unwrap().to_string()).collect();
    assert_eq!(shown, ["`{`", r"`\n`", "a \"name\"", "html tag", "end of input"]);
    assert_eq!(format!("{:>5}", Token::Open), "  `{`");
}

#[test]
fn groups_are_gone_once_the_lexer_has_moved_on() {
    #[derive(Lexgen, Debug, PartialEq, Clone)]
    #[lexgen(skip " +")]
    enum Token {
        #[regex("(?<name>[a-z]+):", label)]
        Label,
        #[regex("é+", |lex| has_name(lex))]
        Other(bool),
        #[token(";")]
        Semi,
    }
    fn has_name(lex: &Lexer<'_, Token>) -> bool {
        lex.group("name").is_some() || lex.group_span("name").is_some()
    }
    fn label(lex: &mut Lexer<'_, Token>) {
        let moves: [fn(&mut Lexer<'_, Token>); 4] = [
            |lex| assert_ne!(lex.next(), Some(Ok(Token::Other(true)))),
            |lex| assert_ne!(lex.detour::<Token>().next(), Some(Ok(Token::Other(true)))),
            |lex| assert!(lexgen::buffer::Tokens::from_lexer(lex).is_ok()),
            |lex| *lex = lex.clone().morph(),
        ];
        for step in moves {
            let mut clone = lex.clone();
            assert_eq!(clone.group("name"), Some("width"));
            step(&mut clone);
            assert!(!has_name(&clone));
        }
        drop(lex.detour::<Token>());
        lex.give_back(3);
        lex.bump(3);
        assert_eq!(lex.group("name"), Some("width"));
        lex.next();
        assert!(!has_name(lex));
    }
    for text in ["width: éééé", "width:;", "width:"] {
        assert_eq!(Token::lexer(text).next(), Some(Ok(Token::Label)));
    }
}

#[test]
fn errors_call_a_token_what_display_does() {
    #[derive(Lexgen, Debug)]
    #[lexgen(display, error = lexgen::LexError, skip_nested("(", ")"))]
    #[expect(dead_code, reason = "only its errors are looked at")]
    enum Token {
        #[regex("'[a-z]*'", display = "a string")]
        StrLit,
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        SmallNumber(u8),
        #[token("<", until = ">")]
        Tag,
    }
    let error = |text: &str| Token::lexer(text).find_map(Result::err).unwrap();
    assert_eq!(
        ["'ab", "'a0", "300", "<a", "(a"].map(|text| error(text).message().to_string()),
        [
            "the input ends inside a string",
            "a string is malformed",
            "invalid small number",
            "the input ends inside `<`",
            "the input ends inside skipped text",
        ]
    );
    assert_eq!(error("300").to_string(), "invalid small number at bytes 0..3");
    assert_eq!(error("'ab"), lexgen::LexError::new(0..3, lexgen::Cause::Unfinished("StrLit")));
}
