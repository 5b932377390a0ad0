//! What each nonterminal can derive, and from where it can be reached.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::model::{Grammar, Production, Symbol};

/// For each nonterminal that derives any word: the length of a shortest one, and a production that
/// begins it. Following those productions always ends.
#[derive(Clone, Debug)]
pub(super) struct Shortest(pub(super) Vec<Option<(usize, usize)>>);

impl Shortest {
    /// Knuth's generalisation of Dijkstra's algorithm, in O(size · log size).
    pub(super) fn new(grammar: &Grammar) -> Self {
        let mut shortest = Self(vec![None; grammar.count()]);
        let mut uses: Vec<Vec<usize>> = vec![Vec::new(); grammar.count()];
        let mut unknown = Vec::new();
        let mut ready = BinaryHeap::new();
        for (index, production) in grammar.productions.iter().enumerate() {
            unknown.push(production.nonterminals().inspect(|&used| uses[used].push(index)).count());
            ready.extend(shortest.of_body(&production.body).map(|length| Reverse((length, index))));
        }
        while let Some(Reverse((length, index))) = ready.pop() {
            let head = grammar.productions[index].head;
            if shortest.0[head].is_none() {
                shortest.0[head] = Some((length, index));
                for &user in &uses[head] {
                    unknown[user] -= 1;
                    let length =
                        (unknown[user] == 0).then(|| shortest.of_body(&grammar.productions[user].body));
                    ready.extend(length.flatten().map(|length| Reverse((length, user))));
                }
            }
        }
        shortest
    }

    pub(super) fn of(&self, symbol: Symbol) -> Option<usize> {
        symbol.nonterminal().map_or(Some(1), |number| self.0[number].map(|entry| entry.0))
    }

    pub(super) fn of_body(&self, body: &[Symbol]) -> Option<usize> {
        body.iter().try_fold(0usize, |sum, &symbol| Some(sum.saturating_add(self.of(symbol)?)))
    }

    pub(super) fn is_nullable(&self, symbol: Symbol) -> bool {
        self.of(symbol) == Some(0)
    }

    /// The places in `body` whose symbol can derive all that the body does, the others being empty.
    fn lone_places(&self, body: &[Symbol]) -> Vec<usize> {
        let solid: Vec<usize> = (0..body.len()).filter(|&at| !self.is_nullable(body[at])).collect();
        match solid.len() {
            0 => (0..body.len()).collect(),
            1 => solid,
            _ => Vec::new(),
        }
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
        Shortest::new(self).0[self.start].is_none()
    }

    /// Without the unproductive symbols, and then without the unreachable ones.
    #[must_use]
    pub fn reduced(&self) -> Self {
        let mut reduced = self.productive();
        let reached = reduced.reachable();
        reduced.productions.retain(|production| reached[production.head]);
        reduced
    }

    /// For each nonterminal, the nonterminals that can be all that it derives, in one step.
    pub(super) fn lone_symbols(&self, shortest: &Shortest) -> Vec<Vec<usize>> {
        let mut lone = vec![Vec::new(); self.count()];
        for Production { head, body } in &self.productions {
            lone[*head]
                .extend(shortest.lone_places(body).into_iter().filter_map(|at| body[at].nonterminal()));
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

    pub(super) fn reachable(&self) -> Vec<bool> {
        let lists = self.by_head();
        let mut reached = vec![false; self.count()];
        let mut stack = vec![self.start];
        while let Some(head) = stack.pop() {
            if !reached[head] {
                reached[head] = true;
                stack.extend(lists[head].iter().flat_map(|&index| self.productions[index].nonterminals()));
            }
        }
        reached
    }
}
