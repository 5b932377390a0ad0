//! A rough reading of a text in an unknown notation: its words, strings and signs, and the style of its
//! rules. It never fails.

use std::{collections::HashSet, ops::Range};

use crate::grammar::notation::{
    bare::{ARROWS, letters::plain_letters},
    draft::Place,
    scanner::closed_on_its_line,
    undefined::is_ranges,
};

/// Signs of several characters. Any other sign is one character.
const SIGNS: [&str; 12] = ["::=", "-->", ":=", "=/", "->", "=>", "<-", "...", "..", "+=", "||", "::"];

/// A class or a name in angle brackets is looked for no further than this.
const LONGEST: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// With any `$`, `%` or `#x` that it starts with.
    Word,
    Angled,
    Quoted,
    /// Square brackets around what can only be characters, such as `[a-z]`.
    Class,
    Sign,
}

pub(super) struct Mark<'t> {
    pub(super) kind: Kind,
    pub(super) text: &'t str,
    pub(super) place: Place,
    /// Whether it touches the mark before it.
    pub(super) is_glued: bool,
    pub(super) starts_line: bool,
}

/// The sign that follows the names of most rules.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Arrow,
    /// `::=` or `:=`.
    Backus,
    Equals,
    Colon,
    /// `<-`.
    LeftArrow,
    Unknown,
}

pub(super) struct Sketch<'t> {
    pub(super) marks: Vec<Mark<'t>>,
    pub(super) style: Style,
    /// For each rule that starts a line, the indices of the marks from its name to the next rule's name.
    pub(super) rules: Vec<Range<usize>>,
    pub(super) names: HashSet<&'t str>,
    /// Whether most rules' names are in angle brackets.
    pub(super) is_angled: bool,
    /// Whether most rules end in `;` or `.`.
    pub(super) is_terminated: bool,
}

impl Mark<'_> {
    pub(super) fn is(&self, sign: &str) -> bool {
        self.kind == Kind::Sign && self.text == sign
    }

    pub(super) fn is_any(&self, signs: &[&str]) -> bool {
        signs.iter().any(|sign| self.is(sign))
    }

    pub(super) fn is_terminator(&self) -> bool {
        self.is_any(&[";", "."])
    }

    pub(super) fn is_number(&self) -> bool {
        self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    pub(super) fn starts_with_digit(&self) -> bool {
        self.text.starts_with(|c: char| c.is_ascii_digit())
    }

    pub(super) fn is_name(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Angled)
    }

    /// The style of the rules in which it would follow the name.
    pub(super) fn style(&self) -> Option<Style> {
        if self.kind != Kind::Sign {
            return None;
        }
        match self.text {
            "::=" | ":=" => Some(Style::Backus),
            "=" | "=/" => Some(Style::Equals),
            ":" => Some(Style::Colon),
            "<-" | "←" => Some(Style::LeftArrow),
            sign if ARROWS.contains(&sign) || plain_letters(sign) == "→" => Some(Style::Arrow),
            _ => None,
        }
    }
}

