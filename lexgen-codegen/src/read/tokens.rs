//! Searching and rewriting the tokens of types and callbacks.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Lifetime;

use super::args::is_punct;

type Rewriter<'r> = &'r dyn Fn(Option<&TokenTree>, &TokenTree, Option<&TokenTree>) -> Option<TokenStream>;

/// Offers each token, with its neighbours, for replacement.
pub(super) fn rewrite(tokens: TokenStream, replace: Rewriter) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let each = |(at, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) => {
            let mut rewritten = Group::new(group.delimiter(), rewrite(group.stream(), replace));
            rewritten.set_span(group.span());
            rewritten.into_token_stream()
        }
        _ => {
            replace(tokens[..at].last(), token, tokens.get(at + 1)).unwrap_or_else(|| token.to_token_stream())
        }
    };
    tokens.iter().enumerate().map(each).collect()
}

/// Whether `wanted` accepts some token at any depth, given the one before it.
pub(super) fn has_token(
    tokens: &TokenStream,
    wanted: &dyn Fn(Option<&TokenTree>, &TokenTree) -> bool,
) -> bool {
    let mut before = None;
    for token in tokens.clone() {
        let is_found = match &token {
            TokenTree::Group(group) => has_token(&group.stream(), wanted),
            _ => wanted(before.as_ref(), &token),
        };
        if is_found {
            return true;
        }
        before = Some(token);
    }
    false
}

/// Whether some word or punctuation mark in `tokens` is one of these.
pub(crate) fn has_sign(tokens: &TokenStream, signs: &[&str]) -> bool {
    has_token(tokens, &|_, token| signs.contains(&token.to_string().as_str()))
}

fn is_lifetime(before: Option<&TokenTree>, token: &TokenTree, lifetime: &Lifetime) -> bool {
    is_punct(before, '\'') && matches!(token, TokenTree::Ident(name) if *name == lifetime.ident)
}

pub(crate) fn has_lifetime(tokens: &TokenStream, lifetime: &Lifetime) -> bool {
    has_token(tokens, &|before, token| is_lifetime(before, token, lifetime))
}

pub(crate) fn with_lifetime(tokens: &TokenStream, old: &Lifetime, new: &Lifetime) -> TokenStream {
    rewrite(tokens.clone(), &|before, token, _| {
        is_lifetime(before, token, old).then(|| new.ident.to_token_stream())
    })
}
