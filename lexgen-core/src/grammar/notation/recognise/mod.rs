//! Chooses the notation of a text, or refuses a text that no reader would take as its author meant.
//!
//! [`tables`] holds every clue, in order. [`case`] is what they look at, and the other modules hold their
//! tests. A well-formed native grammar is never refused: [`well_formed`] has the last word on those.

mod bare_doubts;
mod case;
mod clues;
mod doubt;
mod foreign;
mod native_doubts;
mod sketch;
mod tables;
#[cfg(test)]
mod tests;
mod well_formed;

use super::{Notation, ReadOptions, lower};
use crate::grammar::Complaint;
use case::{Case, Fit};
use doubt::Objection;
use tables::{NOTATIONS, VETOES, Verdict};

pub(super) struct Choice {
    pub(super) notation: Notation,
    /// What speaks against it.
    pub(super) doubt: Option<Complaint>,
}

impl Choice {
    pub(super) fn sure(notation: Notation) -> Self {
        Self { notation, doubt: None }
    }
}

pub(super) fn notation(text: &str, options: &ReadOptions) -> Result<Choice, Complaint> {
    let case = Case::new(text, options);
    let by_clues = by_clues(&case);
    if case.native_fit == Fit::Whole
        && let Ok(native) = lower::grammar(&case.native, options)
    {
        return Ok(well_formed::settle(&case, &native.grammar, by_clues));
    }
    by_clues.map(Choice::sure).map_err(Objection::into_complaint)
}

/// What is done with a text that is not a well-formed native grammar.
fn by_clues(case: &Case<'_>) -> Result<Notation, Objection> {
    let clue = case.rows(NOTATIONS).find(|clue| (clue.test)(case));
    let (notation, objection) = match clue.map_or(Verdict::Likely(Notation::Native), |clue| clue.verdict) {
        Verdict::Declared(notation) => return Ok(notation),
        Verdict::Likely(notation) => (notation, None),
        Verdict::Bare => (case.bare_notation(), bare_doubts::objection(case)),
        Verdict::Refused(objection) => (Notation::Native, objection(case)),
    };
    match objection.or_else(|| case.rows(VETOES).find_map(|veto| (veto.test)(case))) {
        Some(objection) => Err(objection),
        None => Ok(notation),
    }
}
