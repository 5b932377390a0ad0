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

mod ambiguity;
mod analysis;
mod chart;
mod checks;
mod cyk;
mod ll1;
mod model;
mod normal;
mod notation;
mod pda;
mod sentences;
mod tokens;
mod tree;

use std::{fmt, ops::Range};

pub use ambiguity::{Ambiguity, Search};
pub use chart::Recognizer;
pub use checks::WARNINGS;
pub use cyk::{CYK_LIMIT, CykTable};
pub use model::{Grammar, Production, Symbol, Terminal, Vocabulary};
pub use pda::{Acceptance, Pda, Run};
pub use tree::{Node, Tree};

/// A complaint about a range of bytes in a grammar's or an automaton's text.
pub type Complaint = crate::diagnostic::Diagnostic<Range<usize>>;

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

/// Why there is no result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// The word is not in the language.
    Rejected(Rejection),
    /// The work is refused, with the reason. This says nothing about the word.
    TooLarge(String),
}

/// The first place at which a word stops being the beginning of any sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejection {
    /// The index of the token, or the word's length if it ends too soon.
    pub at: usize,
    /// The terminals that could have come there, as the grammar writes them.
    pub expected: Vec<String>,
    /// Whether the word could have ended there.
    pub could_end: bool,
}

/// What was expected.
impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all: Vec<&str> = self
            .expected
            .iter()
            .map(String::as_str)
            .chain(self.could_end.then_some("the end of the input"))
            .collect();
        match all.split_last() {
            None => f.write_str("the language is empty"),
            Some((only, [])) => write!(f, "expected {only}"),
            Some((last, others)) => write!(f, "expected {} or {last}", others.join(", ")),
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rejected(rejection) => write!(f, "rejected at token {}: {rejection}", rejection.at + 1),
            Self::TooLarge(reason) => f.write_str(reason),
        }
    }
}

impl std::error::Error for Failure {}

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
