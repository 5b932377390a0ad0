//! The names of an automaton's states or stack symbols.

use std::{
    collections::{BTreeSet, HashMap},
    ops::Range,
};

use super::{
    Complaint,
    reach::reached,
    tokens::{Placed, Token, written_name},
};
use crate::diagnostic::Severity;

/// Names as they are written, numbered as they are met.
#[derive(Clone, Debug, Default)]
pub(crate) struct Roster {
    pub(crate) names: Vec<String>,
    /// Where each is first written.
    pub(crate) places: Vec<Range<usize>>,
    numbers: HashMap<String, usize>,
}

impl Roster {
    pub(crate) fn number(&mut self, name: &str) -> usize {
        self.number_at(name, &(0..0))
    }

    pub(crate) fn number_at(&mut self, name: &str, place: &Range<usize>) -> usize {
        *self.numbers.entry(name.to_owned()).or_insert_with(|| {
            self.names.push(name.to_owned());
            self.places.push(place.clone());
            self.names.len() - 1
        })
    }

    /// The state that a token names.
    pub(crate) fn state(&mut self, Placed { token, place }: &Placed) -> Result<usize, Complaint> {
        let Token::Name(name) = token else {
            return Err(Complaint::error(place.clone(), "expected the name of a state")
                .help("a name with signs or spaces goes in angle brackets, as in `<p,q>`"));
        };
        Ok(self.number_at(&written_name(name), place))
    }

    /// A new name: `wanted`, with a number after it if it is taken.
    pub(crate) fn fresh(&mut self, wanted: &str) -> usize {
        let mut name = written_name(wanted);
        let mut count = self.names.len();
        while self.numbers.contains_key(&name) {
            name = written_name(&format!("{wanted}_{count}"));
            count += 1;
        }
        self.number(&name)
    }

    /// The states that these arrows, each a source and a target, lead to from `starts`.
    pub(crate) fn reached(
        &self,
        starts: impl IntoIterator<Item = usize>,
        arrows: impl Iterator<Item = (usize, usize)>,
    ) -> BTreeSet<usize> {
        let mut targets = vec![Vec::new(); self.names.len()];
        for (from, to) in arrows {
            targets[from].push(to);
        }
        reached(starts, |state| &targets[state])
    }

    /// A name without the angle brackets that the format needs.
    pub(crate) fn shown(&self, number: usize) -> &str {
        let name = &self.names[number];
        name.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or(name)
    }

    /// A warning, at the place where one is first written, that this `kind` of thing has this `fault`.
    pub(crate) fn warning(&self, name: &'static str, kind: &str, number: usize, fault: &str) -> Complaint {
        let message = format!("the {kind} `{}` {fault}", self.shown(number));
        Complaint::new(Severity::Warning(name), self.places[number].clone(), message)
    }
}
