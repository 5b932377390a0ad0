//! Drawings, as Graphviz DOT or as Mermaid. Labels are always written as text, never as markup.

use std::fmt::Write;

/// A directed graph with labels, ready to be drawn.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    nodes: Vec<(String, Shape)>,
    edges: Vec<(usize, usize, String)>,
    /// Whether it reads from the top down, as a tree does, and not from the left.
    pub(crate) is_tree: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Plain,
    Round,
    Accepting,
}

impl Graph {
    pub(crate) fn node(&mut self, label: impl Into<String>, shape: Shape) -> usize {
        self.nodes.push((label.into(), shape));
        self.nodes.len() - 1
    }

    pub(crate) fn edge(&mut self, from: usize, to: usize, label: impl Into<String>) {
        self.edges.push((from, to, label.into()));
    }

    /// The graph in Graphviz's language.
    pub fn to_dot(&self) -> String {
        let mut dot =
            format!("digraph {{\n  {};\n", if self.is_tree { "ordering=out" } else { "rankdir=LR" });
        dot += "  node [fontname=monospace];\n  edge [fontname=monospace];\n";
        for (index, (label, shape)) in self.nodes.iter().enumerate() {
            let shape = match shape {
                Shape::Plain => "shape=plaintext",
                Shape::Round => "shape=oval",
                Shape::Accepting => "shape=oval, peripheries=2",
            };
            let _ = writeln!(dot, "  n{index} [label=\"{}\", {shape}];", dot_text(label));
        }
        for (from, to, label) in &self.edges {
            let _ = writeln!(dot, "  n{from} -> n{to} [label=\"{}\"];", dot_text(label));
        }
        dot + "}\n"
    }

    /// The graph as a Mermaid flowchart.
    pub fn to_mermaid(&self) -> String {
        let mut chart = format!("flowchart {}\n", if self.is_tree { "TD" } else { "LR" });
        for (index, (label, shape)) in self.nodes.iter().enumerate() {
            let (open, close) = match shape {
                Shape::Plain => ("[", "]"),
                Shape::Round => ("((", "))"),
                Shape::Accepting => ("(((", ")))"),
            };
            let _ = writeln!(chart, "  n{index}{open}\"{}\"{close}", mermaid_text(label));
        }
        for (from, to, label) in &self.edges {
            let label =
                if label.is_empty() { String::new() } else { format!("|\"{}\"|", mermaid_text(label)) };
            let _ = writeln!(chart, "  n{from} -->{label} n{to}");
        }
        chart
    }
}

/// Graphviz reads backslash escapes and entities even in quoted strings.
fn dot_text(label: &str) -> String {
    label.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n")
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
