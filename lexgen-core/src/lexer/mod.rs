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

mod automaton;
pub(crate) mod budget;
mod closer;
mod combine;
pub(crate) mod complaint;
pub(crate) mod condition;
mod effect;
pub(crate) mod groups;
mod hidden;
pub(crate) mod interpret;
mod lazy_end;
mod lints;
mod modes;
mod outrun;
pub(crate) mod prepare;
mod reader;
pub(crate) mod rules;
mod shadow;
pub(crate) mod shortcuts;
mod size;
pub(crate) mod subpattern;
pub(crate) mod tables;
mod ties;
mod tokens;
pub(crate) mod verdict;

pub use automaton::Automaton;
pub use complaint::{
    HIDDEN_ALTERNATIVE, OUTRUN_OPENER, REGEX_IN_NEST, SHADOWED, UNCOUNTED_BRACKET, UNENTERED_MODE,
};
pub use rules::{Bom, Dialect, Literal, Matcher, Otherwise, Part, Place, Rule, RuleSet, Shift};

pub use crate::{
    machine::{Outcome, Token},
    pattern::Case,
};

pub(crate) mod internal {
    pub use super::{
        automaton::groups_of,
        effect::{StoredEffect, has_effect},
        groups::Group,
        interpret::interpret,
        rules::UsedGroups,
        tables::StoredTables,
    };
    pub use crate::pattern::StrayBytes;

    /// The planners and their check.
    pub mod shortcuts {
        pub use crate::lexer::shortcuts::*;
    }
}
