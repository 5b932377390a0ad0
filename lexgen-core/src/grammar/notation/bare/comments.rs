//! Finds block comments. Their marks are terminals too, so an opener without a closer is no fault.

use super::names::angled_name;

/// Where the closers of a text are, so that many stray openers take no longer than one.
pub(super) struct Comments<'t> {
    text: &'t str,
    slashes: Vec<usize>,
    parentheses: Vec<usize>,
}

impl<'t> Comments<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        let all = |closer: &str| text.match_indices(closer).map(|(at, _)| at).collect();
        Self { text, slashes: all("*/"), parentheses: all("*)") }
    }

    /// The length of the comment that opens at this offset. In `/* <text> */` the marks are terminals.
    pub(super) fn length_at(&self, at: usize) -> Option<usize> {
        let rest = &self.text[at..];
        let closers = if rest.starts_with("/*") {
            &self.slashes
        } else if rest.starts_with("(* ") || rest.starts_with("(*\n") {
            &self.parentheses
        } else {
            return None;
        };
        let end = *closers.get(closers.partition_point(|&closer| closer < at + 2))?;
        let inside = self.text[at + 2..end].trim_start();
        let is_one_name =
            angled_name(inside).is_some_and(|name| inside[name.length..].trim_start().is_empty());
        (!is_one_name && !inside.starts_with('|')).then_some(end + 2 - at)
    }
}
