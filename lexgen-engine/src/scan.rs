//! One scan: the pieces, then the direct code, then the tables, until one of them answers.

use crate::{
    action::{Action, Match},
    cursor::Cursor,
    frames::apart,
    rare::cold,
    shortcuts::{Shortcuts, bytewise, is_bytewise, planned::Planned, take::Piece},
    tables::{Tables, walk},
};

/// Moves the cursor onto the next match, and gives its action. The common case is small enough to
/// be inlined wherever a token is asked for.
#[inline(always)]
pub fn scan<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    if const { !Planned::<S>::HAS_PIECES } {
        let action = direct_or_tables::<S>(cursor, text, cursor.end);
        return chosen::<S>(cursor, text, action);
    }
    if is_bytewise() {
        return take_piece::<S>(cursor, text, bytewise::piece_after::<S>(text, cursor.end));
    }
    apart(by_window::<S> as fn(_, _) -> _)(cursor, text)
}

#[inline(always)]
fn by_window<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    if cursor.ahead.place != cursor.end {
        cold(());
        prepare_apart::<S>(cursor, text);
    }
    let Piece { start, verdict, end } = cursor.ahead.piece;
    if verdict < Action::DECLINE.0
        && (const { !S::TABLES.looks_ahead } || Action(verdict).choices().is_none())
    {
        cursor.start = start;
        cursor.end = end;
        cursor.ahead.prepare::<S>(text, end);
        return Action(verdict);
    }
    if start >= text.len() && !cursor.beyond.is_partial() {
        cursor.start = text.len();
        cursor.end = text.len();
        return cold(Action::END);
    }
    cold(unusual::<S>(cursor, text))
}

/// As [`scan`], where that is too seldom needed to be inlined.
#[inline(never)]
pub(crate) fn scan_apart<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    scan::<S>(cursor, text)
}

/// As [`scan`], without shortcuts, so that tables made at run time will do.
pub fn scan_tables(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> Action {
    cursor.start = cursor.end;
    if cursor.start == text.len() { Action::END } else { walk_from_start(cursor, text, tables) }
}

#[inline(never)]
fn prepare_apart<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) {
    cursor.ahead.prepare::<S>(text, cursor.end);
}

/// A scan whose prepared piece is not plainly a token.
#[inline(never)]
fn unusual<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    let action = take_piece::<S>(cursor, text, cursor.ahead.piece);
    cursor.ahead.prepare::<S>(text, cursor.end);
    action
}

/// Moves onto the match that starts with `piece`, which is the next.
#[inline(always)]
pub(crate) fn take_piece<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], piece: Piece) -> Action {
    let Some(action) = const { &Planned::<S>::JUDGE }.action(piece.verdict) else {
        return longer_token::<S>(cursor, text, piece.start);
    };
    cursor.start = piece.start;
    cursor.end = piece.end;
    chosen::<S>(cursor, text, action)
}

/// A scan from `start`, before which there are only blanks.
#[inline(never)]
fn longer_token<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], mut start: usize) -> Action {
    if start >= text.len() {
        // The blanks that end a partial input belong to a match that may go on.
        if cursor.beyond.is_partial() {
            start = cursor.end;
        } else {
            cursor.end = start;
        }
    }
    let action = direct_or_tables::<S>(cursor, text, start);
    chosen::<S>(cursor, text, action)
}

/// A shortcut's `action`, with any choice that it leaves made. If none applies, the match is shorter.
#[inline(always)]
fn chosen<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], action: Action) -> Action {
    if const { !S::TABLES.looks_ahead } {
        return action;
    }
    let Some(choices) = action.choices() else { return action };
    match cursor.input(text, const { &S::TABLES }).choose_quickly(choices, cursor.end) {
        Some(action) => action,
        None => by_tables::<S>(cursor, text),
    }
}

#[inline(always)]
fn direct_or_tables<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], start: usize) -> Action {
    cursor.start = start;
    if start >= text.len() {
        return Action::END;
    }
    if !cursor.guard.is_engaged() {
        let (action, end) = S::direct(text, start);
        if action != Action::DECLINE.0 && (end < text.len() || !cursor.beyond.is_partial()) {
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
