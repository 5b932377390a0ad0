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
/// | `#[eof]`, `#[eof(mode = Name)]` | a variant | one token at the end of the input |
/// | `#[lexgen(..)]` | the enum | `skip`, `extras`, `error`, `subpattern`, `modes`, `utf8` and more |
///
/// The longest match wins, and then the highest priority. `docs/attributes.md` in the repository
/// lists every argument.
#[proc_macro_derive(Lexgen, attributes(lexgen, token, regex, nested, unknown, eof))]
pub fn lexgen(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive(input.into(), Dialect::Lexgen).into()
}

/// The same derive as [`macro@Lexgen`] for code written for logos. Its enum attribute is
/// `#[logos(..)]`, and its code names the runtime `::logos`.
///
/// `#[end]` and `#[extras]` are accepted and mean nothing, as in logos. `#[error]` on a variant, from
/// logos 0.12, is an error that says what to write instead.
#[proc_macro_derive(Logos, attributes(logos, token, regex, end, error, extras))]
pub fn logos(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive(input.into(), Dialect::Logos).into()
}

/// Checks a context-free grammar over the enum's tokens at compile time, and implements
/// `lexgen::Grammar` to validate input against it.
///
/// | Argument of `#[grammar(..)]` | Meaning |
/// |---|---|
/// | `file = "path"` or `inline = "text"` | the grammar; a path is relative to the crate's manifest |
/// | `accepts = "text"`, `rejects = "text"` | examples that must hold |
/// | `allow(name, ..)` | silences warnings |
/// | `ll1` | warns of LL(1) conflicts |
/// | `ambiguity_effort = N` | sets how hard to look for ambiguity, and reports how far that reached |
///
/// `docs/grammars.md` in the repository has the notation.
#[cfg(feature = "grammar")]
#[proc_macro_derive(Grammar, attributes(grammar))]
pub fn grammar(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive_grammar(input.into()).into()
}
