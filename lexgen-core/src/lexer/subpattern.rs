//! Replaces each `(?&name)` in a regex with the subpattern of that name.

use std::{collections::HashMap, fmt::Write, ops::Range};

use super::{
    complaint::{self, Complaint},
    rules::{Literal, Place, RuleSet},
};
use crate::pattern::{self, Case, Error, Measure, StrayBytes, Syntax};

/// The subpatterns, expanded. `None` stands for one whose fault has been reported.
pub(crate) struct Subpatterns<'r> {
    set: &'r RuleSet,
    expanded: HashMap<&'r str, Option<String>>,
}

/// A regex ready for the parser.
pub(crate) struct Expanded {
    pub(crate) text: String,
    written: String,
    /// For each reference: where it ends in `text`, and its range in `written`.
    references: Vec<(usize, Range<usize>)>,
}

impl<'r> Subpatterns<'r> {
    /// Expands them in an order in which each comes after those it uses.
    pub(crate) fn new(set: &'r RuleSet, complaints: &mut Vec<Complaint>) -> Self {
        let mut done = Self { set, expanded: HashMap::new() };
        let mut waiting: Vec<(usize, Vec<String>)> = Vec::new();
        for (index, (name, literal)) in set.subpatterns.iter().enumerate() {
            if set.subpatterns[..index].iter().any(|earlier| earlier.0 == *name) {
                complaints.push(complaint::subpattern_twice(index, name));
                continue;
            }
            let text = regex_text(literal);
            let used = references(&text).into_iter().map(|found| name_in(&text, &found.0).to_owned());
            waiting.push((index, used.filter(|name| set.subpatterns.iter().any(|s| s.0 == *name)).collect()));
        }
        while !waiting.is_empty() {
            let ready = waiting
                .iter()
                .position(|(_, used)| used.iter().all(|name| done.expanded.contains_key(&**name)));
            let index = waiting.remove(ready.unwrap_or_else(|| done.on_a_cycle(&waiting))).0;
            let (name, literal) = &set.subpatterns[index];
            let text = match ready {
                Some(_) => done.checked(literal, Place::Subpattern(index)),
                None => Err(Some(complaint::subpattern_cycle(index, name))),
            };
            if let Err(Some(complaint)) = &text {
                complaints.push(complaint.clone());
            }
            done.expanded.insert(name, text.ok());
        }
        done
    }

    /// When none is ready, following the uses for long enough must end on a cycle.
    fn on_a_cycle(&self, waiting: &[(usize, Vec<String>)]) -> usize {
        let used_by =
            |at: usize| waiting.iter().position(|w| waiting[at].1.contains(&self.set.subpatterns[w.0].0));
        waiting.iter().fold(0, |at, _| used_by(at).unwrap_or(at))
    }

    fn checked(&self, literal: &Literal, place: Place) -> Result<String, Option<Complaint>> {
        let expanded = self.expand(literal, place)?;
        let syntax = self.set.syntax(literal, Case::Exact);
        pattern::parse_hir(&expanded.text, syntax, &self.set.limits)
            .map_err(|e| expanded.complaint(&e, place))?;
        // Under `(?x)` a final comment would swallow the closing bracket.
        let open_comment = Scanner::new(&expanded.text).in_comment;
        // Before logos 0.16, a subpattern in a byte string was read as part of that string.
        let inherits = self.set.stray_bytes != StrayBytes::Nowhere
            && pattern::parse_hir(&expanded.text, Syntax { unicode: false, ..syntax }, &self.set.limits)
                .is_ok();
        let flags = match literal {
            Literal::Bytes(_) => "-u",
            Literal::Text(_) if inherits => "",
            Literal::Text(_) => "u",
        };
        Ok(format!("(?{flags}:{}{})", expanded.text, if open_comment { "\n" } else { "" }))
    }

    /// Fails with `None` if the fault lies in a subpattern and has been reported there.
    pub(crate) fn expand(&self, literal: &Literal, place: Place) -> Result<Expanded, Option<Complaint>> {
        let written = regex_text(literal);
        let mut text = String::new();
        let mut copied = 0;
        let mut found = Vec::new();
        for (range, in_class) in references(&written) {
            let name = name_in(&written, &range);
            if in_class {
                return Err(Some(complaint::subpattern_in_class(place, &written, range)));
            }
            let Some(body) = self.expanded.get(name) else {
                return Err(Some(complaint::unknown_subpattern(self.set, place, name, &written, range)));
            };
            text += &written[copied..range.start];
            text += body.as_ref().ok_or(None)?;
            self.set
                .limits
                .check(Measure::ExpandedBytes, text.len())
                .map_err(|error| complaint::pattern(&error, place, &written))?;
            copied = range.end;
            found.push((text.len(), range));
        }
        text += &written[copied..];
        Ok(Expanded { text, written, references: found })
    }
}

