//! Elements of the XML.

use std::ops::Range;

use lexgen_core::grammar::Complaint;
use roxmltree::Node;

pub(super) fn children<'a, 'x>(parent: Node<'a, 'x>, tag: &str) -> impl Iterator<Item = Node<'a, 'x>> {
    parent.children().filter(move |node| node.has_tag_name(tag))
}

pub(super) fn child<'a, 'x>(parent: Node<'a, 'x>, tag: &str) -> Option<Node<'a, 'x>> {
    children(parent, tag).next()
}

pub(super) fn content(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// The element, as far as its first line goes.
pub(super) fn opening_tag(node: Node) -> Range<usize> {
    let whole = node.range();
    let text = &node.document().input_text()[whole.clone()];
    whole.start..whole.start + text.find('\n').unwrap_or(text.len())
}

pub(super) fn error(node: Node, message: impl Into<String>) -> Complaint {
    Complaint::error(opening_tag(node), message)
}
