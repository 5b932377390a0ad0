//! The attributes on an enum's variants.

use lexgen_core::lexer::Dialect;
use syn::{Attribute, DeriveInput, Fields, Meta, Type, Variant};

use super::{
    args,
    fragments::bare_type,
    rule::{Entry, Form, Owner, RuleReader, Written},
};
use crate::site::{Report, Site};

/// The attributes that belong on a variant.
const OF_VARIANTS: [&str; 4] = ["token", "regex", "nested", "unknown"];

#[derive(Default)]
pub(super) struct Rules {
    pub(super) entries: Vec<Entry>,
    pub(super) unknown: Option<usize>,
}

/// Whether it has no field, or only `()`.
pub(crate) fn is_unit(variant: &Variant) -> bool {
    variant
        .fields
        .iter()
        .all(|field| matches!(bare_type(&field.ty), Type::Tuple(tuple) if tuple.elems.is_empty()))
}

/// The skips come first, and then the rules of each variant.
pub(super) fn read(skips: &[Written], variants: &[&Variant], reader: &mut RuleReader<'_>) -> Rules {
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
        let is_made = rules.entries.len() > entries_before || rules.unknown == Some(index);
        let has_names = matches!(&variant.fields, Fields::Named(fields) if !fields.named.is_empty());
        if is_made && (variant.fields.len() > 1 || has_names) {
            let report =
                Site::of(&variant.fields).error("a variant with a rule can have one unnamed field at most");
            reader.reports.push(report.help("hold a tuple or a struct in one field"));
            rules.entries.truncate(entries_before);
            rules.unknown.take_if(|unknown| *unknown == index);
        }
    }
    rules
}

impl Rules {
    fn read_attribute(
        &mut self,
        attribute: &Attribute,
        owner: Owner<'_>,
        reader: &mut RuleReader<'_>,
    ) -> Result<(), Report> {
        let Some(name) = attribute.path().get_ident() else { return Ok(()) };
        let site = Site::of(&attribute.meta);
        let is_bare = matches!(attribute.meta, Meta::Path(_));
        let (form, example) = match (name.to_string().as_str(), reader.dialect) {
            ("token", _) => (Form::Token, "#[token(\"text\")]"),
            ("regex", _) => (Form::Regex, "#[regex(\"pattern\")]"),
            ("nested", Dialect::Lexgen) => (Form::Nested, "#[nested(\"open\", \"close\")]"),
            ("lexgen", Dialect::Lexgen) => return Err(site.error("this attribute belongs on the enum")),
            ("unknown", Dialect::Lexgen) if is_bare => {
                return args::once(&mut self.unknown, owner.index, "`#[unknown]`", site.first);
            }
            ("unknown", Dialect::Lexgen) => return Err(site.error("`#[unknown]` takes no arguments")),
            // With arguments it belongs to another derive, such as thiserror's.
            ("error", Dialect::Logos) if is_bare => return Err(error_variant(site)),
            _ => return Ok(()),
        };
        let written = Written { form, list: args::of_attribute(attribute, example)?, site };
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
