//! Finds where each argument of an attribute ends.
//!
//! A comma can stand inside a type or a closure, so each argument is parsed with `syn`'s grammar. The
//! tokens themselves are kept, not the tree, since they go back into the code with their spans. An
//! argument that is not Rust runs to the next comma, so that the others can still be read.

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::{
    Expr, Pat, Stmt, Token, Type,
    ext::IdentExt,
    parse::{ParseStream, Parser, discouraged::Speculative},
};

/// What the first argument of a list is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum First {
    Type,
    Any,
}

/// The tokens of each argument. None is empty.
pub(super) fn arguments(stream: TokenStream, first: First) -> Vec<Vec<TokenTree>> {
    let all = |input: ParseStream<'_>| {
        let mut arguments = Vec::new();
        while !input.is_empty() {
            if input.parse::<Option<Token![,]>>()?.is_some() {
                continue;
            }
            let is_type = first == First::Type && arguments.is_empty();
            let ahead = input.fork();
            let is_rust = !is_lone(input) && argument(&ahead, is_type).is_ok() && is_at_end(&ahead);
            let mut tokens = Vec::new();
            while if is_rust { input.cursor() < ahead.cursor() } else { !is_at_end(input) } {
                tokens.push(input.parse()?);
            }
            arguments.push(tokens);
        }
        Ok(arguments)
    };
    all.parse2(stream).unwrap_or_default()
}

fn is_at_end(input: ParseStream<'_>) -> bool {
    input.is_empty() || input.peek(Token![,])
}

/// Whether the argument is one token, as most are, and so needs no parsing.
fn is_lone(input: ParseStream<'_>) -> bool {
    let ahead = input.fork();
    ahead.parse::<TokenTree>().is_ok() && is_at_end(&ahead)
}

fn argument(input: ParseStream<'_>, mut is_type: bool) -> syn::Result<()> {
    is_type |= input.parse::<Option<Token![type]>>()?.is_some();
    if input.peek(Ident::peek_any) && input.peek2(Token![=]) && !input.peek2(Token![==]) {
        let name = input.call(Ident::parse_any)?;
        input.parse::<Token![=]>()?;
        is_type |= name == "extras" || name == "error" || name == "source";
    }
    if is_type {
        input.parse::<Type>()?;
    } else if !take_last_expression(input) {
        closure_of_statements(input)?;
    }
    Ok(())
}

/// Passes over an expression if the argument ends with it, and says whether it did.
fn take_last_expression(input: ParseStream<'_>) -> bool {
    let ahead = input.fork();
    let is_last = ahead.parse::<Expr>().is_ok() && is_at_end(&ahead);
    if is_last {
        input.advance_to(&ahead);
    }
    is_last
}

/// logos takes statements without braces as a closure's body.
fn closure_of_statements(input: ParseStream<'_>) -> syn::Result<()> {
    input.parse::<Option<Token![move]>>()?;
    input.parse::<Token![|]>()?;
    input.call(Pat::parse_single)?;
    if input.parse::<Option<Token![:]>>()?.is_some() {
        input.parse::<Type>()?;
    }
    input.parse::<Token![|]>()?;
    while !is_at_end(input) && !take_last_expression(input) {
        input.parse::<Stmt>()?;
    }
    Ok(())
}
