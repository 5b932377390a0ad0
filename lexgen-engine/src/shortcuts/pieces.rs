//! The plan for cutting input into pieces, and its stored form.
//!
//! A *piece* is a run of word bytes, or one other byte that is not blank. Most tokens of a program
//! are exactly one piece.

use super::keywords::Keywords;
use crate::packed::{Reader, write_section};

/// The first byte of a plan in this format. Give a changed format a new number: stored lexers then
/// lose this shortcut, and keep their tokens.
const FORMAT: u8 = 1;

/// How to cut the input of one mode.
#[derive(Clone, Copy, Debug)]
pub struct Pieces<'p> {
    /// The bytes to skip, as inclusive ranges.
    pub blank: &'p [[u8; 2]],
    /// The bytes that make up words.
    pub word: &'p [[u8; 2]],
    /// Whether a non-ASCII character is one piece, not one for each of its bytes.
    pub whole_chars: bool,
    /// 16 bits for each byte: the action of a piece that begins with it and is no keyword. The actions
    /// of the keywords' slots follow.
    pub actions: &'p [u8],
    /// 32 bits for each first byte: the token may go on if these meet the next byte's `groups`.
    pub exits: &'p [u8; 1024],
    /// 32 bits for each byte that can come after a piece.
    pub groups: &'p [u8; 1024],
    /// The words with actions of their own.
    pub keywords: Option<Keywords<'p>>,
}

impl<'p> Pieces<'p> {
    /// Opens a plan, if it is in this format.
    pub(super) const fn read(plan: &'p [u8]) -> Option<Self> {
        let [FORMAT, whole_chars, rest @ ..] = plan else { return None };
        let mut reader = Reader(rest);
        let mut pieces = Self {
            whole_chars: *whole_chars != 0,
            blank: reader.section().as_chunks().0,
            word: reader.section().as_chunks().0,
            actions: reader.section(),
            exits: reader.array(),
            groups: reader.array(),
            keywords: None,
        };
        if !reader.0.is_empty() {
            pieces.keywords = Some(Keywords {
                fold: u64::from_le_bytes(*reader.array()),
                multiplier: u64::from_le_bytes(*reader.array()),
                displacements: reader.section(),
                keys: reader.section(),
            });
        }
        Some(pieces)
    }

    /// Writes it as a plan.
    pub fn write(&self, plan: &mut impl Extend<u8>) {
        plan.extend([FORMAT, self.whole_chars.into()]);
        write_section(plan, self.blank.as_flattened());
        write_section(plan, self.word.as_flattened());
        write_section(plan, self.actions);
        plan.extend(*self.exits);
        plan.extend(*self.groups);
        if let Some(keywords) = self.keywords {
            plan.extend(keywords.fold.to_le_bytes());
            plan.extend(keywords.multiplier.to_le_bytes());
            write_section(plan, keywords.displacements);
            write_section(plan, keywords.keys);
        }
    }
}
