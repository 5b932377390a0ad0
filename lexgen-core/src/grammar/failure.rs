//! What can go wrong with a grammar's text, or with a word.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
    ops::Range,
};

/// A complaint about a range of bytes in a grammar's or an automaton's text.
pub type Complaint = crate::diagnostic::Diagnostic<Range<usize>>;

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
    /// What the message calls those of `expected` that have a text of their own.
    pub(crate) displays: BTreeMap<String, String>,
}

/// What was expected.
impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown =
            self.expected.iter().map(|written| self.displays.get(written).unwrap_or(written).as_str());
        let mut all: Vec<&str> = shown.chain(self.could_end.then_some("the end of the input")).collect();
        // Several tokens may be called the same.
        let mut seen = BTreeSet::new();
        all.retain(|&text| seen.insert(text));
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
