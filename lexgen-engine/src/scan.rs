//! One scan: the pieces, then the direct code, then the tables, until one of them answers.

use crate::{
    action::{Action, Match},
    cursor::Cursor,
    shortcuts::{
        Shortcuts,
        take::{self, Miss, Planned},
    },
    tables::{Tables, walk},
};

/// Moves the cursor onto the next match, and gives its action. The common case is small enough to
/// be inlined wherever a token is asked for.
#[inline(always)]
pub fn scan<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    if const { Planned::<S>::PIECES.is_none() } {
        return direct_or_tables::<S>(cursor, text, cursor.end);
    }
    match take::next_piece::<S>(cursor, text) {
        Ok(action) => action,
        Err(Miss::Window) if cursor.end == text.len() => {
            cursor.start = cursor.end;
            Action::END
        }
        Err(Miss::Window) => next_window::<S>(cursor, text),
        Err(Miss::Token(start)) => longer_token::<S>(cursor, text, start),
    }
}

/// As [`scan`], without shortcuts, so that tables made at run time will do.
pub fn scan_tables(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> Action {
    cursor.start = cursor.end;
    if cursor.start == text.len() { Action::END } else { walk_from_start(cursor, text, tables) }
}

#[inline(never)]
fn next_window<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    let start = match take::reload::<S>(cursor, text) {
        Err(start) => start,
        Ok(()) => match take::next_piece::<S>(cursor, text) {
            Ok(action) => return action,
            Err(Miss::Token(start)) => start,
            Err(Miss::Window) => cursor.end,
        },
    };
    if start == text.len() && !cursor.partial {
        cursor.start = start;
        cursor.end = start;
        return Action::END;
    }
    // The blanks that end a partial input belong to a match that may go on.
    longer_token::<S>(cursor, text, if start == text.len() { cursor.end } else { start })
}

#[inline(never)]
fn longer_token<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], start: usize) -> Action {
    direct_or_tables::<S>(cursor, text, start)
}

#[inline(always)]
fn direct_or_tables<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], start: usize) -> Action {
    cursor.start = start;
    if start >= text.len() {
        return Action::END;
    }
    if !cursor.guard.is_engaged() {
        let (action, end) = S::direct(text, start);
        if action != Action::DECLINE.0 && (end < text.len() || !cursor.partial) {
            cursor.end = end;
            return Action(action);
        }
    }
    by_tables::<S>(cursor, text)
}

/// Compiled for each lexer, so that the sizes of its tables are constants.
#[inline(never)]
fn by_tables<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    walk_from_start(cursor, text, const { &S::TABLES })
}

/// The cursor's `start` is before the end of `text`.
#[inline(always)]
fn walk_from_start(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> Action {
    let input = cursor.input(text, tables);
    let found = walk::longest(input, &mut cursor.guard, cursor.start);
    let Match { action, end } = input.or_byte_order_mark(found, cursor.start);
    cursor.end = end;
    action
}
