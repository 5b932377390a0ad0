//! Positions and indentation, worked out afresh for each token from the whole text.

use lexgen::{Span, indent::Role, position::Position};

use crate::{Lexeme, oracle::Match};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Placed {
    pub(crate) name: String,
    pub(crate) span: Span,
    position: Option<Position>,
}

impl Placed {
    pub(crate) fn new((name, span): Lexeme, position: Option<Position>) -> Self {
        Self { name, span, position }
    }

    /// Columns count UTF-16 units.
    fn at(text: &str, name: &str, span: Span) -> Self {
        let bytes = text.as_bytes();
        let ends: Vec<usize> = (0..span.start)
            .filter(|&at| bytes[at] == b'\n' || bytes[at] == b'\r' && !bytes[at..].starts_with(b"\r\n"))
            .collect();
        let line = ends.last().map_or(0, |end| end + 1)..span.start;
        let before = text.char_indices().filter(|(at, _)| line.contains(at));
        let position =
            Position { line: 1 + ends.len(), column: 1 + before.map(|(_, c)| c.len_utf16()).sum::<usize>() };
        Self { name: name.to_owned(), span, position: Some(position) }
    }
}

pub(crate) fn placed(text: &str, lexemes: &[Lexeme]) -> Vec<Placed> {
    lexemes.iter().map(|(name, span)| Placed::at(text, name, span.clone())).collect()
}

/// The white space that begins the line of `at`, or the first of the lines joined to it after `floor`.
fn margin(text: &[u8], at: usize, floor: usize) -> Span {
    let of_line = |end: usize| {
        let start = text[..end].iter().rposition(|byte| b"\r\n".contains(byte)).map_or(0, |at| at + 1);
        start..start + text[start..end].iter().take_while(|byte| b" \t\x0C".contains(byte)).count()
    };
    let own = of_line(at);
    let mut first = own.clone();
    while first.start > 0 {
        let end = first.start - if text[..first.start].ends_with(b"\r\n") { 2 } else { 1 };
        let above = of_line(end);
        if text[above.end..end] != *b"\\" {
            break;
        }
        first = above;
    }
    if first.end >= floor { first } else { own }
}

/// Each comment, from the first of its bytes that is not white space to the last.
fn comments(text: &[u8], matches: &[Match], role_of: fn(&str) -> Role) -> Vec<Span> {
    let mut comments = Vec::new();
    let mut open: Option<Span> = None;
    let mut home = (0, 1);
    for Match { name, span, modes } in matches {
        if name.as_ref().is_none_or(|name| name != "!error" && role_of(name) == Role::Comment) {
            for at in span.clone().filter(|&at| !text[at].is_ascii_whitespace()) {
                open.get_or_insert(at..at).end = at + 1;
            }
        } else {
            home = *modes;
        }
        if *modes == home {
            comments.extend(open.take());
        }
    }
    comments
}

/// The place whose line gives a token at `at` its margin: the start of any comment that ends on its line.
fn anchor(text: &[u8], mut at: usize, comments: &[Span]) -> usize {
    for comment in comments.iter().rev() {
        let line = text[..at].iter().rposition(|byte| b"\r\n".contains(byte)).map_or(0, |end| end + 1);
        if comment.start < line && line < comment.end && text[line..comment.end].trim_ascii() != b"\\" {
            at = comment.start;
        }
    }
    at
}

/// The width with tabs of 8, and with tabs of 1.
fn widths(margin: &[u8]) -> (usize, usize) {
    (
        margin.iter().fold(0, |width, &byte| if byte == b'\t' { width / 8 * 8 + 8 } else { width + 1 }),
        margin.len(),
    )
}

pub(crate) fn marks(text: &str, matches: &[Match], role_of: fn(&str) -> Role) -> Vec<Placed> {
    let comments = comments(text.as_bytes(), matches, role_of);
    let token = |found: &Match| Some(Placed::at(text, found.name.as_ref()?, found.span.clone()));
    let tokens: Vec<Placed> = matches.iter().filter_map(token).collect();
    let mut marks = Vec::new();
    let mut add = |name: &str, span: &Span| marks.push(Placed::at(text, name, span.clone()));
    let mut blocks = vec![(0, 0)];
    let mut brackets = 0usize;
    let mut has_code = false;
    let mut floor = 0;
    for Placed { name, span, .. } in tokens.iter().filter(|token| !token.span.is_empty()) {
        let role = if name == "!error" { Role::Code } else { role_of(name) };
        if role == Role::Newline {
            floor = span.end;
            if has_code && brackets == 0 {
                add("Newline", span);
                has_code = false;
            }
            continue;
        }
        if role != Role::Comment && !has_code {
            has_code = true;
            let margin = margin(text.as_bytes(), anchor(text.as_bytes(), span.start, &comments), floor);
            let (wide, narrow) = widths(&text.as_bytes()[margin.clone()]);
            let outer = blocks[blocks.len() - 1];
            if wide > outer.0 {
                blocks.push((wide, narrow));
                add("Indent", &(span.start..span.start));
            }
            while blocks.len() > 1 && wide <= blocks[blocks.len() - 2].0 {
                blocks.pop();
                add("Dedent", &(span.start..span.start));
            }
            let block = blocks[blocks.len() - 1];
            if wide != block.0 {
                add("!dedent", &margin);
            } else if narrow != block.1 || wide > outer.0 && narrow <= outer.1 {
                add("!tabs", &margin);
            }
        }
        brackets =
            (brackets + usize::from(role == Role::Open)).saturating_sub(usize::from(role == Role::Close));
        add(name, span);
    }
    let end = text.len()..text.len();
    if has_code {
        add("Newline", &end);
    }
    for _ in 1..blocks.len() {
        add("Dedent", &end);
    }
    marks.extend(tokens.iter().filter(|token| token.span.is_empty()).cloned());
    marks
}
