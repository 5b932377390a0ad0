//! Delimiters that nest, by counting. One pass, in constant memory.

use crate::cursor::Cursor;

/// How the search for a closer came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closing {
    /// The match now ends after its closer.
    Closed,
    /// The match now runs to the end of the input, and is an error.
    Unclosed,
    /// The input is partial, and more is needed.
    Undecided,
}

/// Extends an opener to the closer that balances it, or to the end of the input. Where both
/// delimiters begin at one place, the longer counts.
pub fn close_nest(cursor: &mut Cursor, text: &[u8], open: &[u8], close: &[u8]) -> Closing {
    let (long, short) = if open.len() > close.len() { (open, close) } else { (close, open) };
    let mut at = cursor.end;
    let mut depth = 1usize;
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
            return Closing::Closed;
        }
    }
    if cursor.partial {
        cursor.wait();
        return Closing::Undecided;
    }
    cursor.end = text.len();
    Closing::Unclosed
}
