//! A feed gives exactly the tokens that are decided: those that no continuation could change.

use std::fmt::Debug;

use lexgen::{__v2::Owned, Lexgen, stream::Feed};

use crate::{Lexeme, lexemes, name};

/// Every text over the letters with up to `most` of them.
fn texts(letters: &str, most: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    let mut next = 0;
    while all[next].chars().count() < most {
        let longer: Vec<String> = letters.chars().map(|letter| format!("{}{letter}", all[next])).collect();
        all.extend(longer);
        next += 1;
    }
    all
}

/// Any undecided token of `T` must be one that some three more letters change.
fn check<T>(letters: &str)
where
    T: for<'s> Lexgen<'s, Source = str, Extras = ()> + Owned<State = ()> + Debug,
{
    let continuations = texts(letters, 3);
    for prefix in texts(letters, 4) {
        let mut decided = lexemes::<T>(&prefix);
        for rest in &continuations {
            let longer = lexemes::<T>(&format!("{prefix}{rest}"));
            decided.truncate(decided.iter().zip(&longer).take_while(|(a, b)| a == b).count());
        }
        let mut feed = Feed::<T>::new();
        let mut given: Vec<Lexeme> = Vec::new();
        for byte in prefix.bytes() {
            feed.push(&[byte]);
            while let Some(token) = feed.next() {
                given.push((name(&token), feed.span().start as usize..feed.span().end as usize));
            }
        }
        assert_eq!(given, decided, "{prefix:?}");
    }
}

macro_rules! prompt {
    ($($test:ident: $letters:literal, { $($variants:tt)* })*) => {$(
        #[test]
        fn $test() {
            #[derive(Lexgen, Debug)]
            #[allow(dead_code, reason = "fields are compared through `Debug`")]
            enum Token { $($variants)* }
            check::<Token>($letters);
        }
    )*};
}

prompt! {
    backing_up: "abé", { #[token("a")] A, #[regex("a+b")] Long, #[token("éab")] Wide }
    assertions: "a \n", { #[regex(r"a+\b")] Word, #[regex("(?m) $")] Last, #[regex("(?m)^ ", priority = 9)] First, #[token("\n")] Break }
    lookahead_that_a_longer_match_settles: "abc", { #[token("a", followed_by = "b*c")] A, #[token("abb")] Long, #[regex("[bc]")] Rest }
    several_lookaheads: "abc", {
        #[regex("a+", followed_by = "[ab]*c", priority = 3)] A, #[token("a", not_followed_by = "bb")] B, #[token("c")] C
    }
    nests: "(*)", { #[nested("(*", "*)")] Comment, #[nested("(", ")")] Group, #[token("*")] Star }
    closers: "<a ", { #[regex("(?<tag>a?)<", until = r"\k<tag>a\b")] Long, #[token(" ", until = "a<")] Short }
    lazy_ends: "abc", { #[regex("[abc]+?", followed_by = "ab|c")] Text, #[eof] End }
    unknown_runs: "ab?", { #[regex("a+")] Word, #[token("b", followed_by = "b")] B, #[unknown] Other }
    unknown_runs_before_rivals: "1a ?", {
        #[regex(r"1+\b", priority = 3)] Number, #[regex("1+")] Count, #[unknown] Other
    }
    unknown_runs_before_a_boundary_that_must_come: "a ?", { #[regex(r"\w+\b")] Word, #[unknown] Other }
    unknown_runs_before_opposite_lookaheads: "abc?", {
        #[token("a", followed_by = "b*c", priority = 3)] A, #[token("a", not_followed_by = "b*c")] B, #[unknown] Other
    }
    rivals_of_one_variant: ";a ", { #[regex(r";\b", priority = 3)] #[token(";")] Semi, #[token("a")] A }
    groups_that_look_ahead: ";a\n", {
        #[regex("(?<last>;(?m:$))|;")] Semi { last: Option<String> },
        #[regex(r"(?<word>a\b)|a", |lex| lex.group("word").is_some())] A(bool),
        #[regex(r"(?<line>\n$)|\n|\na")] #[regex(r"(?<line>\n;)(\b|\B)")] Break { line: Option<String> }
    }
    closers_whose_group_looks_ahead: "<a>", { #[regex(r"(?<tag><\b)|<", until = r"\k<tag>>")] Long, #[token("a")] A }
}
