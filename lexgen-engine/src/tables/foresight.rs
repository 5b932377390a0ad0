//! Tells that something will match however the input goes on, though it is not yet known what.
//!
//! So it is with `[0-9]+\b` beside `[0-9]+`, or with one rule `followed_by` a text and another
//! `not_followed_by` it. This is a search of all continuations, invalid ones too, for one on which nothing
//! matches. The end of the input is tried first, and is mostly such a one. The search gives up at a fixed
//! size, which keeps lexing linear.

use alloc::{vec, vec::Vec};

use super::format::{Column, Kind, State, Tables};

const MOST_PROSPECTS: usize = 64;

/// A scan that has matched nothing so far.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Prospect {
    /// The automaton's state, whose own choices are still to be tried.
    pub(super) state: State,
    /// The kind of the symbol read last.
    pub(super) before: Kind,
    /// The states of the conditions that earlier matches wait for.
    pub(super) conditions: Vec<State>,
}

impl Prospect {
    pub(super) fn is_sure_to_match(&self, tables: &Tables<'_>) -> bool {
        let mut seen = vec![self.clone()];
        let mut done = 0;
        while let Some(prospect) = seen.get(done).cloned() {
            done += 1;
            let holds_at_end = |&condition: &State| {
                condition.is(State::HOLDS) || tables.outcome_at_end(condition).is(State::HOLDS)
            };
            if seen.len() > MOST_PROSPECTS || !prospect.waiting(Kind::EDGE, tables).iter().any(holds_at_end) {
                return false;
            }
            if tables.reads_text() && !prospect.matches_at_a_break(tables) {
                return false;
            }
            for column in tables.all_columns() {
                if let Some(next) = prospect.after(column, tables)
                    && seen.len() <= MOST_PROSPECTS
                    && !seen.contains(&next)
                {
                    seen.push(next);
                }
            }
        }
        true
    }

    /// Whether a match stands if bytes that are not UTF-8 come next.
    fn matches_at_a_break(&self, tables: &Tables<'_>) -> bool {
        let column = tables.break_column();
        let holds =
            |condition: State| condition.is(State::HOLDS) || tables.step(condition, column).is(State::HOLDS);
        self.waiting(Kind::OTHER, tables).into_iter().any(holds)
    }

    /// The conditions that decide a match, before a symbol of this kind.
    fn waiting(&self, next: Kind, tables: &Tables<'_>) -> Vec<State> {
        let mut conditions = self.conditions.clone();
        for choice in tables.choices(self.state).filter(|choice| choice.suits(next)) {
            conditions.push(tables.condition_start(choice, self.before));
        }
        conditions
    }

    /// Gives nothing if the symbol brings a match.
    fn after(&self, column: Column, tables: &Tables<'_>) -> Option<Self> {
        let kind = Kind(tables.kinds[column.0]);
        let mut conditions = Vec::new();
        for condition in self.waiting(kind, tables) {
            let next = if condition.is(State::HOLDS) { condition } else { tables.step(condition, column) };
            match next {
                State::HOLDS => return None,
                State::DEAD => {}
                _ => conditions.push(next),
            }
        }
        conditions.sort_unstable();
        conditions.dedup();
        let state = tables.step(self.state, column);
        (!tables.accepts(state)).then_some(Self { state, before: kind, conditions })
    }
}
