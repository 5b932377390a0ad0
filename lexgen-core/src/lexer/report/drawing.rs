//! A lexer's automata as graphs.

use crate::{
    dfa::Dfa,
    graph::Graph,
    lexer::{automaton::Automaton, verdict::Choice},
    pattern::context::{Kind, Kinds},
    toolkit::drawing::{DEPENDS, Entrance},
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

impl Automaton {
    /// A drawing of one stage.
    pub fn graph(&self, stage: Stage) -> Graph {
        match stage {
            Stage::Nfa => {
                let mut graph = Graph::default();
                for rule in self.prepared.iter() {
                    rule.nfa.draw(&mut graph, &self.set[rule.id].name);
                }
                graph
            }
            Stage::Dfa => {
                let matches = &self.combined.matches;
                let mut dfa = self.combined.dfa.clone();
                for output in &mut dfa.outputs {
                    if matches[*output as usize].is_empty() {
                        *output = 0;
                    }
                }
                dfa.draw(&self.entrances(&dfa), |output| self.names(&matches[output]))
            }
            Stage::Minimal => {
                self.dfa.draw(&self.entrances(&self.dfa), |output| self.names(&self.verdicts[output]))
            }
        }
    }

    fn names(&self, choices: &[Choice]) -> Vec<String> {
        let name = |choice: &Choice| {
            let depends = choice.next != Kinds::ALL || choice.condition.is_some();
            format!("{}{}", self.set[choice.rule].name, if depends { DEPENDS } else { "" })
        };
        choices.iter().map(name).collect()
    }

    /// The start of each mode, and any other start that a preceding symbol leads to.
    fn entrances(&self, dfa: &Dfa) -> Vec<Entrance> {
        const PLACES: [&str; Kind::COUNT] = [
            "at the start of input",
            "after \\n",
            "after \\r",
            "after an ASCII word character",
            "after another word character",
            "",
        ];
        let mut entrances = Vec::new();
        for (mode, starts) in dfa.starts.chunks(Kind::COUNT).enumerate() {
            let name = self.set.modes.get(mode).map_or("start", String::as_str);
            for (&state, place) in starts.iter().zip(PLACES) {
                if place.is_empty() || state != starts[Kind::Other as usize] {
                    entrances
                        .push(Entrance { name: format!("{name}\n{place}").trim_end().to_owned(), state });
                }
            }
        }
        entrances
    }
}
