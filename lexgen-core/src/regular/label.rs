//! Short spellings of large classes: `[\w--a]` in place of hundreds of ranges.

use std::sync::LazyLock;

use crate::pattern::{Limits, Pattern, SymbolSet, Unit};

/// A class with no more ranges than this is spelt out.
const FEW: usize = 9;

static NAMED: LazyLock<Vec<(&str, SymbolSet)>> = LazyLock::new(|| {
    let names = [
        r"\d",
        r"\s",
        r"\w",
        r"\pL",
        r"\pN",
        r"\p{Lu}",
        r"\p{Ll}",
        r"\p{Alphabetic}",
        r"\p{XID_Start}",
        r"\p{XID_Continue}",
    ];
    names
        .into_iter()
        .filter_map(|name| Some((name, Pattern::parse(name, &Limits::default()).ok()?.sets.pop()?)))
        .collect()
});

/// A regex for `set`.
pub(super) fn spell(set: &SymbolSet) -> String {
    let mut best = set.to_string();
    if set.ranges.len() <= FEW || set.unit == Unit::Byte {
        return best;
    }
    let minus = |a: &SymbolSet, b: &SymbolSet| a.complement().union(b).complement();
    let short = |set: &SymbolSet| {
        NAMED
            .iter()
            .find(|(_, named)| named == set)
            .map_or_else(|| set.to_string(), |(name, _)| (*name).to_owned())
    };
    let bracketed = |set: &SymbolSet| match short(set) {
        _ if set.ranges.is_empty() => String::new(),
        text if text.starts_with('[')
            || text.starts_with('\\')
            || text.chars().all(|c| c.is_alphanumeric() || c == '_') =>
        {
            text
        }
        text if text == "." => r"[^\n]".to_owned(),
        text => format!("\\x{{{:X}}}", text.chars().next().map_or(0, u32::from)),
    };
    for (negation, wanted) in [("", set.clone()), ("^", set.complement())] {
        for (name, named) in NAMED.iter().filter(|_| !wanted.ranges.is_empty()) {
            let extra = bracketed(&minus(&wanted, named));
            let missing = bracketed(&minus(named, &wanted));
            let text = match (negation, extra.as_str(), missing.as_str()) {
                ("", "", "") => (*name).to_owned(),
                (_, _, "") => format!("[{negation}{name}{extra}]"),
                _ => format!("[{negation}{name}{extra}--{missing}]"),
            };
            best = if text.len() < best.len() { text } else { best };
        }
    }
    best
}

impl SymbolSet {
    pub(super) fn union(&self, other: &Self) -> Self {
        Self::new(self.unit, [&self.ranges[..], &other.ranges].concat())
    }
}
