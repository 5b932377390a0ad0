//! Finite automata as an author gives them: with named states, ε-moves and words for symbols.
//!
//! The constructions keep the author's names and can show their steps. They serve the program and the
//! playground. A library's way in is [`Nfa::from_moves`].

mod checks;
mod equations;
mod format;
mod minimal;
mod subsets;

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    Error, Limits, Nfa,
    grammar::{Failure, Rejection, Vocabulary, columns::aligned, reach::reached, roster::Roster},
    graph::{Graph, Shape},
};

/// States that an automaton can be in at once.
type States = BTreeSet<usize>;

/// It displays in the format that [`FiniteAutomaton::from_notation`] reads.
#[derive(Clone, Debug)]
pub struct FiniteAutomaton {
    /// No symbol is the beginning of another, so a text is a word in only one way.
    vocabulary: Vocabulary,
    states: Roster,
    starts: States,
    finals: States,
    /// For each state, its targets on each symbol, and on `None` for ε.
    moves: Vec<BTreeMap<Option<usize>, States>>,
}

/// What a construction gives, with its steps as text if they were asked for.
pub struct Worked<T> {
    /// What came out.
    pub result: T,
    /// It is empty unless the steps were asked for.
    pub steps: String,
}

/// Whether a construction shows its steps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Steps {
    /// Only the result is made.
    Hidden,
    /// The working is written out.
    Shown,
}

struct Move {
    from: usize,
    read: Option<usize>,
    to: usize,
}

impl FiniteAutomaton {
    /// Its symbols.
    pub fn vocabulary(&self) -> &Vocabulary {
        &self.vocabulary
    }

    /// The number of its states.
    pub fn state_count(&self) -> usize {
        self.states.names.len()
    }

    fn symbols(&self) -> std::ops::Range<usize> {
        0..self.vocabulary.terminals.len()
    }

    fn text(&self, symbol: usize) -> &str {
        &self.vocabulary.terminals[symbol].texts[0]
    }

    /// A symbol in a table or a drawing, where only one that could be mistaken is quoted.
    fn shown(&self, read: Option<usize>) -> String {
        let Some(symbol) = read else { return "ε".to_owned() };
        let text = self.text(symbol);
        let is_plain = text != "ε" && text.chars().all(char::is_alphanumeric);
        if is_plain { text.to_owned() } else { self.vocabulary.written(symbol) }
    }

    fn shown_set<'s>(&self, states: impl IntoIterator<Item = &'s usize>) -> String {
        let names: Vec<&str> = self.sorted(states).into_iter().map(|state| self.listed(state)).collect();
        if names.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(", ")) }
    }

    /// By name, with `q2` before `q10`.
    fn sorted<'s>(&self, states: impl IntoIterator<Item = &'s usize>) -> Vec<usize> {
        let mut sorted: Vec<usize> = states.into_iter().copied().collect();
        sorted.sort_by_key(|&state| {
            let name = self.states.shown(state);
            (name.trim_end_matches(|c: char| c.is_ascii_digit()), name.len(), name)
        });
        sorted
    }

    /// A state's name in a list, where one that holds a comma needs its brackets.
    fn listed(&self, state: usize) -> &str {
        let shown = self.states.shown(state);
        if shown.contains(',') { &self.states.names[state] } else { shown }
    }

    /// An automaton over the same symbols, without states.
    fn blank(&self) -> Self {
        let vocabulary = self.vocabulary.clone();
        Self {
            vocabulary,
            states: Roster::default(),
            starts: States::new(),
            finals: States::new(),
            moves: Vec::new(),
        }
    }

    /// Adds a state with about this name.
    fn add_state(&mut self, name: &str) -> usize {
        self.moves.push(BTreeMap::new());
        self.states.fresh(name)
    }

    fn add_move(&mut self, Move { from, read, to }: Move) {
        self.moves[from].entry(read).or_default().insert(to);
    }

    fn all_moves(&self) -> impl Iterator<Item = Move> {
        self.moves.iter().enumerate().flat_map(|(from, row)| {
            row.iter()
                .flat_map(move |(&read, targets)| targets.iter().map(move |&to| Move { from, read, to }))
        })
    }

    /// These states, and all that ε-moves lead to from them.
    fn closure(&self, states: impl IntoIterator<Item = usize>) -> States {
        reached(states, |state| self.moves[state].get(&None).into_iter().flatten())
    }

    fn after(&self, states: &States, symbol: usize) -> States {
        let targets = states.iter().filter_map(|&state| self.moves[state].get(&Some(symbol)));
        self.closure(targets.flatten().copied())
    }

    /// Follows every path at once. The steps are the states after each symbol.
    pub fn run(&self, word: &[usize], steps: Steps) -> Worked<Result<(), Failure>> {
        let mut rows = Vec::new();
        let mut record = |read: String, states: &States| {
            if steps == Steps::Shown {
                rows.push(vec![read, self.shown_set(states)]);
            }
        };
        let mut states = self.closure(self.starts.iter().copied());
        record("start".to_owned(), &states);
        let mut at = 0;
        while let Some(&symbol) = word.get(at).filter(|&symbol| self.symbols().contains(symbol)) {
            let next = self.after(&states, symbol);
            record(self.shown(Some(symbol)), &next);
            if next.is_empty() {
                break;
            }
            states = next;
            at += 1;
        }
        let could_end = !states.is_disjoint(&self.finals);
        let result = if at == word.len() && could_end {
            Ok(())
        } else {
            let expected = self.symbols().filter(|&symbol| !self.after(&states, symbol).is_empty());
            let expected = expected.map(|symbol| self.vocabulary.written(symbol)).collect();
            Err(Failure::Rejected(Rejection { at, expected, could_end, displays: Default::default() }))
        };
        Worked { result, steps: aligned(&rows) }
    }

    /// The same language, over characters.
    pub fn to_nfa(&self, limits: &Limits) -> Result<Nfa, Error> {
        // State 0 is a new start, so the author's states come one later.
        let mut accepting = vec![false];
        accepting.extend((0..self.state_count()).map(|state| self.finals.contains(&state)));
        let mut moves: Vec<_> = self.starts.iter().map(|start| (0, None, start + 1)).collect();
        for Move { from, read, to } in self.all_moves() {
            let mut source = from + 1;
            for c in read.map_or("", |symbol| self.text(symbol)).chars() {
                moves.push((source, Some(c..=c), accepting.len()));
                source = accepting.len();
                accepting.push(false);
            }
            moves.push((source, None, to + 1));
        }
        Nfa::from_moves(&accepting, &moves, limits)
    }

    /// A drawing of it.
    pub fn graph(&self) -> Graph {
        let mut graph = Graph::default();
        for state in 0..self.state_count() {
            let shape = if self.finals.contains(&state) { Shape::Accepting } else { Shape::Round };
            graph.node(self.states.shown(state), shape);
        }
        let mut arrows: BTreeMap<(usize, usize), Vec<String>> = BTreeMap::new();
        for Move { from, read, to } in self.all_moves() {
            arrows.entry((from, to)).or_default().push(self.shown(read));
        }
        for ((from, to), symbols) in arrows {
            graph.edge(from, to, symbols.join(", "));
        }
        let entrance = graph.node("start", Shape::Plain);
        for &start in &self.starts {
            graph.edge(entrance, start, "");
        }
        graph
    }
}
