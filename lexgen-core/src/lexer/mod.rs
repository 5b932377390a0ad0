//! Stage 5: a whole set of rules as one minimal automaton that knows which rule wins.
//!
//! ```
//! use lexgen_core::lexer::{Automaton, Matcher, Rule, RuleSet};
//!
//! let rules = RuleSet::new(vec![
//!     Rule::new("If", Matcher::Token("if".into())),
//!     Rule::new("Name", Matcher::Regex("[a-z]+".into())),
//!     Rule::new("Dot", Matcher::Token(".".into())),
//! ]);
//! let automaton = Automaton::compile(rules).unwrap();
//! let names: Vec<_> = automaton.tokens(b"iffy.if").map(|token| automaton.name_of(&token)).collect();
//! assert_eq!(names, [Some("Name"), Some("Dot"), Some("If")]);
//! ```

pub(crate) mod automaton;
mod budget;
mod closer;
mod combine;
mod complaint;
pub(crate) mod condition;
mod effect;
mod hidden;
mod interpret;
mod lazy_end;
mod lints;
mod modes;
mod outrun;
mod prepare;
mod reader;
#[cfg(feature = "toolkit")]
pub(crate) mod report;
pub(crate) mod rules;
mod shadow;
mod size;
mod subpattern;
mod ties;
pub(crate) mod verdict;

pub use automaton::Automaton;
pub use complaint::{
    HIDDEN_ALTERNATIVE, OUTRUN_OPENER, REGEX_IN_NEST, SHADOWED, UNCOUNTED_BRACKET, UNENTERED_MODE,
};
pub use effect::Shift;
#[doc(hidden)]
pub use effect::{StoredEffect, has_effect};
#[doc(hidden)]
pub use rules::UsedGroups;
pub use rules::{Bom, Dialect, Literal, Matcher, Otherwise, Part, Place, Rule, RuleSet};

#[doc(hidden)]
pub use crate::{groups::Group, pattern::StrayBytes};
pub use crate::{
    machine::{Outcome, Token},
    pattern::Case,
};
