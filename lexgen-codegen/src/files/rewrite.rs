//! A source file with its derives written out. All else in it stays as it is, comments included.

use std::ops::Range;

use quote::quote;
use syn::{Attribute, Item};

use super::{
    Compiled,
    find::{Complaint, Found, derived, dialect_of, is_helper, range_of},
};
use crate::{emit, site::Site};

/// A range of the source, and what replaces it.
pub(super) type Edit = (Range<usize>, String);

/// Takes the derive and its attributes off an enum, and puts the lexer after it.
pub(super) fn edits(source: &str, found: &Found, compiled: &Compiled) -> Result<Vec<Edit>, Complaint> {
    let Compiled { name, definition, automaton, .. } = compiled;
    if let Some(place) = &found.conditional {
        let complaint =
            Complaint::error(place.clone(), "a lexer cannot be generated from rules that depend on `cfg`");
        return Err(complaint.help("use the derive, which sees the enum after `cfg` is applied"));
    }
    let mut edits = Vec::new();
    let of_variants = definition.variants.iter().flat_map(|variant| &variant.attrs);
    for attribute in found.input.attrs.iter().chain(of_variants) {
        let range = range_of(Site::of(attribute));
        let derives = derived(attribute);
        if derives.iter().any(|path| path.segments.last().is_some_and(|last| last.ident == "Grammar")) {
            return Err(Complaint::error(range, "`Grammar` is only available as a derive"));
        }
        let kept: Vec<&str> = derives
            .iter()
            .filter(|path| dialect_of(path).is_none())
            .map(|path| &source[range_of(Site::of(path))])
            .collect();
        if is_helper(attribute, found.dialect) || kept.is_empty() && !derives.is_empty() {
            edits.push((range.start..source.len() - source[range.end..].trim_start().len(), String::new()));
        } else if kept.len() < derives.len() {
            edits.push((range, format!("#[derive({})]", kept.join(", "))));
        }
    }
    let unparsable =
        |error: syn::Error| Complaint::error(error.span().byte_range(), format!("this is not Rust: {error}"));
    let mut file: syn::File = syn::parse2(emit::lexer(definition, Some(automaton))).map_err(unparsable)?;
    let conditions: Vec<&Attribute> =
        found.input.attrs.iter().filter(|attribute| attribute.path().is_ident("cfg")).collect();
    for item in &mut file.items {
        // Lints pass over what a macro makes, but not over a file.
        let quiet = matches!(item, Item::Const(_))
            .then(|| quote!(#[allow(unused, clippy::all, clippy::pedantic, clippy::nursery)]));
        *item = syn::parse_quote!(#(#conditions)* #quiet #item);
    }
    let code = prettyplease::unparse(&file);
    let heading = format!("// Written by lexgen from the rules of `{name}`. Do not edit.");
    edits.push((found.range.end..found.range.end, format!("\n\n{heading}\n{}", code.trim_end())));
    Ok(edits)
}

/// The edits must be in order, and apart.
pub(super) fn apply(source: &str, edits: &[Edit]) -> String {
    let mut text = String::new();
    let mut copied = 0;
    for (range, replacement) in edits {
        text += &source[copied..range.start];
        text += replacement;
        copied = range.end;
    }
    text + &source[copied..]
}
