//! Assertions as sets of neighbours.
//!
//! Whether `^`, `$` or `\b` holds at a place depends only on the kind of the symbol before it and
//! the kind of the symbol after it. With six kinds, an assertion is a set of the 36 pairs, a
//! sequence of assertions is an intersection, and a choice between them is a union.

use regex_syntax::hir::{Class, HirKind, Look};

use super::set::{SymbolSet, Unit, char_ranges};

/// What stands next to a place. The tables hold these numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Kind {
    /// The start or the end of the input.
    Edge = lexgen_engine::tables::Kind::EDGE.0 as isize,
    LineFeed,
    Return,
    AsciiWord,
    /// A word character outside ASCII.
    WideWord,
    Other = lexgen_engine::tables::Kind::OTHER.0 as isize,
}

impl Kind {
    pub(crate) const COUNT: usize = lexgen_engine::tables::Kind::COUNT;
    pub(crate) const ALL: [Self; Self::COUNT] =
        [Self::Edge, Self::LineFeed, Self::Return, Self::AsciiWord, Self::WideWord, Self::Other];

    pub(crate) fn of(c: char) -> Self {
        match c {
            '\n' => Self::LineFeed,
            '\r' => Self::Return,
            _ if !regex_syntax::is_word_character(c) => Self::Other,
            _ if c.is_ascii() => Self::AsciiWord,
            _ => Self::WideWord,
        }
    }

    /// Its symbols, for the kinds that have a list of them.
    pub(crate) fn symbols(self, unit: Unit) -> Option<SymbolSet> {
        let ranges = match self {
            Self::LineFeed => vec![(10, 10)],
            Self::Return => vec![(13, 13)],
            Self::AsciiWord => vec![(0x30, 0x39), (0x41, 0x5A), (0x5F, 0x5F), (0x61, 0x7A)],
            Self::WideWord => match regex_syntax::parse(r"[\w--[:ascii:]]").ok()?.kind() {
                HirKind::Class(Class::Unicode(class)) => char_ranges(class),
                _ => return None,
            },
            Self::Edge | Self::Other => return None,
        };
        Some(SymbolSet::new(unit, ranges))
    }
}

/// A set of kinds, a bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Kinds(pub(crate) u8);

impl Kinds {
    pub(crate) const ALL: Self = Self((1 << Kind::COUNT) - 1);

    pub(crate) fn only(kind: Kind) -> Self {
        Self(1 << kind as u8)
    }

    pub(crate) fn has(self, kind: Kind) -> bool {
        self.0 >> kind as u8 & 1 == 1
    }
}

/// A set of (kind before, kind after) pairs, a bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Contexts(pub(crate) u64);

impl Contexts {
    pub(crate) const NEVER: Self = Self(0);
    pub(crate) const ALWAYS: Self = Self((1 << (Kind::COUNT * Kind::COUNT)) - 1);

    pub(crate) fn only(before: Kind, after: Kind) -> Self {
        Self(1 << (before as usize * Kind::COUNT + after as usize))
    }

    pub(crate) fn has(self, before: Kind, after: Kind) -> bool {
        self.0 & Self::only(before, after).0 != 0
    }

    /// Whether it treats `kind` differently from any other symbol.
    pub(crate) fn singles_out(self, kind: Kind) -> bool {
        Kind::ALL.into_iter().any(|other| {
            self.has(kind, other) != self.has(Kind::Other, other)
                || self.has(other, kind) != self.has(other, Kind::Other)
        })
    }

    pub(crate) fn of(look: Look) -> Self {
        let mut contexts = Self::NEVER;
        for before in Kind::ALL {
            for after in Kind::ALL.into_iter().filter(|&after| holds(look, before, after)) {
                contexts.0 |= Self::only(before, after).0;
            }
        }
        contexts
    }
}

fn holds(look: Look, before: Kind, after: Kind) -> bool {
    use Kind::{AsciiWord, Edge, LineFeed, Return, WideWord};
    let unicode = regex_syntax::hir::LookSet::singleton(look).contains_word_unicode();
    let is_word = |kind: Kind| kind == AsciiWord || unicode && kind == WideWord;
    let inside_crlf = before == Return && after == LineFeed;
    match look {
        Look::Start => before == Edge,
        Look::End => after == Edge,
        Look::StartLF => matches!(before, Edge | LineFeed),
        Look::EndLF => matches!(after, Edge | LineFeed),
        Look::StartCRLF => matches!(before, Edge | LineFeed | Return) && !inside_crlf,
        Look::EndCRLF => matches!(after, Edge | LineFeed | Return) && !inside_crlf,
        Look::WordAscii | Look::WordUnicode => is_word(before) != is_word(after),
        Look::WordAsciiNegate | Look::WordUnicodeNegate => is_word(before) == is_word(after),
        Look::WordStartAscii | Look::WordStartUnicode => !is_word(before) && is_word(after),
        Look::WordEndAscii | Look::WordEndUnicode => is_word(before) && !is_word(after),
        Look::WordStartHalfAscii | Look::WordStartHalfUnicode => !is_word(before),
        Look::WordEndHalfAscii | Look::WordEndHalfUnicode => !is_word(after),
    }
}
