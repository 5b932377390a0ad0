//! Signs that may be operators of EBNF.

use super::{Doubt, Remedy, Search, doubt, is_glued};
use crate::grammar::notation::draft::{Part, Piece, Rule};

impl Search<'_> {
    /// Brackets that hold a bar, or that could be an option or a repeat.
    pub(super) fn bracket(&self, rule: &Rule) -> Option<Doubt> {
        let mut open: Vec<usize> = Vec::new();
        let mut last_bar = 0;
        for (at, piece) in rule.body.iter().enumerate() {
            if piece.part == Part::Or {
                last_bar = at;
            }
            match piece.bare() {
                Some("(" | "[" | "{") if !rule.is_alone(at) => open.push(at),
                Some(closer @ (")" | "]" | "}")) if !rule.is_alone(at) => {
                    let Some(start) = open.pop() else { continue };
                    let opener = &rule.body[start];
                    if closer == "}" && is_action(&rule.body[start + 1..at]) {
                        return Some(doubt(
                            opener,
                            "open a semantic action",
                            Remedy::Edit("leave the action out"),
                        ));
                    } else if closer == ")" && self.is_linguists_option(&rule.body, start, at) {
                        return Some(doubt(
                            opener,
                            "open an optional part",
                            Remedy::Edit("write the alternative with it and without"),
                        ));
                    } else if last_bar > start {
                        return Some(doubt(opener, "open a group with a choice in it", Remedy::QuotedNative));
                    } else if closer != ")" && self.may_be_ebnf(&rule.body[start + 1..at]) {
                        let meaning = if closer == "]" { "open an optional part" } else { "open a repeat" };
                        return Some(doubt(opener, meaning, Remedy::QuotedNative));
                    }
                }
                _ => {}
            }
        }
        None
    }

    /// `NP → (Det) N`, in a grammar that has no signs but parentheses.
    fn is_linguists_option(&self, body: &[Piece], open: usize, close: usize) -> bool {
        let is_tight =
            close == open + 2 && body[open..=close].windows(2).all(|pair| is_glued(&pair[0], &pair[1]));
        let is_apart = |left: &Piece, right: &Piece| !is_glued(left, right);
        let has_neighbour =
            body[..open].last().is_some_and(|left| left.name().is_some() && is_apart(left, &body[open]))
                || body
                    .get(close + 1)
                    .is_some_and(|right| right.name().is_some() && is_apart(&body[close], right));
        is_tight && has_neighbour && !self.has_signs && !self.is_lettered
    }

    /// What starts with a separator or an operator is the tail of a list, in whatever style.
    fn may_be_ebnf(&self, inside: &[Piece]) -> bool {
        let is_joint = |piece: &Piece| {
            piece.bare().is_some_and(|word| [",", ";", "+", "-", "*", ".", "=", "else"].contains(&word))
        };
        match inside {
            [] => false,
            [first, ..] if is_joint(first) => true,
            _ => !self.is_without_ebnf,
        }
    }

    /// `item*`, `(a b)+`, and `0S1` beside a rule `S1`.
    pub(super) fn glued(&self, rule: &Rule) -> Option<Doubt> {
        for pieces in rule.alternatives() {
            let is_recursive = pieces.first().and_then(Piece::name) == Some(&rule.name.text);
            for (at, pair) in pieces.windows(2).enumerate().filter(|(_, pair)| is_glued(&pair[0], &pair[1])) {
                let [left, right] = pair else { continue };
                let is_operand = !matches!(left.bare(), Some(word) if !word.ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c)));
                let is_infix = pieces.get(at + 2).is_some_and(|next| {
                    is_glued(right, next) && !matches!(next.bare(), Some(")" | "]" | "}"))
                });
                let is_postfix_operator = is_recursive && left.name().is_some();
                if matches!(right.bare(), Some("*" | "+" | "?"))
                    && is_operand
                    && !is_infix
                    && !is_postfix_operator
                {
                    return Some(doubt(right, "an operator on what comes before it", Remedy::QuotedNative));
                } else if let Some(doubt) = self.numbered_name(right) {
                    return Some(doubt);
                }
            }
        }
        None
    }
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
