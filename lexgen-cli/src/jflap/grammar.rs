//! JFLAP's grammars. Each character is a symbol, capitals are the variables, and the first rule is the start.

use lexgen_core::{grammar::Complaint, internal::written_name};
use roxmltree::Node;

use super::{
    translation::{Translation, quoted},
    xml::{child, children, content, error},
};

pub(super) fn translate(root: Node, out: &mut Translation) -> Result<(), Complaint> {
    for production in children(root, "production") {
        let left = child(production, "left").map(content).unwrap_or_default();
        let right = out.word(production, "right");
        if left.is_empty() && right.is_empty() {
            continue;
        }
        let head = left.trim();
        if head.chars().count() != 1 || !head.starts_with(char::is_uppercase) {
            let message =
                format!("the left side {left:?} is not one capital, so the grammar is not context-free");
            return Err(error(production, message));
        }
        let place = child(production, "right").unwrap_or(production);
        if right.contains(['|', ' ']) {
            let message = "to JFLAP a bar or a space is a terminal like any other, and it is read so";
            out.warn(place, message, "give each alternative a row of its own, without spaces");
        }
        let symbol = |c: char| if c.is_uppercase() { written_name(&c.to_string()) } else { quoted(c) };
        let body: Vec<String> = right.chars().map(symbol).collect();
        let body = if body.is_empty() { "ε".to_owned() } else { body.join(" ") };
        out.line(place, &format!("{} = {body} ;", written_name(head)));
    }
    if out.text.is_empty() { Err(error(root, "the grammar has no productions")) } else { Ok(()) }
}