impl<'t> Sketch<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        let marks = marks(text);
        let heads: Vec<Head> = (0..marks.len()).filter_map(|at| head_at(&marks, at)).collect();
        let count = |style: Style| heads.iter().filter(|head| head.style == style).count();
        // Of styles that are as common, the first one's wins, but a colon may only end a title.
        let mut style = heads.first().map_or(Style::Unknown, |head| head.style);
        for other in [Style::Arrow, Style::Backus, Style::Equals, Style::Colon, Style::LeftArrow] {
            if count(other) > count(style)
                || count(other) == count(style) && style == Style::Colon && other == Style::Arrow
            {
                style = other;
            }
        }
        let heads: Vec<&Head> = heads.iter().filter(|head| head.style == style).collect();
        let ends = heads.iter().skip(1).map(|head| head.line).chain([marks.len()]);
        let terminated = ends.filter(|&end| end > 0 && marks[end - 1].is_terminator()).count();
        let is_terminated = 2 * terminated > heads.len();
        let ends = heads.iter().skip(1).map(|head| head.name).chain([marks.len()]);
        let rules = heads.iter().zip(ends).map(|(head, end)| head.name..end).collect();
        let names = heads.iter().map(|head| marks[head.name].text).collect();
        let angled = heads.iter().filter(|head| marks[head.name].kind == Kind::Angled).count();
        Self { marks, style, rules, names, is_angled: 2 * angled > heads.len(), is_terminated }
    }

    pub(super) fn has(&self, sign: &str) -> bool {
        self.marks.iter().any(|mark| mark.is(sign))
    }

    /// Each mark with the next.
    pub(super) fn pairs(&self) -> impl Iterator<Item = (&Mark<'t>, &Mark<'t>)> {
        self.marks.windows(2).map(|pair| (&pair[0], &pair[1]))
    }

    pub(super) fn strings(&self) -> impl Iterator<Item = &Mark<'t>> {
        self.marks.iter().filter(|mark| mark.kind == Kind::Quoted)
    }

    /// Whether it is in the style of textbooks or of BNF, in which terminals are often left unquoted.
    pub(super) fn is_bare_style(&self) -> bool {
        self.style == Style::Arrow || self.is_angled
    }
}

struct Head {
    /// The indices of the first mark of its line, and of its name.
    line: usize,
    name: usize,
    style: Style,
}

/// The head of a rule, if one is on the line that starts at this mark. Its name may have several words,
/// a number or a sign before it, and a type or a label after it.
fn head_at(marks: &[Mark<'_>], line: usize) -> Option<Head> {
    const MOST_MARKS: usize = 12;
    if !marks[line].starts_line || marks[line].is(";") || marks[line].is("|") {
        return None;
    }
    let mut name = None;
    for (at, mark) in marks.iter().enumerate().skip(line).take(MOST_MARKS) {
        // The `r1:` of `r1: E → T`. lark writes `rule: part -> alias`, but in small letters.
        let is_numbering = at == line + 1
            && mark.is(":")
            && marks[line].text.contains(|c: char| c.is_uppercase() || c.is_ascii_digit())
            && marks.get(at + 2).is_some_and(|arrow| arrow.style() == Some(Style::Arrow));
        if is_numbering {
            name = None;
        } else if let Some(style) = mark.style() {
            // `label:operand` and `label=operand` are common on the later lines of a rule.
            let is_indented_label = mark.is_glued
                && matches!(style, Style::Colon | Style::Equals)
                && marks.get(at + 1).is_some_and(|next| next.is_glued)
                && line > 0
                && !marks[line - 1].is_terminator();
            return Some(Head { line, name: name.filter(|_| !is_indented_label)?, style });
        } else if at > line && mark.starts_line || mark.is("|") {
            return None;
        } else if mark.is_name() && !mark.starts_with_digit() {
            name = name.or(Some(at));
        }
    }
    None
}

fn marks(text: &str) -> Vec<Mark<'_>> {
    let last_closers = [("/*", text.rfind("*/"), "*/"), ("(*", text.rfind("*)"), "*)")];
    let mut marks: Vec<Mark<'_>> = Vec::new();
    let mut starts_line = true;
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let comment =
            last_closers.iter().find(|(opener, last, _)| rest.starts_with(opener) && *last > Some(at + 1));
        if c.is_whitespace() || c == '\u{FEFF}' {
            starts_line |= matches!(c, '\n' | '\r');
            at += c.len_utf8();
        } else if let Some((_, _, closer)) = comment {
            at += rest[2..].find(closer).map_or(2, |length| length + 4);
        } else if rest.starts_with("//")
            || c == '#' && !is_code_point(rest)
            || c == ';' && starts_line && is_prose(rest)
        {
            at += rest.find(['\n', '\r']).unwrap_or(rest.len());
        } else {
            let (kind, length) = mark(rest, c);
            let is_glued = marks.last().is_some_and(|last| last.place.end == at);
            marks.push(Mark { kind, text: &rest[..length], place: at..at + length, is_glued, starts_line });
            starts_line = false;
            at += length;
        }
    }
    marks
}

