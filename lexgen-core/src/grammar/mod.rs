//! Context-free grammars and pushdown automata.
//!
//! Everything here takes any grammar: with ε-rules, unit cycles, left recursion or ambiguity. A word
//! is a slice of terminal numbers, which [`Grammar::terminal`] gives.
//!
//! ```
//! use lexgen_core::grammar::{Engine, Grammar};
//!
//! let grammar = Grammar::from_notation(r#"sum = sum "+" "n" | "n""#, None).unwrap();
//! let word = ["n", "+", "n"].map(|text| grammar.terminal(text).unwrap());
//! let tree = grammar.parse(&word, Engine::Pda).unwrap();
//! assert_eq!(tree.to_string(), r#"(sum (sum "n") "+" "n")"#);
//! ```

mod analysis;
mod chart;
mod check;
pub(crate) mod columns;
mod cyk;
mod failure;
mod model;
mod normal;
mod notation;
mod pda;
pub(crate) mod reach;
pub(crate) mod roster;
mod sentences;
pub(crate) mod spelling;
pub(crate) mod tokens;
mod tree;
mod vocabulary;
mod words;

pub use chart::Recognizer;
pub use check::{Ambiguity, Search, WARNINGS};
pub use cyk::{CYK_LIMIT, CykTable};
pub use failure::{Complaint, Failure, Rejection};
pub use model::{Grammar, Production, Symbol};
pub use notation::{Notation, ReadOptions, Reading, Unreadable};
pub use pda::{Acceptance, Pda, Run};
pub use tree::{Node, Tree};
pub use vocabulary::{Terminal, Vocabulary};

use words::Word;

pub(crate) mod internal {
    pub use super::{
        chart::steps_to_check,
        cyk::{MOST_IN_TRIANGLE, triangle},
        model::{summary, vocabulary_of_grammar},
        notation::{Caller, announce, announce_notation, companion_names},
        pda::{doubt, vocabulary_of_pda},
        spelling::Speller,
        tokens::written_name,
        words::{Spacing, Word},
    };
}

/// How to parse.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// The grammar's pushdown automaton, tabulated. It is linear on deterministic grammars.
    #[default]
    Pda,
    /// CYK on the Chomsky normal form. It is cubic, and takes at most [`CYK_LIMIT`] tokens.
    Cyk,
}

impl Grammar {
    /// A derivation of `word` in the grammar's own rules.
    ///
    /// # Errors
    /// If there is none, or the engine refuses the work.
    pub fn parse(&self, word: &[usize], engine: Engine) -> Result<Tree, Failure> {
        if engine == Engine::Cyk {
            let table = self.cyk(word)?;
            if table.accepts() {
                return table.tree();
            }
        }
        // CYK's table does not show where a word goes wrong, so a rejection is located here.
        Recognizer::new(self).parse(word)
    }
}
