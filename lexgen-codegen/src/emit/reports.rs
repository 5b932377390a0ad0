//! Diagnostics as code that makes the compiler show them.

use lexgen_core::diagnostic::Severity;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::site::{Report, Site};

pub(crate) fn reports(reports: &[Report]) -> TokenStream {
    let each = |report: &Report| match report.severity {
        Severity::Warning(name) => warning(name, report),
        Severity::Note => warning("note", report),
        _ => error(report),
    };
    reports.iter().map(each).collect()
}

/// The macro's name and its body carry the two ends of the place.
fn error(report: &Report) -> TokenStream {
    let Site { first, last } = report.place;
    let mut message = Literal::string(&report.to_string());
    message.set_span(last);
    let path = quote_spanned!(first=> compile_error!);
    let body = quote_spanned!(last=> { #message });
    quote!(#path #body)
}

/// Stable Rust gives a macro no way to warn, so this is the use of a deprecated function.
fn warning(name: &str, report: &Report) -> TokenStream {
    let text = report.to_string();
    let defined = Ident::new(name, Span::call_site());
    let used = Ident::new(name, report.place.first);
    quote!(const _: () = { #[deprecated(note = #text)] const fn #defined() {} #used() };)
}
