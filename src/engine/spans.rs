//! Matches that grow past what the automaton gave: nests, and runs of unmatched input.

use super::{Cursor, END, ERROR, Tables, walk};

/// Extends an opener to the closer that balances it, or to the end of the input. Where both
/// delimiters begin at one place, the longer counts.
pub(crate) fn close_nest(cursor: &mut Cursor, text: &[u8], open: &[u8], close: &[u8]) -> Option<bool> {
    let (long, short) = if open.len() > close.len() { (open, close) } else { (close, open) };
    let (mut at, mut depth) = (cursor.end, 1usize);
    while let Some(gap) = text[at..].iter().position(|&byte| byte == open[0] || byte == close[0]) {
        at += gap;
        let rest = &text[at..];
        if cursor.partial && rest.len() < long.len() && long.starts_with(rest) {
            break;
        }
        let Some(found) = [long, short].into_iter().find(|delimiter| rest.starts_with(delimiter)) else {
            at += 1;
            continue;
        };
        at += found.len();
        depth = if found == close { depth - 1 } else { depth + 1 };
        if depth == 0 {
            cursor.end = at;
            return Some(true);
        }
    }
    if cursor.partial {
        cursor.wait();
        return None;
    }
    cursor.end = text.len();
    Some(false)
}

/// Extends an error up to the next match, which is left for the next call to find again.
pub(crate) fn unknown_run(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> Option<()> {
    loop {
        let before = cursor.guard.clone();
        let (action, end) = match cursor.end {
            at if at < text.len() => walk::longest(cursor, text, tables, at),
            _ if cursor.partial => (END, 0),
            _ => return Some(()),
        };
        if action != ERROR {
            cursor.guard = before;
            return if action == END {
                cursor.wait();
                None
            } else {
                Some(())
            };
        }
        cursor.end = end;
    }
}
