//! The longest match by the textbook loop, for as long as backing up stays cheap.

use super::{format::State, guard::Waste, input::Input, step::Stop};
use crate::action::Match;

/// The longest match at `start`, which is before the end of the text. Gives nothing where the guard is needed.
#[inline(always)]
pub(crate) fn longest(input: Input<'_>, waste: &mut Waste, start: usize) -> Option<Match> {
    let Input { text, tables, .. } = input;
    let mut state = input.start_state(start);
    let mut at = start;
    // The latest accepting state that the run has left, and where.
    let mut accepted = State::DEAD;
    let mut end = start;
    while at < text.len() {
        let symbol = tables.symbol(text, at);
        let next = tables.step(state, symbol.column);
        if next.is(State::DEAD) {
            break;
        }
        // A branch, so that while the state stays the same no load waits for the one before it.
        if next.is(state) {
            at = tables.loop_end(text, state, symbol);
            continue;
        }
        if tables.accepts(state) && !tables.accepts(next) {
            accepted = state;
            end = at;
        }
        state = next;
        at = symbol.end;
    }
    if input.awaits(at) && tables.is_open(state) {
        return Some(Match::undecided(start));
    }
    if tables.accepts(state) {
        return Some(Match { action: tables.action(state), end: at });
    }
    // The states passed on the way were not asked for their choices, so only the last can be used.
    if tables.looks_ahead {
        if at == start {
            return None;
        }
        return Some(Match { action: input.choose_quickly(tables.first_choice(state), at)?, end: at });
    }
    // An error takes the text that its run has read. Anything else leaves some to be read again.
    let is_unmatched = accepted.is(State::DEAD);
    if (!is_unmatched || input.falls_back) && waste.is_too_costly(at - end, text) {
        return None;
    }
    if is_unmatched {
        return Some(input.unmatched(start, Stop { state, at }));
    }
    Some(Match { action: tables.action(accepted), end })
}
