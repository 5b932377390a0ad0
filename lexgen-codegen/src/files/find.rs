//! Finds the token enums in a Rust source file, wherever they stand.
//!
//! It looks at tokens and parses only those enums, so the rest of the file may hold anything.

use std::ops::Range;

use lexgen_core::{diagnostic::Diagnostic, lexer::Dialect};
use proc_macro2::{
    Delimiter::{self, Brace, Bracket, Parenthesis},
    TokenStream, TokenTree,
};
use syn::{Attribute, Data, DeriveInput, Meta, Path, Token, parse::Parse, punctuated::Punctuated};

use crate::{
    read::{
        args::{is_ident, is_punct},
        has_sign,
    },
    site::Site,
};

/// The parser recurses on brackets and on runs of operators, so both are bounded.
const MOST_DEPTH: usize = 1000;

pub(super) type Complaint = Diagnostic<Range<usize>>;

pub(super) struct Found {
    /// With what `cfg_attr` holds taken as given.
    pub(super) input: DeriveInput,
    pub(super) dialect: Dialect,
    pub(super) range: Range<usize>,
    /// The first `cfg` or `cfg_attr` that could change the rules.
    pub(super) conditional: Option<Range<usize>>,
}

/// The enums that derive `Lexgen` or `Logos`, in order.
pub(super) fn enums(source: &str) -> Result<Vec<Found>, Complaint> {
    let stream: TokenStream = source.parse().map_err(|error: proc_macro2::LexError| {
        let cause = "a bracket, string or comment here is not closed, or a character is stray";
        Complaint::error(error.span().byte_range(), format!("this is not Rust: {cause}"))
    })?;
    let mut streams = vec![(stream, 0)];
    let mut candidates = Vec::new();
    while let Some((stream, depth)) = streams.pop() {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let mut open = 0usize;
        for (at, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) => streams.push((group.stream(), depth + open + 1)),
                TokenTree::Punct(punct) if ",;#".contains(punct.as_char()) => open = 0,
                TokenTree::Punct(_) => open += 1,
                TokenTree::Ident(word) if word == "enum" => {
                    candidates.push(item_around(&tokens, at).to_vec())
                }
                _ => {}
            }
            if depth + open > MOST_DEPTH {
                let place = token.span().byte_range();
                return Err(Complaint::error(place, "the source is nested too deeply to read"));
            }
        }
    }
    let mut found = Vec::new();
    for item in candidates {
        found.extend(read(&item)?);
    }
    found.sort_by_key(|found| found.range.start);
    Ok(found)
}

fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

/// From the first attribute before the `enum` at `at` to its braces.
fn item_around(tokens: &[TokenTree], at: usize) -> &[TokenTree] {
    let is_pub = |token: &TokenTree| is_ident(Some(token), &["pub"]);
    let mut before = &tokens[..at];
    loop {
        before = match before {
            [rest @ .., word] if is_pub(word) => rest,
            [rest @ .., word, scope] if is_pub(word) && is_group(scope, Parenthesis) => rest,
            [rest @ .., hash, body] if is_punct(Some(hash), '#') && is_group(body, Bracket) => rest,
            _ => break,
        };
    }
    let body = tokens[at + 1..]
        .iter()
        .take_while(|token| !is_ident(Some(token), &["enum"]))
        .position(|token| is_group(token, Brace));
    &tokens[before.len()..body.map_or(at + 1, |body| at + body + 2)]
}

fn read(item: &[TokenTree]) -> Result<Option<Found>, Complaint> {
    let stream: TokenStream = item.iter().cloned().collect();
    let range = item[0].span().byte_range().start..item[item.len() - 1].span().byte_range().end;
    let mut input: DeriveInput = match syn::parse2(stream.clone()) {
        Ok(input) => input,
        // An enum in a macro's definition is a template, and no fault of the file.
        Err(_) if has_sign(&stream, &["$"]) => return Ok(None),
        Err(error) => {
            let text = stream.to_string();
            let is_ours = text.contains("Lexgen") || text.contains("Logos");
            let complaint = Complaint::error(error.span().byte_range(), error.to_string());
            return if is_ours { Err(complaint) } else { Ok(None) };
        }
    };
    let mut conditional = open_conditions(&mut input.attrs, false);
    if let Data::Enum(data) = &mut input.data {
        for variant in &mut data.variants {
            conditional = conditional.take().or(open_conditions(&mut variant.attrs, true))
        }
    }
    let dialect = input.attrs.iter().flat_map(derived).find_map(|path| dialect_of(&path));
    Ok(dialect.map(|dialect| Found { input, dialect, range, conditional }))
}

/// The arguments of an attribute of this name, if it is one and they can be read.
fn arguments<T: Parse>(attribute: &Attribute, name: &str) -> Option<Punctuated<T, Token![,]>> {
    if !attribute.path().is_ident(name) {
        return None;
    }
    attribute.parse_args_with(Punctuated::parse_terminated).ok()
}

/// The paths in a `derive` attribute.
pub(super) fn derived(attribute: &Attribute) -> Vec<Path> {
    arguments(attribute, "derive").into_iter().flatten().collect()
}

pub(super) fn dialect_of(path: &Path) -> Option<Dialect> {
    match path.segments.last()?.ident.to_string().as_str() {
        "Lexgen" => Some(Dialect::Lexgen),
        "Logos" => Some(Dialect::Logos),
        _ => None,
    }
}

/// Whether it is one that the derive of this dialect reads.
pub(super) fn is_helper(attribute: &Attribute, dialect: Dialect) -> bool {
    let own: &[&str] =
        if dialect == Dialect::Logos { &["logos"] } else { &["lexgen", "nested", "unknown", "eof"] };
    own.iter().chain(&["token", "regex"]).any(|name| attribute.path().is_ident(name))
}

/// Replaces each `cfg_attr` with what it holds. Gives the place of a condition on a rule or a derive.
fn open_conditions(attributes: &mut Vec<Attribute>, is_variant: bool) -> Option<Range<usize>> {
    let mut conditional = None;
    for attribute in std::mem::take(attributes) {
        let place = range_of(Site::of(&attribute));
        let Some(parts) = arguments::<Meta>(&attribute, "cfg_attr") else {
            if is_variant && attribute.path().is_ident("cfg") {
                conditional.get_or_insert(place);
            }
            attributes.push(attribute);
            continue;
        };
        for inner in parts.into_iter().skip(1).map(|meta| Attribute { meta, ..attribute.clone() }) {
            let is_ours = [Dialect::Lexgen, Dialect::Logos].iter().any(|&dialect| is_helper(&inner, dialect))
                || derived(&inner).iter().any(|p| dialect_of(p).is_some());
            if is_ours {
                conditional.get_or_insert(place.clone());
                attributes.push(inner);
            }
        }
    }
    conditional
}

pub(super) fn range_of(site: Site) -> Range<usize> {
    let start = site.first.byte_range().start;
    start..site.last.byte_range().end.max(start)
}
