//! From an automaton back to a regex.
//!
//! Each state is an equation, `X = a X + b Y + …`. Arden's lemma solves it as `X = a* (b Y + …)`,
//! which is put into the others. The equation whose removal writes the least text goes first. The
//! result can be exponentially long, so there is a limit.

use std::collections::{BTreeMap, BTreeSet};

use super::expression::{EMPTY, Expressions, Id};
use crate::{dfa::Dfa, limits::Error};

/// Intermediate expressions may take this many times the limit.
const SCRATCH: usize = 5000;

struct Equations {
    all: Expressions,
    /// For each unknown, the coefficient of each unknown on its right side.
    terms: Vec<BTreeMap<usize, Id>>,
    /// For each unknown, the other equations in which it stands.
    users: Vec<BTreeSet<usize>>,
}

impl Dfa {
    /// A regex that matches exactly the accepted strings, of at most `most_bytes`.
    ///
    /// # Errors
    /// If it would be longer.
    pub fn to_regex(&self, most_bytes: usize) -> Result<String, Error> {
        let minimal = self.minimize();
        let Some(start) = minimal.start() else { return Ok(r"[^\s\S]".to_owned()) };
        // Two more unknowns: the whole language, and the empty word.
        let whole = minimal.state_count();
        let end = minimal.state_count() + 1;
        let mut system = Equations {
            all: Expressions::new(),
            terms: vec![BTreeMap::new(); end + 1],
            users: vec![BTreeSet::new(); end + 1],
        };
        system.add(whole, start, EMPTY);
        for state in 0..whole {
            for (set, target) in minimal.moves_from(state) {
                let coefficient = system.all.set(set);
                system.add(state, target, coefficient);
            }
            if minimal.is_accepting(state) {
                system.add(state, end, EMPTY);
            }
        }
        let mut costs: Vec<usize> = (0..whole).map(|state| system.cost(state)).collect();
        let mut queue: BTreeSet<(usize, usize)> = costs.iter().copied().zip(0..).collect();
        while let Some((_, state)) = queue.pop_first() {
            for neighbour in
                system.eliminate(state, most_bytes)?.into_iter().filter(|&neighbour| neighbour < whole)
            {
                queue.remove(&(costs[neighbour], neighbour));
                costs[neighbour] = system.cost(neighbour);
                queue.insert((costs[neighbour], neighbour));
            }
        }
        let text = system.all.text(system.terms[whole][&end]);
        match text.len() {
            0 => Ok("(?:)".to_owned()),
            length if length > most_bytes => Err(Error::RegexTooLong(most_bytes)),
            _ => Ok(text.to_owned()),
        }
    }
}

impl Equations {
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
