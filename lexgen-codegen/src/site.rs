//! Places in the user's source.

use lexgen_core::diagnostic::Diagnostic;
use proc_macro2::Span;
use quote::ToTokens;

/// A stretch of tokens. Stable Rust cannot join spans, so it keeps both ends.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Site {
    pub(crate) first: Span,
    pub(crate) last: Span,
}

/// A value, and where it is written.
pub(crate) struct Placed<T> {
    pub(crate) value: T,
    pub(crate) site: Site,
}

pub(crate) type Report = Diagnostic<Site>;

impl Site {
    pub(crate) fn of(tokens: impl ToTokens) -> Self {
        let mut spans = tokens.into_token_stream().into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        Self { first, last: spans.last().unwrap_or(first) }
    }

    pub(crate) fn error(self, message: impl Into<String>) -> Report {
        Report::error(self, message)
    }
}

impl From<Span> for Site {
    fn from(span: Span) -> Self {
        Self { first: span, last: span }
    }
}
