//! Counts the bytes that conditions, choices and nests will take, before any table is laid out.

use std::collections::HashMap;

use lexgen_engine::tables::{Choice, Tables};

use super::{
    budget::Budget,
    combine::Combined,
    rules::{Matcher, RuleSet},
    verdict::{Verdict, plain},
};
use crate::{dfa::Dfa, pattern::Cost};

/// An opener is a literal of its own in generated code, which costs as much as this many more bytes.
const BYTES_PER_OPENER: usize = 32;

/// `dfa` is the minimal automaton, whose outputs index `verdicts`.
pub(super) fn count(
    set: &RuleSet,
    combined: &Combined,
    dfa: &Dfa,
    verdicts: &[Verdict],
    budget: &mut Budget<'_>,
) {
    let conditions = &combined.conditions.dfas;
    if !conditions.is_empty() {
        // Each state of a condition has a cell in every column, and may add columns to the main automaton.
        let columns = dfa.whole_columns(conditions);
        let width = Tables::cell_bytes(conditions.iter().chain([dfa]).map(Dfa::state_count).sum());
        for (condition, &rule) in conditions.iter().zip(&combined.first_users) {
            budget.spend(rule, Cost::bytes(condition.state_count().saturating_mul(columns * width + 4)));
        }
        let added_columns = columns - dfa.whole_columns(&[]);
        budget.spend_on_all(Cost::bytes(dfa.state_count().saturating_mul(added_columns * width)));
    }
    for choice in verdicts.iter().filter(|verdict| plain(verdict).is_none()).flatten() {
        budget.spend(choice.rule, Cost::bytes(4 * Choice::WORDS));
    }
    // Each nest lists the openers of all the nests with its closer.
    let mut of_closers = HashMap::new();
    for id in set.ids() {
        if let Matcher::Nested(_, close) = &set[id].matcher {
            let bytes = of_closers.entry(close.as_bytes()).or_insert_with(|| {
                set.openers(close).iter().map(|opener| opener.len() + BYTES_PER_OPENER).sum()
            });
            budget.spend(id, Cost::bytes(*bytes));
        }
    }
}
