//! A user's crate, which `.ci/user-crates` builds in each edition and with each set of features.
#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, rust_2018_idioms, unused_qualifications, clippy::pedantic)]

#[cfg(feature = "native")]
use lexgen as runtime;
#[cfg(not(feature = "native"))]
use logos as runtime;
use runtime::{Filter, Lexer};

/// Tokens with every kind of rule that both spellings have.
#[cfg_attr(feature = "native", derive(runtime::Lexgen), lexgen(skip " +", extras = usize, error = runtime::LexError))]
#[cfg_attr(not(feature = "native"), derive(runtime::Logos), logos(skip " +", extras = usize, error(u8, |_| 1), export_dir = "drawings"))]
#[cfg_attr(feature = "grammar", derive(runtime::Grammar), grammar(file = "src/words.bnf", accepts = "let a"))]
#[derive(Debug, PartialEq)]
pub enum Token<'s> {
    /// A keyword.
    #[token("let", ignore(case))]
    Let,
    /// A field from the slice.
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    /// Fields from callbacks.
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/", count)]
    Int(u64),
    /// A skip on a variant.
    #[token("\n", runtime::skip)]
    #[cfg(not(feature = "grammar"))]
    Break,
}

fn count<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Filter<u64> {
    lexer.extras += 1;
    Filter::Skip
}

/// Tokens with modes, nests and context.
#[cfg(feature = "native")]
#[derive(runtime::Lexgen)]
#[lexgen(modes(Code, Text), skip_nested("(*", "*)"), error = runtime::LexError)]
pub enum Modal {
    /// Opens and closes.
    #[token("'", push = Text, not_followed_by = "'")]
    #[token("'", mode = Text, pop)]
    Quote,
    /// The rest.
    #[unknown]
    Other,
}

/// Tokens with captures, closers and ends, none of which needs a heap.
#[cfg(feature = "native")]
#[derive(runtime::Lexgen, Debug, PartialEq)]
#[lexgen(modes(Text, Code), display, bom = skip, otherwise(mode = Code, switch = Text))]
pub enum Page<'s> {
    /// Text up to a marker.
    #[regex("[^<].*?", followed_by = r"<script>|<%|\z")]
    Text,
    /// A closer that repeats a group.
    #[regex("<%(?<tag>[a-z]*)[a-z ]?", until = r"\k<tag>%>", switch = Code, |lex| lex.group("tag").is_some())]
    Block {
        /// The group.
        tag: Option<&'s str>,
    },
    /// The end.
    #[eof]
    End,
}

#[cfg(feature = "native")]
#[test]
fn captures() {
    assert!(Lexer::<Page<'_>>::new("a<%b %>b%>").flatten().eq([Page::Text, Page::Block { tag: Some("b") }, Page::End]));
}

#[test]
fn lexes() {
    let mut lexer = Lexer::<Token<'_>>::new("LET /* a comment of some length */ größe 42");
    assert!(lexer.by_ref().flatten().eq([Token::Let, Token::Name("größe"), Token::Int(42)]));
    assert_eq!(lexer.extras, 1);
}
