//! All that generated code names.
//!
//! Lexers written by `lexgen generate` are stored with these names in them. So each stored version is
//! a module that lists its names, and may gain some but never loses or changes one. The other files
//! here hold what those names stand for.

pub mod v1;
pub mod v2;

mod errors;
mod former;
#[cfg(feature = "grammar")]
mod grammar;
mod groups;
mod infer;
pub(crate) mod lex;
mod returns;
mod standard;
pub(crate) mod streamed;
pub(crate) mod text;
