//! Settles the notation of a text that is a well-formed native grammar. Such a text may be a stored one, so
//! it is never refused.
//!
//! | The clues say | Read as | With a warning |
//! |---|---|---|
//! | native | native | no |
//! | two readings, or a notation that is not read | native | yes |
//! | another notation, which gives the same grammar | the other | no |
//! | another, and the native grammar has no terminals or no sentences | the other | no |
//! | another, which has faults, or against which the text has a proof | native | yes |
//! | another, otherwise | the other | yes; only a note if the native grammar has a cycle |

use std::collections::HashSet;

use super::{Choice, Judge, doubt::Objection};
use crate::{
    diagnostic::Severity,
    grammar::{
        Complaint, Grammar, Symbol,
        notation::{
            Caller, Notation,
            draft::{Draft, Part, Piece, Place, Rule},
            lower,
        },
    },
};

impl Judge<'_> {
    /// `native` is the text's native reading, and `by_clues` is what would be done with any other text.
    pub(super) fn settle(&self, native: &Grammar, by_clues: Result<Notation, Objection>) -> Choice {
        match by_clues {
            Ok(Notation::Native) => Choice::sure(Notation::Native),
            Ok(other) => self.native_or(other, native),
            Err(objection) => self.in_spite_of(objection, Notation::Native),
        }
    }

    fn native_or(&self, other: Notation, native: &Grammar) -> Choice {
        let draft = other.draft(self.text, self.options);
        let rival = lower::grammar(&draft, self.options).ok().map(|lowered| lowered.grammar);
        let terminals = used_terminals(native);
        if let Some(rival) = &rival {
            let is_senseless = native.is_empty() || terminals.is_empty() && !rival.is_empty();
            if is_senseless || rival.to_string() == native.to_string() {
                return Choice::sure(other);
            }
        }
        let Some(place) = self.clue_to(other) else {
            return self.in_spite_of(self.two_notations(0..0, other), Notation::Native);
        };
        // An author who has a way to write a terminal does not also leave it bare.
        let spells_a_sign = draft.pieces().filter_map(Piece::bare).any(|sign| {
            !sign.starts_with(char::is_alphanumeric)
                && native.terminal(sign).is_some_and(|terminal| terminals.contains(&terminal))
        });
        let has_cycle = has_cycle(native);
        let has_proof = spells_a_sign
            || self.names_a_sign(native) && !has_cycle
            || self.starts_true_rule(&place, native)
            || other != Notation::Antlr && has_sure_operator(&self.native);
        let objection = self.two_notations(place, other);
        if rival.is_none() || has_proof {
            self.in_spite_of(objection, Notation::Native)
        } else if has_cycle {
            self.remarked(objection, other, Severity::Note)
        } else {
            self.in_spite_of(objection, other)
        }
    }

    /// Whether it writes `Plus` for the token `+`, and so would not write `(` for a token.
    fn names_a_sign(&self, native: &Grammar) -> bool {
        let heads = self.native.heads();
        let names = self.native.pieces().filter_map(Piece::name).filter(|name| !heads.contains(name));
        let is_sign = |text: &String| text.chars().all(|c| c.is_ascii_punctuation());
        names
            .filter_map(|name| native.vocabulary().by_name(name))
            .any(|terminal| native.terminals()[terminal].texts.iter().any(is_sign))
    }

    /// The sign that speaks for `other`.
    fn clue_to(&self, other: Notation) -> Option<Place> {
        if other == Notation::Antlr
            && let Some(label) = self.alternative_label()
        {
            return Some(label);
        }
        let found = self.native_doubt(true).filter(|found| found.is_senseless || found.is_group)?;
        Some(found.doubt.place)
    }

    /// Whether the sign at `place` defines a rule that is meant as one: it stands at the margin, or the
    /// grammar needs it.
    fn starts_true_rule(&self, place: &Place, native: &Grammar) -> bool {
        let rules = &self.native.rules;
        let Some(at) = rules.iter().rposition(|rule| rule.name.place.end <= place.start) else {
            return false;
        };
        let name = &rules[at].name;
        let is_definer = self.sketch.marks.iter().any(|mark| mark.place == *place && mark.style().is_some());
        if !is_definer || at == 0 {
            return false;
        }
        if self.text[..name.place.start].ends_with(['\n', '\r']) {
            return true;
        }
        let is_only_rule = rules.iter().filter(|rule| rule.name.text == name.text).count() == 1;
        let opens_alternative = rules[at - 1].body.last().is_none_or(|piece| piece.part == Part::Or);
        let reachable = native.reachable();
        let is_needed = (0..native.count()).any(|rule| reachable[rule] && native.name(rule) == name.text);
        is_only_rule && is_needed && !opens_alternative
    }

    fn two_notations(&self, place: Place, other: Notation) -> Objection {
        let message = format!("the text has two readings: as {other}, and as {}", Notation::Native);
        let help = format!(
            "for the first, give {}; for the second, give {}",
            self.options.choosing(other),
            self.options.choosing(Notation::Native)
        );
        Objection::Sign(Complaint::error(place, message).help(help))
    }

    fn in_spite_of(&self, objection: Objection, notation: Notation) -> Choice {
        // In a build a warning may be denied. A sign that is misread leaves its token unused, and that has a
        // warning already.
        let is_mild = self.options.caller == Caller::Derive && matches!(objection, Objection::Sign(_));
        self.remarked(
            objection,
            notation,
            if is_mild { Severity::Note } else { Severity::Warning("notation") },
        )
    }

    fn remarked(&self, objection: Objection, notation: Notation, severity: Severity) -> Choice {
        let doubt = Complaint { severity, ..objection.into_complaint() };
        let silencer = self.options.choosing(notation);
        let doubt = doubt.note(format!("it is read as {notation}; {silencer} says so, and silences this"));
        Choice { notation, doubt: Some(doubt) }
    }
}

fn used_terminals(grammar: &Grammar) -> HashSet<usize> {
    let mut terminals = HashSet::new();
    for symbol in grammar.productions().iter().flat_map(|production| &production.body) {
        if let Symbol::Terminal(terminal) = symbol {
            terminals.insert(*terminal);
        }
    }
    terminals
}

/// `F -> (E)` closes a cycle if its parentheses only group.
fn has_cycle(native: &Grammar) -> bool {
    native.check(&["ambiguous"], 0).iter().any(|warning| warning.severity == Severity::Warning("cycles"))
}

/// Whether some sign would make no sense as a terminal: a bar inside brackets, or a repeat that ends an
/// alternative and is not a postfix operator on the rule itself, as in `R -> R *`.
fn has_sure_operator(native: &Draft) -> bool {
    native.rules.iter().any(|rule| has_inner_bar(rule) || has_last_repeat(rule))
}

fn has_inner_bar(rule: &Rule) -> bool {
    let mut depth = 0;
    for piece in &rule.body {
        match piece.part {
            Part::Open(_) => depth += 1,
            Part::Close(_) => depth -= 1,
            Part::Or if depth > 0 => return true,
            _ => {}
        }
    }
    false
}

fn has_last_repeat(rule: &Rule) -> bool {
    rule.alternatives().any(|pieces| match pieces {
        [first, .., last] => matches!(last.part, Part::Repeat(_)) && first.name() != Some(&rule.name.text),
        _ => false,
    })
}
