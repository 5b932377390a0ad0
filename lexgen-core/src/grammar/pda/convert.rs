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
        let mut used = BTreeSet::new();
        let state = states.number("q");
        let mut number = |symbol: Symbol| {
            if let Symbol::Terminal(terminal) = symbol {
                used.insert(terminal);
            }
            symbols.number(&self.names.written(symbol))
        };
        let initial_stack = vec![number(Symbol::Nonterminal(self.start))];
        let step = |read: Option<usize>, pop: usize, push: Vec<usize>| Move {
            from: state,
            read,
            pop: Some(pop),
            to: state,
            push,
        };
        let mut moves = Vec::new();
        for production in &self.productions {
            moves.push(step(
                None,
                number(Symbol::Nonterminal(production.head)),
                production.body.iter().map(|&symbol| number(symbol)).collect(),
            ));
        }
        moves.extend(used.into_iter().map(|terminal| {
            step(Some(terminal), symbols.number(&self.names.written(Symbol::Terminal(terminal))), Vec::new())
        }));
        Pda {
            vocabulary: self.names.vocabulary.clone(),
            states,
            symbols,
            start: state,
            initial_stack,
            finals: None,
            moves,
            doubt: None,
        }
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
        let pop = |from: usize, symbol: usize| Move {
            from,
            read: None,
            pop: Some(symbol),
            to: last,
            push: Vec::new(),
        };
        match pda.finals.take() {
            None => pda.moves.extend((0..last).map(|state| pop(state, floor))),
            Some(finals) => pda.moves.extend(
                finals
                    .into_iter()
                    .chain([last])
                    .flat_map(|state| (0..=floor).map(move |symbol| pop(state, symbol))),
            ),
        }
        pda
    }
}
