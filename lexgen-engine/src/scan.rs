//! One scan: the queue where blocks are due, or else the pieces if the mode begins with them; then the direct code,
//! then the tables, until one of them answers.

#[cfg(queues)]
use crate::blocks::queue::{Gain, pull};
use crate::{
    action::{Action, Match},
    cursor::Cursor,
    frames::apart,
    memory::Held,
    rare::cold,
    shortcuts::{Shortcuts, blanks::after_blanks, is_bytewise, planned::Planned, take::Piece},
    simd::LEAST_FOR_MASKS,
    tables::Tables,
};

/// How far the pieces are left alone after a token that begins with a non-ASCII character and is no piece.
/// Such tokens come in numbers or hardly at all.
const PAUSE: usize = 2048;

/// Moves the cursor onto the next match, and gives its action.
#[inline(always)]
pub fn scan<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    if const { Planned::<S>::SCANS_BY_PIECES } {
        if !is_bytewise()
            && let Some(action) = apart(by_pieces::<S> as fn(&mut Cursor, _) -> _)(cursor, text)
        {
            return action;
        }
        return direct_apart::<S>(cursor, text, cursor.end);
    }
    #[cfg(queues)]
    if const { Planned::<S>::HAS_BLOCKS } {
        if cursor.pace.is_due(cursor.end) {
            // Most inputs are short. A lexer that gains much from the queue has tried it before the scan.
            return pull::scan::<S>(cursor, text, cold(Gain::of_one::<S>()));
        }
        // Blocks are always due while the guard knows something, which spares a test of that.
        return by_direct::<S>(cursor, text, cursor.end, false);
    }
    by_direct::<S>(cursor, text, cursor.end, cursor.memory.is_guarding())
}

/// The common case is small enough to be inlined wherever a token is asked for. Gives nothing on a short text and in a
/// pause, which are left to the direct code. A copy of that for each caller would take half a second to build.
#[inline(always)]
fn by_pieces<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Option<Action> {
    let ahead = match &mut *cursor.memory.held {
        Held::Ahead(ahead) => ahead,
        Held::PauseUntil(end) if cursor.end < *end => return None,
        _ => {
            if const { Planned::<S>::HAS_BLOCKS }
                && let Some(action) = cursor.take_queued(u32::MAX)
            {
                return Some(action);
            }
            return cold(Some(without_window::<S>(cursor, text)));
        }
    };
    if !ahead.is_after(cursor.end) {
        if text.len() < LEAST_FOR_MASKS {
            return None;
        }
        ahead.prepare_apart::<S>(text, cold(cursor.end), &cursor.pace);
    }
    let Piece { start, verdict, end } = ahead.piece();
    if verdict < Action::DECLINE.0
        && (const { !S::TABLES.looks_ahead } || Action(verdict).choices().is_none())
    {
        cursor.start = start;
        cursor.end = end;
        ahead.advance::<S>(text, &cursor.pace);
        return Some(Action(verdict));
    }
    if start >= text.len() && !cursor.beyond.is_partial() {
        cursor.start = text.len();
        cursor.end = text.len();
        return cold(Some(Action::END));
    }
    cold(Some(unusual::<S>(cursor, text, start, verdict, end)))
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

/// A scan at the end of a pause, or while the guard or a queue has the window's room.
#[inline(never)]
fn without_window<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    let is_over = match &*cursor.memory.held {
        Held::PauseUntil(_) => true,
        #[cfg(queues)]
        Held::Queue(_) if const { Planned::<S>::HAS_BLOCKS } && cursor.pace.is_due(cursor.end) => {
            return pull::scan_aside::<S>(cursor, text, Gain::of_one::<S>());
        }
        #[cfg(queues)]
        Held::Queue(queue) => queue.is_left_behind(cursor.end),
        _ => false,
    };
    if is_over {
        *cursor.memory.held = cold(Held::NOTHING);
    }
    direct_apart::<S>(cursor, text, cursor.end)
}

/// A scan whose prepared piece is not plainly a token. The piece comes in parts, to travel in registers.
#[inline(never)]
fn unusual<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], start: usize, verdict: u32, end: usize) -> Action {
    #[cfg(queues)]
    if const { Planned::<S>::HAS_BLOCKS } && cursor.pace.is_due(cursor.end) {
        return pull::scan_aside::<S>(cursor, text, Gain::of_one::<S>());
    }
    let action = take_piece::<S>(cursor, text, Piece { start, verdict, end });
    if let Held::Ahead(ahead) = &mut *cursor.memory.held {
        if start < text.len() && text[start] >= 0x80 {
            *cursor.memory.held = Held::PauseUntil(cursor.end + PAUSE);
        } else {
            ahead.prepare::<S>(text, cursor.end, &cursor.pace);
        }
    }
    action
}

/// Moves onto the match that starts with `piece`, which is the next.
#[inline(always)]
pub(crate) fn take_piece<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], piece: Piece) -> Action {
    let Some(action) = const { &Planned::<S>::JUDGE }.action(piece.verdict) else {
        return direct_apart::<S>(cursor, text, piece.start);
    };
    cursor.start = piece.start;
    cursor.end = piece.end;
    chosen::<S>(cursor, text, action)
}

#[inline(never)]
pub(crate) fn direct_apart<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], from: usize) -> Action {
    by_direct::<S>(cursor, text, from, cursor.memory.is_guarding())
}

/// A scan from `from`, before which there are only blanks.
#[inline(always)]
fn by_direct<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], from: usize, is_guarding: bool) -> Action {
    let start = after_blanks::<S>(text, from);
    if start >= text.len() {
        return cold(at_end::<S>(cursor, text));
    }
    cursor.start = start;
    if !is_guarding {
        let (action, end) = S::decide(text, start, cursor.beyond.is_partial());
        if action != Action::DECLINE.0 {
            cursor.end = end;
            return chosen::<S>(cursor, text, Action(action));
        }
    }
    cold(by_tables::<S>(cursor, text))
}

/// A scan that has only blanks before it.
#[inline(always)]
fn at_end<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    // The blanks that end a partial input belong to a match that may go on.
    if cursor.beyond.is_partial() && cursor.end < text.len() {
        cursor.start = cursor.end;
        return by_tables::<S>(cursor, text);
    }
    cursor.end = cursor.end.max(text.len());
    cursor.start = cursor.end;
    Action::END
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

/// Compiled for each lexer, so that the sizes of its tables are constants.
#[inline(never)]
fn by_tables<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Action {
    let from = cursor.end;
    let action = loop {
        let action = walk_from_start(cursor, text, const { &S::TABLES });
        // A partial input stops before the blanks that end it, however many of them a shortcut had dropped.
        let is_in_blanks = matches!(action, Action::END)
            && from < cursor.start
            && const { &Planned::<S>::IS_BLANK }[text[cursor.start] as usize];
        if !is_in_blanks {
            break action;
        }
        cursor.start = from;
    };
    #[cfg(queues)]
    if const { Planned::<S>::HAS_BLOCKS } && cursor.memory.is_guarding() {
        cursor.pace.give_way_to_guard();
    }
    action
}

/// The cursor's `start` is before the end of `text`.
#[inline(always)]
fn walk_from_start(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> Action {
    let input = cursor.input(text, tables);
    let found = cursor.memory.longest(input, cursor.start);
    let Match { action, end } = input.or_byte_order_mark(found, cursor.start);
    cursor.end = end;
    action
}
