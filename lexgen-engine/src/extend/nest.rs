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

/// Extends an opener to the closer that balances it, or to the end of the input. Where several
/// delimiters begin at one place, the longest counts.
pub fn close_nest(cursor: &mut Cursor, text: &[u8], openers: &[impl AsRef<[u8]>], closer: &[u8]) -> Closing {
    let delimiters = || openers.iter().map(AsRef::as_ref).chain([closer]);
    let mut at = cursor.end;
    let mut depth = 1usize;
    while let Some(gap) =
        text[at..].iter().position(|&byte| delimiters().any(|delimiter| delimiter[0] == byte))
    {
        at += gap;
        let rest = &text[at..];
        if cursor.partial
            && delimiters().any(|delimiter| rest.len() < delimiter.len() && delimiter.starts_with(rest))
        {
            break;
        }
        let Some(found) =
            delimiters().filter(|delimiter| rest.starts_with(delimiter)).max_by_key(|found| found.len())
        else {
            at += 1;
            continue;
        };
        at += found.len();
        depth = if found == closer { depth - 1 } else { depth + 1 };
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
