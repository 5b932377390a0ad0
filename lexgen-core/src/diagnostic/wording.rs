//! Puts a user's text into a message.

use std::fmt::Write;

use super::Diagnostic;

/// Offers a fix for a misspelt name.
pub trait Suggest {
    /// Sets the fix to the candidate that `typed` most likely stands for, if one is close.
    #[must_use]
    fn suggest<'c>(self, typed: &str, candidates: impl IntoIterator<Item = &'c str>) -> Self;
}

impl<P> Suggest for Diagnostic<P> {
    fn suggest<'c>(self, typed: &str, candidates: impl IntoIterator<Item = &'c str>) -> Self {
        let lower = typed.to_lowercase();
        let reach = typed.chars().count().div_ceil(3).min(4);
        let closest = candidates
            .into_iter()
            .filter(|name| name.len().abs_diff(typed.len()) <= 16 && name.len() <= 200)
            .map(|name| (strsim::osa_distance(&lower, &name.to_lowercase()), name))
            .min_by_key(|&(distance, _)| distance);
        match closest {
            Some((distance, name)) if distance <= reach => self.help(format!("did you mean `{name}`?")),
            _ => self,
        }
    }
}

/// `text` with stray bytes escaped, and control characters other than those `kept`, so that none reaches a terminal.
pub fn escaped(text: &[u8], kept: &[char]) -> String {
    let mut shown = String::new();
    for chunk in text.utf8_chunks() {
        for c in chunk.valid().chars() {
            if c.is_control() && !kept.contains(&c) {
                shown.extend(c.escape_debug());
            } else {
                shown.push(c);
            }
        }
        shown += &chunk.invalid().escape_ascii().to_string();
    }
    shown
}

/// `text` in double quotes, as Rust writes a string.
pub fn quoted(text: &[u8]) -> String {
    let mut out = String::from('"');
    for chunk in text.utf8_chunks() {
        for c in chunk.valid().chars() {
            if c == '\'' {
                out.push(c);
            } else {
                out.extend(c.escape_debug());
            }
        }
        for byte in chunk.invalid() {
            let _ = write!(out, "\\x{byte:02X}");
        }
    }
    out + "\""
}

/// `text` cut in the middle if it is too long for a message.
pub(crate) fn clipped(text: &str) -> String {
    const KEPT: usize = 40;
    let chars: Vec<char> = text.chars().collect();
    if chars.len() <= 2 * KEPT + 1 {
        return text.to_owned();
    }
    chars[..KEPT].iter().chain(&['…']).chain(&chars[chars.len() - KEPT..]).collect()
}

/// Two lines: the part of `text` around the byte range `fault`, and carets under it.
pub fn excerpt(text: &str, fault: std::ops::Range<usize>) -> String {
    const AROUND: usize = 30;
    let show = |c: char| escaped(c.to_string().as_bytes(), &[]);
    let before: Vec<char> = text.get(..fault.start).unwrap_or("").chars().collect();
    let mut line = String::from(if before.len() > AROUND { "…" } else { "" });
    line.extend(before[before.len().saturating_sub(AROUND)..].iter().copied().map(show));
    let indent = line.chars().count();
    let length = text.get(fault.clone()).map_or(0, |part| part.chars().count().min(AROUND));
    let mut rest = text.get(fault.start..).unwrap_or("").chars();
    line.extend(rest.by_ref().take(length).map(show));
    let carets = (line.chars().count() - indent).max(1);
    line.extend(rest.by_ref().take(AROUND).map(show));
    if rest.next().is_some() {
        line.push('…');
    }
    format!("    {line}\n    {}{}", " ".repeat(indent), "^".repeat(carets))
}

/// A count and its noun, which takes an `s` unless the count is 1.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
