//! Text that may be no part of the rules: remarks, numbers and full stops.

use super::{Doubt, Edit, Part, Piece, Rule, Search, doubt, is_glued};

/// A remark or a number after a rule: `| ε  (base case)`, `aSb  % the start`, or `E₁` for a use of `E`.
pub(in super::super) fn remark(search: &Search<'_>, rule: &Rule) -> Option<Doubt> {
    for pieces in rule.alternatives() {
        let is_spaced = pieces.windows(2).any(|pair| !is_glued(&pair[0], &pair[1]));
        for at in 1..pieces.len() {
            let (before, piece, after) = (&pieces[at - 1], &pieces[at], &pieces[at + 1..]);
            let Some(text) = piece.bare() else { continue };
            let gap = search.gap(before, piece);
            let is_after_lambda = before.bare() == Some("λ") && !gap.is_empty() && text == "(";
            let is_after_empty = at == 1 && (before.part == Part::Empty || is_after_lambda);
            if is_after_empty || opens_remark(search, gap, text, after) {
                return Some(doubt(piece, "start a remark", Edit("put `//` before it or leave it out")));
            }
            let is_subscript = search.text[piece.place.clone()].starts_with(|c| matches!(c, '₀'..='₉'));
            let is_operator =
                |next: &Piece| next.bare().is_some() && !is_word(next) && !is_glued(piece, next);
            let is_index = is_spaced && gap.is_empty() && matches!(text, "1" | "2");
            if before.name().is_some() && (is_subscript || is_index && after.first().is_some_and(is_operator))
            {
                return Some(doubt(piece, "tell two uses of a rule apart", Edit("leave it out")));
            }
        }
    }
    None
}

fn is_word(piece: &Piece) -> bool {
    piece.bare().is_some_and(|word| word.starts_with(char::is_alphabetic))
}

/// Whether the terminal `text` does, between the white space `gap` and the pieces `after`.
fn opens_remark(search: &Search<'_>, gap: &str, text: &str, after: &[Piece]) -> bool {
    let is_far = !gap.contains('\n') && (gap.len() >= 3 || gap.contains('\t'));
    let words = after.iter().take(3).take_while(|piece| is_word(piece)).count();
    match text {
        "," => search.is_lettered && is_condition(after),
        "%" | "--" if gap.is_empty() || words == 0 => false,
        "%" | "--" => words >= 2 || is_far || search.is_lettered && after[0].place.len() > 3,
        ";" | "(" => !gap.is_empty() && words >= 3 || is_far && (words > 0 || search.is_lettered),
        _ => is_far && search.is_lettered && text.starts_with(char::is_alphabetic) && text.len() > 2,
    }
}

/// `n >= 1`.
fn is_condition(pieces: &[Piece]) -> bool {
    let [variable, sign, bound] = pieces else { return false };
    variable.bare().is_some_and(|name| name.starts_with(char::is_lowercase))
        && matches!(sign.bare(), Some(">=" | ">" | "≥" | "<=" | "<" | "≤"))
        && bound.bare().is_some_and(|number| number.starts_with(|c: char| c.is_ascii_digit()))
}

/// A `;` or a `.` at the very end, and nowhere else. After several rules it must touch what it follows.
pub(in super::super) fn lone_terminator(search: &Search<'_>) -> Option<Doubt> {
    let [.., before, last] = &search.draft.rules.last()?.body[..] else { return None };
    let is_stop = match last.bare() {
        Some(";") => search.draft.rules.len() == 1,
        Some(".") => search.draft.rules.len() == 1 || is_glued(before, last),
        _ => false,
    };
    let is_once = search.draft.pieces().filter(|piece| piece.part == last.part).count() == 1;
    (is_stop && is_once).then(|| doubt(last, "end the rule", Edit("leave it out")))
}
