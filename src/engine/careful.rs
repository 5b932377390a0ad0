//! The longest match, for rules that look ahead and for input on which backing up has become costly.
//!
//! It asks the guard at each step. Every (state, place) pair is then run through a bounded number of
//! times, each at the cost of one step for each tracked state: linear in the input.

use super::{
    Cursor, END, ERROR, Tables,
    guard::Known,
    tables::{DEAD, HOLDS},
};

/// A run that has met no known one by this far past its match is probably new.
const PATIENCE: usize = 64;

/// A condition decided within this many bytes is not worth remembering.
const QUICK: usize = 8;

/// More input is needed.
struct Undecided;

struct Input<'a> {
    text: &'a [u8],
    tables: &'a Tables<'a>,
    partial: bool,
}

/// As [`super::walk::longest`].
#[inline(never)]
pub(super) fn longest(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>, start: usize) -> (u32, usize) {
    Input { text, tables, partial: cursor.partial }.longest(cursor, start).unwrap_or((END, start))
}

impl Input<'_> {
    fn longest(&self, cursor: &mut Cursor, start: usize) -> Result<(u32, usize), Undecided> {
        let Self { text, tables, .. } = *self;
        let has_conditions = tables.conditions_end > HOLDS + 1;
        let (mut state, mut at) = (tables.start(cursor.mode(), text, start), start);
        let guard = &mut cursor.guard;
        guard.known.advance_to(start, text, tables);
        let may_go_alone = !has_conditions && guard.can_afford_a_run(text, tables);
        let (mut ahead, mut kept) = (guard.known.clone(), None);
        let (mut action, mut accepted, mut end, mut alone) = (ERROR, DEAD, start, false);
        loop {
            if at == text.len() {
                if self.partial && tables.is_open(state) {
                    return Err(Undecided);
                }
                break;
            }
            let (column, after) = tables.symbol(text, at);
            let next = tables.step(state, column);
            if next == DEAD {
                break;
            }
            (state, at) = (next, after);
            // An error's end depends on where its run dies, so only a run with a match may stop early.
            if accepted != DEAD && !alone && state < tables.accepting {
                if ahead.outcome(state, at, text, tables).is_some() {
                    break;
                }
                alone = may_go_alone && at - end > PATIENCE;
            }
            let verdict = if state >= tables.accepting {
                Some(tables.output(state))
            } else if tables.looks_ahead {
                self.choose(state, at, &mut ahead)?
            } else {
                None
            };
            if let Some(verdict) = verdict {
                (action, accepted, end) = (verdict, state, at);
                kept = has_conditions.then(|| ahead.clone());
            }
        }
        if accepted == DEAD {
            guard.known = ahead;
            return Ok((ERROR, tables.error_end(text, start, state, at)));
        }
        if let Some(kept) = kept {
            guard.known = kept;
        }
        if at > end && (has_conditions || guard.is_too_costly(at - end, text)) {
            // The next token takes at least one symbol, so the place after it is soon enough.
            let (column, after) = tables.symbol(text, end);
            guard.known.learn(tables.step(accepted, column), after, false, text, tables);
        }
        Ok((action, end))
    }

    /// The action of the first of the state's choices whose condition holds.
    fn choose(&self, state: usize, at: usize, known: &mut Known) -> Result<Option<u32>, Undecided> {
        if at == self.text.len() && self.partial {
            return Err(Undecided);
        }
        for choice in self.tables.choices(state, self.text, at) {
            if choice.condition.map_or(Ok(true), |condition| self.holds(condition, at, known))? {
                return Ok(Some(choice.action));
            }
        }
        Ok(None)
    }

    /// Runs a condition from the state `first` at `from`.
    fn holds(&self, first: usize, from: usize, known: &mut Known) -> Result<bool, Undecided> {
        let Self { text, tables, .. } = *self;
        known.advance_to(from, text, tables);
        let (mut state, mut at, mut ahead) = (first, from, known.clone());
        let holds = loop {
            if state <= HOLDS {
                break state == HOLDS;
            }
            if let Some(outcome) = ahead.outcome(state, at, text, tables) {
                break outcome;
            }
            if at == text.len() {
                break if self.partial { return Err(Undecided) } else { tables.output(state) != 0 };
            }
            let (column, after) = tables.symbol(text, at);
            (state, at) = (tables.step(state, column), after);
        };
        if at - from > QUICK {
            known.learn(first, from, holds, text, tables);
        }
        Ok(holds)
    }
}
