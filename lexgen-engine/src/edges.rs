//! The start of the input, where a byte-order mark may be skipped, and the symbol before any other place.

use crate::{
    action::{Action, Match},
    tables::input::Input,
};

/// A byte-order mark in UTF-8.
pub const BOM: &[u8] = "\u{FEFF}".as_bytes();

/// Where the symbol before `at` starts, which decides what an assertion sees behind it. There is none at the start of
/// the input, nor after a mark that is skipped. A stray byte is a symbol.
pub(crate) fn symbol_before(text: &[u8], at: usize, reads_text: bool, skips_bom: bool) -> Option<usize> {
    if at == 0 || at == BOM.len() && skips_bom && text.starts_with(BOM) {
        return None;
    }
    let begins_symbol = |&from: &usize| !reads_text || text[from] & 0xC0 != 0x80;
    Some((at.saturating_sub(4)..at).rfind(begins_symbol).unwrap_or(at - 1))
}

impl Input<'_> {
    /// What was `found` at `start`, or a skip over a leading byte-order mark.
    #[inline(always)]
    pub(crate) fn or_byte_order_mark(&self, found: Match, start: usize) -> Match {
        let is_unmatched = matches!(found.action, Action::ERROR | Action::OTHERWISE);
        if start == 0 && (self.tables.always_skips_bom || self.tables.skips_bom && is_unmatched) {
            if self.text.starts_with(BOM) {
                return Match { action: Action::SKIP, end: BOM.len() };
            }
            if self.beyond.is_partial() && BOM.starts_with(self.text) {
                return Match::undecided(start);
            }
        }
        found
    }
}
