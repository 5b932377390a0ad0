//! A match that runs from its opener through the first closer, which may repeat groups of the opener.

use core::ops::Range;

use super::nest::Closing;
use crate::{
    beyond::Beyond,
    cursor::Cursor,
    groups::{Group, Registers},
    packed::{Reader, sections, write_section},
    progress::{BeforeCloser, MOST_REFERENCES, Progress},
    search::{Needle, Search},
    tables::{Kind, Tables},
};

/// Assertions, as a bit for each pair of kinds that satisfies them: at `Kind::COUNT` times the kind
/// before, plus the kind after.
#[derive(Clone, Copy, Debug)]
pub struct Assertions(pub u64);

impl Assertions {
    /// Whether they hold at `at`, unless that depends on a symbol that is yet to come.
    fn hold(self, cursor: &Cursor, text: &[u8], tables: &Tables<'_>, at: usize) -> Option<bool> {
        const ANY: u64 = (1 << Kind::COUNT) - 1;
        let after = self.0 >> (usize::from(tables.kind_before(text, at).0) * Kind::COUNT) & ANY;
        match cursor.input(text, tables).kind_at(at) {
            Some(kind) => Some(after >> kind.0 & 1 == 1),
            None => (after == 0 || after == ANY).then_some(after == ANY),
        }
    }
}

/// A closer. Stored lexers hold its stored form, so that may only grow.
#[derive(Clone, Copy, Debug)]
pub struct Closer<'c> {
    /// What must hold where it starts.
    pub before: Assertions,
    /// What must hold where it ends.
    pub after: Assertions,
    /// Whether ASCII letters match in either case.
    pub ignores_case: bool,
    /// Sections that are by turns a literal text and a stored [`Group`]. The first and last are texts.
    pub parts: &'c [u8],
}

impl<'c> Closer<'c> {
    /// The most groups that it can repeat.
    pub const MOST_REFERENCES: usize = MOST_REFERENCES;

    /// Opens the stored form. A derived lexer does so at compile time.
    pub const fn read(stored: &'c [u8]) -> Self {
        let mut reader = Reader(stored);
        Self {
            before: Assertions(u64::from_le_bytes(*reader.array())),
            after: Assertions(u64::from_le_bytes(*reader.array())),
            ignores_case: reader.bytes(1)[0] != 0,
            parts: reader.section(),
        }
    }

    /// Writes the form that [`read`](Self::read) opens.
    pub fn write(&self, out: &mut impl Extend<u8>) {
        out.extend(self.before.0.to_le_bytes());
        out.extend(self.after.0.to_le_bytes());
        out.extend([self.ignores_case.into()]);
        write_section(out, self.parts);
    }

    /// How many registers [`close_until`] needs.
    pub(crate) fn registers(&self) -> usize {
        self.groups().map(|group| group.registers()).max().unwrap_or(0)
    }

    fn groups(&self) -> impl Iterator<Item = Group<'c>> {
        sections(self.parts).skip(1).step_by(2).map(Group::read)
    }

    /// Each group's place, counted from the opener's start. One that takes no part is empty.
    fn references(
        &self,
        cursor: &Cursor,
        text: &[u8],
        scratch: &mut [Registers],
    ) -> [Range<usize>; MOST_REFERENCES] {
        let opener = cursor.span();
        let mut references = [const { 0..0 }; MOST_REFERENCES];
        for (reference, group) in references.iter_mut().zip(self.groups()) {
            if let Some(found) = group.find_before(cursor.beyond, text, opener.clone(), scratch) {
                *reference = found.start - opener.start..found.end - opener.start;
            }
        }
        references
    }
}

/// Extends an opener through the first closer, or to the end of the input.
pub fn close_until(
    cursor: &mut Cursor,
    text: &[u8],
    tables: &Tables<'_>,
    closer: &Closer<'_>,
    scratch: &mut [Registers],
) -> Closing {
    let start = cursor.start;
    let rest = &text[start..];
    let (references, search) = match cursor.take_progress() {
        Some(Progress::Until(BeforeCloser { references, search })) => (references, Some(search)),
        _ if closer.groups().any(|group| group.suspends(cursor, text, scratch)) => return Closing::Undecided,
        _ => (closer.references(cursor, text, scratch), None),
    };
    let mut parts: [&[u8]; 2 * MOST_REFERENCES + 1] = Default::default();
    for (index, (part, section)) in parts.iter_mut().zip(sections(closer.parts)).enumerate() {
        *part = if index % 2 == 0 { section } else { &rest[references[index / 2].clone()] };
    }
    let needle = Needle::new(&parts, closer.ignores_case);
    let mut search = search.unwrap_or_else(|| Search::new(&needle, cursor.end - start));
    while let Some(found) = search.find(&needle, rest) {
        let from = start + found;
        let end = from + needle.length;
        // Only an empty closer can be found inside a character.
        let is_inside = tables.reads_text() && text.get(from).is_some_and(|byte| byte & 0xC0 == 0x80);
        let mut holds = if is_inside { Some(false) } else { closer.before.hold(cursor, text, tables, from) };
        if holds == Some(true) {
            holds = closer.after.hold(cursor, text, tables, end);
        }
        match holds {
            Some(true) => return Closing::at(cursor, end, Closing::Closed),
            Some(false) => search.pass(),
            None => break,
        }
    }
    if cursor.beyond == Beyond::More {
        cursor.suspend(Some(Progress::Until(BeforeCloser { references, search })), rest.len());
        return Closing::Undecided;
    }
    Closing::at(cursor, text.len(), Closing::Unclosed)
}