/// Whether a line that starts with `;` is a comment, and not the end of a rule.
fn is_prose(rest: &str) -> bool {
    rest[1..].trim_start_matches([' ', '\t', ';']).starts_with(char::is_alphanumeric)
}

/// Whether `text` opens with a backslash in quotes, as notations without escapes write it.
pub(super) fn is_lone_backslash(text: &str) -> bool {
    let Some(after) = text.strip_prefix(r#""\""#).or_else(|| text.strip_prefix(r"'\'")) else { return false };
    let is_closed_at_once =
        after.chars().nth(1) == text.chars().next() && after.chars().nth(2).is_none_or(char::is_whitespace);
    after.chars().next().is_none_or(|c| c.is_whitespace() || ",;|)]}.".contains(c)) && !is_closed_at_once
}

/// `#x20`.
pub(super) fn is_code_point(text: &str) -> bool {
    let Some(digits) = text.strip_prefix("#x") else { return false };
    let after = digits.trim_start_matches(|c: char| c.is_ascii_hexdigit());
    after.len() < digits.len() && !after.starts_with(char::is_alphanumeric)
}

fn mark(rest: &str, first: char) -> (Kind, usize) {
    let is_letter = |c: char| c.is_alphanumeric() || matches!(c, '_' | '$');
    let closer =
        |closers: &[char]| rest.char_indices().take(LONGEST).skip(1).find(|(_, c)| closers.contains(c));
    if is_lone_backslash(rest) {
        return (Kind::Quoted, 3);
    }
    if matches!(first, '"' | '\'')
        && let Some(length) = closed_on_its_line(&rest[1..], first)
    {
        return (Kind::Quoted, length + 1);
    }
    if let ('“' | '‘', Some((at, c @ ('”' | '’' | '“' | '‘')))) = (first, closer(&['”', '’', first, '\n']))
    {
        return (Kind::Quoted, at + c.len_utf8());
    }
    if let ('<' | '⟨', Some((at, c @ ('>' | '⟩')))) = (first, closer(&['<', '>', '⟩', '\n', '|']))
        && rest[first.len_utf8()..].trim_start().starts_with(is_letter)
    {
        return (Kind::Angled, at + c.len_utf8());
    }
    if let ('[', Some((at, ']'))) = (first, closer(&[']', '\n']))
        && is_class(&rest[1..at])
    {
        return (Kind::Class, at + 1);
    }
    if is_letter(first) || matches!(first, '%' | '#') && rest[1..].starts_with(is_letter) {
        let goes_on =
            |&(at, c): &(usize, char)| is_letter(c) || c == '-' && rest[at + 1..].starts_with(is_letter);
        let length = rest.char_indices().skip(1).find(|next| !goes_on(next)).map_or(rest.len(), |(at, _)| at);
        // Primes follow a capital, or end a name.
        let after = rest[length..].trim_start_matches(['\'', '′', '’']);
        let is_prime = rest[..length].ends_with(char::is_uppercase)
            || after.chars().next().is_none_or(char::is_whitespace);
        return (Kind::Word, if is_prime { rest.len() - after.len() } else { length });
    }
    let sign = SIGNS.iter().find(|sign| rest.starts_with(**sign));
    (Kind::Sign, sign.map_or(first.len_utf8(), |sign| sign.len()))
}

/// Whether what stands in square brackets can only be characters, and not an optional part.
fn is_class(inside: &str) -> bool {
    let is_both_cases = matches!(inside.as_bytes(), [a, b] if a != b && a.eq_ignore_ascii_case(b));
    let has_quote = inside.contains(['"', '\'']);
    let has_code = inside.contains('\\') || inside.contains("#x");
    inside.starts_with('^') && inside.len() > 1
        || is_both_cases
        || is_ranges(inside) && !inside.trim_start().starts_with(['"', '\'', '<'])
        || has_code && !has_quote
}
