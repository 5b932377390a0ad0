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
use pieces::Miss;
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
    /// The tables that they stand in front of.
    const TABLES: Tables<'static>;

    /// The first shortcut, if the rules suit it.
    const PIECES: Option<Pieces>;

    /// The second: the action and the end of the match that starts at `at`.
    fn trace(text: &[u8], at: usize) -> (u32, usize);
}

/// Moves the cursor onto the next match, and gives its action. The common case is small enough to
/// be inlined wherever a token is asked for.
#[inline(always)]
pub fn scan<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> u32 {
    if const { S::PIECES.is_none() } {
        return trace_or_walk::<S>(cursor, text, cursor.end);
    }
    match pieces::take::<S>(cursor, text) {
        Ok(action) => action,
        Err(Miss::Window) if cursor.end == text.len() => {
            cursor.start = cursor.end;
            END
        }
        Err(Miss::Window) => next_window::<S>(cursor, text),
        Err(Miss::Token(start)) => longer_token::<S>(cursor, text, start),
    }
}

#[inline(never)]
fn next_window<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> u32 {
    let start = match pieces::reload::<S>(cursor, text) {
        Err(start) => start,
        Ok(()) => match pieces::take::<S>(cursor, text) {
            Ok(action) => return action,
            Err(Miss::Token(start)) => start,
            Err(Miss::Window) => cursor.end,
        },
    };
    if start == text.len() && !cursor.partial {
        (cursor.start, cursor.end) = (start, start);
        return END;
    }
    // The blanks that end a partial input belong to a match that may go on.
    longer_token::<S>(cursor, text, if start == text.len() { cursor.end } else { start })
}

#[inline(never)]
fn longer_token<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], start: usize) -> u32 {
    trace_or_walk::<S>(cursor, text, start)
}

#[inline(always)]
fn trace_or_walk<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], start: usize) -> u32 {
    cursor.start = start;
    if start >= text.len() {
        return END;
    }
    if !cursor.guard.is_engaged() {
        let (action, end) = S::trace(text, start);
        if action != DECLINE && (end < text.len() || !cursor.partial) {
            cursor.end = end;
            return action;
        }
    }
    by_tables::<S>(cursor, text)
}

/// Compiled for each lexer, so that the sizes of its tables are constants.
#[inline(never)]
fn by_tables<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> u32 {
    walk::walk(cursor, text, const { &S::TABLES })
}

#[cfg(feature = "__testing")]
pub(crate) mod testing {
    use super::{Cursor, END, Tables};

    std::thread_local! {
        /// Counts the symbols looked up in tables and the bytes passed by loops.
        pub static STEPS: core::cell::Cell<u64> = const { core::cell::Cell::new(0) };
    }

    /// As `scan`, without shortcuts, so that tables made at run time will do.
    pub fn walk(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> u32 {
        cursor.start = cursor.end;
        if cursor.start == text.len() { END } else { super::walk::walk(cursor, text, tables) }
    }
}
