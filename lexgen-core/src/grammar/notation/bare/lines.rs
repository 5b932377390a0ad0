//! Cuts a text into rules by its lines. A line that belongs to no rule is a fault, since any text at all
//! could pass for terminals.

use super::{comments::Comments, names::angled_name};
use crate::grammar::{
    Complaint,
    notation::{
        draft::{Name, Place},
        scanner::Scanner,
    },
};

pub(in crate::grammar::notation) const ARROWS: [&str; 5] = ["-->", "->", "→", "=>", "⇒"];
/// These also end a title or stand in a rule, so they count only in a text that has no other.
const WEAK_DEFINERS: [&str; 4] = [":=", "::", "=", ":"];

/// Whether an alternative may go on over the end of its line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::grammar::notation) enum Wrapping {
    Never,
    WhenIndented,
}

pub(super) struct LinedRule {
    pub(super) name: Name,
    pub(super) is_angled: bool,
    pub(super) stretches: Vec<Stretch>,
    /// Whether another rule follows it on its line.
    pub(super) shares_line: bool,
}

/// A rule's part of one line.
pub(super) struct Stretch {
    pub(super) place: Place,
    /// The arrow with which the line starts a new alternative.
    pub(super) arrow: Option<Place>,
}

struct Reader<'t> {
    text: &'t str,
    comments: Comments<'t>,
    scanner: Scanner<'t>,
    /// The signs that can follow a rule's name: after the first rule, only those of its kind.
    definers: Vec<&'static str>,
    rules: Vec<LinedRule>,
}

pub(super) fn rules(text: &str, wrapping: Wrapping, faults: &mut Vec<Complaint>) -> Vec<LinedRule> {
    let rules = Reader::new(text, [&ARROWS[..], &["::="]].concat()).read(wrapping, faults);
    if !rules.is_empty() {
        return rules;
    }
    faults.clear();
    Reader::new(text, WEAK_DEFINERS.to_vec()).read(wrapping, faults)
}

impl<'t> Reader<'t> {
    fn new(text: &'t str, definers: Vec<&'static str>) -> Self {
        Self { text, comments: Comments::new(text), scanner: Scanner::new(text), definers, rules: Vec::new() }
    }

    fn read(mut self, wrapping: Wrapping, faults: &mut Vec<Complaint>) -> Vec<LinedRule> {
        let mut is_after_gap = false;
        let mut head_indent = 0;
        while self.scanner.peek().is_some() {
            let indent = self.scanner.eat_while(|c| c != '\n' && c.is_whitespace()).len();
            if self.scanner.eat("\n") || self.scanner.peek().is_none() {
                is_after_gap = true;
                continue;
            }
            if self.skip_comment() {
                continue;
            }
            let looks_wrapped = indent > head_indent || self.scanner.rest().starts_with(['<', '"']);
            let may_wrap = wrapping == Wrapping::WhenIndented && !is_after_gap && looks_wrapped;
            if self.head() || self.labelled_head() {
                head_indent = indent;
                self.line(None);
            } else if !self.continuation(may_wrap) {
                let start = self.scanner.at;
                let line = self.scanner.eat_while(|c| c != '\n');
                let fault = Complaint::error(start..start + line.trim_end().len(), "expected a rule");
                faults.push(fault.help(
                    "a rule has one name left of its `->` or `::=`, a further alternative starts with `|`, \
                     and a comment with `#`",
                ));
            }
            self.scanner.eat("\n");
            is_after_gap = false;
        }
        self.rules
    }

    fn skip_comment(&mut self) -> bool {
        let rest = self.scanner.rest();
        let has_text = |after: &str| after.lines().next().is_some_and(|line| !line.trim().is_empty());
        if let Some(length) = self.comments.length_at(self.scanner.at) {
            self.scanner.at += length;
        } else if ["#", "//", "-- "].iter().any(|opener| rest.starts_with(opener))
            || rest.strip_prefix(';').is_some_and(has_text)
        {
            self.scanner.eat_while(|c| c != '\n');
        } else {
            return false;
        }
        self.scanner.eat_while(|c| c == ' ');
        self.scanner.eat("\n");
        true
    }

