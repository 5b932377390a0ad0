//! The automata behind lexgen, as a plain library. It has three parts, each with a feature that is on by default:
//!
//! | Part | Module and feature |
//! |---|---|
//! | Lexers | [`lexer`] |
//! | Operations on regular languages, and the reports on a lexer | [`toolkit`] |
//! | Context-free grammars and pushdown automata | [`grammar`] |
//!
//! Each stage of the way to a lexer has one main type:
//!
//! | Stage | Type | Made by |
//! |---|---|---|
//! | A regex, with counted repeats expanded | [`Pattern`] | [`Pattern::parse`] |
//! | Its position automaton | [`Nfa`] | [`Nfa::glushkov`] |
//! | The subset automaton, then the minimal one | [`Dfa`] | [`Dfa::from_nfa`], [`Dfa::minimize`] |
//! | Many rules at once, with ties settled | [`lexer::Automaton`] | [`lexer::Automaton::compile`] |
//! | What the runtime walks | [`tables::Tables`] | [`tables::Tables::new`] |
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

/// Puts items under one condition. It has this name and shape so that rustfmt finds the modules in it.
macro_rules! cfg_if {
    (if #[cfg($condition:meta)] { $($item:item)* }) => { $(#[cfg($condition)] $item)* };
}

// The features are switched here and nowhere else. So a folder that needs more of them than the one around it is named
// here, by its path.

pub mod diagnostic;

cfg_if! {
    if #[cfg(feature = "lexer")] {
        mod dfa;
        pub mod lexer;
        mod nfa;
        mod pattern;

        pub use dfa::Dfa;
        pub use nfa::Nfa;
        pub use pattern::{Pattern, SymbolSet, limits::{Error, Limit, Limits}};

        /// The minimal automaton in the form that the runtime walks.
        pub mod tables {
            pub use crate::lexer::tables::Tables;
        }
    }
}

cfg_if! {
    if #[cfg(feature = "toolkit")] {
        mod regular;
        #[path = "lexer/report/mod.rs"]
        mod report;

        pub use regular::toolkit;
    }
}

#[cfg(feature = "grammar")]
pub mod grammar;

// What two parts share.
#[cfg(any(feature = "toolkit", feature = "grammar"))]
pub mod graph;
#[cfg(any(feature = "lexer", feature = "grammar"))]
mod machine;

// What needs two parts.
#[cfg(all(feature = "toolkit", feature = "grammar"))]
#[path = "regular/finite/mod.rs"]
mod finite;
#[cfg(all(feature = "lexer", feature = "grammar"))]
#[path = "lexer/spelling.rs"]
mod spelling;

/// All that only this project's other crates use, which pin this one's exact version. None of it is stable.
///
/// A few fields of public types are hidden for the same reason, since a field cannot move here.
#[doc(hidden)]
pub mod internal {
    pub use crate::diagnostic::wording::{Suggest, counted, escaped, excerpt, quoted};
    #[cfg(all(feature = "toolkit", feature = "grammar"))]
    pub use crate::finite::*;
    #[cfg(feature = "grammar")]
    pub use crate::grammar::internal::*;
    #[cfg(feature = "lexer")]
    pub use crate::lexer::internal::*;
    #[cfg(feature = "toolkit")]
    pub use crate::report::internal::*;
}
