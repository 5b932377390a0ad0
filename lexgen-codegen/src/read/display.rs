//! How each variant is shown under `#[lexgen(display)]`.

use heck::ToSnakeCase;
use lexgen_core::{internal::escaped, lexer::Matcher};
use syn::Variant;

use super::{args::plain_name, definition::Definition, rule::Entry};
use crate::site::Report;

/// The text of each variant, if the enum has `display`.
pub(crate) fn texts(definition: &Definition<'_>) -> Option<Vec<String>> {
    if !definition.options.displays {
        return None;
    }
    let mut entries = vec![Vec::new(); definition.variants.len()];
    for entry in &definition.entries {
        if let Some(variant) = entry.variant {
            entries[variant].push(entry);
        }
    }
    Some(definition.variants.iter().zip(&entries).map(|(variant, entries)| text(variant, entries)).collect())
}

/// The text of a variant with these rules.
fn text(variant: &Variant, entries: &[&Entry]) -> String {
    if let Some(shown) = entries.iter().find_map(|entry| entry.display.as_ref()) {
        return shown.value.clone();
    }
    for entry in entries {
        if let Matcher::Token(token) = &entry.rule.matcher {
            return format!("`{}`", escaped(token.as_bytes(), &[]));
        }
    }
    plain_name(&variant.ident).to_snake_case().replace('_', " ")
}

/// Complaints about each `display = ".."` that would have no effect.
pub(super) fn faults(entries: &[Entry], displays: bool) -> Vec<Report> {
    let mut reports = Vec::new();
    let mut previous: Option<(usize, &str)> = None;
    for entry in entries {
        let Some(shown) = &entry.display else { continue };
        let Some(variant) = entry.variant else {
            reports.push(shown.site.error("`display` does not apply to a skip"));
            continue;
        };
        if !displays {
            let report = shown.site.error("this lexer does not implement `Display`");
            reports.push(report.help("add `display` to the enum's attribute"));
            break;
        }
        if previous.is_some_and(|(same, text)| same == variant && text != shown.value) {
            let report = shown.site.error("another rule of this variant has a different `display`");
            reports.push(report.help("a variant has one text, so keep one"));
        }
        previous = Some((variant, &shown.value));
    }
    reports
}
