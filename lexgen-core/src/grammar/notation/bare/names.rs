//! The names of rules.

use std::collections::HashSet;

/// A name in angle brackets or a string is looked for no further than this, so that a long line of stray
/// openers takes linear time.
pub(super) const LONGEST: usize = 200;

/// The names of the rules.
#[derive(Default)]
pub(in crate::grammar::notation) struct Heads {
    /// Those that were written in angle brackets, and are so wherever they are used.
    pub(super) angled: HashSet<String>,
    pub(in crate::grammar::notation) bare: HashSet<String>,
    /// Whether one ends in a prime. If none does, an apostrophe opens a string.
    pub(super) has_prime: bool,
}

pub(super) struct Angled {
    pub(super) name: String,
    /// With its brackets.
    pub(super) length: usize,
}

/// The `<name>` that opens `text`.
pub(super) fn angled_name(text: &str) -> Option<Angled> {
    let inside = text.strip_prefix('<')?;
    let (end, _) = inside.char_indices().take(LONGEST).find(|(_, c)| matches!(c, '<' | '>' | '|' | '\n'))?;
    let name = inside[..end].split_whitespace().collect::<Vec<_>>().join(" ");
    let is_name =
        inside[end..].starts_with('>') && name.starts_with(|c: char| c.is_alphanumeric() || c == '_');
    is_name.then_some(Angled { name, length: end + 2 })
}
