//! A text in one of our formats. Each line remembers the element that it came from, so that a complaint
//! about it points into the user's file.

use std::ops::Range;

use lexgen_core::{diagnostic::Severity, grammar::Complaint};
use roxmltree::Node;

use super::xml::{child, content, opening_tag};

/// What a command works on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Subject {
    Finite,
    Pushdown,
    Grammar,
}

#[derive(Default)]
pub(crate) struct Translation {
    pub(crate) xml: String,
    pub(crate) text: String,
    /// For each line of `text`, its place in the XML.
    pub(super) origins: Vec<Range<usize>>,
    /// About the XML.
    pub(crate) remarks: Vec<Complaint>,
}

impl Translation {
    pub(super) fn line(&mut self, origin: Node, line: &str) {
        self.text += line;
        self.text.push('\n');
        self.origins.push(opening_tag(origin));
    }

    pub(super) fn warn(&mut self, origin: Node, message: &str, help: &str) {
        if self.remarks.iter().all(|remark| remark.message != message) {
            self.remarks
                .push(Complaint::new(Severity::Warning("jflap"), opening_tag(origin), message).help(help));
        }
    }

    /// The place in the XML of a place in the translation.
    pub(crate) fn origin(&self, place: &Range<usize>) -> Range<usize> {
        if *place == (0..0) {
            return 0..0;
        }
        let line = self.text.as_bytes()[..place.start].iter().filter(|&&byte| byte == b'\n').count();
        self.origins.get(line).cloned().unwrap_or(0..0)
    }

    /// The text of a field. JFLAP leaves one empty for the empty word, but people also type its sign.
    pub(super) fn word(&mut self, parent: Node, field: &str) -> String {
        let Some(node) = child(parent, field) else { return String::new() };
        let text = content(node);
        if !matches!(text.trim(), "λ" | "ε" | "ϵ" | "ɛ") {
            return text;
        }
        let message = format!("`{}` is taken as the empty word, though to JFLAP it is a symbol", text.trim());
        self.warn(node, &message, "leave the field empty in JFLAP");
        String::new()
    }
}

pub(super) fn quoted(c: char) -> String {
    lexgen_core::internal::quoted(c.to_string().as_bytes())
}
