//! Automata as graphs.

use super::label;
use crate::{
    dfa::{Dfa, StateId},
    diagnostic::clipped,
    graph::{Graph, Shape},
    nfa::{Edge, Nfa},
    pattern::Contexts,
};

/// An arrow into a start state.
pub(crate) struct Entrance {
    pub(crate) name: String,
    pub(crate) state: Option<StateId>,
}

/// Marks a move or a match that also depends on what surrounds it.
pub(crate) const DEPENDS: &str = " (in context)";

impl Nfa {
    /// A drawing of it.
    pub fn graph(&self) -> Graph {
        let mut graph = Graph::default();
        self.draw(&mut graph, "start");
        graph
    }

    pub(crate) fn draw(&self, graph: &mut Graph, name: &str) {
        let entry = graph.node(name, Shape::Plain);
        let note =
            |when: Contexts| if when == Contexts::ALWAYS || when == Contexts::NEVER { "" } else { DEPENDS };
        for state in 0..self.state_count() {
            let shape = if self.is_accepting(state) { Shape::Accepting } else { Shape::Round };
            graph.node(format!("{state}{}", note(self.ends_when(state))), shape);
        }
        let initial = entry + 1;
        graph.edge(entry, initial, "");
        let labels: Vec<String> = self.sets.iter().map(|set| clipped(&label::spell(set))).collect();
        for (state, edges) in self.edges.iter().enumerate() {
            for edge in edges.iter().filter(|edge| edge.to != Edge::END) {
                let label = &labels[self.labels[edge.to as usize - 1] as usize];
                graph.edge(
                    initial + state,
                    initial + edge.to as usize,
                    format!("{label}{}", note(edge.when)),
                );
            }
        }
    }
}

impl Dfa {
    /// A drawing of it.
    pub fn graph(&self) -> Graph {
        self.draw(&[Entrance { name: "start".to_owned(), state: self.starts[0] }], |_| Vec::new())
    }

    /// `names` gives the lines to write in the states of an output.
    pub(crate) fn draw(&self, entrances: &[Entrance], names: impl Fn(usize) -> Vec<String>) -> Graph {
        let mut graph = Graph::default();
        for (state, &output) in self.outputs.iter().enumerate() {
            let lines = names(output as usize);
            let shape = if output == 0 { Shape::Round } else { Shape::Accepting };
            graph.node(format!("{state} {}", lines.join("\n")).trim_end(), shape);
        }
        let mut labels = std::collections::HashMap::new();
        for state in 0..self.state_count() {
            for (set, target) in self.moves_from(state) {
                let label = labels.entry(set).or_insert_with_key(|set| clipped(&label::spell(set)));
                graph.edge(state, target, label.as_str());
            }
        }
        for entrance in entrances {
            let Some(start) = entrance.state else { continue };
            let entry = graph.node(&entrance.name, Shape::Plain);
            graph.edge(entry, start.index(), "");
        }
        graph
    }
}
