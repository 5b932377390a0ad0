//! A callback: any expression that can be called with the lexer.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::{Expr, LitStr};

use super::{
    args::{Arg, is_ident, is_punct},
    fragments,
    tokens::has_sign,
};
use crate::site::{Report, Site};

#[derive(Clone)]
pub(crate) struct Callback {
    /// If it is no closure, it can stand before the parentheses of a call.
    pub(crate) tokens: TokenStream,
    pub(crate) site: Site,
    pub(crate) is_closure: bool,
}

impl Callback {
    pub(crate) fn new(arg: &Arg) -> Result<Self, Report> {
        if arg.is_literal() {
            return Err(arg.expected("a callback: a path or a closure"));
        }
        let not_a_closure =
            || arg.expected("a closure that takes the lexer, such as `|lex| lex.slice().len()`");
        let mut tokens = without_parentheses(arg.tokens.clone());
        let first_bar = usize::from(is_ident(tokens.first(), &["move"]));
        let is_closure = is_punct(tokens.get(first_bar), '|');
        if is_closure {
            let parameters =
                tokens[first_bar + 1..].iter().take_while(|token| !is_punct(Some(token), '|')).count();
            let body_start = first_bar + parameters + 2;
            if parameters == 0 || body_start >= tokens.len() {
                return Err(not_a_closure());
            }
            // logos needs two pairs of parentheses around a tuple, and takes statements without braces.
            let body = without_parentheses(tokens.split_off(body_start));
            if body.iter().any(|token| is_punct(Some(token), ';')) {
                tokens.push(Group::new(Delimiter::Brace, body.into_iter().collect()).into());
            } else {
                tokens.extend(body);
            }
        }
        let mut tokens = fragments::with_grouping(tokens.into_iter().collect());
        if !is_closure {
            match syn::parse2(tokens.clone()) {
                Ok(Expr::Tuple(_)) => return Err(not_a_closure()),
                Ok(Expr::Path(_) | Expr::Call(_)) | Err(_) => {}
                Ok(_) => tokens = TokenTree::from(Group::new(Delimiter::Parenthesis, tokens)).into(),
            }
        }
        Ok(Self { tokens, site: arg.site(), is_closure })
    }

    /// Whether it is the runtime's own `skip`, named in full, so that calling it would do nothing.
    pub(crate) fn only_skips(&self) -> bool {
        let text: String = self.tokens.to_string().split_whitespace().collect();
        let path = text.trim_start_matches("::");
        ["logos::skip", "lexgen::skip", "|_|logos::Skip", "|_|lexgen::Skip"].contains(&path)
    }

    /// Whether it uses both `?` and `Ok`, and so may leave its error type open.
    pub(crate) fn may_leave_error_open(&self) -> bool {
        self.is_closure && has_sign(&self.tokens, &["?"]) && has_sign(&self.tokens, &["Ok"])
    }

    /// The name in each `lex.group("name")` and `lex.group_span("name")` of a closure.
    pub(super) fn groups_asked_for(&self) -> Vec<LitStr> {
        let mut top = self.tokens.clone().into_iter().skip_while(|token| !is_punct(Some(token), '|'));
        let Some(TokenTree::Ident(lexer)) = top.nth(1).filter(|_| self.is_closure) else { return Vec::new() };
        let mut names = Vec::new();
        let mut streams = vec![self.tokens.clone()];
        while let Some(stream) = streams.pop() {
            let tokens: Vec<TokenTree> = stream.into_iter().collect();
            for (at, token) in tokens.iter().enumerate() {
                let TokenTree::Group(group) = token else { continue };
                if let [.., TokenTree::Ident(receiver), dot, method] = &tokens[..at]
                    && *receiver == lexer
                    && is_punct(Some(dot), '.')
                    && is_ident(Some(method), &["group", "group_span"])
                {
                    names.extend(syn::parse2(group.stream()).ok());
                }
                streams.push(group.stream());
            }
        }
        names
    }

    pub(super) fn mentions(&self, name: &Ident) -> bool {
        has_sign(&self.tokens, &[&name.to_string()])
    }
}

/// Takes off the parentheses around all of `tokens`, but not those that make a tuple.
fn without_parentheses(mut tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    while let [whole @ TokenTree::Group(group)] = &tokens[..] {
        let is_needless = match group.delimiter() {
            Delimiter::None => true,
            Delimiter::Parenthesis => !matches!(syn::parse2(whole.clone().into()), Ok(Expr::Tuple(_))),
            Delimiter::Brace | Delimiter::Bracket => false,
        };
        if !is_needless {
            break;
        }
        tokens = group.stream().into_iter().collect();
    }
    tokens
}
