//! Finds the next match. Nothing here knows of token types or callbacks.
//!
//! The tables are the source of truth, and [`walk`] can answer any question from them. Two
//! shortcuts stand in front, each of which gives the same answer or declines:
//!
//! 1. [`pieces`] takes words and single-byte tokens from bit masks of 64 bytes at a time;
//! 2. a generated `trace` function takes the rest of the common tokens, with [`run`] for its loops.

mod careful;
mod cursor;
mod guard;
mod pieces;
pub(crate) mod run;
mod simd;
pub(crate) mod spans;
mod tables;
mod walk;

pub use cursor::Cursor;
pub use guard::has_guard_room;
pub use pieces::{Keywords, Pieces};
pub use tables::Tables;
pub(crate) use tables::u16_at;

pub(crate) const BOM: &[u8] = "\u{FEFF}".as_bytes();

/// The match is to be dropped. Actions below this one are the generated code's to number.
pub const SKIP: u32 = 0xFFFC;
/// No rule matches.
pub const ERROR: u32 = 0xFFFD;
/// The input has ended, or is partial and does not yet decide the next token.
pub const END: u32 = 0xFFFE;
/// From a shortcut: ask the tables.
pub const DECLINE: u32 = 0xFFFF;

/// The shortcuts of one mode. Wrong ones give wrong tokens or a panic, never undefined behaviour.
pub trait Shortcuts {
    /// The first shortcut, if the rules suit it.
    const PIECES: Option<Pieces>;

    /// The second: the action and the end of the match that starts at `at`.
    fn trace(text: &[u8], at: usize) -> (u32, usize);
}

/// Moves the cursor onto the next match, and gives its action.
#[inline(always)]
pub fn scan<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> u32 {
    let mut start = cursor.end;
    if const { S::PIECES.is_some() } {
        let (action, from, end) = pieces::next::<S>(&mut cursor.window, text, start);
        if action != DECLINE {
            (cursor.start, cursor.end) = (from, end);
            return action;
        }
        // The blanks that end a partial input belong to a match that may go on.
        start = if from == text.len() && cursor.partial { start } else { from };
    }
    cursor.start = start;
    if start >= text.len() {
        cursor.end = start;
        return END;
    }
    if !cursor.guard.is_engaged() {
        let (action, end) = S::trace(text, start);
        if action != DECLINE && !(end == text.len() && cursor.partial) {
            cursor.end = end;
            return action;
        }
    }
    walk::walk(cursor, text, tables)
}

#[cfg(feature = "__count_steps")]
std::thread_local! {
    /// Counts the moves made through tables and the bytes passed by loops, for tests of growth.
    pub static STEPS: core::cell::Cell<u64> = const { core::cell::Cell::new(0) };
}
