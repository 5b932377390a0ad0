//! Delimiters that nest, by counting. One pass, in constant memory.

use crate::{
    beyond::Beyond,
    cursor::Cursor,
    progress::{InNest, Progress},
    shortcuts::run_to_any,
    steps,
};

/// How an extension came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closing {
    /// The match now ends after its closer, or before the next match.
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

/// Extends an opener to the closer that balances it, or to the end of the input. The first of the `delimiters` is the
/// closer, and the others are openers. Where several begin at one place, the longest counts.
#[inline]
pub fn close_nest<'n>(
    cursor: &mut Cursor,
    text: &[u8],
    delimiters: impl Iterator<Item = &'n [u8]> + Clone,
) -> Closing {
    let InNest { read, mut depth } = match cursor.take_progress() {
        Some(Progress::Nest(progress)) => progress,
        _ => InNest { read: cursor.end - cursor.start, depth: 1 },
    };
    let mut at = cursor.start + read;
    while depth > 0 && at < text.len() {
        steps::count(1);
        at = run_to_any(text, at, delimiters.clone());
        let rest = &text[at..];
        let is_cut = |delimiter: &[u8]| rest.len() < delimiter.len() && delimiter.starts_with(rest);
        if cursor.beyond == Beyond::More && delimiters.clone().any(is_cut) {
            break;
        }
        let mut longest = 0;
        let mut next_depth = depth;
        for (index, delimiter) in delimiters.clone().enumerate() {
            if delimiter.len() > longest && rest.starts_with(delimiter) {
                longest = delimiter.len();
                next_depth = if index == 0 { depth - 1 } else { depth + 1 };
            }
        }
        at += longest.max(1);
        depth = next_depth;
    }
    if depth > 0 && cursor.beyond == Beyond::More {
        let read = at - cursor.start;
        cursor.suspend(Some(Progress::Nest(InNest { read, depth })), read);
        return Closing::Undecided;
    }
    Closing::at(cursor, at, if depth == 0 { Closing::Closed } else { Closing::Unclosed })
}