    /// Starts a rule, if its name and its arrow come next. A number before them is dropped.
    fn head(&mut self) -> bool {
        let mut ahead = self.scanner.clone();
        skip_number(&mut ahead);
        let start = ahead.at;
        let angled = angled_name(ahead.rest());
        let text = match &angled {
            Some(angled) => {
                ahead.at += angled.length;
                angled.name.clone()
            }
            None => bare_name(&mut ahead).to_owned(),
        };
        let name = Name { text, place: start..ahead.at };
        ahead.eat_while(char::is_whitespace);
        let definer = self.definers.iter().copied().find(|definer| ahead.eat(definer));
        let Some(definer) = definer.filter(|_| !name.text.is_empty()) else { return false };
        self.definers = if ARROWS.contains(&definer) { ARROWS.to_vec() } else { vec![definer] };
        let is_angled = angled.is_some();
        self.rules.push(LinedRule { name, is_angled, stretches: Vec::new(), shares_line: false });
        self.scanner = ahead;
        true
    }

    /// The same after a label, as in `r1: E → T`.
    fn labelled_head(&mut self) -> bool {
        let before = self.scanner.clone();
        let is_labelled =
            self.definers.contains(&"→") && !bare_name(&mut self.scanner).is_empty() && self.scanner.eat(":");
        self.scanner.eat_while(|c| c == ' ' || c == '\t');
        let is_head = is_labelled && self.head();
        if !is_head {
            self.scanner = before;
        }
        is_head
    }

    /// Adds the line to the last rule, if it belongs there.
    fn continuation(&mut self, may_wrap: bool) -> bool {
        let Some(rule) = self.rules.last() else { return false };
        let written = rule.stretches.last().map_or("", |last| self.text[last.place.clone()].trim());
        let is_awaited = written.is_empty() || written.ends_with('|');
        let mut ahead = self.scanner.clone();
        skip_number(&mut ahead);
        if !is_awaited && !may_wrap && ahead.at > self.scanner.at + 1 && ahead.rest().starts_with('|') {
            self.scanner = ahead;
        }
        let start = self.scanner.at;
        if self.definers.iter().any(|definer| self.scanner.eat(definer)) {
            self.line(Some(start..self.scanner.at));
            return true;
        }
        let line = self.scanner.rest().lines().next().unwrap_or_default().trim();
        let has_definer = line.split_whitespace().any(|word| word == "::=" || word == "→");
        let belongs =
            line.starts_with('|') || matches!(line, ";" | ".") || (is_awaited || may_wrap) && !has_definer;
        if belongs {
            self.line(None);
        }
        belongs
    }

    /// Reads to the end of the line, on which more rules may follow a `;` or a `,`.
    fn line(&mut self, mut arrow: Option<Place>) {
        let mut start = self.scanner.at;
        let mut previous = ' ';
        loop {
            if previous.is_whitespace()
                && let Some(length) = self.comments.length_at(self.scanner.at)
            {
                self.scanner.at += length;
            }
            let end = self.scanner.at;
            let rule = self.rules.len() - 1;
            let next = self.scanner.peek().filter(|&c| c != '\n');
            if let Some(c) = next {
                self.scanner.bump();
                previous = c;
                if !matches!(c, ';' | ',') || !self.head_after_blanks() {
                    continue;
                }
            }
            self.rules[rule].stretches.push(Stretch { place: start..end, arrow: arrow.take() });
            if next.is_none() {
                return;
            }
            self.rules[rule].shares_line = true;
            start = self.scanner.at;
        }
    }

    /// `=` and `:` are common terminals, so they start no rule in the middle of a line.
    fn head_after_blanks(&mut self) -> bool {
        self.scanner.eat_while(|c| c == ' ' || c == '\t');
        (self.definers == ARROWS || self.definers == ["::="]) && self.head()
    }
}

/// Steps over `1`, `1.` or `(1)`, and the blanks after it.
fn skip_number(scanner: &mut Scanner<'_>) {
    if !scanner.eat_while(|c| c == '(' || c.is_ascii_digit()).is_empty() {
        scanner.eat_while(|c| matches!(c, '.' | ')' | ':' | ' ' | '\t'));
    }
}

/// A hyphen is part of a name unless it starts the arrow.
fn bare_name<'t>(scanner: &mut Scanner<'t>) -> &'t str {
    let rest = scanner.rest();
    if !rest.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        return "";
    }
    let goes_on = |&(at, c): &(usize, char)| match c {
        '-' => rest[at + 1..].starts_with(char::is_alphanumeric),
        _ => c.is_alphanumeric() || matches!(c, '_' | '\''),
    };
    let length = rest.char_indices().find(|next| !goes_on(next)).map_or(rest.len(), |(at, _)| at);
    scanner.at += length;
    &rest[..length]
}
