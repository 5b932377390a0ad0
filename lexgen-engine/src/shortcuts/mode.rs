//! What a derived lexer supplies for each of its modes.

use crate::tables::Tables;

/// The shortcuts of one mode. The engine is free to ignore all but the tables.
pub trait Shortcuts {
    /// The tables that they stand in front of.
    const TABLES: Tables<'static>;

    /// Data for shortcuts that need no code. Its first byte names its format, and a plan that is
    /// empty or in a format that the engine does not read is ignored.
    const PLAN: &'static [u8];

    /// The action and the end of the match that starts at `at`, or `Action::DECLINE`.
    fn direct(text: &[u8], at: usize) -> (u32, usize);
}

/// A plan, placed so that none of its numbers lies across two cache lines.
#[repr(C, align(8))]
pub struct Aligned<const LENGTH: usize>(pub [u8; LENGTH]);
