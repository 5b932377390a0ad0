//! A pushdown automaton as a graph.

use std::collections::BTreeMap;

use super::Pda;
use crate::graph::{Graph, Shape};

impl Pda {
    /// A drawing of it. Each arrow has a line `input, pop → push` for each of its moves.
    pub fn graph(&self) -> Graph {
        let mut graph = Graph::default();
        for state in 0..self.states.names.len() {
            let is_final = self.finals.as_ref().is_some_and(|finals| finals.contains(&state));
            graph.node(self.states.shown(state), if is_final { Shape::Accepting } else { Shape::Round });
        }
        let mut arrows: BTreeMap<(usize, usize), Vec<String>> = BTreeMap::new();
        for step in &self.moves {
            let read = step.read.map_or("ε".to_owned(), |terminal| self.vocabulary.written(terminal));
            let [pop, push] = [step.pop.as_slice(), &step.push].map(|symbols| self.written_symbols(symbols));
            arrows.entry((step.from, step.to)).or_default().push(format!("{read}, {pop} → {push}"));
        }
        for ((from, to), lines) in arrows {
            graph.edge(from, to, lines.join("\n"));
        }
        let label = if self.finals.is_some() { "start" } else { "start\n(accepts by empty stack)" };
        let entrance = graph.node(label, Shape::Plain);
        graph.edge(entrance, self.start, self.written_symbols(&self.initial_stack));
        graph
    }
}
