//! A callback: any expression that can be called with the lexer.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use super::args::{Arg, is_ident, is_punct};
use crate::site::{Report, Site};

#[derive(Clone)]
pub(crate) struct Callback {
    pub(crate) tokens: TokenStream,
    pub(crate) site: Site,
    pub(crate) is_closure: bool,
}

impl Callback {
    pub(crate) fn new(arg: &Arg) -> Result<Self, Report> {
        if arg.is_literal() {
            return Err(arg.expected("a callback: a path or a closure"));
        }
        let mut tokens = arg.tokens.clone();
        // A macro's `$callback:expr` arrives wrapped in an invisible group.
        while let [TokenTree::Group(group)] = &tokens[..]
            && matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis)
        {
            tokens = group.stream().into_iter().collect();
        }
        let from_bar = &tokens[usize::from(is_ident(tokens.first(), &["move"]))..];
        let is_closure = is_punct(from_bar.first(), '|');
        let body = from_bar.iter().skip(1).position(|token| is_punct(Some(token), '|')).map(|bar| bar + 2);
        if tokens.is_empty() || is_closure && body.is_none_or(|body| body == 2 || body == from_bar.len()) {
            return Err(arg.expected("a closure that takes the lexer, such as `|lex| lex.slice().len()`"));
        }
        // logos takes statements without braces as a closure's body.
        let from_end = body.map_or(0, |body| from_bar.len() - body);
        if is_closure && tokens.iter().any(|token| is_punct(Some(token), ';')) {
            let statements = tokens.split_off(tokens.len() - from_end);
            tokens.push(Group::new(Delimiter::Brace, statements.into_iter().collect()).into());
        }
        Ok(Self { tokens: tokens.into_iter().collect(), site: arg.site(), is_closure })
    }

    /// Whether it is the runtime's own `skip`, named in full, so that calling it would do nothing.
    pub(crate) fn only_skips(&self) -> bool {
        let text: String = self.tokens.to_string().split_whitespace().collect();
        let path = text.trim_start_matches("::");
        ["logos::skip", "lexgen::skip", "|_|logos::Skip", "|_|lexgen::Skip"].contains(&path)
    }

    /// Whether it uses both `?` and `Ok`, and so may leave its error type open.
    pub(crate) fn may_leave_error_open(&self) -> bool {
        let mut tries = false;
        let mut succeeds = false;
        let mut streams = vec![self.tokens.clone()];
        while let Some(stream) = streams.pop() {
            for token in stream {
                tries |= is_punct(Some(&token), '?');
                succeeds |= is_ident(Some(&token), &["Ok"]);
                streams.extend(if let TokenTree::Group(group) = token { Some(group.stream()) } else { None });
            }
        }
        self.is_closure && tries && succeeds
    }
}
