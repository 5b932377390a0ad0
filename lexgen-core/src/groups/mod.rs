//! Plans how to find the named groups of a regex in a text that it matches.

mod shape;
mod tagged;

use std::ops::Range;

use lexgen_engine::groups::{Group as Finder, Registers};
use regex_syntax::hir::Hir;

use crate::{
    limits::{Error, Limits},
    nfa::Nfa,
    pattern::{Pattern, Syntax},
};

/// A named group of a rule.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Group {
    pub name: String,
    /// Whether some match leaves it out.
    pub is_optional: bool,
    stored: Result<Vec<u8>, Error>,
}

impl Group {
    /// The engine's `Group` in its stored form. Passing a limit is a fault only if the group is used.
    pub fn stored(&self) -> Result<&[u8], &Error> {
        self.stored.as_deref()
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
pub(crate) fn plan(hir: &Hir, syntax: Syntax, skips_bom: bool, limits: &Limits) -> Vec<Group> {
    let mut groups = Vec::new();
    for shape in shape::named_groups(hir) {
        let stored = match shape.fixed_ends() {
            Some([start, end]) => {
                let mut stored = Vec::new();
                Finder::Fixed(start, end).write(&mut stored);
                Ok(stored)
            }
            None => Pattern::from_hir(hir, Some(shape.name), syntax, limits)
                .and_then(|pattern| Nfa::thompson(&pattern, limits))
                .and_then(|nfa| tagged::build(&nfa, skips_bom, limits)),
        };
        groups.push(Group {
            name: shape.name.to_owned(),
            is_optional: shape.surroundings.is_optional,
            stored,
        });
    }
    groups
}
