//! Reads a grammar as people write it.
//!
//! Each notation has a reader, which turns a text into a [`Draft`](draft::Draft): rules whose names are
//! not yet looked up. [`lower`] turns any draft into a [`Grammar`]. [`recognise`] chooses the reader,
//! and refuses a text that none would read as its author meant, unless it is a well-formed native one.

mod antlr;
mod bare;
mod bnf;
mod draft;
mod iso;
mod lower;
mod native;
mod options;
mod recognise;
mod scanner;
pub(super) mod terminals;
mod textbook;
mod undefined;
mod yacc;

pub use antlr::companion_names;
pub(super) use bare::letters::plain_letters;
pub use options::{Caller, Notation, ReadOptions};

use super::{Complaint, Grammar, Vocabulary};
use crate::diagnostic::Severity;
use draft::Draft;
use recognise::Choice;

/// A grammar, and how its text was taken.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The grammar.
    pub grammar: Grammar,
    /// The notation that was given, or else recognised.
    pub notation: Notation,
    /// What the grammar leaves out of the text or assumes of it, such as that precedence is not applied.
    /// If the text may be meant in another notation, the first says so: a note, or a warning named `notation`.
    pub notes: Vec<Complaint>,
}

/// Why a text gives no grammar.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Unreadable {
    /// The notation in which it has faults. There is none if it is in a notation that is not read, or
    /// if it has two readings.
    pub notation: Option<Notation>,
    /// At least one error.
    pub errors: Vec<Complaint>,
}

impl std::fmt::Display for Unreadable {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let errors: Vec<String> = self.errors.iter().map(ToString::to_string).collect();
        f.write_str(&errors.join("\n"))
    }
}

impl std::error::Error for Unreadable {}

impl Grammar {
    /// Reads a grammar in any [`Notation`].
    ///
    /// ```
    /// use lexgen_core::grammar::{Grammar, Notation, ReadOptions};
    ///
    /// let reading = Grammar::read("S -> aSb | λ", &ReadOptions::default()).unwrap();
    /// assert_eq!(reading.notation, Notation::Textbook);
    /// assert_eq!(reading.grammar.to_string(), "S = \"a\" S \"b\" | ε ;\n");
    /// ```
    ///
    /// # Errors
    /// If the text has faults, is in another notation, or has two readings and `options` name neither. A text
    /// that [`from_notation`](Self::from_notation) reads is never refused; a doubt about it is in the notes.
    pub fn read(text: &str, options: &ReadOptions) -> Result<Reading, Unreadable> {
        let Choice { notation, doubt } = match options.notation {
            Some(notation) => Choice::sure(notation),
            None => recognise::notation(text, options)
                .map_err(|error| Unreadable { notation: None, errors: vec![error] })?,
        };
        let draft = notation.draft(text, options);
        match lower::grammar(&draft, options) {
            Ok(lowered) => {
                let notes = doubt.into_iter().chain(lowered.notes).collect();
                Ok(Reading { grammar: lowered.grammar, notation, notes })
            }
            Err(faults) => Err(Unreadable { notation: Some(notation), errors: faults.errors }),
        }
    }

    /// Reads a grammar in the native notation, whatever else it may look like. With a vocabulary, a
    /// terminal is a token's name or its text in quotes. Without one, the terminals are whatever is quoted.
    ///
    /// # Errors
    /// Every undefined name and unknown token, and the first fault of syntax in each rule.
    pub fn from_notation(text: &str, vocabulary: Option<&Vocabulary>) -> Result<Self, Vec<Complaint>> {
        let options = ReadOptions {
            notation: Some(Notation::Native),
            vocabulary: vocabulary.cloned(),
            ..ReadOptions::default()
        };
        Self::read(text, &options).map(|reading| reading.grammar).map_err(|unreadable| unreadable.errors)
    }
}

impl Notation {
    fn draft(self, text: &str, options: &ReadOptions) -> Draft {
        let read = match self {
            Self::Native => native::read(text),
            Self::Textbook => Ok(textbook::read(text, options)),
            Self::Bnf => Ok(bnf::read(text, options)),
            Self::Iso => iso::read(text),
            Self::Yacc => yacc::read(text),
            Self::Antlr => antlr::read(text, options),
        };
        // A reader fails at a fault that it cannot read past.
        read.unwrap_or_else(|fault| Draft { faults: vec![fault], ..Draft::default() })
    }
}

/// A note that names the notation. Where the terminals were not quoted it lists them, since they show how
/// the text was cut into symbols.
pub fn announce(reading: &Reading) -> Complaint {
    const MOST_LISTED: usize = 60;
    let note = announce_notation(reading.notation);
    let vocabulary = &reading.grammar.names.vocabulary;
    if !vocabulary.is_gathered || !matches!(reading.notation, Notation::Textbook | Notation::Bnf) {
        return note;
    }
    let mut listed: Vec<String> =
        vocabulary.terminals.iter().take(MOST_LISTED).map(ToString::to_string).collect();
    if vocabulary.terminals.len() > MOST_LISTED {
        listed.push("…".to_owned());
    }
    let listed = if listed.is_empty() { "none".to_owned() } else { listed.join(" ") };
    note.note(format!("its terminals: {listed}"))
}

/// A note that names it.
pub fn announce_notation(notation: Notation) -> Complaint {
    Complaint::new(Severity::Note, 0..0, format!("the grammar is read as {notation}"))
}
