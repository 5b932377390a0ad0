//! Complaints as data: a place, a message, an example and a fix. The derive and the program show
//! the same values, each in its own way.

pub(crate) mod wording;

use std::fmt;

pub(crate) use wording::*;

/// How much a [`Diagnostic`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// Nothing can be built.
    Error,
    /// Probably a mistake. It carries the name by which it can be allowed.
    Warning(&'static str),
    /// A fact that was asked for.
    Note,
}

/// One complaint about a place of type `P`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic<P> {
    /// How much it matters.
    pub severity: Severity,
    /// What is at fault.
    pub place: P,
    /// One line that says what is wrong.
    pub message: String,
    /// Examples and reasons. A note may have several lines.
    pub notes: Vec<String>,
    /// What to do about it.
    pub help: Option<String>,
    /// Other places involved, each with a label.
    pub related: Vec<(P, String)>,
}

impl<P> Diagnostic<P> {
    /// A diagnostic with only a message.
    pub fn new(severity: Severity, place: P, message: impl Into<String>) -> Self {
        Self { severity, place, message: message.into(), notes: Vec::new(), help: None, related: Vec::new() }
    }

    /// An error with only a message.
    pub fn error(place: P, message: impl Into<String>) -> Self {
        Self::new(Severity::Error, place, message)
    }

    /// Adds a note.
    #[must_use]
    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// Sets the fix.
    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Whether this stops a build.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The same complaint about another kind of place.
    pub fn map_place<Q>(self, mut convert: impl FnMut(P) -> Q) -> Diagnostic<Q> {
        Diagnostic {
            severity: self.severity,
            place: convert(self.place),
            message: self.message,
            notes: self.notes,
            help: self.help,
            related: self.related.into_iter().map(|(place, label)| (convert(place), label)).collect(),
        }
    }
}

/// The message, notes and fix, without the place.
impl<P> fmt::Display for Diagnostic<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        for note in &self.notes {
            write!(f, "\n{note}")?;
        }
        match &self.help {
            Some(help) => write!(f, "\nhelp: {help}"),
            None => Ok(()),
        }
    }
}

impl<P: fmt::Debug> std::error::Error for Diagnostic<P> {}
