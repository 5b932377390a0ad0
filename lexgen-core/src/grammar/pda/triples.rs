//! From an automaton to a grammar.
//!
//! The nonterminal `p X q` derives what can be read from state `p` until `X` has left the stack and
//! the state is `q`. Only triples that derive something and can be reached are made, and a long push
//! is shared through nonterminals for its tails, so the grammar stays polynomial.

use std::{
    collections::{BTreeSet, HashMap},
    sync::Arc,
};

use super::{Move, Pda};
use crate::grammar::{Failure, Grammar, Production, Symbol, model::Names};

const MOST_STEPS: usize = 20_000_000;
const MOST_PRODUCTIONS: usize = 1_000_000;

/// A state, the symbols to be popped, and the state after that.
type Triple<'p> = (usize, &'p [usize], usize);

/// An automaton's grammar.
pub(super) struct Tagged {
    pub(super) grammar: Grammar,
    /// For each production, the index of the move that it stands for.
    pub(super) moves: Vec<Option<usize>>,
}

struct Builder<'p> {
    pda: &'p Pda,
    /// For a state and a top symbol, the states in which that symbol can be gone.
    exits: HashMap<(usize, usize), BTreeSet<usize>>,
    names: Names,
    numbers: HashMap<Triple<'p>, usize>,
    pending: Vec<Triple<'p>>,
    steps: usize,
}

impl Pda {
    /// A grammar of the same language.
    ///
    /// # Errors
    /// If it would have millions of productions.
    pub fn to_grammar(&self) -> Result<Grammar, Failure> {
        Ok(self.triples()?.grammar)
    }

    pub(super) fn triples(&self) -> Result<Tagged, Failure> {
        let is_plain = self.finals.is_none() && self.moves.iter().all(|step| step.pop.is_some());
        let pda = if is_plain { self.clone() } else { self.with_floor() };
        // A move that pops nothing is, for each symbol, one that pops it and puts it back.
        let mut moves: Vec<(usize, Move)> = Vec::new();
        for (index, step) in pda.moves.iter().enumerate() {
            if step.pop.is_some() {
                moves.push((index, step.clone()));
            } else {
                for symbol in 0..pda.symbols.names.len() {
                    let push = [&step.push[..], &[symbol]].concat();
                    moves.push((index, Move { pop: Some(symbol), push, ..*step }));
                }
            }
            within(moves.len(), MOST_PRODUCTIONS)?;
        }
        let names = Names::new(pda.vocabulary.clone());
        Builder {
            pda: &pda,
            exits: HashMap::new(),
            names,
            numbers: HashMap::new(),
            pending: Vec::new(),
            steps: 0,
        }
        .build(&moves)
    }
}

fn within(count: usize, most: usize) -> Result<(), Failure> {
    if count > most {
        return Err(Failure::TooLarge("the automaton has too many states and moves to tabulate".to_owned()));
    }
    Ok(())
}

impl<'p> Builder<'p> {
    fn build(mut self, moves: &'p [(usize, Move)]) -> Result<Tagged, Failure> {
        self.find_exits(moves)?;
        let mut by_top: HashMap<(usize, Option<usize>), Vec<usize>> = HashMap::new();
        for (at, (_, step)) in moves.iter().enumerate() {
            by_top.entry((step.from, step.pop)).or_default().push(at);
        }
        let pda = self.pda;
        let name = self.names.unused("start");
        let start = self.names.add(name, None, 0..0);
        let mut made: Vec<(Production, Option<usize>)> = Vec::new();
        for end in self.after(pda.start, &pda.initial_stack)? {
            let body = self.body((pda.start, &pda.initial_stack, end))?;
            made.push((Production { head: start, body }, None));
        }
        while let Some(triple @ (from, symbols, end)) = self.pending.pop() {
            let head = self.numbers[&triple];
            if let [top] = *symbols {
                for &at in by_top.get(&(from, Some(top))).into_iter().flatten() {
                    let (index, step) = &moves[at];
                    if self.after(step.to, &step.push)?.contains(&end) {
                        let mut body = Vec::from_iter(step.read.map(Symbol::Terminal));
                        body.extend(self.body((step.to, &step.push, end))?);
                        made.push((Production { head, body }, Some(*index)));
                    }
                }
            } else {
                for middle in self.middles(triple)? {
                    let mut body = vec![self.symbol((from, &symbols[..1], middle))];
                    body.extend(self.body((middle, &symbols[1..], end))?);
                    made.push((Production { head, body }, None));
                }
            }
            within(made.len(), MOST_PRODUCTIONS)?;
        }
        let (productions, tags) = made.into_iter().unzip();
        Ok(Tagged { grammar: Grammar { names: Arc::new(self.names), productions, start }, moves: tags })
    }

