//! From a grammar to an automaton, and from one way of accepting to the other.

use std::collections::BTreeSet;

use super::{Acceptance, Move, Pda, Roster};
use crate::grammar::model::{Grammar, Symbol};

impl Grammar {
    /// The top-down automaton: one state, which expands a nonterminal or matches a terminal, and
    /// accepts by empty stack.
    pub fn to_pda(&self) -> Pda {
        let mut states = Roster::default();
        let mut symbols = Roster::default();
        let start = states.number("q");
        let mut number = |symbol: Symbol| symbols.number(&self.names.written(symbol));
        let initial_stack = vec![number(Symbol::Nonterminal(self.start))];
        let mut moves = Vec::new();
        for production in &self.productions {
            let pop = Some(number(Symbol::Nonterminal(production.head)));
            let push = production.body.iter().map(|&symbol| number(symbol)).collect();
            moves.push(Move { from: start, read: None, pop, to: start, push });
        }
        for terminal in self.used_terminals().collect::<BTreeSet<usize>>() {
            let pop = Some(number(Symbol::Terminal(terminal)));
            moves.push(Move { from: start, read: Some(terminal), pop, to: start, push: Vec::new() });
        }
        let vocabulary = self.names.vocabulary.clone();
        Pda { vocabulary, states, symbols, start, initial_stack, finals: None, moves, doubt: None }
    }
}

impl Pda {
    /// An automaton of the same language that accepts in the given way.
    #[must_use]
    pub fn accepting_by(&self, acceptance: Acceptance) -> Self {
        if acceptance == self.acceptance() {
            return self.clone();
        }
        let mut pda = self.with_floor();
        let last = pda.states.names.len() - 1;
        pda.finals = (acceptance == Acceptance::FinalState).then(|| BTreeSet::from([last]));
        pda
    }

    /// Puts a new symbol under the stack, and adds a last state, which a run can enter and empty the
    /// stack in exactly when it would have accepted. The old moves keep their indices.
    pub(super) fn with_floor(&self) -> Self {
        let mut pda = self.clone();
        let floor = pda.symbols.fresh("floor");
        let last = pda.states.fresh("done");
        pda.initial_stack.push(floor);
        let (sources, popped): (Vec<usize>, _) = match pda.finals.take() {
            None => ((0..last).collect(), floor..=floor),
            Some(finals) => (finals.into_iter().chain([last]).collect(), 0..=floor),
        };
        for from in sources {
            for symbol in popped.clone() {
                pda.moves.push(Move { from, read: None, pop: Some(symbol), to: last, push: Vec::new() });
            }
        }
        pda
    }
}
