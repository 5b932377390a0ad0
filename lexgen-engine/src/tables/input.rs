//! What every walk through the tables is given.

use super::format::{State, Tables};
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

    /// What was `found` at `start`, or a skip over a leading byte-order mark that no rule matches.
    #[inline(always)]
    pub(crate) fn or_byte_order_mark(&self, found: Match, start: usize) -> Match {
        if self.tables.skips_bom && start == 0 && matches!(found.action, Action::ERROR) {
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
