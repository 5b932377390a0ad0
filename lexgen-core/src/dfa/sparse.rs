//! Splits a state's moves into a background and its exceptions.
//!
//! With thousands of classes, as Chinese keywords make, a column for each would be far too large. But
//! a state treats nearly all of them alike, so the tables store few whole columns, the backgrounds,
//! and for each class the states that are exceptions to its background.

use std::{collections::HashSet, ops::Range};

use super::automaton::{Dfa, StateId};

/// Tables are stored whole, which is faster, up to this many states times classes.
const MOST_PLAIN_CELLS: usize = 1 << 20;
/// With fewer classes there is little to save. With more, the backgrounds could not be numbered too.
const SPARSE_CLASSES: Range<usize> = 257..32_768;
/// A stretch of no more classes than this is an exception.
const SHORT: usize = 8;

/// Classes in a row on which a state has the same move, or none.
pub(crate) struct Stretch {
    pub(crate) classes: Range<usize>,
    pub(crate) to: Option<StateId>,
    /// If so, the background there is that of the stretch before.
    pub(crate) is_exception: bool,
}

impl Dfa {
    /// The first class that may have exceptions in this automaton's tables.
    pub(crate) fn first_sparse_class(&self) -> usize {
        let classes = self.alphabet.len();
        if self.state_count() * classes <= MOST_PLAIN_CELLS || !SPARSE_CLASSES.contains(&classes) {
            return classes;
        }
        self.alphabet.samples.iter().position(|&sample| sample >= 0x80).unwrap_or(classes)
    }

    /// Covers all the classes, in order.
    pub(crate) fn stretches(&self, state: StateId, first_sparse: usize) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        let mut add = |classes: Range<usize>, to: Option<StateId>| {
            if classes.start < classes.end {
                let is_exception = classes.start >= first_sparse && classes.end - classes.start <= SHORT;
                stretches.push(Stretch { classes, to, is_exception });
            }
        };
        let mut covered = 0;
        for step in self.moves(state) {
            add(covered..step.first as usize, None);
            covered = step.last as usize + 1;
            add(step.first as usize..covered, Some(step.to));
        }
        add(covered..self.alphabet.len(), None);
        stretches
    }

    /// At most how many cells the whole columns of its tables have.
    pub(crate) fn cell_count(&self) -> usize {
        self.state_count() * self.whole_columns(&[])
    }

    /// At most how many whole columns its tables have, if they hold these `others` too.
    pub(crate) fn whole_columns(&self, others: &[Self]) -> usize {
        let first_sparse = self.first_sparse_class();
        let mut changes: HashSet<usize> = (0..first_sparse).collect();
        if first_sparse < self.alphabet.len() {
            for dfa in others.iter().chain([self]) {
                dfa.add_changes_of_background(first_sparse, &mut changes);
            }
        }
        changes.len()
    }

    fn add_changes_of_background(&self, first_sparse: usize, changes: &mut HashSet<usize>) {
        for state in self.states() {
            let mut background = None;
            for stretch in self.stretches(state, first_sparse) {
                if !stretch.is_exception && stretch.to != background {
                    background = stretch.to;
                    changes.insert(stretch.classes.start);
                }
            }
        }
    }
}
