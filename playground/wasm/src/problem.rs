//! A diagnostic, as the page shows it.

use lexgen_core::{diagnostic::Severity, grammar::Complaint};
use serde::Serialize;

use crate::offsets::{Offsets, Span};

/// The page lists no more than the program does.
const MOST: usize = 100;

#[derive(Clone, Serialize)]
pub(crate) struct Problem {
    severity: Level,
    /// There is none for a problem with the text as a whole.
    span: Option<Span>,
    message: String,
    notes: Vec<String>,
    help: Option<String>,
    related: Vec<Related>,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
enum Level {
    Error,
    Warning,
    Info,
}

#[derive(Clone, Serialize)]
struct Related {
    span: Span,
    label: String,
}

/// Complaints about `text`, in its order and with the notes last.
pub(crate) fn problems(mut complaints: Vec<Complaint>, text: &str) -> Vec<Problem> {
    complaints.sort_by_key(|complaint| (complaint.severity == Severity::Note, complaint.place.start));
    let offsets = Offsets::new(text);
    let problem = |complaint: Complaint| Problem {
        severity: match complaint.severity {
            Severity::Error => Level::Error,
            Severity::Warning(_) => Level::Warning,
            _ => Level::Info,
        },
        span: (complaint.place != (0..0)).then(|| offsets.span(&complaint.place)),
        message: complaint.message,
        notes: complaint.notes,
        help: complaint.help,
        related: complaint
            .related
            .into_iter()
            .map(|(place, label)| Related { span: offsets.span(&place), label })
            .collect(),
    };
    complaints.into_iter().take(MOST).map(problem).collect()
}

pub(crate) fn note(message: impl Into<String>) -> Complaint {
    Complaint::new(Severity::Note, 0..0, message)
}
