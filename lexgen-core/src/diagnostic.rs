//! Complaints as data: a place, a message, an example and a fix. The derive and the program show
//! the same values, each in its own way.

use std::fmt::{self, Write};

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

    /// Sets the fix to the candidate that `typed` most likely stands for, if one is close.
    #[doc(hidden)]
    #[must_use]
    pub fn suggest<'c>(self, typed: &str, candidates: impl IntoIterator<Item = &'c str>) -> Self {
        let lower = typed.to_lowercase();
        let reach = typed.chars().count().div_ceil(3).min(4);
        let closest = candidates
            .into_iter()
            .filter(|name| name.len().abs_diff(typed.len()) <= 16 && name.len() <= 200)
            .map(|name| (strsim::osa_distance(&lower, &name.to_lowercase()), name))
            .min_by_key(|&(distance, _)| distance);
        match closest {
            Some((distance, name)) if distance <= reach => self.help(format!("did you mean `{name}`?")),
            _ => self,
        }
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

/// `text` in double quotes, with control characters and stray bytes escaped.
#[doc(hidden)]
pub fn quoted(text: &[u8]) -> String {
    let mut out = String::from('"');
    for chunk in text.utf8_chunks() {
        for c in chunk.valid().chars() {
            if c == '\'' {
                out.push(c);
            } else {
                out.extend(c.escape_debug());
            }
        }
        for byte in chunk.invalid() {
            let _ = write!(out, "\\x{byte:02X}");
        }
    }
    out + "\""
}

/// `text` cut in the middle if it is too long for a message.
pub(crate) fn clipped(text: &str) -> String {
    const KEPT: usize = 40;
    let chars: Vec<char> = text.chars().collect();
    if chars.len() <= 2 * KEPT + 1 {
        return text.to_owned();
    }
    chars[..KEPT].iter().chain(&['…']).chain(&chars[chars.len() - KEPT..]).collect()
}

/// Two lines: the part of `text` around the byte range `fault`, and carets under it.
#[doc(hidden)]
pub fn excerpt(text: &str, fault: std::ops::Range<usize>) -> String {
    const AROUND: usize = 30;
    let show = |c: char| if c.is_control() { c.escape_debug().collect() } else { c.to_string() };
    let before: Vec<char> = text.get(..fault.start).unwrap_or("").chars().collect();
    let mut line = String::from(if before.len() > AROUND { "…" } else { "" });
    line.extend(before[before.len().saturating_sub(AROUND)..].iter().copied().map(show));
    let indent = line.chars().count();
    let length = text.get(fault.clone()).map_or(0, |part| part.chars().count().min(AROUND));
    let mut rest = text.get(fault.start..).unwrap_or("").chars();
    line.extend(rest.by_ref().take(length).map(show));
    let carets = (line.chars().count() - indent).max(1);
    line.extend(rest.by_ref().take(AROUND).map(show));
    if rest.next().is_some() {
        line.push('…');
    }
    format!("    {line}\n    {}{}", " ".repeat(indent), "^".repeat(carets))
}

/// A count and its noun, which takes an `s` unless the count is 1.
#[doc(hidden)]
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
