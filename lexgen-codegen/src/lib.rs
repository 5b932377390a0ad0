//! Reads lexgen's attributes and writes lexers as Rust. The derive and the `lexgen` program both
//! go through here.
//!
//! To do without a procedural macro, call `generate` from a build script:
//!
//! ```no_run
//! # #[cfg(feature = "files")] {
//! let out = std::path::Path::new(&std::env::var("OUT_DIR").unwrap()).join("token.rs");
//! println!("cargo::rerun-if-changed=src/rules.rs");
//! std::fs::write(out, lexgen_codegen::generate("src/rules.rs", None).unwrap()).unwrap();
//! # }
//! ```
#![forbid(unsafe_code)]

extern crate proc_macro;

mod emit;
#[cfg(feature = "debug")]
mod export;
#[cfg(feature = "files")]
#[doc(hidden)]
pub mod files;
#[cfg(feature = "grammar")]
mod grammar;
mod read;
mod site;
#[cfg(any(feature = "files", feature = "grammar"))]
#[doc(hidden)]
pub mod text;

#[cfg(feature = "files")]
pub use files::{Error, generate};
#[cfg(feature = "grammar")]
#[doc(hidden)]
pub use grammar::derive as derive_grammar;

#[doc(hidden)]
pub use lexgen_core::lexer::Dialect;
use proc_macro2::TokenStream;

/// The whole of a derive: read, compile, emit. After an error it still gives an implementation, so
/// that no other errors follow from it.
#[doc(hidden)]
pub fn derive(input: TokenStream, dialect: Dialect) -> TokenStream {
    let input: syn::DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut reports = Vec::new();
    let definition = read::Definition::new(&input, dialect, &mut reports);
    let automaton = definition.compile(&mut reports);
    #[cfg(feature = "debug")]
    if let Some(automaton) = &automaton
        && let Err(report) = export::drawings(&definition, automaton)
    {
        reports.push(report);
    }
    let mut output = emit::reports(&reports);
    output.extend(emit::lexer(&definition, automaton.as_ref()));
    output
}
