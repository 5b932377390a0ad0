//! Numbers the actions of a lexer's rules.
//!
//! Rules that only name a unit variant get the lowest actions, in the order of the variants, so
//! that the compiler turns their `match` into a copy or a table and not a jump.

use std::collections::BTreeSet;

use lexgen_core::internal::{has_effect, shortcuts::Action};

use crate::read::{Callback, Definition, Entry, is_unit};

#[derive(Default)]
pub(crate) struct Actions {
    pub(crate) of_rules: Vec<Action>,
    /// The variant of each of the lowest actions.
    pub(crate) units: Vec<usize>,
    /// The index of the rule of each of the actions after those.
    pub(super) others: Vec<usize>,
}

impl Actions {
    pub(crate) fn new(definition: &Definition<'_>) -> Self {
        let unit_of = |entry: &Entry| {
            let is_plain = !has_effect(&entry.rule) && entry.callback.is_none() && is_unit(entry.fields);
            entry.variant.filter(|_| is_plain)
        };
        let units: BTreeSet<usize> = definition.entries.iter().filter_map(unit_of).collect();
        let mut actions = Self { units: units.into_iter().collect(), ..Self::default() };
        for (rule, entry) in definition.entries.iter().enumerate() {
            let action = match unit_of(entry) {
                Some(variant) => Action(actions.units.partition_point(|&unit| unit < variant) as u32),
                None => actions.add_other(rule, entry),
            };
            actions.of_rules.push(action);
        }
        actions
    }

    fn add_other(&mut self, rule: usize, entry: &Entry) -> Action {
        let fresh = Action((self.units.len() + self.others.len()) as u32);
        let is_skip = !has_effect(&entry.rule)
            && entry.rule.skip
            && entry.callback.as_ref().is_none_or(Callback::only_skips);
        // A call of the runtime's `skip` keeps its arm, so that it is checked and its variant is used.
        if !is_skip || entry.callback.is_some() {
            self.others.push(rule);
        }
        if is_skip { Action::SKIP } else { fresh }
    }
}
