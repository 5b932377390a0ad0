//! Settles the notation of a text that is a well-formed native grammar. Such a text may be a stored one, so
//! it is never refused. The first row that holds wins:
//!
//! | The clues say | Read as | With a warning |
//! |---|---|---|
//! | native | native | no |
//! | two readings, or a notation that is not read | native | yes |
//! | another notation, which gives the same grammar | the other | no |
//! | another, and the native grammar has no terminals or no sentences | the other | no |
//! | another, which has faults, or no sign for it, or a proof against it | native | yes |
//! | another, otherwise | the other | yes; only a note if the native grammar has a cycle |
//!
//! So these are native, with a warning: `<call> → "f" (<arg>)` (a group, or two terminals),
//! `<list> ::= <item> , <list>` (a sequence, or a comma), `list = item *("," item)` (or ABNF), and
//! `ws ::= #x20` (a comment, or the W3C's EBNF). These are not, and a warning or a note says how to get the
//! native reading:
//!
//! | Text | Read as | Unless |
//! |---|---|---|
//! | `E -> E + T` beside quoted terminals | textbook or BNF | it also has `"+"`, or plain EBNF such as `(a \| b)` |
//! | `F -> (E)` without quotes, over a lexer with those tokens | textbook or BNF | it writes signs by their tokens' names |
//! | `<a> ::= <b> = <c>`, or `e : l=t ;` | BNF, textbook or ANTLR | it needs the rule that `=` would start |
//! | `s : 'a' # One \| 'b' # Two ;` | ANTLR | |

use std::collections::HashSet;

use super::{
    Choice,
    case::Case,
    clues::place_of_label,
    doubt::{Doubt, Objection, Remedy},
    native_doubts::{self, Weight},
};
use crate::diagnostic::Severity;
use crate::grammar::notation::draft::{Draft, Part, Piece, Place, Rule};
use crate::grammar::notation::{Caller, lower};
use crate::grammar::{Complaint, Grammar, Notation};

/// `native` is the text's native reading, and `by_clues` is what would be done with any other text.
pub(super) fn settle(case: &Case<'_>, native: &Grammar, by_clues: Result<Notation, Objection>) -> Choice {
    let other = match by_clues {
        Ok(Notation::Native) => return Choice::sure(Notation::Native),
        Err(objection) => return warned(case, Notation::Native, objection),
        Ok(other) => other,
    };
    let draft = other.draft(case.text, case.options);
    let rival = lower::grammar(&draft, case.options).ok().map(|lowered| lowered.grammar);
    if let Some(rival) = &rival {
        let is_senseless = native.is_empty() || native.used_terminals().next().is_none() && !rival.is_empty();
        if is_senseless || rival.to_string() == native.to_string() {
            return Choice::sure(other);
        }
    }
    let readings = format!("as {other}, and as {}", Notation::Native);
    let doubt = |place: &Place| Doubt::new(place, &readings, Remedy::Native).objection(other, case.options);
    let Some(sign) = sign_of(case, other) else { return warned(case, Notation::Native, doubt(&(0..0))) };
    let has_cycle = has_cycle(native);
    let has_proof = spells_a_sign(native, &draft)
        || names_a_sign(case, native) && !has_cycle
        || starts_true_rule(case, native, &sign)
        || other != Notation::Antlr && case.native.rules.iter().any(has_sure_operator);
    if rival.is_none() || has_proof {
        warned(case, Notation::Native, doubt(&sign))
    } else if has_cycle {
        remarked(case, other, doubt(&sign), Severity::Note)
    } else {
        warned(case, other, doubt(&sign))
    }
}

/// The sign that speaks for `other`.
fn sign_of(case: &Case<'_>, other: Notation) -> Option<Place> {
    let label = if other == Notation::Antlr { place_of_label(case) } else { None };
    let doubt = native_doubts::find(case).filter(|doubt| doubt.clue.verdict != Weight::Slight);
    label.or(doubt.map(|doubt| doubt.place))
}

fn warned(case: &Case<'_>, notation: Notation, objection: Objection) -> Choice {
    // In a build a warning may be denied. A sign that is misread leaves its token unused, and that has a
    // warning already.
    let is_mild = case.options.caller == Caller::Derive && matches!(objection, Objection::Sign(_));
    remarked(case, notation, objection, if is_mild { Severity::Note } else { Severity::Warning("notation") })
}

fn remarked(case: &Case<'_>, notation: Notation, objection: Objection, severity: Severity) -> Choice {
    let doubt = Complaint { severity, ..objection.into_complaint() };
    let silencer = case.options.choosing(notation);
    let doubt = doubt.note(format!("it is read as {notation}; {silencer} says so, and silences this"));
    Choice { notation, doubt: Some(doubt) }
}

/// An author who has a way to write a terminal does not also leave it bare.
fn spells_a_sign(native: &Grammar, other: &Draft) -> bool {
    let used: HashSet<usize> = native.used_terminals().collect();
    other.pieces().filter_map(Piece::bare).any(|sign| {
        !sign.starts_with(char::is_alphanumeric)
            && native.terminal(sign).is_some_and(|terminal| used.contains(&terminal))
    })
}

/// Whether it writes `Plus` for the token `+`, and so would not write `(` for a token.
fn names_a_sign(case: &Case<'_>, native: &Grammar) -> bool {
    let heads = case.native.heads();
    let names = case.native.pieces().filter_map(Piece::name).filter(|name| !heads.contains(name));
    let mut tokens = names.filter_map(|name| native.names.vocabulary.by_name(name));
    let is_sign = |text: &String| text.chars().all(|c| c.is_ascii_punctuation());
    tokens.any(|token| native.terminals()[token].texts.iter().any(is_sign))
}

/// Whether `sign` defines a rule that is meant as one: it stands at the margin, or the grammar needs it.
fn starts_true_rule(case: &Case<'_>, native: &Grammar, sign: &Place) -> bool {
    let rules = &case.native.rules;
    let Some(at) = rules.iter().rposition(|rule| rule.name.place.end <= sign.start) else { return false };
    let name = &rules[at].name;
    let is_definer = case.sketch.marks.iter().any(|mark| mark.place == *sign && mark.style().is_some());
    if !is_definer || at == 0 {
        return false;
    }
    if case.text[..name.place.start].ends_with(['\n', '\r']) {
        return true;
    }
    let is_only_rule = rules.iter().filter(|rule| rule.name.text == name.text).count() == 1;
    let opens_alternative = rules[at - 1].body.last().is_none_or(|piece| piece.part == Part::Or);
    let is_needed = native.reachable().iter().any(|&rule| native.name(rule) == name.text);
    is_only_rule && is_needed && !opens_alternative
}

/// Whether some sign would make no sense as a terminal: a bar inside brackets, or a repeat that ends an
/// alternative and is not a postfix operator on the rule itself, as in `R -> R *`.
fn has_sure_operator(rule: &Rule) -> bool {
    let mut depth = 0;
    for piece in &rule.body {
        match piece.part {
            Part::Open(_) => depth += 1,
            Part::Close(_) => depth -= 1,
            Part::Or if depth > 0 => return true,
            _ => {}
        }
    }
    let ends_in_repeat = |pieces: &[Piece]| matches!(pieces, [_, .., Piece { part: Part::Repeat(_), .. }]);
    rule.alternatives().any(|pieces| ends_in_repeat(pieces) && !rule.recurs(pieces))
}

/// `F -> (E)` closes a cycle if its parentheses only group.
fn has_cycle(native: &Grammar) -> bool {
    native.check(&["ambiguous"], 0).iter().any(|warning| warning.severity == Severity::Warning("cycles"))
}
