//! What every walk through the tables is given.

use super::{
    format::{Choice, Kind, State, Tables},
    step::Stop,
};
use crate::{
    action::{Action, Match},
    beyond::Beyond,
    modes::Mode,
};

/// How far a condition is run without the guard. A bound keeps the work linear.
const QUICK_BYTES: usize = 32;

#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub(crate) text: &'a [u8],
    pub(crate) tables: &'a Tables<'a>,
    pub(crate) beyond: Beyond,
    pub(crate) mode: Mode,
    /// Whether the mode can be left where no rule matches, so that nothing is an error.
    pub(crate) falls_back: bool,
}

impl Input<'_> {
    #[inline(always)]
    pub(crate) fn start_state(&self, at: usize) -> State {
        self.tables.start(self.mode, self.text, at)
    }

    /// Whether there is a symbol at `at` that is not in the text.
    #[inline(always)]
    pub(crate) fn awaits(&self, at: usize) -> bool {
        at == self.text.len() && self.beyond.is_partial()
    }

    /// The kind of the symbol at `at`, unless that is yet to come.
    #[inline]
    pub(crate) fn kind_at(&self, at: usize) -> Option<Kind> {
        if at == self.text.len() { self.beyond.kind() } else { Some(self.tables.kind_at(self.text, at)) }
    }

    /// The action of the first choice from the one with index `first` that holds for a match ending at
    /// `end`. Gives nothing if none does, or if a few steps do not tell.
    #[inline(always)]
    pub(crate) fn choose_quickly(&self, first: usize, end: usize) -> Option<Action> {
        let Self { text, tables, .. } = *self;
        if self.awaits(end) {
            return None;
        }
        let mut place = first * Choice::WORDS;
        loop {
            let choice = Choice::read(tables.choices, place);
            if choice.next_kinds == 0 {
                return None;
            }
            let suits = choice.next_kinds == Kind::EVERY || choice.suits(tables.kind_at(text, end));
            if suits && self.holds_soon(tables.candidate(choice, text, end).condition, end)? {
                return Some(choice.action);
            }
            place += Choice::WORDS;
        }
    }

    /// Whether a condition that is in `state` at `at` holds, if the next few symbols tell.
    #[inline(always)]
    fn holds_soon(&self, state: State, at: usize) -> Option<bool> {
        let mut run = Stop { state, at };
        while run.state.0 >= State::FIRST.0 {
            if run.at >= at + QUICK_BYTES {
                return None;
            }
            run = self.step_condition(run)?;
        }
        Some(run.state.is(State::HOLDS))
    }

    /// Moves an undecided condition over one symbol, or to its outcome at the end of the input. Gives nothing if the
    /// symbol is yet to come.
    #[inline(always)]
    pub(super) fn step_condition(&self, run: Stop) -> Option<Stop> {
        let Stop { state, at } = run;
        if at == self.text.len() {
            return (!self.beyond.is_partial())
                .then(|| Stop { state: self.tables.outcome_at_end(state), at });
        }
        let symbol = self.tables.symbol(self.text, at);
        Some(Stop { state: self.tables.step(state, symbol.column), at: symbol.end })
    }

    /// The result of a run from `start` that stopped without a match.
    #[inline(always)]
    pub(crate) fn unmatched(&self, start: usize, stop: Stop) -> Match {
        if self.falls_back {
            return Match { action: Action::OTHERWISE, end: start };
        }
        Match { action: Action::ERROR, end: self.tables.error_end(self.text, start, stop) }
    }
}
