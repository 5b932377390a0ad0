//! Automata as graphs.

use super::label;
use crate::{
    dfa::{Dfa, NONE, State},
    diagnostic::clipped,
    graph::{Graph, Shape},
    lexer::Automaton,
    nfa::{END, Nfa},
    pattern::context::{Contexts, Kind, Kinds},
};

/// A stage of the pipeline that can be drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The position automaton of each rule.
    Nfa,
    /// The subset automaton, with every rule that matches at each state.
    Dfa,
    /// The minimal automaton, with the rule that wins at each state.
    Minimal,
}

/// Marks a move or a match that also depends on what surrounds it.
const DEPENDS: &str = " (in context)";

impl Nfa {
    /// A drawing of it.
    pub fn graph(&self) -> Graph {
        let mut graph = Graph::default();
        self.draw(&mut graph, "start");
        graph
    }

    fn draw(&self, graph: &mut Graph, name: &str) {
        let entry = graph.node(name, Shape::Plain);
        let note =
            |when: Contexts| if when == Contexts::ALWAYS || when == Contexts::NEVER { "" } else { DEPENDS };
        for state in 0..self.state_count() {
            graph.node(
                format!("{state}{}", note(self.ends_when(state))),
                if self.is_accepting(state) { Shape::Accepting } else { Shape::Round },
            );
        }
        graph.edge(entry, entry + 1, "");
        let labels: Vec<String> = self.sets.iter().map(|set| clipped(&label::spell(set))).collect();
        for (state, edges) in self.edges.iter().enumerate() {
            for edge in edges.iter().filter(|edge| edge.to != END) {
                let label = &labels[self.labels[edge.to as usize - 1] as usize];
                graph.edge(
                    entry + 1 + state,
                    entry + 1 + edge.to as usize,
                    format!("{label}{}", note(edge.when)),
                );
            }
        }
    }
}

impl Dfa {
    /// A drawing of it.
    pub fn graph(&self) -> Graph {
        self.draw(&[("start".to_owned(), self.starts[0])], |_| Vec::new())
    }

    /// `names` gives the lines to write in the states of an output.
    fn draw(&self, entries: &[(String, State)], names: impl Fn(usize) -> Vec<String>) -> Graph {
        let mut graph = Graph::default();
        for (state, &output) in self.outputs.iter().enumerate() {
            let lines = names(output as usize);
            let shape = if output == 0 { Shape::Round } else { Shape::Accepting };
            graph.node([vec![state.to_string()], lines].concat().join("\n"), shape);
        }
        let mut labels = std::collections::HashMap::new();
        for state in 0..self.state_count() {
            for (set, target) in self.moves_from(state) {
                graph.edge(
                    state,
                    target,
                    labels.entry(set).or_insert_with_key(|set| clipped(&label::spell(set))).clone(),
                );
            }
        }
        for (name, start) in entries.iter().filter(|entry| entry.1 != NONE) {
            let entry = graph.node(name, Shape::Plain);
            graph.edge(entry, *start as usize, "");
        }
        graph
    }
}

impl Automaton {
    /// A drawing of one stage.
    pub fn graph(&self, stage: Stage) -> Graph {
        let (rules, combined) = &self.stages;
        let name = |rule: usize, next: Kinds| {
            let depends = next != Kinds::ALL || self.conditions[rule].is_some();
            format!("{}{}", self.set.rules[rule].name, if depends { DEPENDS } else { "" })
        };
        match stage {
            Stage::Nfa => {
                let mut graph = Graph::default();
                rules.iter().for_each(|rule| rule.nfa.draw(&mut graph, &self.set.rules[rule.rule].name));
                graph
            }
            Stage::Dfa => {
                let mut dfa = combined.dfa.clone();
                dfa.outputs
                    .iter_mut()
                    .filter(|output| combined.matches[**output as usize].is_empty())
                    .for_each(|output| *output = 0);
                dfa.draw(&self.entries(&dfa), |output| {
                    combined.matches[output].iter().map(|m| name(rules[m.nfa].rule, m.next)).collect()
                })
            }
            Stage::Minimal => self.dfa.draw(&self.entries(&self.dfa), |output| {
                self.verdicts[output].iter().map(|c| name(c.rule, c.next)).collect()
            }),
        }
    }

    /// The start of each mode, and any other start that a preceding symbol leads to.
    fn entries(&self, dfa: &Dfa) -> Vec<(String, State)> {
        const PLACES: [&str; Kind::COUNT] = [
            "at the start of input",
            "after \\n",
            "after \\r",
            "after an ASCII word character",
            "after another word character",
            "",
        ];
        let mut entries = Vec::new();
        for (mode, starts) in dfa.starts.chunks(Kind::COUNT).enumerate() {
            let name = self.set.modes.get(mode).map_or("start", String::as_str);
            let distinct = starts
                .iter()
                .zip(PLACES)
                .filter(|&(&start, place)| place.is_empty() || start != starts[Kind::Other as usize]);
            entries.extend(
                distinct.map(|(&start, place)| (format!("{name}\n{place}").trim_end().to_owned(), start)),
            );
        }
        entries
    }
}
