//! Every form of callback, and every type that one may return.

use std::num::ParseIntError;

use lexgen::{Filter, FilterResult, Lexer, Lexgen, Skip};

use crate::shown;

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unmatched,
    Code(u8),
    Number,
}

impl From<u8> for Fault {
    fn from(code: u8) -> Self {
        Self::Code(code)
    }
}

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

fn all<'s, T: Lexgen<'s, Source = str, Extras = ()>>(text: &'s str) -> Vec<Result<T, T::Error>> {
    T::lexer(text).collect()
}

#[test]
fn returns_for_a_field() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(error = Fault)]
    enum T {
        #[token("a", |_| 1)]
        #[token("b", |_| Some(2))]
        #[token("c", |_| None)]
        #[token("d", |_| Ok::<_, u8>(3))]
        #[token("e", |_| Err(4u8))]
        #[token("f", |_| Filter::Emit(5))]
        #[token("g", |_| Filter::Skip)]
        #[token("h", |_| FilterResult::<_, u8>::Emit(6))]
        #[token("i", |_| FilterResult::<_, u8>::Skip)]
        #[token("j", |_| FilterResult::Error(7u8))]
        N(u32),
        #[token("k", |_| Some(8))]
        Maybe(Option<u8>),
    }
    let (n, code) = (|n| Ok(T::N(n)), |code| Err(Fault::Code(code)));
    assert_eq!(
        all("abcdefghijk"),
        [n(1), n(2), Err(Fault::Unmatched), n(3), code(4), n(5), n(6), code(7), Ok(T::Maybe(Some(8)))]
    );
}

#[test]
fn returns_for_a_unit_and_a_skip() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(error = Fault, skip("1", |_| ()), skip("2", |_| Skip), skip("3", |_| Ok::<_, u8>(())))]
    #[lexgen(skip("4", callback = |_| Ok::<_, u8>(Skip)), skip("5", |_| Err::<(), u8>(5)))]
    enum T {
        #[token("a", |_| ())]
        #[token("b", |_| true)]
        #[token("c", |_| Some(()))]
        #[token("d", |_| Ok::<_, u8>(()))]
        #[token("e", |_| Filter::Emit(()))]
        #[token("f", |_| FilterResult::<_, u8>::Emit(()))]
        #[token("g", |_| T::Other)]
        #[token("h", |_| Ok::<_, u8>(Self::Other))]
        #[token("i", |_| Filter::Emit(T::Other))]
        #[token("j", |_| FilterResult::<_, u8>::Emit(T::Other))]
        #[token("k", |_| Skip)]
        #[token("l", |_| Ok::<_, u8>(Skip))]
        #[token("m", lexgen::skip)]
        #[token("n", |_| false)]
        #[token("o", |_| None)]
        #[token("p", |_| Err::<Skip, u8>(9))]
        Unit,
        Other,
    }
    assert_eq!(
        shown::<T>("abcdefghijklm1234"),
        "Unit[a] Unit[b] Unit[c] Unit[d] Unit[e] Unit[f] Other[g] Other[h] Other[i] Other[j]"
    );
    assert_eq!(
        all::<T>("nop5"),
        [Fault::Unmatched, Fault::Unmatched, Fault::Code(9), Fault::Code(5)].map(Err)
    );
}

#[test]
fn closures_are_ordinary_rust() {
    fn length<const MORE: usize, X>(lexer: &Lexer<T>) -> usize {
        lexer.slice().len() + MORE + size_of::<X>()
    }
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(error = Fault, skip " ")]
    enum T {
        #[token("a", |_lex| (1 + 1) * 5)]
        #[token("b", |lex: &mut Lexer<'_, T>| lex.span().end, priority = 7)]
        #[token("c", |lex| { if lex.span().start < 99 { return 3; } 4 })]
        #[regex("[0-9]+", |lex| { let n: u8 = lex.slice().parse()?; Ok(usize::from(n)) })]
        #[regex("#.", |lex| Some(lex.slice()[1..].parse::<usize>().ok()? + 1))]
        #[token(priority = 3, callback = length::<2, u16>, "d")]
        #[token("e", move |lex| -> Result<usize, Fault> { Ok(usize::from(lex.span().start < 99 || lex.span().end > 3)) }, ignore(case))]
        N(usize),
    }
    let n = |n| Ok(T::N(n));
    assert_eq!(
        all("a b c 42 999 #1 #x d E"),
        [n(10), n(3), n(3), n(42), Err(Fault::Number), n(2), Err(Fault::Unmatched), n(5), n(1)]
    );
}

#[test]
fn fields_are_filled_from_the_slice() {
    #[derive(Lexgen, Debug, PartialEq)]
    enum T<'s> {
        #[regex("a+")]
        Borrowed(&'s str),
        #[regex("b+")]
        Owned(String),
    }
    assert_eq!(all("aabb"), [Ok(T::Borrowed("aa")), Ok(T::Owned("bb".to_owned()))]);
}

#[test]
fn an_error_callback_makes_every_error() {
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(error(String, |lex| lex.slice()))]
    enum Converted {
        #[token("a", |_| false)]
        A,
    }
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(error(Result2<u8, u8>, callback = |lex| (lex.span().end as u8, 0).into()))]
    enum Inferred {}
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Result2<A, B>(A, B);
    impl From<(u8, u8)> for Result2<u8, u8> {
        fn from((a, b): (u8, u8)) -> Self {
            Self(a, b)
        }
    }
    assert_eq!(all::<Converted>("a?"), [Err("a".to_owned()), Err("?".to_owned())]);
    assert_eq!(all::<Inferred>("é"), [Err(Result2(2, 0))]);
}

#[test]
fn a_callback_runs_only_when_its_token_is_asked_for() {
    #[derive(Lexgen)]
    #[lexgen(extras = Vec<usize>, skip(" ", |lex| lex.extras.push(0)))]
    enum T {
        #[regex("[a-z]+", |lex| lex.extras.push(lex.span().end))]
        Word,
    }
    let text = "word ".repeat(100);
    let mut lexer = T::lexer(&text);
    lexer.nth(1);
    assert_eq!(lexer.extras, [4, 0, 9]);
}
