//! Plans how to find the named groups of a regex in a text that it matches.
//!
//! A group's automaton is built when it is first asked for, so one that is never used costs nothing.

mod shape;
mod tagged;

use std::{
    ops::Range,
    sync::{Arc, OnceLock},
};

use lexgen_engine::groups::{Distance, Group as Finder, Registers};
use regex_syntax::hir::Hir;

use crate::{
    nfa::Nfa,
    pattern::{Cost, Error, Limits, Pattern, Syntax},
};

/// A named group of a rule.
#[derive(Clone, Debug)]
pub struct Group {
    /// As the regex writes it.
    pub name: String,
    /// Whether some match leaves it out.
    pub is_optional: bool,
    /// Its start and end, if it needs no automaton.
    fixed_ends: Option<[Distance; 2]>,
    regex: Arc<Regex>,
    built: Arc<OnceLock<Built>>,
}

/// What the groups of one rule are built from.
#[derive(Debug)]
struct Regex {
    hir: Hir,
    syntax: Syntax,
    skips_bom: bool,
    limits: Limits,
}

#[derive(Debug)]
struct Built {
    stored: Result<Vec<u8>, Error>,
    cost: Cost,
}

impl Group {
    /// The engine's `Group` in its stored form. Passing a limit is a fault only if the group is used.
    pub fn stored(&self) -> Result<&[u8], &Error> {
        self.built().stored.as_deref()
    }

    /// The states and steps that it takes to build, whether or not that succeeds.
    pub(crate) fn cost(&self) -> Cost {
        self.built().cost
    }

    pub(crate) fn is_built(&self) -> bool {
        self.built.get().is_some()
    }

    fn built(&self) -> &Built {
        self.built.get_or_init(|| {
            let mut cost = Cost::default();
            Built { stored: self.build(&mut cost), cost }
        })
    }

    fn build(&self, cost: &mut Cost) -> Result<Vec<u8>, Error> {
        if let Some([start, end]) = self.fixed_ends {
            let mut stored = Vec::new();
            Finder::Fixed(start, end).write(&mut stored);
            return Ok(stored);
        }
        let Regex { hir, syntax, skips_bom, limits } = &*self.regex;
        let pattern = Pattern::from_hir(hir, Some(&self.name), *syntax, limits)?;
        let nfa = Nfa::thompson(&pattern, limits)
            .inspect_err(|error| cost.steps += Nfa::steps_of_refusal(error))?;
        cost.steps += nfa.steps + 4 * nfa.steps_of_sets();
        tagged::build(&nfa, *skips_bom, limits, cost)
    }

    /// How many registers the engine needs to find it.
    pub fn registers(&self) -> usize {
        self.stored().map_or(0, |stored| Finder::read(stored).registers())
    }

    /// Whether the symbol after a match can have a say in where it is.
    pub fn looks_ahead(&self) -> bool {
        self.stored().is_ok_and(|stored| Finder::read(stored).looks_ahead())
    }

    /// Where it is in the match at `span` of `text`.
    pub(crate) fn find(&self, text: &[u8], span: Range<usize>) -> Option<Range<usize>> {
        Finder::read(self.stored().ok()?).find(text, span, &mut vec![Registers::UNSET; self.registers()])
    }
}

/// The groups of `hir`, in order. `skips_bom` tells whether a byte-order mark counts as the start.
pub(crate) fn plan(hir: Hir, syntax: Syntax, skips_bom: bool, limits: &Limits) -> Vec<Group> {
    let regex = Arc::new(Regex { hir, syntax, skips_bom, limits: *limits });
    let mut groups = Vec::new();
    for shape in shape::named_groups(&regex.hir) {
        groups.push(Group {
            name: shape.name.to_owned(),
            is_optional: shape.surroundings.is_optional,
            fixed_ends: shape.fixed_ends(),
            regex: Arc::clone(&regex),
            built: Arc::default(),
        });
    }
    groups
}
