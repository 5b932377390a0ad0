//! Signs that may be operators of EBNF.

use super::{Doubt, Edit, Part, Piece, QuotedNative, Rule, Search, doubt, is_glued};

pub(in super::super) fn dots(_: &Search<'_>, rule: &Rule) -> Option<Doubt> {
    let pair = rule.body.windows(2).find(|pair| pair[0].name().is_some() && pair[1].bare() == Some("..."))?;
    Some(doubt(&pair[1], "repeat what comes before it", QuotedNative))
}

/// Brackets that hold a bar, or that could be an option or a repeat.
pub(in super::super) fn bracket(search: &Search<'_>, rule: &Rule) -> Option<Doubt> {
    let mut open: Vec<usize> = Vec::new();
    let mut last_bar = 0;
    for (at, piece) in rule.body.iter().enumerate() {
        match piece.bare() {
            None if piece.part == Part::Or => last_bar = at,
            Some("(" | "[" | "{") if !rule.is_alone(at) => open.push(at),
            Some(closer @ (")" | "]" | "}")) if !rule.is_alone(at) => {
                let Some(start) = open.pop() else { continue };
                let inside = &rule.body[start + 1..at];
                let (reading, remedy) = match closer {
                    "}" if is_action(inside) => ("open a semantic action", Edit("leave the action out")),
                    ")" if is_linguists_option(search, &rule.body, start, at) => {
                        ("open an optional part", Edit("write the alternative with it and without"))
                    }
                    _ if last_bar > start => ("open a group with a choice in it", QuotedNative),
                    "]" if may_be_ebnf(search, inside) => ("open an optional part", QuotedNative),
                    "}" if may_be_ebnf(search, inside) => ("open a repeat", QuotedNative),
                    _ => continue,
                };
                return Some(doubt(&rule.body[start], reading, remedy));
            }
            _ => {}
        }
    }
    None
}

/// Whether what stands in braces has an attribute such as `E.val`, a call, or a `$`.
fn is_action(inside: &[Piece]) -> bool {
    inside.windows(2).filter(|pair| is_glued(&pair[0], &pair[1])).any(|pair| {
        let is_attribute = pair[0].name().is_some() && pair[1].bare() == Some(".");
        let is_call =
            matches!(pair[0].bare(), Some("print" | "printf" | "emit")) && pair[1].bare() == Some("(");
        is_attribute || is_call || pair[0].bare() == Some("$")
    })
}

/// `NP → (Det) N`, in a grammar that has no signs but parentheses.
fn is_linguists_option(search: &Search<'_>, body: &[Piece], open: usize, close: usize) -> bool {
    let is_tight = matches!(&body[open..=close], [a, b, c] if is_glued(a, b) && is_glued(b, c));
    let is_after_name = matches!(&body[..=open], [.., a, b] if a.name().is_some() && !is_glued(a, b));
    let is_before_name = matches!(&body[close..], [a, b, ..] if b.name().is_some() && !is_glued(a, b));
    is_tight && (is_after_name || is_before_name) && !search.has_signs && !search.is_lettered
}

/// What starts with a separator or an operator is the tail of a list, in whatever style. Otherwise, an author
/// who writes `ε`, left recursion, or letters for names has no repeats and options.
fn may_be_ebnf(search: &Search<'_>, inside: &[Piece]) -> bool {
    let Some(first) = inside.first() else { return false };
    let is_tail = matches!(first.bare(), Some("," | ";" | "+" | "-" | "*" | "." | "=" | "else"));
    is_tail || !(search.has_empty_word || search.is_left_recursive || search.is_lettered)
}

/// `item*`, `(a b)+`, and `0S1` beside a rule `S1`.
pub(in super::super) fn glued(search: &Search<'_>, rule: &Rule) -> Option<Doubt> {
    let ends_operand = |c: char| c.is_alphanumeric() || ")]}".contains(c);
    for pieces in rule.alternatives() {
        for at in (1..pieces.len()).filter(|&at| is_glued(&pieces[at - 1], &pieces[at])) {
            let (left, right) = (&pieces[at - 1], &pieces[at]);
            let is_repeat = matches!(right.bare(), Some("*" | "+" | "?"))
                && left.bare().is_none_or(|word| word.ends_with(ends_operand));
            let goes_on =
                |next: &Piece| is_glued(right, next) && !matches!(next.bare(), Some(")" | "]" | "}"));
            let is_infix = pieces.get(at + 1).is_some_and(goes_on);
            let is_postfix_operator = rule.recurs(pieces) && left.name().is_some();
            if is_repeat && !is_infix && !is_postfix_operator {
                return Some(doubt(right, "an operator on what comes before it", QuotedNative));
            } else if let Some(doubt) = numbered_name(search, right) {
                return Some(doubt);
            }
        }
    }
    None
}

fn numbered_name(search: &Search<'_>, piece: &Piece) -> Option<Doubt> {
    let name = piece.name().filter(|name| search.text[piece.place.clone()] == **name)?;
    let letter = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &name[letter.len()..];
    (search.heads.contains(letter) && search.terminals.contains_key(digits)).then(|| {
        let readings = format!("`{name}` may be one rule, or `{letter}` and then `{digits}`");
        Doubt::new(&piece.place, &readings, Edit("put a space between them"))
    })
}
