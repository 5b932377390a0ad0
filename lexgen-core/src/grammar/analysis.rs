//! What each nonterminal can derive, and from where it can be reached.

use std::{
    cmp::Reverse,
    collections::{BTreeSet, BinaryHeap},
};

use super::{Grammar, Production, Symbol, reach::reached};

/// How each nonterminal derives a shortest word.
#[derive(Clone, Debug)]
pub(super) struct Shortest {
    /// There is none for a nonterminal that derives no word.
    ways: Vec<Option<Way>>,
    /// The nonterminals that derive some word, each after those that its way uses.
    pub(super) order: Vec<usize>,
}

/// The length of a shortest word, and a production that begins it. Following those productions always ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Way {
    pub(super) length: usize,
    pub(super) production: usize,
}

impl Shortest {
    /// Knuth's generalisation of Dijkstra's algorithm, in O(size · log size).
    pub(super) fn new(grammar: &Grammar) -> Self {
        let mut shortest = Self { ways: vec![None; grammar.count()], order: Vec::new() };
        let mut users: Vec<Vec<usize>> = vec![Vec::new(); grammar.count()];
        // For each production, how many of its nonterminals have no way yet.
        let mut unknown = vec![0; grammar.productions.len()];
        let mut ready = BinaryHeap::new();
        for (index, production) in grammar.productions.iter().enumerate() {
            for used in production.nonterminals() {
                users[used].push(index);
                unknown[index] += 1;
            }
            if unknown[index] == 0 {
                ready.push(Reverse(Way { length: production.body.len(), production: index }));
            }
        }
        while let Some(Reverse(way)) = ready.pop() {
            let head = grammar.productions[way.production].head;
            if shortest.ways[head].is_some() {
                continue;
            }
            shortest.ways[head] = Some(way);
            shortest.order.push(head);
            for &user in &users[head] {
                unknown[user] -= 1;
                if unknown[user] == 0
                    && let Some(length) = shortest.of_body(&grammar.productions[user].body)
                {
                    ready.push(Reverse(Way { length, production: user }));
                }
            }
        }
        shortest
    }

    pub(super) fn is_productive(&self, nonterminal: usize) -> bool {
        self.ways[nonterminal].is_some()
    }

    /// The nonterminal must be productive.
    pub(super) fn way(&self, nonterminal: usize) -> Way {
        self.ways[nonterminal].unwrap_or_default()
    }

    pub(super) fn of(&self, symbol: Symbol) -> Option<usize> {
        symbol.nonterminal().map_or(Some(1), |number| Some(self.ways[number]?.length))
    }

    pub(super) fn of_body(&self, body: &[Symbol]) -> Option<usize> {
        body.iter().try_fold(0usize, |sum, &symbol| Some(sum.saturating_add(self.of(symbol)?)))
    }

    pub(super) fn is_nullable(&self, symbol: Symbol) -> bool {
        self.of(symbol) == Some(0)
    }
}

impl Production {
    pub(super) fn nonterminals(&self) -> impl Iterator<Item = usize> {
        self.body.iter().filter_map(|symbol| symbol.nonterminal())
    }
}

impl Grammar {
    /// Whether the language has no word at all.
    pub fn is_empty(&self) -> bool {
        !Shortest::new(self).is_productive(self.start)
    }

    /// Without the unproductive symbols, and then without the unreachable ones.
    #[must_use]
    pub fn reduced(&self) -> Self {
        let mut reduced = self.productive();
        let reached = reduced.reachable();
        reduced.productions.retain(|production| reached.contains(&production.head));
        reduced
    }

    /// For each nonterminal, the nonterminals that can be all that it derives, in one step.
    pub(super) fn lone_symbols(&self, shortest: &Shortest) -> Vec<Vec<usize>> {
        let mut lone = vec![Vec::new(); self.count()];
        for production in &self.productions {
            let needed: Vec<&Symbol> =
                production.body.iter().filter(|&&it| !shortest.is_nullable(it)).collect();
            match needed[..] {
                [] => lone[production.head].extend(production.nonterminals()),
                [only] => lone[production.head].extend(only.nonterminal()),
                _ => {}
            }
        }
        lone
    }

    /// Only the productions that derive some word.
    pub(super) fn productive(&self) -> Self {
        let shortest = Shortest::new(self);
        let mut productive = self.clone();
        productive.productions.retain(|production| shortest.of_body(&production.body).is_some());
        productive
    }

    pub(super) fn reachable(&self) -> BTreeSet<usize> {
        let uses = uses(&self.productions, self.count());
        reached([self.start], |head| &uses[head])
    }
}

/// For each of `count` nonterminals, those that stand in its bodies.
pub(super) fn uses(productions: &[Production], count: usize) -> Vec<Vec<usize>> {
    let mut uses = vec![Vec::new(); count];
    for production in productions {
        uses[production.head].extend(production.nonterminals());
    }
    uses
}
