//! From an automaton back to a regex.
//!
//! Each state is an equation, `X = a X + b Y + …`. Arden's lemma solves it as `X = a* (b Y + …)`,
//! which is put into the others. The equation whose removal writes the least text goes first. The
//! result can be exponentially long, so there is a limit.

use std::collections::{BTreeMap, BTreeSet};

use super::expression::{EMPTY, Expressions, Id};
use crate::{
    dfa::Dfa,
    pattern::{Error, SymbolSet},
};

/// Intermediate expressions may take this many times the limit.
const SCRATCH: usize = 5000;

/// The unknowns are the states, then the whole language, and then the empty word.
pub(crate) struct Equations {
    pub(crate) all: Expressions,
    /// For each unknown, the coefficient of each unknown on its right side.
    pub(crate) terms: Vec<BTreeMap<usize, Id>>,
    /// For each unknown, the other equations in which it stands.
    users: Vec<BTreeSet<usize>>,
    pub(crate) states: usize,
}

/// A moment of the solving, for whoever shows it.
#[allow(dead_code, reason = "only given automata show their steps, and a build may lack those")]
pub(crate) enum Moment<'m> {
    /// This state is about to be removed.
    Removing(usize),
    /// It has been put into these equations.
    Removed(&'m BTreeSet<usize>),
}

impl Dfa {
    /// A regex that matches exactly the accepted strings, of at most `most_bytes`.
    ///
    /// # Errors
    /// If it would be longer.
    pub fn to_regex(&self, most_bytes: usize) -> Result<String, Error> {
        let minimal = self.minimize();
        let mut system = Equations::new(minimal.state_count(), minimal.start());
        for state in 0..minimal.state_count() {
            for (set, target) in minimal.moves_from(state) {
                system.add_move(state, vec![set], target);
            }
            if minimal.is_accepting(state) {
                system.accept(state);
            }
        }
        system.solve(most_bytes, |_, _| {})
    }
}

impl Equations {
    pub(crate) fn new(states: usize, starts: impl IntoIterator<Item = usize>) -> Self {
        let terms = vec![BTreeMap::new(); states + 2];
        let mut system =
            Self { all: Expressions::new(), terms, users: vec![BTreeSet::new(); states + 2], states };
        for start in starts {
            system.add(states, start, EMPTY);
        }
        system
    }

    /// A move that reads a character of each set in turn.
    pub(crate) fn add_move(&mut self, from: usize, sets: Vec<SymbolSet>, to: usize) {
        let factors: Vec<Id> = sets.into_iter().map(|set| self.all.set(set)).collect();
        let coefficient = self.all.concat(&factors);
        self.add(from, to, coefficient);
    }

    pub(crate) fn accept(&mut self, state: usize) {
        self.add(state, self.states + 1, EMPTY);
    }

    /// The regex of the whole language. `watch` sees the equations before and after each removal.
    pub(crate) fn solve(
        mut self,
        most_bytes: usize,
        mut watch: impl FnMut(&mut Self, Moment<'_>),
    ) -> Result<String, Error> {
        let whole = self.states;
        let mut costs: Vec<usize> = (0..whole).map(|state| self.cost(state)).collect();
        let mut queue: BTreeSet<(usize, usize)> = costs.iter().copied().zip(0..).collect();
        while let Some((_, state)) = queue.pop_first() {
            watch(&mut self, Moment::Removing(state));
            let users = self.users[state].clone();
            for neighbour in
                self.eliminate(state, most_bytes)?.into_iter().filter(|&neighbour| neighbour < whole)
            {
                queue.remove(&(costs[neighbour], neighbour));
                costs[neighbour] = self.cost(neighbour);
                queue.insert((costs[neighbour], neighbour));
            }
            watch(&mut self, Moment::Removed(&users));
        }
        let Some(&solution) = self.terms[whole].get(&(whole + 1)) else { return Ok(r"[^\s\S]".to_owned()) };
        let text = self.all.text(solution);
        match text.len() {
            0 => Ok("(?:)".to_owned()),
            length if length > most_bytes => Err(Error::RegexTooLong(most_bytes)),
            _ => Ok(text.to_owned()),
        }
    }

    fn add(&mut self, equation: usize, unknown: usize, coefficient: Id) -> Id {
        let sum = self.terms[equation]
            .get(&unknown)
            .map_or(coefficient, |&old| self.all.alternate(old, coefficient));
        self.terms[equation].insert(unknown, sum);
        if equation != unknown {
            self.users[unknown].insert(equation);
        }
        sum
    }

    /// About how much text the removal of an unknown writes.
    fn cost(&self, unknown: usize) -> usize {
        let size = |id: &Id| self.all.text(*id).len() + 1;
        let users = &self.users[unknown];
        let terms = &self.terms[unknown];
        let incoming: usize = users.iter().map(|&user| size(&self.terms[user][&unknown])).sum();
        incoming * terms.len() + terms.values().map(size).sum::<usize>() * users.len()
    }

    /// Gives the unknowns whose equations or users changed.
    fn eliminate(&mut self, unknown: usize, most_bytes: usize) -> Result<BTreeSet<usize>, Error> {
        let mut terms = std::mem::take(&mut self.terms[unknown]);
        let mut users = std::mem::take(&mut self.users[unknown]);
        let repeat = terms.remove(&unknown).map_or(EMPTY, |own| self.all.star(own));
        for &user in &users {
            let before = self.terms[user].remove(&unknown).unwrap_or(EMPTY);
            for (&target, &after) in &terms {
                let path = self.all.concat(&[before, repeat, after]);
                let sum = self.add(user, target, path);
                if self.all.text(sum).len() / 2 > most_bytes || self.all.spent / SCRATCH > most_bytes {
                    return Err(Error::RegexTooLong(most_bytes));
                }
            }
        }
        for target in terms.into_keys() {
            self.users[target].remove(&unknown);
            users.insert(target);
        }
        Ok(users)
    }
}
