//! The cases of `data/cases.json` and `data/context-cases.json`: kinds of fault that lexer generators
//! have had. Their expected tokens are computed or model-labelled.

use std::fmt::Debug;

use lexgen::{Lexgen, Span};

fn check<'s, T: Lexgen<'s, Extras = ()> + Debug>(text: &'s str, expected: &[(&str, Span)])
where
    str: AsRef<T::Source>,
{
    let expected: Vec<_> = expected.iter().map(|(name, span)| ((*name).to_owned(), span.clone())).collect();
    assert_eq!(crate::lexemes::<T>(text.as_ref()), expected);
}

include!(concat!(env!("OUT_DIR"), "/cases.rs"));
