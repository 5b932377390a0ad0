//! Runs of input that no rule matches.

use crate::{
    action::{Action, Match},
    cursor::Cursor,
    tables::{Tables, input::Input, walk},
};

/// Extends an error up to the next match, which is left for the next scan to find again. Gives
/// `None` if more input is needed.
pub fn unknown_run(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> Option<()> {
    let input = Input { text, tables, partial: cursor.partial, mode: cursor.current_mode() };
    while cursor.end < text.len() {
        let before = cursor.guard.clone();
        let Match { action, end } = walk::longest(input, &mut cursor.guard, cursor.end);
        if action == Action::ERROR {
            cursor.end = end;
            continue;
        }
        cursor.guard = before;
        if action != Action::END {
            return Some(());
        }
        break;
    }
    if cursor.partial {
        cursor.wait();
        return None;
    }
    Some(())
}
