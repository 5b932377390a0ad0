//! The arguments of an attribute, and the simple kinds of value.

use lexgen_core::{internal::Suggest, lexer::Literal};
use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use syn::{Attribute, LitBool, LitInt, Meta, ext::IdentExt};

use super::{
    fragments,
    split::{self, First},
    text,
};
use crate::site::{Placed, Report, Site};

/// One argument, or the value of one. It has at least one token.
#[derive(Clone)]
pub(crate) struct Arg {
    pub(crate) tokens: Vec<TokenTree>,
    /// Whether all of it came from one variable of a macro, such as a `$meta` or an `$expr`.
    pub(crate) is_fragment: bool,
}

/// How a named argument is written.
pub(crate) enum Shape {
    /// `name`
    Flag,
    /// `name = value`
    Assign(Arg),
    /// `name(a, b)`
    List(Vec<Arg>),
    /// `name value`
    Word(Arg),
}

/// The arguments of `#[name(..)]`.
pub(crate) fn of_attribute(attribute: &Attribute, example: &str) -> Result<Vec<Arg>, Report> {
    match &attribute.meta {
        Meta::List(list) => Ok(split(list.tokens.clone(), First::Any)),
        other => Err(Site::of(other)
            .error("this attribute takes its arguments in parentheses")
            .help(format!("write `{example}`"))),
    }
}

pub(crate) fn is_punct(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

pub(crate) fn is_ident(token: Option<&TokenTree>, wanted: &[&str]) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if wanted.iter().any(|name| ident == name))
}

fn split(stream: TokenStream, first: First) -> Vec<Arg> {
    split::arguments(stream, first).into_iter().map(Arg::new).collect()
}

impl Arg {
    fn new(tokens: Vec<TokenTree>) -> Self {
        let mut arg = Self { tokens, is_fragment: false };
        while let [only] = &arg.tokens[..]
            && let Some(content) = fragments::content(only).filter(|content| !content.is_empty())
        {
            arg = Self { tokens: content.into_iter().collect(), is_fragment: true };
        }
        arg
    }

    pub(crate) fn site(&self) -> Site {
        Site { first: self.tokens[0].span(), last: self.tokens[self.tokens.len() - 1].span() }
    }

    pub(crate) fn stream(&self) -> TokenStream {
        self.tokens.iter().cloned().collect()
    }

    /// Its name and shape, unless it is a literal, a closure, a path of several parts or the like.
    pub(crate) fn named(&self) -> Option<(Ident, Shape)> {
        let (first, rest) = self.tokens.split_first()?;
        let [TokenTree::Ident(name)] = &Self::new(vec![first.clone()]).tokens[..] else { return None };
        let arg = |tokens: &[TokenTree]| Self::new(tokens.to_vec());
        let shape = match rest {
            [] => Shape::Flag,
            [TokenTree::Punct(sign), value @ ..] if sign.as_char() == '=' => {
                let compares = sign.spacing() == Spacing::Joint && is_punct(value.first(), '=');
                if value.is_empty() || compares { Shape::Word(arg(rest)) } else { Shape::Assign(arg(value)) }
            }
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                Shape::List(split(group.stream(), if name == "error" { First::Type } else { First::Any }))
            }
            [TokenTree::Punct(sign), ..] if ":|!.".contains(sign.as_char()) => return None,
            _ => Shape::Word(arg(rest)),
        };
        Some((name.clone(), shape))
    }

    /// Whether it is a literal, or a macro that makes one.
    pub(crate) fn is_literal(&self) -> bool {
        match &self.tokens[..] {
            [TokenTree::Literal(_)] => true,
            _ => text::is_text(self.stream()),
        }
    }

    pub(crate) fn literal(&self) -> Result<Placed<Literal>, Report> {
        Ok(Placed { value: text::literal(self.stream(), self.site())?, site: self.site() })
    }

    pub(crate) fn string(&self) -> Result<String, Report> {
        match text::literal(self.stream(), self.site()) {
            Ok(Literal::Text(text)) => Ok(text),
            _ => Err(self.expected("a string")),
        }
    }

    pub(crate) fn number(&self) -> Result<usize, Report> {
        let what = "a whole number, 0 or more";
        self.parse::<LitInt>(what)?.base10_parse().map_err(|_| self.expected(what))
    }

    pub(crate) fn boolean(&self) -> Result<bool, Report> {
        Ok(self.parse::<LitBool>("`true` or `false`")?.value)
    }

    pub(crate) fn ident(&self) -> Result<Ident, Report> {
        self.parse("a name")
    }

    pub(crate) fn parse<T: syn::parse::Parse>(&self, what: &str) -> Result<T, Report> {
        syn::parse2(self.stream()).map_err(|_| self.expected(what))
    }

    pub(crate) fn expected(&self, what: &str) -> Report {
        self.site().error(format!("expected {what}"))
    }
}

/// Each argument's name, and an example of how it is written.
pub(crate) type Known = &'static [(&'static str, &'static str)];

/// The error for a name that is unknown, or known but written in the wrong shape.
pub(crate) fn misused(arg: &Arg, name: &Ident, known: Known) -> Report {
    if let Some((_, example)) = known.iter().find(|(known, _)| name == known) {
        let report = arg.site().error(format!("`{name}` is not written this way"));
        return report.help(format!("write `{example}`"));
    }
    let names: Vec<&str> = known.iter().map(|&(known, _)| known).collect();
    with_choices(Site::of(name).error(format!("unknown argument `{name}`")), name, "arguments here", &names)
}

/// Helps with a name that is none of the `choices`: by one that is close to it, or else by listing them.
pub(super) fn with_choices(report: Report, name: &Ident, kind: &str, choices: &[&str]) -> Report {
    let report = report.help(format!("the {kind} are `{}`", choices.join("`, `")));
    report.suggest(&name.to_string(), choices.iter().copied())
}

/// Fills a slot that may be filled only once.
pub(crate) fn once<T>(slot: &mut Option<T>, value: T, what: &str, at: Span) -> Result<(), Report> {
    if slot.is_some() {
        return Err(Site::from(at).error(format!("{what} is given twice")));
    }
    *slot = Some(value);
    Ok(())
}

/// The names in `allow(..)`, which must be among `warnings`.
pub(crate) fn allowed(list: &[Arg], warnings: &[&'static str]) -> Result<Vec<&'static str>, Report> {
    let find = |arg: &Arg| {
        let name = arg.ident()?;
        warnings.iter().copied().find(|known| name == known).ok_or_else(|| {
            let report = arg.site().error(format!("there is no warning named `{name}`"));
            with_choices(report, &name, "warnings", warnings)
        })
    };
    list.iter().map(find).collect()
}

/// Without the `r#` of a raw identifier.
pub(crate) fn plain_name(ident: &Ident) -> String {
    ident.unraw().to_string()
}