impl Expanded {
    /// Words an error of the expanded text in terms of the text as written.
    pub(super) fn complaint(&self, error: &Error, place: Place) -> Complaint {
        let Error::Syntax { cause, range } = error else {
            return complaint::pattern(error, place, &self.written);
        };
        let written = |at: usize| {
            let passed = self.references.partition_point(|reference| reference.0 <= at);
            let at = self.references[..passed].last().map_or(at, |(end, range)| range.end + (at - end));
            self.references.get(passed).map_or(at, |next| at.min(next.1.start))
        };
        let range = written(range.start)..written(range.end);
        complaint::pattern(&Error::Syntax { cause: cause.clone(), range }, place, &self.written)
    }
}

/// A byte literal's high bytes become `\xNN` escapes.
fn regex_text(literal: &Literal) -> String {
    let bytes = match literal {
        Literal::Text(text) => return text.clone(),
        Literal::Bytes(bytes) => bytes,
    };
    let mut text = String::new();
    let mut escaped = false;
    for &byte in bytes {
        if byte.is_ascii() {
            text.push(byte.into());
        } else {
            let _ = write!(text, "{}x{byte:02X}", if escaped { "" } else { "\\" });
        }
        escaped = byte == b'\\' && !escaped;
    }
    text
}

fn name_in<'t>(text: &'t str, reference: &Range<usize>) -> &'t str {
    &text[reference.start + "(?&".len()..reference.end - 1]
}

/// Each `(?&name)`, and whether it stands inside `[…]`.
fn references(text: &str) -> Vec<(Range<usize>, bool)> {
    if text.contains("(?&") { Scanner::new(text).references } else { Vec::new() }
}

/// Reads just enough of a regex to tell escapes, classes and comments from the rest.
struct Scanner {
    references: Vec<(Range<usize>, bool)>,
    in_comment: bool,
}

impl Scanner {
    fn new(text: &str) -> Self {
        let mut scanner = Self { references: Vec::new(), in_comment: false };
        let mut at = 0;
        let mut classes = 0;
        let mut verbose = false;
        let mut outer_verbose = Vec::new();
        let bytes = text.as_bytes();
        let word_end =
            |from: usize| from + bytes[from..].iter().take_while(|b| !b"():[]\\".contains(b)).count();
        while let Some(&byte) = bytes.get(at) {
            let start = at;
            at += 1;
            if scanner.in_comment {
                scanner.in_comment = byte != b'\n';
                continue;
            }
            match (byte, &bytes[at..]) {
                (b'\\', _) => at += 1,
                (b'#', _) => scanner.in_comment = verbose,
                (b'[', rest) => {
                    classes += 1;
                    at += [&b"^]"[..], b"]"]
                        .iter()
                        .find(|plain| rest.starts_with(plain))
                        .map_or(0, |plain| plain.len());
                }
                (b']', _) if classes > 0 => classes -= 1,
                (b'(', [b'?', b'&', ..])
                    if bytes.get(word_end(at)) == Some(&b')') && word_end(at) > at + 2 =>
                {
                    at = word_end(at) + 1;
                    scanner.references.push((start..at, classes > 0));
                }
                (b'(', rest) if classes == 0 => {
                    let flags = rest.strip_prefix(b"?").unwrap_or_default();
                    let length = flags.iter().take_while(|b| b"imsxuUR-".contains(b)).count();
                    if flags.get(length) == Some(&b')') {
                        at += length + 2;
                    } else {
                        outer_verbose.push(verbose);
                    }
                    if let Some(x) = flags[..length].iter().position(|&flag| flag == b'x') {
                        verbose = !flags[..x].contains(&b'-');
                    }
                }
                (b')', _) if classes == 0 => verbose = outer_verbose.pop().unwrap_or(false),
                _ => {}
            }
        }
        scanner
    }
}
