//! Text that may be no part of the rules: remarks, numbers and full stops.

use super::{Doubt, Remedy, Search, doubt, is_glued};
use crate::grammar::notation::draft::{Part, Piece, Rule};

impl Search<'_> {
    /// A remark or a number after a rule: `| ε  (base case)`, `aSb  % the start`, or `E₁` for a use of `E`.
    pub(super) fn remark(&self, rule: &Rule) -> Option<Doubt> {
        let is_word = |piece: &Piece| piece.bare().is_some_and(|word| word.starts_with(char::is_alphabetic));
        for pieces in rule.alternatives() {
            let is_spaced = pieces.windows(2).any(|pair| !is_glued(&pair[0], &pair[1]));
            for at in 1..pieces.len() {
                let [before, piece] = [&pieces[at - 1], &pieces[at]];
                let Some(text) = piece.bare() else { continue };
                let gap = self.text.get(before.place.end..piece.place.start).unwrap_or_default();
                let is_far = !gap.contains('\n') && (gap.len() >= 3 || gap.contains('\t'));
                let words = pieces[at + 1..].iter().take(3).take_while(|piece| is_word(piece)).count();
                let opens_remark = match text {
                    "," => self.is_lettered && is_condition(&pieces[at + 1..]),
                    "%" | "--" => {
                        !gap.is_empty()
                            && (words >= 2
                                || words == 1
                                    && (is_far || self.is_lettered && pieces[at + 1].place.len() > 3))
                    }
                    ";" | "(" => !gap.is_empty() && words >= 3 || is_far && (words > 0 || self.is_lettered),
                    _ => is_far && self.is_lettered && is_word(piece) && text.len() > 2,
                };
                let is_after_empty = at == 1
                    && (before.part == Part::Empty
                        || before.bare() == Some("λ") && !gap.is_empty() && text == "(");
                let is_subscript = self.text[piece.place.clone()].starts_with(|c| matches!(c, '₀'..='₉'));
                let has_operator = pieces
                    .get(at + 1)
                    .is_some_and(|next| next.bare().is_some() && !is_word(next) && !is_glued(piece, next));
                let is_occurrence =
                    is_subscript || is_spaced && has_operator && gap.is_empty() && matches!(text, "1" | "2");
                if opens_remark || is_after_empty {
                    return Some(doubt(
                        piece,
                        "start a remark",
                        Remedy::Edit("put `//` before it or leave it out"),
                    ));
                } else if before.name().is_some() && is_occurrence {
                    return Some(doubt(piece, "tell two uses of a rule apart", Remedy::Edit("leave it out")));
                }
            }
        }
        None
    }

    pub(super) fn numbered_name(&self, piece: &Piece) -> Option<Doubt> {
        let name = piece.name().filter(|name| self.text[piece.place.clone()] == **name)?;
        let letter = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let digits = &name[letter.len()..];
        (self.heads.contains(letter) && self.terminals.contains_key(digits)).then(|| Doubt {
            place: piece.place.clone(),
            readings: format!("`{name}` may be one rule, or `{letter}` and then `{digits}`"),
            remedy: Remedy::Edit("put a space between them"),
        })
    }

    /// A `;` or a `.` at the very end, and nowhere else. After several rules it must touch what it follows.
    pub(super) fn lone_terminator(&self) -> Option<Doubt> {
        let [.., before, last] = &self.draft.rules.last()?.body[..] else { return None };
        let is_stop = match last.bare() {
            Some(";") => self.draft.rules.len() == 1,
            Some(".") => self.draft.rules.len() == 1 || is_glued(before, last),
            _ => false,
        };
        let is_once = self.draft.pieces().filter(|piece| piece.part == last.part).count() == 1;
        (is_stop && is_once).then(|| doubt(last, "end the rule", Remedy::Edit("leave it out")))
    }
}

/// `n >= 1`.
fn is_condition(pieces: &[Piece]) -> bool {
    let [variable, sign, bound] = pieces else { return false };
    variable.bare().is_some_and(|name| name.starts_with(char::is_lowercase))
        && matches!(sign.bare(), Some(">=" | ">" | "≥" | "<=" | "<" | "≤"))
        && bound.bare().is_some_and(|number| number.starts_with(|c: char| c.is_ascii_digit()))
}
