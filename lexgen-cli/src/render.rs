//! Messages on standard error, in the compiler's style, with colour only on a terminal.

use std::{io::Write, ops::Range};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use lexgen_core::{
    diagnostic::{Diagnostic, Severity},
    internal::escaped,
};

/// Past this many, only the count is given.
const MOST_SHOWN: usize = 100;
/// A place longer than this is marked at its start.
const MOST_MARKED: usize = 2000;

pub(crate) type Complaint = Diagnostic<Range<usize>>;

fn print(group: Group<'_>, end: &str) {
    // If standard error is closed, there is nowhere left to say so.
    let _ = write!(anstream::stderr(), "{}{end}", Renderer::styled().render(&[group]));
}

/// An error about no place.
pub(crate) fn error(message: &str) {
    print(Group::with_title(Level::ERROR.primary_title(message)), "\n");
}

/// A note about no place.
pub(crate) fn note(message: &str) {
    print(Group::with_title(Level::NOTE.primary_title(message)), "\n");
}

/// Shows complaints about `text`, which `name` names. The place `0..0` is the text as a whole.
pub(crate) fn complaints(name: &str, text: &str, complaints: &[Complaint]) {
    for complaint in complaints.iter().take(MOST_SHOWN) {
        let is_general = complaint.place == (0..0);
        let message = if is_general && complaint.is_error() {
            format!("{name}: {}", complaint.message)
        } else {
            complaint.message.clone()
        };
        let mut group = Group::with_title(match complaint.severity {
            Severity::Error => Level::ERROR.primary_title(message),
            Severity::Warning(name) => Level::WARNING.primary_title(message).id(name),
            _ => Level::NOTE.primary_title(message),
        });
        if !is_general {
            let marked = |place: &Range<usize>| {
                let boundary =
                    |at: usize| (0..=at.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
                boundary(place.start)..boundary(place.end.min(place.start + MOST_MARKED))
            };
            let related = complaint
                .related
                .iter()
                .map(|(place, label)| AnnotationKind::Context.span(marked(place)).label(label));
            let primary = AnnotationKind::Primary.span(marked(&complaint.place));
            group = group.element(Snippet::source(text).path(name).annotation(primary).annotations(related));
        }
        let notes = complaint.notes.iter().map(|note| Level::NOTE.message(printable(note)));
        let help = complaint.help.iter().map(|help| Level::HELP.message(printable(help)));
        print(group.elements(notes).elements(help), "\n\n");
    }
    if complaints.len() > MOST_SHOWN {
        note(&format!("not shown: {} more", complaints.len() - MOST_SHOWN));
    }
}

/// Notes go to the terminal as they are, so a control character in one must not.
fn printable(text: &str) -> String {
    escaped(text.as_bytes(), &['\n'])
}
