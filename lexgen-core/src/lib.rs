//! The automata behind lexgen, as a plain library.
//!
//! Each stage of the pipeline is a module with one main type:
//!
//! | Stage | Type | Made by |
//! |---|---|---|
//! | A regex, with counted repeats expanded | [`Pattern`] | [`Pattern::parse`] |
//! | Its position automaton | [`Nfa`] | [`Nfa::glushkov`] |
//! | The subset automaton, then the minimal one | [`Dfa`] | [`Dfa::from_nfa`], [`Dfa::minimize`] |
//! | Many rules at once, with ties settled | [`lexer::Automaton`] | [`lexer::Automaton::compile`] |
//! | What the runtime walks | [`tables::Tables`] | [`tables::Tables::new`] |
//!
//! [`toolkit`] adds the operations on regular languages and the reports on a lexer, and [`grammar`]
//! has context-free grammars and pushdown automata. Each has a feature of its name, on by default.
//!
//! ```
//! use lexgen_core::{Dfa, Limits, Nfa, Pattern};
//!
//! let limits = Limits::default();
//! let nfa = Nfa::glushkov(&Pattern::parse("a(ab|b)*b", &limits)?, &limits)?;
//! assert_eq!(nfa.state_count(), 6);
//! let dfa = Dfa::from_nfa(&nfa, &limits)?.minimize();
//! assert!(dfa.accepts("aabb"));
//! # Ok::<(), lexgen_core::Error>(())
//! ```
#![forbid(unsafe_code)]

pub mod diagnostic;
#[cfg(all(feature = "toolkit", feature = "grammar"))]
#[doc(hidden)]
pub mod finite;
#[cfg(feature = "grammar")]
pub mod grammar;
#[cfg(any(feature = "toolkit", feature = "grammar"))]
pub mod graph;
#[cfg(feature = "toolkit")]
pub mod toolkit;

#[cfg(feature = "lexer")]
mod alphabet;
#[cfg(feature = "grammar")]
mod columns;
#[cfg(feature = "lexer")]
mod dfa;
#[cfg(all(feature = "lexer", feature = "grammar"))]
mod examples;
#[cfg(feature = "lexer")]
mod groups;
#[cfg(feature = "lexer")]
pub mod lexer;
#[cfg(feature = "lexer")]
mod limits;
#[cfg(any(feature = "lexer", feature = "grammar"))]
mod machine;
#[cfg(feature = "lexer")]
mod nfa;
#[cfg(feature = "lexer")]
mod packed;
#[cfg(feature = "lexer")]
mod pattern;
#[cfg(feature = "lexer")]
mod run;
#[cfg(feature = "lexer")]
#[doc(hidden)]
pub mod shortcuts;
#[cfg(feature = "lexer")]
pub mod tables;

#[cfg(feature = "lexer")]
pub use {
    dfa::Dfa,
    limits::{Error, Limit, Limits},
    nfa::Nfa,
    pattern::{Pattern, SymbolSet},
};
