//! Delimiters that nest, by counting. One pass, in constant memory.

use crate::{
    beyond::Beyond,
    cursor::Cursor,
    progress::{InNest, Progress},
    shortcuts::run_to_any,
    steps,
};

/// How the search for a closer came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closing {
    /// The match now ends after its closer.
    Closed,
    /// The match now runs to the end of the input, and is an error.
    Unclosed,
    /// The match is suspended.
    Undecided,
}

impl Closing {
    /// Ends the match at `end` with this outcome, unless that is past a stream's limit.
    pub(super) fn at(cursor: &mut Cursor, end: usize, outcome: Self) -> Self {
        if cursor.extend_to(end).is_some() { outcome } else { Self::Undecided }
    }
}

/// Extends an opener to the closer that balances it, or to the end of the input. Where several
/// delimiters begin at one place, the longest counts.
#[inline]
pub fn close_nest(cursor: &mut Cursor, text: &[u8], openers: &[impl AsRef<[u8]>], closer: &[u8]) -> Closing {
    let delimiters = || openers.iter().map(AsRef::as_ref).chain([closer]);
    let InNest { read, mut depth } = match cursor.take_progress() {
        Some(Progress::Nest(progress)) => progress,
        _ => InNest { read: cursor.end - cursor.start, depth: 1 },
    };
    let mut at = cursor.start + read;
    while depth > 0 && at < text.len() {
        steps::count(1);
        at = run_to_any(text, at, delimiters());
        let rest = &text[at..];
        if cursor.beyond == Beyond::More
            && delimiters().any(|delimiter| rest.len() < delimiter.len() && delimiter.starts_with(rest))
        {
            break;
        }
        match delimiters().filter(|delimiter| rest.starts_with(delimiter)).max_by_key(|found| found.len()) {
            Some(found) => {
                at += found.len();
                depth = if found == closer { depth - 1 } else { depth + 1 };
            }
            None => at += 1,
        }
    }
    if depth > 0 && cursor.beyond == Beyond::More {
        let read = at - cursor.start;
        cursor.suspend(Some(Progress::Nest(InNest { read, depth })), read);
        return Closing::Undecided;
    }
    Closing::at(cursor, at, if depth == 0 { Closing::Closed } else { Closing::Unclosed })
}
