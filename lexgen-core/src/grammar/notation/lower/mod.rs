//! From a draft to a grammar: looks up its names, and turns its groups and repeats into helper rules.

mod bodies;
mod operands;
mod specials;

use std::{collections::HashMap, sync::Arc};

use super::{
    ReadOptions,
    draft::{Draft, Name},
};
use crate::grammar::{Complaint, Grammar, Production, Symbol, model::Names};
use operands::Operands;

pub(super) struct Lowered {
    pub(super) grammar: Grammar,
    pub(super) notes: Vec<Complaint>,
}

pub(super) struct Faults {
    /// In the order of the text.
    pub(super) errors: Vec<Complaint>,
    /// Whether any is a fault of syntax, and not an unknown name or token.
    pub(super) of_syntax: bool,
}

/// A grammar that is being built.
struct Builder<'d> {
    names: Names,
    productions: Vec<Production>,
    operands: Operands<'d>,
    specials: specials::Specials,
}

pub(super) fn grammar(draft: &Draft, options: &ReadOptions) -> Result<Lowered, Faults> {
    let mut errors = draft.faults.clone();
    if draft.rules.is_empty() && errors.is_empty() {
        errors.push(Complaint::error(0..0, "expected a rule"));
    }
    let mut names = Names::new(options.vocabulary.clone().unwrap_or_default());
    let mut rules: HashMap<&str, usize> = HashMap::new();
    for Name { text, place } in draft.rules.iter().map(|rule| &rule.name) {
        rules.entry(text).or_insert_with(|| names.add(text.clone(), None, place.clone()));
    }
    let operands = Operands::new(draft, rules, options);
    let mut builder = Builder { names, productions: Vec::new(), operands, specials: Default::default() };
    for rule in &draft.rules {
        if let Err(fault) = builder.add_rule(rule) {
            errors.push(fault);
        }
    }
    let of_syntax = !errors.is_empty();
    let start = builder.operands.start();
    let mut notes = draft.notes.clone();
    builder.define_specials(start, &mut notes);
    builder.operands.resolver.tell_apart(&mut notes);

    let Builder { mut names, productions, operands, .. } = builder;
    errors.extend(operands.errors);
    if !errors.is_empty() {
        errors.sort_by_key(|error| error.place.start);
        return Err(Faults { errors, of_syntax });
    }
    names.vocabulary = operands.resolver.vocabulary;
    if draft.ignores_case && names.vocabulary.is_gathered {
        for terminal in &mut names.vocabulary.terminals {
            terminal.ignores_case = true;
        }
    }
    Ok(Lowered { grammar: Grammar { names: Arc::new(names), productions, start }, notes })
}

impl Builder<'_> {
    fn define(&mut self, head: usize, bodies: impl IntoIterator<Item = Vec<Symbol>>) {
        self.productions.extend(bodies.into_iter().map(|body| Production { head, body }));
    }

    /// As [`Names::shown`], while the resolver still holds the terminals.
    fn shown(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Terminal(number) => self.operands.resolver.vocabulary.terminals[number].to_string(),
            Symbol::Nonterminal(_) => self.names.shown(symbol),
        }
    }
}
