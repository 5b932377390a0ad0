//! Pushdown automata: nondeterministic, with ε-moves, accepting by final state or by empty stack.

mod checks;
mod convert;
mod drawing;
mod format;
mod letters;
mod triples;

use std::{collections::BTreeSet, fmt};

use super::{Complaint, Failure, Word, chart::Recognizer, roster::Roster, vocabulary::Vocabulary};
use triples::Tagged;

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
    /// Which reading was taken, if its text has two.
    doubt: Option<Complaint>,
}

impl Pda {
    /// How it accepts.
    pub fn acceptance(&self) -> Acceptance {
        if self.finals.is_some() { Acceptance::FinalState } else { Acceptance::EmptyStack }
    }

    /// The number of the terminal with this text, or else this name.
    pub fn terminal(&self, word: &str) -> Option<usize> {
        self.vocabulary.by_word(word)
    }

    /// The move with this index, as the notation writes it. Moves are numbered in the order written.
    pub fn written_move(&self, index: usize) -> Option<String> {
        self.moves.get(index).map(|step| self.written(step))
    }

    /// The determinism check: the indices of two moves that can apply at once, or `None` if the
    /// automaton is deterministic.
    pub fn conflict(&self) -> Option<[usize; 2]> {
        let overlap = |a: Option<usize>, b: Option<usize>| a.is_none() || b.is_none() || a == b;
        let clash = |a: &Move, b: &Move| a != b && overlap(a.read, b.read) && overlap(a.pop, b.pop);
        let mut earlier: Vec<Vec<usize>> = vec![Vec::new(); self.states.names.len()];
        self.moves.iter().enumerate().find_map(|(index, step)| {
            let rival = earlier[step.from].iter().copied().find(|&rival| clash(&self.moves[rival], step));
            earlier[step.from].push(index);
            Some([rival?, index])
        })
    }

    /// Decides whether some run accepts `word`. It always ends, even if ε-moves push without bound,
    /// since it tabulates what each state can do to each stack symbol.
    ///
    /// # Errors
    /// If none does, or the automaton is too large or too ambiguous for a word this long.
    pub fn check(&self, word: &[usize]) -> Result<(), Failure> {
        Recognizer::new(&self.triples()?.grammar).check(word)
    }

    /// An accepting run.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn run(&self, word: &[usize]) -> Result<Run<'_>, Failure> {
        let Tagged { grammar, moves: tags } = self.triples()?;
        let tree = Recognizer::new(&grammar).parse(word)?;
        let moves = tree.productions().filter_map(|production| tags[production]);
        // The moves past the last are those that the conversion added to empty the stack.
        Ok(Run { pda: self, moves: moves.filter(|&index| index < self.moves.len()).collect() })
    }
}

/// An accepting run. It displays as the first configuration and then each move, with the top of the
/// stack after it.
#[derive(Clone, Debug)]
pub struct Run<'p> {
    pda: &'p Pda,
    moves: Vec<usize>,
}

impl Run<'_> {
    /// The indices of its moves, in order.
    pub fn moves(&self) -> &[usize] {
        &self.moves
    }
}

impl fmt::Display for Run<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 12;
        let pda = self.pda;
        let mut line = |step: &str, stack: &[usize]| {
            let top: Vec<usize> = stack.iter().rev().take(SHOWN).copied().collect();
            let more = if stack.len() > SHOWN { " …" } else { "" };
            writeln!(f, "{step}    [{}{more}]", pda.written_symbols(&top))
        };
        let mut stack: Vec<usize> = pda.initial_stack.iter().rev().copied().collect();
        line(&format!("start {}", pda.states.names[pda.start]), &stack)?;
        for &index in &self.moves {
            let step = &pda.moves[index];
            stack.truncate(stack.len() - usize::from(step.pop.is_some()));
            stack.extend(step.push.iter().rev());
            line(&pda.written(step), &stack)?;
        }
        Ok(())
    }
}

/// The terminals, with the ways to find them in an input.
pub fn vocabulary_of_pda(pda: &Pda) -> &Vocabulary {
    &pda.vocabulary
}

/// Which reading was taken, if its text has two: a note, or one of its [`warnings`](Pda::warnings).
pub fn doubt(pda: &Pda) -> Option<&Complaint> {
    pda.doubt.as_ref()
}

impl Word {
    /// Drops the token of the end of the input, unless some move of `pda` reads that.
    pub fn fit_end_to_pda(&mut self, pda: &Pda) {
        self.drop_end(&pda.vocabulary, pda.moves.iter().filter_map(|step| step.read));
    }
}
