//! Numbers values in order of first appearance, as each construction does with its states.

use std::{collections::HashMap, hash::Hash};

use super::automaton::StateId;

pub(crate) struct Numbering<T> {
    numbers: HashMap<T, u32>,
    /// The value of each number.
    pub(crate) values: Vec<T>,
}

impl<T: Clone + Eq + Hash> Numbering<T> {
    pub(crate) fn new() -> Self {
        Self { numbers: HashMap::new(), values: Vec::new() }
    }

    /// One in which `first` has the number 0.
    pub(crate) fn starting_with(first: T) -> Self {
        let mut numbering = Self::new();
        numbering.number(first);
        numbering
    }

    pub(crate) fn number(&mut self, value: T) -> u32 {
        *self.numbers.entry(value).or_insert_with_key(|value| {
            self.values.push(value.clone());
            self.values.len() as u32 - 1
        })
    }

    pub(crate) fn state(&mut self, value: T) -> StateId {
        StateId(self.number(value))
    }
}
