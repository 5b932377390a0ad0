//! Proper form and Chomsky normal form.
//!
//! Long bodies are split before empty rules are removed, since removing them first doubles a body's
//! variants for each nullable symbol in it (Lange and Leiß, 2009). Each step keeps the language of
//! every nonterminal, but for the empty word, and keeps every nonterminal's number.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use super::{Failure, Grammar, Production, Symbol, analysis::Shortest};

/// Removing unit rules can square the size of a grammar.
const MOST_STEPS: usize = 5_000_000;

/// A body with more nullable symbols than this is split, even for the proper form.
const MOST_NULLABLE: usize = 3;

impl Grammar {
    /// The same language from a reduced grammar without unit rules, and so without cycles. Only the
    /// start may derive the empty word, and then it stands in no body.
    ///
    /// # Errors
    /// If the result would have millions of productions.
    pub fn proper_form(&self) -> Result<Self, Failure> {
        let shortest = Shortest::new(self);
        let is_costly = |body: &[Symbol]| {
            body.iter().filter(|&&symbol| shortest.is_nullable(symbol)).count() > MOST_NULLABLE
        };
        Ok(self.productive().split(is_costly).without_empty_and_unit_rules()?.reduced())
    }

    /// The same language from a proper grammar whose bodies are two nonterminals or one terminal.
    ///
    /// # Errors
    /// If the result would have millions of productions.
    pub fn chomsky_normal_form(&self) -> Result<Self, Failure> {
        Ok(self.binary().without_empty_and_unit_rules()?.reduced())
    }

    /// Productive, with bodies of at most two symbols, and terminals only in bodies of one.
    pub(super) fn binary(&self) -> Self {
        let mut binary = self.productive().split(|_| true);
        let names = Arc::make_mut(&mut binary.names);
        let mut wrappers = HashMap::new();
        let mut added = Vec::new();
        let pairs = binary.productions.iter_mut().filter(|production| production.body.len() == 2);
        for Production { head, body } in pairs {
            for symbol in body.iter_mut().filter(|symbol| symbol.nonterminal().is_none()) {
                *symbol = Symbol::Nonterminal(*wrappers.entry(*symbol).or_insert_with(|| {
                    let wrapper = names.helper(*head, None);
                    added.push(Production { head: wrapper, body: vec![*symbol] });
                    wrapper
                }));
            }
        }
        binary.productions.extend(added);
        binary
    }

    /// Turns each wanted body of more than two symbols into a chain of pairs.
    fn split(mut self, wanted: impl Fn(&[Symbol]) -> bool) -> Self {
        let names = Arc::make_mut(&mut self.names);
        for Production { mut head, body } in std::mem::take(&mut self.productions) {
            let (front, back) = body.split_at(if wanted(&body) { body.len().saturating_sub(2) } else { 0 });
            for &symbol in front {
                let rest = names.helper(head, None);
                self.productions.push(Production { head, body: vec![symbol, Symbol::Nonterminal(rest)] });
                head = rest;
            }
            self.productions.push(Production { head, body: back.to_vec() });
        }
        self
    }

    pub(super) fn without_empty_and_unit_rules(&self) -> Result<Self, Failure> {
        let shortest = Shortest::new(self);
        let mut result = self.clone();
        let mut bodies: Vec<Vec<Vec<Symbol>>> = vec![Vec::new(); self.count()];
        for Production { head, body } in &self.productions {
            let mut variants = vec![Vec::new()];
            for &symbol in body {
                let without = if shortest.is_nullable(symbol) { variants.clone() } else { Vec::new() };
                for variant in &mut variants {
                    variant.push(symbol);
                }
                variants.extend(without);
            }
            bodies[*head].extend(variants.into_iter().filter(|variant| !variant.is_empty()));
        }
        let has_empty = shortest.is_nullable(Symbol::Nonterminal(self.start));
        let mut used = self.productions.iter().flat_map(Production::nonterminals);
        if has_empty && used.any(|used| used == self.start) {
            result.start = Arc::make_mut(&mut result.names).helper(self.start, None);
            bodies.push(vec![vec![Symbol::Nonterminal(self.start)]]);
        }
        result.productions.clear();
        let mut steps = 0;
        for head in 0..bodies.len() {
            let mut reached = HashSet::from([head]);
            let mut known = HashSet::new();
            let mut stack = vec![head];
            while let Some(source) = stack.pop() {
                for body in &bodies[source] {
                    steps += body.len();
                    if let [Symbol::Nonterminal(unit)] = body[..] {
                        if reached.insert(unit) {
                            stack.push(unit);
                        }
                    } else if known.insert(body) {
                        result.productions.push(Production { head, body: body.clone() });
                    }
                }
            }
            if steps > MOST_STEPS {
                let reason = format!("the normal form would have more than {MOST_STEPS} symbols");
                return Err(Failure::TooLarge(reason));
            }
        }
        if has_empty {
            result.productions.push(Production { head: result.start, body: Vec::new() });
        }
        Ok(result)
    }
}
