//! The methods of `Lexer`, `SpannedIter` and `Source`.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen::{Lexer, Lexgen, Source, SpannedIter};

#[derive(Lexgen, Debug, PartialEq)]
#[lexgen(skip " +", extras = u8)]
enum Outer {
    #[regex("[a-z]+")]
    Word,
    #[token("\"")]
    Quote,
}

#[derive(Lexgen, Debug, PartialEq)]
#[lexgen(extras = u32)]
enum Inner {
    #[regex("[a-z ]+")]
    Text,
}

#[test]
fn morphing_keeps_the_place_and_converts_the_extras() {
    let mut outer = Outer::lexer_with_extras("say \"some more words here\" end", 7);
    assert_eq!(outer.nth(1), Some(Ok(Outer::Quote)));
    let mut inner = outer.clone().morph::<Inner>();
    assert_eq!((inner.span(), inner.extras), (4..5, 7));
    assert_eq!(
        (inner.next(), inner.slice(), inner.remainder()),
        (Some(Ok(Inner::Text)), "some more words here", "\" end")
    );
    assert_eq!(inner.clone().morph_with_extras::<Outer>(1).extras, 1);
    assert_eq!(inner.clone().morph_map_extras::<Outer, _>(|n| n as u8 + 1).extras, 8);
    assert_eq!(
        inner.morph_default_extras::<Outer>().collect::<Vec<_>>(),
        [Ok(Outer::Quote), Ok(Outer::Word)]
    );
    assert_eq!(
        format!("{outer:?}"),
        r#"Lexer { source: "say \"some more words here\" end", extras: 7, .. }"#
    );
}

#[test]
fn a_move_that_panics_changes_nothing() {
    let mut lexer = Outer::lexer("abé");
    lexer.next();
    for n in [1, 3, usize::MAX] {
        assert!(catch_unwind(AssertUnwindSafe(|| lexer.bump(n))).is_err());
        assert_eq!(lexer.slice(), "ab");
    }
    lexer.bump(2);
    for n in [1, 4, 9] {
        assert!(catch_unwind(AssertUnwindSafe(|| lexer.give_back(n))).is_err());
        assert_eq!(lexer.slice(), "abé");
    }
    lexer.give_back(3);
    assert_eq!((lexer.slice(), lexer.next(), lexer.slice()), ("a", Some(Ok(Outer::Word)), "b"));
}

#[test]
fn a_partial_lexer_stops_at_what_more_input_could_change() {
    let mut lexer = Lexer::<Outer>::partial_with_extras("one \" tw", 0);
    assert_eq!((lexer.by_ref().count(), lexer.remainder()), (2, "tw"));
    let mut lexer = Lexer::<Outer>::new_partial("a long enough line of words  ");
    assert_eq!((lexer.by_ref().count(), lexer.remainder()), (6, "  "));
}

#[test]
fn lexers_cross_threads_and_outlive_nothing() {
    fn shareable<T: Send + Sync + Unpin + std::panic::UnwindSafe>() {}
    shareable::<(Lexer<Outer>, SpannedIter<Outer>)>();
    let text = String::from("a b");
    let mut spanned = Outer::lexer(&text).spanned();
    spanned.extras = 2;
    assert_eq!((spanned.clone().last(), spanned.source()), (Some((Ok(Outer::Word), 2..3)), "a b"));
    drop(text);
}

#[test]
fn the_trait_can_be_implemented_by_hand() {
    #[derive(Debug)]
    struct Pair;
    impl<'s> Lexgen<'s> for Pair {
        type Extras = ();
        type Source = str;
        type Error = ();
        fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, ()>> {
            lexer.remainder().get(..2)?;
            lexer.bump(2);
            Some(Ok(Pair))
        }
    }
    assert_eq!(crate::shown::<Pair>("abcde"), "Pair[ab] Pair[cd]");
}

#[test]
fn sources() {
    let text = String::from("aé!");
    assert_eq!(
        (text.read::<u8>(0), text.read::<&[u8; 2]>(1), text.read::<&[u8; 2]>(3)),
        (Some(b'a'), Some(b"\xC3\xA9"), None)
    );
    assert_eq!(
        (text.slice(1..3), text.slice(1..2), text.find_boundary(2), text.is_boundary(5)),
        (Some("é"), None, 3, false)
    );
    assert_eq!((text.as_bytes().slice(1..2), text.as_bytes().find_boundary(2)), (Some(&b"\xC3"[..]), 2));
}

#[test]
fn a_leading_byte_order_mark_is_skipped_unless_a_rule_wants_it() {
    #[derive(Lexgen, Debug)]
    enum Token {
        #[regex("^#")]
        First,
    }
    #[derive(Lexgen, Debug)]
    enum Lossless {
        #[token("\u{FEFF}")]
        Mark,
    }
    assert_eq!(
        crate::lexemes::<Token>("\u{FEFF}#\u{FEFF}"),
        [("First".to_owned(), 3..4), ("!error".to_owned(), 4..7)]
    );
    assert_eq!(crate::shown::<Lossless>("\u{FEFF}"), "Mark[\u{FEFF}]");
}
