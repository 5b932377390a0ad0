//! JFLAP's `.jff` files, translated into our own formats.

mod automata;
mod grammar;
mod translation;
mod xml;

use lexgen_core::grammar::{Complaint, Grammar, Pda};
use roxmltree::Document;

pub(crate) use translation::{Subject, Translation};
use xml::{child, content, error};

/// A text of ours may start as XML does, since a name in angle brackets can hold anything.
pub(crate) fn is_xml(text: &str) -> bool {
    let text = text.trim_start();
    let is_root = text.strip_prefix("<structure").is_some_and(|rest| {
        rest.starts_with(" type=")
            || rest.strip_prefix('>').is_some_and(|inside| inside.trim_start().starts_with(['<', '&']))
    });
    (text.starts_with("<?xml") || text.starts_with("<!--") || is_root)
        && Grammar::from_notation(text, None).is_err()
        && Pda::from_notation(text, None).is_err()
}

pub(crate) fn translate(xml: &str, wanted: Subject) -> Result<Translation, Complaint> {
    let blanked = without_declaration(xml);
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
    let mut translation = Translation { xml: xml.to_owned(), ..Translation::default() };
    match found {
        Subject::Grammar => grammar::translate(root, &mut translation)?,
        _ => automata::translate(root, found, &mut translation)?,
    }
    Ok(translation)
}

/// The declaration must come first, which it does not in a file that was pasted under a blank line. The
/// text is decoded already, so it says nothing more.
fn without_declaration(xml: &str) -> String {
    let rest = xml.trim_start();
    let declaration = rest.split_once("?>").filter(|_| rest.starts_with("<?xml"));
    let body = declaration.map_or(rest, |(_, body)| body);
    " ".repeat(xml.len() - body.len()) + body
}
