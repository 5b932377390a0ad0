//! The attributes on an enum's variants.

use lexgen_core::lexer::{Dialect, Matcher};
use syn::{Attribute, DeriveInput, Fields, Meta, Type, Variant};

use super::{
    args,
    fragments::bare_type,
    rule::{Entry, Form, Owner, RuleReader, Written},
};
use crate::site::{Report, Site};

/// The attributes that belong on a variant.
const OF_VARIANTS: [&str; 5] = ["token", "regex", "nested", "unknown", "eof"];

#[derive(Default)]
pub(super) struct Rules<'i> {
    pub(super) entries: Vec<Entry<'i>>,
    pub(super) unknown: Option<usize>,
}

/// Whether there is no field, or only `()`.
pub(crate) fn is_unit(fields: &Fields) -> bool {
    fields.iter().all(|field| {
        field.ident.is_none() && matches!(bare_type(&field.ty), Type::Tuple(tuple) if tuple.elems.is_empty())
    })
}

/// The skips come first, and then the rules of each variant.
pub(super) fn read<'i>(skips: &[Written], variants: &[&'i Variant], reader: &mut RuleReader) -> Rules<'i> {
    let mut rules = Rules::default();
    for skip in skips {
        rules.entries.extend(reader.read(skip, None));
    }
    for (index, &variant) in variants.iter().enumerate() {
        let entries_before = rules.entries.len();
        for attribute in &variant.attrs {
            if let Err(report) = rules.read_attribute(attribute, Owner { index, variant }, reader) {
                reader.reports.push(report);
            }
        }
        if let Some(report) = misfit(variant, &rules.entries[entries_before..], rules.unknown == Some(index))
        {
            reader.reports.push(report);
            rules.entries.truncate(entries_before);
            rules.unknown.take_if(|unknown| *unknown == index);
        }
    }
    rules
}

/// The complaint about fields that these rules, or `#[unknown]`, cannot fill.
fn misfit(variant: &Variant, entries: &[Entry], is_unknown: bool) -> Option<Report> {
    let site = Site::of(&variant.fields);
    let has_names = variant.fields.iter().any(|field| field.ident.is_some());
    if has_names
        && (is_unknown || entries.iter().any(|entry| !matches!(entry.rule.matcher, Matcher::Regex(_))))
    {
        let report = site.error("named fields are filled from a regex's groups, so every rule of this variant must be a `#[regex]`");
        return Some(report.help("give the variant one unnamed field, or none"));
    }
    if !has_names && variant.fields.len() > 1 && (is_unknown || !entries.is_empty()) {
        let help = "name the fields after groups of the regex, or hold a tuple or a struct in one field";
        return Some(site.error("a variant with a rule can have one unnamed field at most").help(help));
    }
    None
}

impl<'i> Rules<'i> {
    fn read_attribute(
        &mut self,
        attribute: &Attribute,
        owner: Owner<'i>,
        reader: &mut RuleReader<'_>,
    ) -> Result<(), Report> {
        let Some(name) = attribute.path().get_ident() else { return Ok(()) };
        let site = Site::of(&attribute.meta);
        let is_bare = matches!(attribute.meta, Meta::Path(_));
        let (form, example) = match (name.to_string().as_str(), reader.dialect) {
            ("token", _) => (Form::Token, "#[token(\"text\")]"),
            ("regex", _) => (Form::Regex, "#[regex(\"pattern\")]"),
            ("nested", Dialect::Lexgen) => (Form::Nested, "#[nested(\"open\", \"close\")]"),
            ("eof", Dialect::Lexgen) => (Form::End, "#[eof(mode = Name)]"),
            ("lexgen", Dialect::Lexgen) => return Err(site.error("this attribute belongs on the enum")),
            ("unknown", Dialect::Lexgen) if is_bare => {
                return args::once(&mut self.unknown, owner.index, "`#[unknown]`", site.first);
            }
            ("unknown", Dialect::Lexgen) => return Err(site.error("`#[unknown]` takes no arguments")),
            // With arguments it belongs to another derive, such as thiserror's.
            ("error", Dialect::Logos) if is_bare => return Err(error_variant(site)),
            _ => return Ok(()),
        };
        let list =
            if form == Form::End && is_bare { Vec::new() } else { args::of_attribute(attribute, example)? };
        let written = Written { form, list, site };
        self.entries.extend(reader.read(&written, Some(owner)));
        Ok(())
    }
}

fn error_variant(site: Site) -> Report {
    site.error("`#[error]` is from logos 0.12; since 0.13 a lexer gives `Result<Token, ()>`, with `Err(())` for unmatched input")
        .help("remove `#[error]`, and match `Ok(token)` and `Err(_)`; move a rule that skips to `#[logos(skip r\"…\")]` on the enum")
}

/// Complaints about rules on the enum itself or on a field.
pub(super) fn misplaced(input: &DeriveInput, variants: &[&Variant]) -> Vec<Report> {
    let on_fields = variants.iter().flat_map(|variant| &variant.fields).flat_map(|field| &field.attrs);
    let is_rule = |attribute: &&Attribute| OF_VARIANTS.iter().any(|name| attribute.path().is_ident(name));
    let stray = input.attrs.iter().chain(on_fields).filter(is_rule);
    stray.map(|attribute| Site::of(&attribute.meta).error("this attribute belongs on a variant")).collect()
}
