//! A grammar as a list of dotted productions.

use std::collections::{BTreeSet, HashSet};

use crate::grammar::{Grammar, Symbol, analysis::Shortest, reach::reached};

/// The index of a [`Dot`]. The dots of one production stand in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct DotId(u32);

impl DotId {
    /// `→ · root`, where a run begins.
    pub(super) fn before(root: usize) -> Self {
        Self(2 * root as u32)
    }

    pub(super) fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

/// A place in a production's body.
#[derive(Clone, Copy, Debug)]
pub(super) struct Dot {
    /// The dots around a root have none.
    pub(super) production: Option<u32>,
    pub(super) next: Option<Symbol>,
    /// Whether all that follows `next` can only be empty.
    pub(super) is_last: bool,
}

/// A grammar made ready to parse many words.
#[derive(Clone, Debug)]
pub struct Recognizer {
    pub(super) grammar: Grammar,
    pub(super) shortest: Shortest,
    /// For each nonterminal `A`, the dots of `→ · A` and `→ A ·`; then those of the productions.
    dots: Vec<Dot>,
    /// For each nonterminal, the first dots of its productive productions.
    pub(super) predictions: Vec<Vec<DotId>>,
    /// Whether some nonterminal has two productions that derive the empty word.
    pub(super) has_ambiguous_empty: bool,
}

impl Recognizer {
    /// Prepares a grammar.
    pub fn new(grammar: &Grammar) -> Self {
        let shortest = Shortest::new(grammar);
        let with_tokens = derive_tokens(&grammar.productive());
        let has_tokens = |symbol: &Symbol| symbol.nonterminal().is_none_or(|it| with_tokens.contains(&it));
        let mut dots = Vec::new();
        for root in 0..grammar.count() {
            for next in [Some(Symbol::Nonterminal(root)), None] {
                dots.push(Dot { production: None, next, is_last: false });
            }
        }
        let mut predictions = vec![Vec::new(); grammar.count()];
        for (index, production) in grammar.productions.iter().enumerate() {
            let body = &production.body;
            if shortest.of_body(body).is_none() {
                continue;
            }
            predictions[production.head].push(DotId(dots.len() as u32));
            let last = body.iter().rposition(has_tokens);
            for at in 0..=body.len() {
                let next = body.get(at).copied();
                dots.push(Dot { production: Some(index as u32), next, is_last: Some(at) >= last });
            }
        }
        let mut emptied = HashSet::new();
        let mut empty_ones =
            grammar.productions.iter().filter(|production| shortest.of_body(&production.body) == Some(0));
        let has_ambiguous_empty = empty_ones.any(|production| !emptied.insert(production.head));
        Self { grammar: grammar.clone(), shortest, dots, predictions, has_ambiguous_empty }
    }

    /// The grammar.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    pub(super) fn dot(&self, id: DotId) -> Dot {
        self.dots[id.0 as usize]
    }
}

/// The nonterminals that derive some word other than the empty one.
fn derive_tokens(grammar: &Grammar) -> BTreeSet<usize> {
    let mut users = vec![Vec::new(); grammar.count()];
    let mut with_terminals = Vec::new();
    for production in &grammar.productions {
        for symbol in &production.body {
            match symbol.nonterminal() {
                Some(used) => users[used].push(production.head),
                None => with_terminals.push(production.head),
            }
        }
    }
    reached(with_terminals, |used| &users[used])
}
