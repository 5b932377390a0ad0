//! Pushdown automata: nondeterministic, with ε-moves, accepting by final state or by empty stack.

mod convert;
mod format;
mod triples;

use std::collections::{BTreeSet, HashMap};

use super::{Failure, chart::Recognizer, model::Vocabulary};

/// When a run that has read all the input accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Acceptance {
    /// If it is in a final state.
    FinalState,
    /// If its stack is empty.
    EmptyStack,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Move {
    from: usize,
    /// The terminal read, if any.
    read: Option<usize>,
    /// The symbol taken off the stack, if any.
    pop: Option<usize>,
    to: usize,
    /// The top comes first.
    push: Vec<usize>,
}

/// Names, numbered as they are met.
#[derive(Clone, Debug, Default)]
struct Roster {
    names: Vec<String>,
    numbers: HashMap<String, usize>,
}

/// A pushdown automaton. It displays in the format that [`Pda::from_notation`] reads.
#[derive(Clone, Debug)]
pub struct Pda {
    vocabulary: Vocabulary,
    states: Roster,
    /// The stack's symbols, as they are written.
    symbols: Roster,
    start: usize,
    /// The top comes first.
    initial_stack: Vec<usize>,
    /// `None` if it accepts by empty stack.
    finals: Option<BTreeSet<usize>>,
    moves: Vec<Move>,
}

impl Roster {
    fn number(&mut self, name: &str) -> usize {
        *self.numbers.entry(name.to_owned()).or_insert_with(|| {
            self.names.push(name.to_owned());
            self.names.len() - 1
        })
    }

    /// A new name: `wanted`, with as many `_` after it as that takes.
    fn fresh(&mut self, wanted: &str) -> usize {
        let mut name = wanted.to_owned();
        while self.numbers.contains_key(&name) {
            name.push('_');
        }
        self.number(&name)
    }
}

impl Pda {
    /// How it accepts.
    pub fn acceptance(&self) -> Acceptance {
        if self.finals.is_some() { Acceptance::FinalState } else { Acceptance::EmptyStack }
    }

    /// The number of the terminal with this text, or else this name.
    pub fn terminal(&self, word: &str) -> Option<usize> {
        self.vocabulary.by_text(word).or_else(|| self.vocabulary.by_name(word))
    }

    /// The determinism check: two moves, as they are written, that can apply at once. `None` if the
    /// automaton is deterministic.
    pub fn conflict(&self) -> Option<[String; 2]> {
        let overlap = |a: Option<usize>, b: Option<usize>| a.is_none() || b.is_none() || a == b;
        let mut earlier: Vec<Vec<&Move>> = vec![Vec::new(); self.states.names.len()];
        self.moves.iter().find_map(|b| {
            let a = earlier[b.from]
                .iter()
                .copied()
                .find(|a| *a != b && overlap(a.read, b.read) && overlap(a.pop, b.pop));
            earlier[b.from].push(b);
            Some([a?, b].map(|found| self.written(found)))
        })
    }

    /// Decides whether some run accepts `word`. It always ends, even if ε-moves push without bound,
    /// since it tabulates what each state can do to each stack symbol.
    ///
    /// # Errors
    /// If none does, or the automaton is too large or too ambiguous for a word this long.
    pub fn check(&self, word: &[usize]) -> Result<(), Failure> {
        Recognizer::new(&self.triples()?.0).check(word)
    }

    /// An accepting run: the first configuration, and then each move with the stack after it. Only the
    /// top of a deep stack is shown.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn run(&self, word: &[usize]) -> Result<Vec<String>, Failure> {
        const SHOWN: usize = 12;
        let (grammar, moves) = self.triples()?;
        let tree = Recognizer::new(&grammar).parse(word)?;
        let mut stack: Vec<usize> = self.initial_stack.iter().rev().copied().collect();
        let line = |step: &str, stack: &[usize]| {
            let top: Vec<usize> = stack.iter().rev().take(SHOWN).copied().collect();
            format!(
                "{step}    [{}{}]",
                self.written_symbols(&top),
                if stack.len() > SHOWN { " …" } else { "" }
            )
        };
        let mut lines = vec![line(&format!("start {}", self.states.names[self.start]), &stack)];
        for step in tree.productions().filter_map(|production| self.moves.get(moves[production]?)) {
            stack.truncate(stack.len() - usize::from(step.pop.is_some()));
            stack.extend(step.push.iter().rev());
            lines.push(line(&self.written(step), &stack));
        }
        Ok(lines)
    }
}
