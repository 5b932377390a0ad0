//! Finds a group with a tagged DFA (after Laurikari, 2000): one pass, in memory that depends only on
//! the pattern.
//!
//! A state stands for the *threads* that a backtracking matcher could be in, most preferred first, and
//! each thread has registers for the group's two ends. A move says which thread each new one descends
//! from, and which ends it marks on the way. At the end of the match the first thread that can stop wins.

use core::ops::Range;

use crate::{
    edges::symbol_before,
    packed::{Reader, u16_at, u32_at, write_number, write_section},
    steps,
    tables::Kind,
};

/// Which ends of the group lie at a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Marks(pub u8);

impl Marks {
    /// Neither.
    pub const NONE: Self = Self(0);
    /// Its start.
    pub const START: Self = Self(1);
    /// Its end.
    pub const END: Self = Self(2);
}

/// How a thread comes from one of the state before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Descent {
    /// That thread's index.
    pub parent: usize,
    /// What it marks before the symbol is read.
    pub marks: Marks,
}

impl Descent {
    /// Its stored form.
    pub fn to_word(self) -> u32 {
        (self.parent as u32) << 2 | u32::from(self.marks.0)
    }

    #[inline]
    fn from_word(word: usize) -> Self {
        Self { parent: word >> 2, marks: Marks(word as u8 & 3) }
    }

    #[inline]
    fn registers(self, parents: &[Registers], at: usize) -> Registers {
        let mut registers = parents[self.parent];
        if self.marks.0 & Marks::START.0 != 0 {
            registers.start = at;
        }
        if self.marks.0 & Marks::END.0 != 0 {
            registers.end = at;
        }
        registers
    }
}

/// Where a thread has seen the group. A start after the end means that it has not.
#[derive(Clone, Copy, Debug)]
pub struct Registers {
    start: usize,
    end: usize,
}

impl Registers {
    /// Before the group.
    pub const UNSET: Self = Self { start: 1, end: 0 };
}

/// The automaton, over classes of its own: the lexer's columns may join symbols that groups part.
#[derive(Clone, Copy, Debug)]
pub struct Tagged<'g> {
    /// The most threads of any state.
    pub threads: usize,
    /// Whether a leading byte-order mark counts as the start of the input.
    pub skips_bom: bool,
    /// 16 bits for each byte that is a whole symbol, of which there are 128 or 256: its class.
    pub narrow: &'g [u8],
    /// Two 32-bit words for each run of other characters, in order: its first, and its class.
    pub wide: &'g [u8],
    /// The kind of each class.
    pub kinds: &'g [u8],
    /// 32 bits for each kind of symbol before the match: the first state, which has one thread.
    pub starts: &'g [u8],
    /// Two 32-bit words for each state and class: the next state, and a place in `descents`, which is 0
    /// if every thread keeps its registers.
    pub moves: &'g [u8],
    /// Lists of 32-bit words: a length, and a [`Descent`] for each thread.
    pub descents: &'g [u8],
    /// A 32-bit [`Descent`] for each state and kind of symbol after the match: the thread that wins.
    pub finals: &'g [u8],
}

struct Symbol {
    class: usize,
    end: usize,
}

impl<'g> Tagged<'g> {
    pub(super) const fn read(reader: &mut Reader<'g>) -> Self {
        Self {
            threads: reader.number(),
            skips_bom: reader.number() != 0,
            narrow: reader.section(),
            wide: reader.section(),
            kinds: reader.section(),
            starts: reader.section(),
            moves: reader.section(),
            descents: reader.section(),
            finals: reader.section(),
        }
    }

    pub(super) fn write(&self, out: &mut impl Extend<u8>) {
        write_number(out, self.threads);
        write_number(out, self.skips_bom.into());
        for section in
            [self.narrow, self.wide, self.kinds, self.starts, self.moves, self.descents, self.finals]
        {
            write_section(out, section);
        }
    }

    /// Whether in some state the thread that wins depends on the symbol after the match.
    pub(super) fn looks_ahead(&self) -> bool {
        let finals: &[[u8; 4]] = self.finals.as_chunks().0;
        finals.chunks(Kind::COUNT).any(|winners| winners.iter().any(|winner| *winner != winners[0]))
    }

    /// `beyond` is the kind of what comes after `text`.
    pub(super) fn find(
        &self,
        text: &[u8],
        span: Range<usize>,
        beyond: Kind,
        scratch: &mut [Registers],
    ) -> Option<Range<usize>> {
        steps::count(span.len());
        let (mut threads, mut spare) = scratch.split_at_mut(self.threads);
        threads[0] = Registers::UNSET;
        let before = symbol_before(text, span.start, !self.wide.is_empty(), self.skips_bom);
        let mut state =
            u32_at(self.starts, before.map_or(Kind::EDGE.0.into(), |from| self.kind_at(text, from)));
        let mut at = span.start;
        while at < span.end {
            let symbol = self.symbol(text, at);
            let cell = 2 * (state * self.kinds.len() + symbol.class);
            let list = u32_at(self.moves, cell + 1);
            if list != 0 {
                for (thread, registers) in spare[..u32_at(self.descents, list)].iter_mut().enumerate() {
                    *registers =
                        Descent::from_word(u32_at(self.descents, list + 1 + thread)).registers(threads, at);
                }
                core::mem::swap(&mut threads, &mut spare);
            }
            state = u32_at(self.moves, cell);
            at = symbol.end;
        }
        let next = if at == text.len() { beyond.0.into() } else { self.kind_at(text, at) };
        let winner = Descent::from_word(u32_at(self.finals, state * Kind::COUNT + next));
        let Registers { start, end } = winner.registers(threads, at);
        (start <= end).then_some(start..end)
    }

    #[inline(always)]
    fn symbol(&self, text: &[u8], at: usize) -> Symbol {
        let byte = text[at] as usize;
        if 2 * byte < self.narrow.len() {
            Symbol { class: u16_at(self.narrow, byte), end: at + 1 }
        } else {
            self.wide_symbol(text, at)
        }
    }

    /// A stray byte reads as U+FFFD.
    fn wide_symbol(&self, text: &[u8], at: usize) -> Symbol {
        let bytes = text.get(at..at + text[at].leading_ones() as usize).unwrap_or_default();
        let decoded = core::str::from_utf8(bytes).ok().and_then(|valid| valid.chars().next());
        let c = u32::from(decoded.unwrap_or(char::REPLACEMENT_CHARACTER));
        let runs: &[[u8; 8]] = self.wide.as_chunks().0;
        let after = runs.partition_point(|run| u32_at(run, 0) <= c as usize);
        Symbol { class: u32_at(&runs[after - 1], 1), end: at + decoded.map_or(1, char::len_utf8) }
    }

    fn kind_at(&self, text: &[u8], at: usize) -> usize {
        self.kinds[self.symbol(text, at).class].into()
    }
}
