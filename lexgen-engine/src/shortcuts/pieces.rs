//! The plan for cutting input into pieces, and its stored form.
//!
//! A *piece* is a run of word bytes, a run of signs, a lead with its tail, or one other byte that is
//! not blank. Most tokens of a program are exactly one piece. Whatever is left of a piece when the
//! cursor stands inside it is a piece too.

use super::keywords::{Folding, Keywords};
use crate::packed::{Reader, write_section};

/// The first byte of a plan in this format. Give a changed format a new number: stored lexers then
/// lose this shortcut, and keep their tokens.
const FORMAT: u8 = 3;

/// The same layout, in plans that were not checked against their automaton. One that folds letter case
/// may end a keyword where a longer token goes on, so it is ignored.
const UNCHECKED_FORMAT: u8 = 2;

/// How to cut the input of one mode.
#[derive(Clone, Copy, Debug)]
pub struct Pieces<'p> {
    /// The bytes to skip, as inclusive ranges.
    pub blank: &'p [[u8; 2]],
    /// The bytes that make up words.
    pub word: &'p [[u8; 2]],
    /// The bytes that make up operators of several bytes.
    pub sign: &'p [[u8; 2]],
    /// The bytes that take a run of `tail` with them, as a line break may take the indentation after it.
    pub lead: &'p [[u8; 2]],
    /// The bytes of that run, which are then not blank.
    pub tail: &'p [[u8; 2]],
    /// Whether a non-ASCII character is one piece, not one for each of its bytes.
    pub whole_chars: bool,
    /// 32 bits for each byte, for a piece that begins with it and is no keyword. Those of the keywords'
    /// slots follow, with every bit inverted. The low half is the action, and the high half has a bit for
    /// the bytes with which the match could go on.
    pub entries: &'p [u8],
    /// 32 bits for each byte that can come after a piece. The low half is all ones, and the high half has
    /// the bits of the sets that it is in. So with an entry it gives the action, or a larger number.
    pub groups: &'p [u8; 1024],
    /// 16 bits for each of the lowest bits of that high half: an action that leaves a choice. Such a bit
    /// says that the match ends here, but may not have the entry's action.
    pub choices: &'p [u8],
    /// The words and the runs of signs that have actions of their own.
    pub keywords: Option<Keywords<'p>>,
}

impl<'p> Pieces<'p> {
    /// How many bits may be for `choices`.
    pub const CHOICE_BITS: usize = 2;

    /// Stands in where a mode has no plan, in code that is compiled and never run.
    pub(super) const NONE: Self = Self {
        blank: &[],
        word: &[],
        sign: &[],
        lead: &[],
        tail: &[],
        whole_chars: false,
        entries: &[],
        choices: &[],
        groups: &[0; 1024],
        keywords: None,
    };

    /// Opens a plan, if it is in a format that can be trusted.
    pub const fn read(plan: &'p [u8]) -> Option<Self> {
        let [format, whole_chars, folds_case, folds_digits, rest @ ..] = plan else { return None };
        if !matches!((*format, *folds_case), (FORMAT, _) | (UNCHECKED_FORMAT, 0)) {
            return None;
        }
        let mut reader = Reader(rest);
        let keys = reader.section();
        let multiplier = u64::from_le_bytes(*reader.array());
        let groups = reader.array();
        let entries = reader.section();
        let keywords = Keywords {
            folding: Folding { case: *folds_case != 0, digits: *folds_digits != 0 },
            multiplier,
            displacements: reader.section(),
            keys,
        };
        Some(Self {
            whole_chars: *whole_chars != 0,
            choices: reader.section(),
            blank: reader.section().as_chunks().0,
            word: reader.section().as_chunks().0,
            sign: reader.section().as_chunks().0,
            lead: reader.section().as_chunks().0,
            tail: reader.section().as_chunks().0,
            entries,
            groups,
            keywords: if keys.is_empty() { None } else { Some(keywords) },
        })
    }

    /// Writes it as a plan. The widest numbers come first, so that each is aligned.
    pub fn write(&self, plan: &mut impl Extend<u8>) {
        let keywords = self.keywords.unwrap_or_default();
        plan.extend([
            FORMAT,
            self.whole_chars.into(),
            keywords.folding.case.into(),
            keywords.folding.digits.into(),
        ]);
        write_section(plan, keywords.keys);
        plan.extend(keywords.multiplier.to_le_bytes());
        plan.extend(*self.groups);
        write_section(plan, self.entries);
        write_section(plan, keywords.displacements);
        write_section(plan, self.choices);
        for set in [self.blank, self.word, self.sign, self.lead, self.tail] {
            write_section(plan, set.as_flattened());
        }
    }
}
