//! Drawings, as Graphviz DOT or as Mermaid. Labels are always written as text, never as markup.

use std::fmt::Write;

/// A directed graph with labels, ready to be drawn.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub(crate) nodes: Vec<Node>,
    pub(crate) edges: Vec<Edge>,
    /// Whether it reads from the top down, as a tree does, and not from the left.
    pub(crate) is_tree: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) label: String,
    shape: Shape,
    pub(crate) is_lit: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    pub(crate) from: usize,
    pub(crate) to: usize,
    label: String,
    pub(crate) is_lit: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Plain,
    Round,
    Accepting,
}

/// The fill of a node that is lit.
const LIT: &str = "#ffd866";

impl Node {
    /// An oval around many lines would be mostly empty.
    fn needs_box(&self) -> bool {
        self.label.lines().count() > 2
    }
}

impl Graph {
    pub(crate) fn node(&mut self, label: impl Into<String>, shape: Shape) -> usize {
        self.nodes.push(Node { label: label.into(), shape, is_lit: false });
        self.nodes.len() - 1
    }

    pub(crate) fn edge(&mut self, from: usize, to: usize, label: impl Into<String>) {
        self.edges.push(Edge { from, to, label: label.into(), is_lit: false });
    }

    /// The graph in Graphviz's language.
    pub fn to_dot(&self) -> String {
        let direction = if self.is_tree { "ordering=out" } else { "rankdir=LR" };
        let mut dot = format!("digraph {{\n  {direction};\n  nodesep=0.12;\n  ranksep=0.3;\n");
        // Graphviz knows the widths of Courier even where it has no fonts to measure, as in a browser.
        dot += "  node [fontname=Courier, fontsize=12, width=0.3, height=0.3, margin=0.04];\n";
        dot += "  edge [fontname=Courier, fontsize=12, arrowsize=0.7];\n";
        for (index, node) in self.nodes.iter().enumerate() {
            let mut look = String::from(if node.shape == Shape::Plain {
                "shape=plaintext"
            } else if node.needs_box() {
                "shape=box, margin=0.1"
            } else {
                "shape=oval"
            });
            if node.shape == Shape::Accepting {
                look += ", peripheries=2";
            }
            if node.is_lit {
                look += &format!(", style=filled, fillcolor=\"{LIT}\"");
            }
            let _ = writeln!(dot, "  n{index} [label=\"{}\", {look}];", dot_text(&node.label));
        }
        for Edge { from, to, label, is_lit } in &self.edges {
            let look = if *is_lit { ", penwidth=2.5" } else { "" };
            let _ = writeln!(dot, "  n{from} -> n{to} [label=\"{}\"{look}];", dot_text(label));
        }
        dot + "}\n"
    }

    /// The graph as a Mermaid flowchart.
    pub fn to_mermaid(&self) -> String {
        let mut chart = format!("flowchart {}\n", if self.is_tree { "TD" } else { "LR" });
        for (index, node) in self.nodes.iter().enumerate() {
            let (open, close) = match node.shape {
                Shape::Plain => ("[", "]"),
                Shape::Round => ("((", "))"),
                Shape::Accepting if node.needs_box() => ("[[", "]]"),
                Shape::Accepting => ("(((", ")))"),
            };
            let _ = writeln!(chart, "  n{index}{open}\"{}\"{close}", mermaid_text(&node.label));
            if node.is_lit {
                let _ = writeln!(chart, "  style n{index} fill:{LIT}");
            }
        }
        for Edge { from, to, label, is_lit } in &self.edges {
            let label =
                if label.is_empty() { String::new() } else { format!("|\"{}\"|", mermaid_text(label)) };
            let arrow = if *is_lit { "==>" } else { "-->" };
            let _ = writeln!(chart, "  n{from} {arrow}{label} n{to}");
        }
        chart
    }
}

/// Graphviz reads backslash escapes and entities even in quoted strings, and would pass a control character
/// on into SVG, where none is allowed.
fn dot_text(label: &str) -> String {
    let each = |c: char| match c {
        '\\' | '"' => format!("\\{c}"),
        '&' => "&amp;".to_owned(),
        '\n' => "\\n".to_owned(),
        _ if c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}') => format!("\\{}", c.escape_unicode()),
        _ => c.to_string(),
    };
    label.chars().map(each).collect()
}

/// Mermaid reads HTML and Markdown in labels, so all but letters and digits go as numbered entities.
fn mermaid_text(label: &str) -> String {
    let each = |c: char| match c {
        '\n' => "<br>".to_owned(),
        _ if c.is_alphanumeric() || c == ' ' => c.to_string(),
        _ => format!("#{};", u32::from(c)),
    };
    label.chars().map(each).collect()
}
