//! What a derived lexer supplies for each of its modes.

use crate::{action::Action, tables::Tables};

/// The shortcuts of one mode. The engine is free to ignore all but the tables.
pub trait Shortcuts {
    /// The tables that they stand in front of.
    const TABLES: Tables<'static>;

    /// Data for shortcuts that need no code. Its first byte names its format, and a plan that is
    /// empty or in a format that the engine does not read is ignored.
    const PLAN: &'static [u8];

    /// The same for the block engine.
    const BLOCKS: &'static [u8] = &[];

    /// Whether a scan for one token begins with the plan's pieces. A scan for many always does.
    const SCANS_BY_PIECES: bool = true;

    /// Whether each match is skipped or only names a variant.
    const IS_PLAIN: bool = false;

    /// The bytes to drop before the direct code, as a few inclusive ranges of ASCII.
    const BLANKS: &'static [[u8; 2]] = &[];

    /// The direct code: the action and the end of the match that starts at `at`, which is before the end of the
    /// text, or `Action::DECLINE`.
    #[inline(always)]
    fn decide(text: &[u8], at: usize, is_partial: bool) -> (u32, usize) {
        let (action, end) = Self::direct(text, at);
        (if is_partial && end >= text.len() { Action::DECLINE.0 } else { action }, end)
    }

    /// What some stored lexers have in place of [`decide`](Self::decide). It takes the text for all the input.
    #[inline(always)]
    fn direct(_text: &[u8], at: usize) -> (u32, usize) {
        (Action::DECLINE.0, at)
    }
}

/// A plan, placed so that none of its numbers lies across two cache lines.
#[repr(C, align(8))]
pub struct Aligned<const LENGTH: usize>(pub [u8; LENGTH]);

/// What direct code gives where it has reached the end of the text with this action.
#[cold]
#[inline(always)]
pub fn at_end(action: u32, end: usize, is_partial: bool) -> (u32, usize) {
    (if is_partial { Action::DECLINE.0 } else { action }, end)
}
