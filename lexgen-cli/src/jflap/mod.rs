//! JFLAP's `.jff` files, translated into our own formats line by line. Each line remembers the element that
//! it came from, so that a complaint about it points into the user's file.

mod automata;
mod grammar;

use std::ops::Range;

use lexgen_core::{diagnostic::Severity, grammar::Complaint};
use roxmltree::{Document, Node};

/// What a command works on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Subject {
    Finite,
    Pushdown,
    Grammar,
}

#[derive(Default)]
pub(crate) struct Translation {
    pub(crate) text: String,
    /// For each line of `text`, its place in the XML.
    origins: Vec<Range<usize>>,
    /// About the XML.
    pub(crate) remarks: Vec<Complaint>,
}

/// No grammar or automaton of ours starts so.
pub(crate) fn is_xml(text: &str) -> bool {
    let text = text.trim_start();
    let is_root = text.strip_prefix("<structure").is_some_and(|rest| {
        rest.starts_with(" type=")
            || rest.strip_prefix('>').is_some_and(|inside| inside.trim_start().starts_with(['<', '&']))
    });
    text.starts_with("<?xml") || text.starts_with("<!--") || is_root
}

pub(crate) fn translate(xml: &str, wanted: Subject) -> Result<Translation, Complaint> {
    let start = xml.len() - xml.trim_start().len();
    let blanked = format!("{}{}", " ".repeat(start), without_declaration(&xml[start..]));
    let document = Document::parse(&blanked).map_err(|error| {
        let position = error.pos();
        let line: usize = xml.split_inclusive('\n').take(position.row as usize - 1).map(str::len).sum();
        let column =
            xml[line..].char_indices().nth(position.col as usize - 1).map_or(xml.len() - line, |(at, _)| at);
        Complaint::error(line + column..line + column, format!("this is not well-formed XML: {error}"))
    })?;
    let root = document.root_element();
    let kind = child(root, "type").filter(|_| root.has_tag_name("structure")).ok_or_else(|| {
        error(root, "this is not a `.jff` file of JFLAP 7 or before: it has no `<structure>` with a `<type>`")
    })?;
    let (found, command) = match content(kind).trim() {
        "fa" => (Subject::Finite, "automaton"),
        "pda" => (Subject::Pushdown, "pda"),
        "grammar" => (Subject::Grammar, "grammar"),
        other => {
            let refusal = error(kind, format!("JFLAP files of the type {other:?} are not read"));
            return Err(refusal.note("the types that are read are \"fa\", \"pda\" and \"grammar\""));
        }
    };
    if found != wanted {
        let refusal = error(kind, "this JFLAP file is of another kind than the command takes");
        return Err(refusal.help(format!("open it with `lexgen {command}`")));
    }
    let mut translation = Translation::default();
    match found {
        Subject::Grammar => grammar::translate(root, &mut translation)?,
        _ => automata::translate(root, found, &mut translation)?,
    }
    Ok(translation)
}

/// The declaration must come first, which it does not in a file that was pasted under a blank line. The
/// text is decoded already, so it says nothing more.
fn without_declaration(xml: &str) -> String {
    let length = xml.find("?>").filter(|_| xml.starts_with("<?xml")).map_or(0, |end| end + 2);
    " ".repeat(length) + &xml[length..]
}

impl Translation {
    fn line(&mut self, origin: Node<'_, '_>, line: &str) {
        self.text += line;
        self.text.push('\n');
        self.origins.push(opening_tag(origin));
    }

    fn warn(&mut self, origin: Node<'_, '_>, message: String, help: &str) {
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
    fn word(&mut self, parent: Node<'_, '_>, field: &str) -> String {
        let Some(node) = child(parent, field) else { return String::new() };
        let text = content(node);
        if !matches!(text.trim(), "λ" | "ε" | "ϵ" | "ɛ") {
            return text;
        }
        let message = format!("`{}` is taken as the empty word, though to JFLAP it is a symbol", text.trim());
        self.warn(node, message, "leave the field empty in JFLAP");
        String::new()
    }
}

fn children<'a, 'x>(parent: Node<'a, 'x>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'x>> {
    parent.children().filter(move |node| node.has_tag_name(tag))
}

fn child<'a, 'x>(parent: Node<'a, 'x>, tag: &str) -> Option<Node<'a, 'x>> {
    parent.children().find(|node| node.has_tag_name(tag))
}

fn content(node: Node<'_, '_>) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// The element, as far as its first line goes.
fn opening_tag(node: Node<'_, '_>) -> Range<usize> {
    let whole = node.range();
    let text = &node.document().input_text()[whole.clone()];
    whole.start..whole.start + text.find('\n').unwrap_or(text.len())
}

fn error(node: Node<'_, '_>, message: impl Into<String>) -> Complaint {
    Complaint::error(opening_tag(node), message)
}

fn quoted(c: char) -> String {
    lexgen_core::diagnostic::quoted(c.to_string().as_bytes())
}
