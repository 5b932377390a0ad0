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
}
