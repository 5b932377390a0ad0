//! The text of a pattern: a literal, or `stringify!` or `concat!` of literals.
//!
//! A derive runs before names are resolved and before the macros in its attributes are expanded, so
//! it works out these two by itself and can see no other.

use lexgen_core::lexer::Literal;
use proc_macro2::{TokenStream, TokenTree};
use syn::{Expr, Lit, Macro, Token, UnOp, punctuated::Punctuated};

use crate::site::{Report, Site};

/// Whether `tokens` are written as a text is, though perhaps not a valid one.
pub(super) fn is_text(tokens: TokenStream) -> bool {
    match syn::parse2(tokens) {
        Ok(Expr::Lit(_)) => true,
        Ok(Expr::Macro(call)) => is_call_of(&call.mac, "concat") || is_call_of(&call.mac, "stringify"),
        _ => false,
    }
}

pub(super) fn literal(tokens: TokenStream, site: Site) -> Result<Literal, Report> {
    let expected = || site.error("expected a string or a byte string");
    match syn::parse2(tokens).map_err(|_| expected())? {
        Expr::Lit(literal) => match literal.lit {
            Lit::Str(text) => Ok(Literal::Text(text.value())),
            Lit::ByteStr(bytes) => Ok(Literal::Bytes(bytes.value())),
            Lit::Char(c) => {
                Err(site.error("expected a string").help(format!("write {:?}", c.value().to_string())))
            }
            _ => Err(expected()),
        },
        other @ (Expr::Macro(_) | Expr::Path(_)) => part(&other).map(Literal::Text),
        _ => Err(expected()),
    }
}

fn is_call_of(call: &Macro, name: &str) -> bool {
    call.path.segments.last().is_some_and(|last| last.ident == name)
}

/// What `concat!` makes of one argument.
fn part(expression: &Expr) -> Result<String, Report> {
    let site = Site::of(expression);
    match expression {
        Expr::Group(group) => part(&group.expr),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => Ok(format!("-{}", part(&unary.expr)?)),
        Expr::Lit(literal) => match &literal.lit {
            Lit::Str(text) => Ok(text.value()),
            Lit::Char(c) => Ok(c.value().to_string()),
            Lit::Int(number) => Ok(number.base10_digits().to_owned()),
            Lit::Float(number) => Ok(number.base10_digits().to_owned()),
            Lit::Bool(flag) => Ok(flag.value.to_string()),
            _ => Err(site.error("`concat!` takes strings, characters and numbers, but not bytes")),
        },
        Expr::Macro(call) if is_call_of(&call.mac, "concat") => concatenated(&call.mac),
        Expr::Macro(call) if is_call_of(&call.mac, "stringify") => stringified(&call.mac),
        Expr::Macro(call) => Err(Site::of(&call.mac)
            .error("a pattern cannot come from this macro")
            .note("a derive cannot expand macros; it works out `concat!` and `stringify!` by itself")
            .help(SHARING)),
        Expr::Path(_) => Err(site
            .error("a pattern cannot come from a constant")
            .note("the lexer is built from the source text, before any name is resolved or any constant has a value")
            .help(SHARING)),
        _ => Err(site.error("expected a literal")),
    }
}

const SHARING: &str = "to share a pattern within one enum, use `subpattern name = \"…\"`; between enums, write them \
                       in a `macro_rules!` macro that takes the pattern as an argument";

fn concatenated(call: &Macro) -> Result<String, Report> {
    let parts = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated);
    parts.map_err(|error| Site::from(error.span()).error(error.to_string()))?.iter().map(part).collect()
}

/// The compiler keeps some of the spacing that it was given, and only it knows which. So when the rules
/// are read from a file, the text must be one about which there is no doubt.
fn stringified(call: &Macro) -> Result<String, Report> {
    let printed = call.tokens.to_string();
    let is_word = |token: TokenTree| matches!(token, TokenTree::Ident(_) | TokenTree::Literal(_));
    if proc_macro::is_available() || call.tokens.clone().into_iter().all(is_word) {
        return Ok(printed);
    }
    let whole = call.delimiter.span().join().source_text().unwrap_or_default();
    match whole.get(1..whole.len().saturating_sub(1)).map(str::trim) {
        Some(text) if !text.contains(|c: char| c.is_whitespace() || c == '{') && !text.contains("/*") => {
            Ok(text.to_owned())
        }
        _ => Err(Site::of(call)
            .error("only the compiler knows how `stringify!` spaces this")
            .help("write the text as a string")),
    }
}
