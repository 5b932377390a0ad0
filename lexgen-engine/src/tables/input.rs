//! What every walk through the tables is given.

use super::{
    format::{State, Tables},
    step::Stop,
};
use crate::{
    BOM,
    action::{Action, Match},
    modes::Mode,
};

#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub(crate) text: &'a [u8],
    pub(crate) tables: &'a Tables<'a>,
    /// Whether more text may follow.
    pub(crate) partial: bool,
    pub(crate) mode: Mode,
    /// Whether the mode can be left where no rule matches, so that nothing is an error.
    pub(crate) falls_back: bool,
}

impl Input<'_> {
    #[inline(always)]
    pub(crate) fn start_state(&self, at: usize) -> State {
        self.tables.start(self.mode, self.text, at)
    }

    /// Whether the symbol at `at` is yet to come.
    #[inline(always)]
    pub(crate) fn awaits(&self, at: usize) -> bool {
        at == self.text.len() && self.partial
    }

    /// The result of a run from `start` that stopped without a match.
    #[inline(always)]
    pub(crate) fn unmatched(&self, start: usize, stop: Stop) -> Match {
        if self.falls_back {
            return Match { action: Action::OTHERWISE, end: start };
        }
        Match { action: Action::ERROR, end: self.tables.error_end(self.text, start, stop) }
    }

    /// What was `found` at `start`, or a skip over a leading byte-order mark.
    #[inline(always)]
    pub(crate) fn or_byte_order_mark(&self, found: Match, start: usize) -> Match {
        let is_unmatched = matches!(found.action, Action::ERROR | Action::OTHERWISE);
        if start == 0 && (self.tables.always_skips_bom || self.tables.skips_bom && is_unmatched) {
            if self.text.starts_with(BOM) {
                return Match { action: Action::SKIP, end: BOM.len() };
            }
            if self.partial && BOM.starts_with(self.text) {
                return Match::undecided(start);
            }
        }
        found
    }
}
