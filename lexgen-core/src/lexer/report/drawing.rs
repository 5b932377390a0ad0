//! A lexer's automata as graphs, and the way that a text takes through one.

use super::keywords::Keywords;
use crate::{
    dfa::Dfa,
    graph::Graph,
    lexer::{Automaton, interpret::Interpreter, verdict::Choice},
    nfa::Nfa,
    pattern::{Kind, Kinds},
    regular::drawing::{DEPENDS, Entrance},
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

/// Whether a drawing has the states of keywords.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Folding {
    /// Keywords are only named, in the state of the rule that they fall back to.
    Folded,
    /// Every state is drawn.
    Unfolded,
}

/// A graph, with the automaton that it shows.
pub struct Drawing {
    /// What is drawn.
    pub graph: Graph,
    /// How many rules are folded into others.
    pub folded: usize,
    automaton: Automaton,
    stage: Stage,
    /// The NFA of each rule, if that is the stage.
    nfas: Vec<Nfa>,
}

/// Where a run is once it has read up to some place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// The place.
    pub end: usize,
    /// The graph's nodes: one in a DFA, and any number in the NFAs.
    pub nodes: Vec<usize>,
}

/// A run is followed no further than this.
const MOST_STEPS: usize = 2000;

impl Drawing {
    /// A drawing of one stage, which can be stepped through.
    pub fn new(whole: &Automaton, stage: Stage, folding: Folding) -> Self {
        let keywords = if folding == Folding::Folded { whole.keywords() } else { Keywords::new() };
        let others = if keywords.is_empty() { None } else { whole.without(&keywords) };
        let folded = if others.is_some() { keywords.len() } else { 0 };
        let automaton = others.unwrap_or_else(|| whole.clone());
        let nfas = automaton.nfas_of(stage);
        let mut drawing = Self { graph: automaton.graph_with(stage, &nfas), folded, automaton, stage, nfas };
        if folded > 0 {
            drawing.name_keywords(whole, &keywords);
        }
        drawing
    }

    /// Writes each of the keywords of `whole` in the node that it is folded into.
    fn name_keywords(&mut self, whole: &Automaton, keywords: &Keywords) {
        if let Some(dfa) = self.automaton.dfa_of(self.stage) {
            for (state, ending) in whole.keywords_by_state(keywords, dfa).iter().enumerate() {
                self.graph.nodes[state].label += &whole.keyword_lines(ending);
            }
        } else {
            let kept = whole.prepared.iter().filter(|rule| !keywords.contains_key(&rule.id));
            for (rule, entrance) in kept.zip(nfa_entrances(&self.nfas)) {
                let own = keywords.iter().filter(|(_, fallback)| **fallback == rule.id);
                self.graph.nodes[entrance].label += &whole.keyword_lines(own.map(|(keyword, _)| keyword));
            }
        }
    }

    /// The run that starts at this offset of `text`, from before its first symbol to where it can go no
    /// further. That may be past the end of its token.
    pub fn steps(&self, text: &[u8], start: usize, mode: usize) -> Vec<Step> {
        let input = Interpreter::new(&self.automaton, text);
        match self.automaton.dfa_of(self.stage) {
            Some(dfa) => dfa_steps(dfa, &input, start, mode),
            None => self.nfa_steps(text, &input, start, mode),
        }
    }

    fn nfa_steps(&self, text: &[u8], input: &Interpreter<'_>, start: usize, mode: usize) -> Vec<Step> {
        let automaton = &self.automaton;
        let mut steps: Vec<Step> = Vec::new();
        for ((rule, nfa), entrance) in
            automaton.prepared.iter().zip(&self.nfas).zip(nfa_entrances(&self.nfas))
        {
            let mut states = if automaton.set[rule.id].modes.contains(&mode) { vec![0] } else { Vec::new() };
            let mut at = start;
            for index in 0..MOST_STEPS {
                if states.is_empty() {
                    break;
                } else if index == steps.len() {
                    steps.push(Step { end: at, nodes: Vec::new() });
                }
                steps[index].nodes.extend(states.iter().map(|state| entrance + 1 + state));
                let Some(symbol) = input.symbol(at) else { break };
                // These NFAs can tell apart the members of one of the lexer's classes.
                let read = match String::from_utf8_lossy(&text[at..symbol.end]).chars().next() {
                    Some(c) if !automaton.set.bytes => c.into(),
                    _ => text[at].into(),
                };
                states = nfa.advance(&states, read, input.kind_before(at), input.kind_at(at));
                at = symbol.end;
            }
        }
        steps
    }
}

/// In the drawing of the NFAs, the node that names each rule. Its states come after it.
fn nfa_entrances(nfas: &[Nfa]) -> Vec<usize> {
    let mut entrances = Vec::new();
    let mut next = 0;
    for nfa in nfas {
        entrances.push(next);
        next += 1 + nfa.state_count();
    }
    entrances
}

fn dfa_steps(dfa: &Dfa, input: &Interpreter<'_>, start: usize, mode: usize) -> Vec<Step> {
    let mut steps = Vec::new();
    let mut next = dfa.starts[mode * Kind::COUNT + input.kind_before(start) as usize];
    let mut at = start;
    while let Some(state) = next.filter(|_| steps.len() < MOST_STEPS) {
        steps.push(Step { end: at, nodes: vec![state.index()] });
        let Some(symbol) = input.symbol(at) else { break };
        next = dfa.step(state, symbol.class);
        at = symbol.end;
    }
    steps
}

impl Automaton {
    fn dfa_of(&self, stage: Stage) -> Option<&Dfa> {
        match stage {
            Stage::Nfa => None,
            Stage::Dfa => Some(&self.combined.dfa),
            Stage::Minimal => Some(&self.dfa),
        }
    }

    fn nfas_of(&self, stage: Stage) -> Vec<Nfa> {
        if stage == Stage::Nfa { self.written_nfas() } else { Vec::new() }
    }

    /// A drawing of one stage, with every state.
    pub fn graph(&self, stage: Stage) -> Graph {
        self.graph_with(stage, &self.nfas_of(stage))
    }

    fn graph_with(&self, stage: Stage, nfas: &[Nfa]) -> Graph {
        match stage {
            Stage::Nfa => {
                let mut graph = Graph::default();
                for (rule, nfa) in self.prepared.iter().zip(nfas) {
                    nfa.draw(&mut graph, &self.set[rule.id].name);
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
        let mut names = Vec::new();
        for choice in choices {
            let depends = choice.next != Kinds::ALL || choice.condition.is_some();
            let name = format!("{}{}", self.set[choice.rule].name, if depends { DEPENDS } else { "" });
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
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

/// Fills the nodes of one step of a run, and thickens the edges to them from those of the step before.
pub fn light(graph: &mut Graph, before: &[usize], nodes: &[usize]) {
    for &node in nodes {
        graph.nodes[node].is_lit = true;
    }
    for edge in &mut graph.edges {
        edge.is_lit |= before.contains(&edge.from) && nodes.contains(&edge.to);
    }
}

/// Its nodes and edges together, by which to judge how long a layout takes.
pub fn graph_size(graph: &Graph) -> usize {
    graph.nodes.len() + graph.edges.len()
}