    /// Saturates: a move is looked at again whenever a symbol that it pushes gains an exit.
    fn find_exits(&mut self, moves: &[(usize, Move)]) -> Result<(), Failure> {
        let mut pushers = vec![BTreeSet::new(); self.pda.symbols.names.len()];
        for (at, (_, step)) in moves.iter().enumerate() {
            for &symbol in &step.push {
                pushers[symbol].extend([at]);
            }
        }
        let mut stale: BTreeSet<usize> = (0..moves.len()).collect();
        while let Some((_, step)) = stale.pop_last().map(|at| &moves[at]) {
            let top = step.pop.unwrap_or_default();
            let found = self.after(step.to, &step.push)?;
            let known = self.exits.entry((step.from, top)).or_default();
            if !found.is_subset(known) {
                known.extend(found);
                self.steps += pushers[top].len();
                stale.extend(&pushers[top]);
            }
        }
        Ok(())
    }

    /// The states in which `symbols` can all be gone.
    fn after(&mut self, from: usize, symbols: &[usize]) -> Result<BTreeSet<usize>, Failure> {
        let mut states = BTreeSet::from([from]);
        for &symbol in symbols {
            let exits = states.iter().filter_map(|&state| self.exits.get(&(state, symbol))).flatten();
            states = exits.inspect(|_| self.steps += 1).copied().collect();
        }
        self.steps += 1;
        within(self.steps, MOST_STEPS).map(|()| states)
    }

    /// The states that can come between the first symbol of a triple and the rest.
    fn middles(&mut self, (from, symbols, end): Triple<'p>) -> Result<Vec<usize>, Failure> {
        let candidates = self.after(from, &symbols[..1])?;
        // The triple derives something, so a lone candidate needs no check.
        let is_lone = candidates.len() == 1;
        let mut middles = Vec::new();
        for middle in candidates {
            if is_lone || self.after(middle, &symbols[1..])?.contains(&end) {
                middles.push(middle);
            }
        }
        Ok(middles)
    }

    /// A symbol for each stack symbol while the states between are forced, and then one for the rest.
    fn body(&mut self, (mut from, mut symbols, end): Triple<'p>) -> Result<Vec<Symbol>, Failure> {
        let mut body = Vec::new();
        while symbols.len() > 1
            && let [middle] = self.middles((from, symbols, end))?[..]
        {
            body.push(self.symbol((from, &symbols[..1], middle)));
            from = middle;
            symbols = &symbols[1..];
        }
        if !symbols.is_empty() {
            body.push(self.symbol((from, symbols, end)));
        }
        Ok(body)
    }

    fn symbol(&mut self, triple @ (from, symbols, end): Triple<'p>) -> Symbol {
        Symbol::Nonterminal(*self.numbers.entry(triple).or_insert_with(|| {
            self.pending.push(triple);
            let states = &self.pda.states.names;
            let popped = self.pda.written_symbols(&symbols[..symbols.len().min(4)]);
            let wanted = format!("{} {popped} {}", states[from], states[end]);
            let name = self.names.unused(&wanted.replace('<', "‹").replace('>', "›"));
            self.names.add(name, None, 0..0)
        }))
    }
}
