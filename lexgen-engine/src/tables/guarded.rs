//! The longest match, for rules that look ahead and for input on which backing up has become costly.
//!
//! It asks the guard at each step. Every (state, place) pair is then run through a bounded number of
//! times, each at the cost of one step for each tracked state: linear in the input.

use super::{
    format::State,
    guard::{Known, Waste},
    input::Input,
    step::Stop,
};
use crate::action::{Action, Match};

/// A run that has met no known one by this far past its match is probably new.
const FAR: usize = 64;

/// A condition decided within this many bytes is not worth remembering.
const NEAR: usize = 8;

/// More input is needed.
struct Undecided;

/// The longest match so far.
struct Best {
    found: Match,
    state: State,
}

/// The longest match at `start`, which is before the end of the text.
pub(crate) fn longest(input: Input<'_>, guard: &mut Known, waste: &mut Waste, start: usize) -> Match {
    decide(&input, guard, waste, start).unwrap_or(Match::undecided(start))
}

fn decide(input: &Input<'_>, guard: &mut Known, waste: &mut Waste, start: usize) -> Result<Match, Undecided> {
    let Input { text, tables, .. } = *input;
    let has_conditions = tables.conditions_end.0 > State::FIRST.0;
    guard.advance_to(start, text, tables);
    let may_go_alone = !has_conditions && waste.can_afford_a_run(start, text, tables);
    let mut is_alone = false;
    // What is known moves along with the run. The next scan needs it as it was at the match's end.
    let mut known = guard.clone();
    let mut known_at_match = None;
    let mut best: Option<Best> = None;
    let mut state = input.start_state(start);
    let mut at = start;
    if input.falls_back {
        best = Some(Best { found: Match { action: Action::OTHERWISE, end: start }, state });
    }
    while at < text.len() {
        let symbol = tables.symbol(text, at);
        let next = tables.step(state, symbol.column);
        if next.is(State::DEAD) {
            break;
        }
        state = next;
        at = symbol.end;
        // An error's end depends on where its run dies, so only a run with a match may stop early.
        if let Some(best) = &best
            && !is_alone
            && !tables.accepts(state)
        {
            if known.outcome(state, at, text, tables).is_some() {
                break;
            }
            is_alone = may_go_alone && at - best.found.end > FAR;
        }
        if let Some(action) = winner(input, state, at, &mut known)? {
            best = Some(Best { found: Match { action, end: at }, state });
            if has_conditions {
                known_at_match = Some(known.clone());
            }
        }
    }
    if input.awaits(at) && tables.is_open(state) {
        return Err(Undecided);
    }
    let Some(Best { found, state: accepted }) = best else {
        *guard = known;
        return Ok(input.unmatched(start, Stop { state, at }));
    };
    if let Some(known) = known_at_match {
        *guard = known;
    }
    if at > found.end && (has_conditions || waste.is_too_costly(at - found.end, text)) {
        // A later run can meet this one only after a symbol, so the place after that is soon enough.
        let symbol = tables.symbol(text, found.end);
        guard.learn(tables.step(accepted, symbol.column), symbol.end, false, text, tables);
    }
    Ok(found)
}

/// The action of a match that ends in `state` at `at`, if there is one.
#[inline(always)]
fn winner(
    input: &Input<'_>,
    state: State,
    at: usize,
    known: &mut Known,
) -> Result<Option<Action>, Undecided> {
    let tables = input.tables;
    if tables.accepts(state) {
        return Ok(Some(tables.action(state)));
    }
    if !tables.looks_ahead {
        return Ok(None);
    }
    if input.awaits(at) {
        return Err(Undecided);
    }
    for candidate in tables.candidates(state, input.text, at) {
        if candidate.condition.is(State::HOLDS) || holds(input, candidate.condition, at, known)? {
            return Ok(Some(candidate.action));
        }
    }
    Ok(None)
}

/// Runs a condition from the state `first` at `from`.
fn holds(input: &Input<'_>, first: State, from: usize, known: &mut Known) -> Result<bool, Undecided> {
    let Input { text, tables, .. } = *input;
    known.advance_to(from, text, tables);
    let mut ahead = known.clone();
    let mut run = Stop { state: first, at: from };
    let holds = loop {
        if run.state.0 < State::FIRST.0 {
            break run.state.is(State::HOLDS);
        }
        if let Some(outcome) = ahead.outcome(run.state, run.at, text, tables) {
            break outcome;
        }
        run = input.step_condition(run).ok_or(Undecided)?;
    };
    if run.at - from > NEAR {
        known.learn(first, from, holds, text, tables);
    }
    Ok(holds)
}
