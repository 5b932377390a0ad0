//! The derives of lexgen. Depend on `lexgen-dfa`, which re-exports them; the work is done in
//! `lexgen-codegen`.
#![forbid(unsafe_code)]

use lexgen_codegen::Dialect;
use proc_macro::TokenStream;

/// Derives a lexer from the rules on an enum.
///
/// | Attribute | On | Gives |
/// |---|---|---|
/// | `#[token("text", ..)]` | a variant | a rule that matches exactly this text |
/// | `#[regex("pattern", ..)]` | a variant | a rule that matches this regex |
/// | `#[nested("open", "close", ..)]` | a variant | a rule for delimiters that nest |
/// | `#[unknown]` | a variant | each run of unmatched input |
/// | `#[lexgen(..)]` | the enum | `skip`, `extras`, `error`, `subpattern`, `modes`, `utf8` and more |
///
/// The longest match wins, and then the highest priority. `docs/attributes.md` in the repository
/// lists every argument.
#[proc_macro_derive(Lexgen, attributes(lexgen, token, regex, nested, unknown))]
pub fn lexgen(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive(input.into(), Dialect::Lexgen).into()
}

/// The same derive as [`macro@Lexgen`] for code written for logos. Its enum attribute is
/// `#[logos(..)]`, and its code names the runtime `::logos`.
#[proc_macro_derive(Logos, attributes(logos, token, regex))]
pub fn logos(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive(input.into(), Dialect::Logos).into()
}
