//! The longest match, by the tables: the textbook loop, for as long as backing up stays cheap.

use super::{BOM, Cursor, END, ERROR, SKIP, Tables, careful, tables::DEAD};

/// Moves the cursor onto the match at its `start`, which is before the end of `text`.
#[inline(always)]
pub(super) fn walk(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> u32 {
    let start = cursor.start;
    let (action, end) = longest(cursor, text, tables, start);
    cursor.end = end;
    if action == ERROR && start == 0 && tables.skips_bom {
        if text.starts_with(BOM) {
            cursor.end = BOM.len();
            return SKIP;
        }
        if cursor.partial && BOM.starts_with(text) {
            cursor.wait();
            return END;
        }
    }
    action
}

/// The action and the end of the match at `start`, or `END` and `start` if more input is needed.
#[inline(always)]
pub(super) fn longest(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>, start: usize) -> (u32, usize) {
    if tables.looks_ahead || cursor.guard.is_engaged() {
        return careful::longest(cursor, text, tables, start);
    }
    let (mut state, mut at) = (tables.start(cursor.mode(), text, start), start);
    let (mut accepted, mut end) = (DEAD, start);
    while at < text.len() {
        let (column, after) = tables.symbol(text, at);
        let next = tables.step(state, column);
        if next == DEAD {
            break;
        }
        // A branch, so that while the state stays the same no load waits for the one before it.
        if next == state {
            at = after;
            // The letters of a script mostly share a column, and then need no step at all.
            while at < text.len() && text[at] >= 0x80 {
                match tables.symbol(text, at) {
                    (same, after) if same == column => at = after,
                    _ => break,
                }
            }
            continue;
        }
        if state >= tables.accepting && next < tables.accepting {
            (accepted, end) = (state, at);
        }
        (state, at) = (next, after);
    }
    if at == text.len() && cursor.partial && tables.is_open(state) {
        return (END, start);
    }
    if state >= tables.accepting {
        return (tables.output(state), at);
    }
    if accepted == DEAD {
        return (ERROR, tables.error_end(text, start, state, at));
    }
    if cursor.guard.is_too_costly(at - end, text) {
        return careful::longest(cursor, text, tables, start);
    }
    (tables.output(accepted), end)
}
