//! The table format. Stored lexers hold it, so it may only grow.
//!
//! The stored form is a list of numbers and a string of bytes. The numbers are the length of a
//! header, the header, and the bounds of the columns. The header holds the four counts, the flags and
//! the length of each array, and the bytes are those arrays in order. What a shorter header lacks
//! reads as 0, so a new array goes last, and must mean "not used" when it is empty.

use core::ops::Range;

use crate::{
    action::Action,
    modes::Mode,
    packed::{Reader, u32_at},
};

/// The number of a state in the tables.
///
/// ```text
/// 0: dead | 1: a condition holds | conditions | tracked | the rest | plainly accepting
/// ```
///
/// With this order, each question that the walker asks of a state is one comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct State(pub usize);

impl State {
    /// The state of a run that has failed.
    pub const DEAD: Self = Self(0);
    /// The state of a condition that holds whatever follows.
    pub const HOLDS: Self = Self(1);
    /// The first state that belongs to an automaton.
    pub const FIRST: Self = Self(2);

    /// Unlike `==`, this is no call in a debug build.
    #[inline(always)]
    pub(crate) fn is(self, other: Self) -> bool {
        self.0 == other.0
    }
}

/// The number of a column: the symbols on which every state moves alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Column(pub usize);

/// All that assertions need to know of a symbol, such as whether it is a letter or ends a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kind(pub u8);

impl Kind {
    /// What lies beyond either end of the input.
    pub const EDGE: Self = Self(0);
    /// A symbol that no assertion singles out.
    pub const OTHER: Self = Self(5);
    /// How many kinds there are.
    pub const COUNT: usize = 6;
    /// A bit for each.
    pub(super) const EVERY: u8 = (1 << Self::COUNT) - 1;
}

/// A rule that wins at a state if the next symbol suits it and its condition holds.
#[derive(Clone, Copy, Debug)]
pub struct Choice {
    /// A bit for each kind of symbol that may follow. It is 0 only at the end of a list.
    pub next_kinds: u8,
    /// The rule's action.
    pub action: Action,
    /// Where the start states of its condition begin in [`Tables::starts`], or 0 if it has none.
    pub condition: usize,
}

impl Choice {
    /// How many 32-bit words one takes.
    pub const WORDS: usize = 3;
    /// Ends each list. The array begins with one, so that place 0 is the empty list.
    pub const END_OF_LIST: Self = Self { next_kinds: 0, action: Action(0), condition: 0 };

    /// Its stored form.
    pub fn to_words(self) -> [u32; Self::WORDS] {
        [self.next_kinds.into(), self.action.0, self.condition as u32]
    }

    /// Whether a symbol of this kind may follow.
    #[inline(always)]
    pub(super) fn suits(self, next: Kind) -> bool {
        self.next_kinds >> next.0 & 1 == 1
    }

    #[inline(always)]
    pub(super) fn read(choices: &[u8], place: usize) -> Self {
        Self {
            next_kinds: u32_at(choices, place) as u8,
            action: Action(u32_at(choices, place + 1) as u32),
            condition: u32_at(choices, place + 2),
        }
    }
}

/// A column that is stored as its differences from a whole one.
#[derive(Clone, Debug)]
pub struct SparseColumn {
    /// The whole one.
    pub background: Column,
    /// Its places in [`Tables::exceptions`], which are in order of state.
    pub exceptions: Range<usize>,
}

impl SparseColumn {
    /// Its stored form.
    pub fn to_words(&self) -> [u32; 3] {
        [self.background.0 as u32, self.exceptions.start as u32, self.exceptions.end as u32]
    }

    pub(super) fn read(sparse: &[u8], index: usize) -> Self {
        Self {
            background: Column(u32_at(sparse, 3 * index)),
            exceptions: u32_at(sparse, 3 * index + 1)..u32_at(sparse, 3 * index + 2),
        }
    }
}

/// A move of a sparse column.
#[derive(Clone, Copy, Debug)]
pub struct Exception {
    /// Its source.
    pub state: State,
    /// Its target.
    pub to: State,
}

impl Exception {
    /// How many 32-bit words one takes.
    pub const WORDS: usize = 2;

    /// Its stored form.
    pub fn to_words(self) -> [u32; Self::WORDS] {
        [self.state.0 as u32, self.to.0 as u32]
    }

    pub(super) fn read(exceptions: &[u8], index: usize) -> Self {
        Self {
            state: State(u32_at(exceptions, Self::WORDS * index)),
            to: State(u32_at(exceptions, Self::WORDS * index + 1)),
        }
    }
}

/// How a mode is left where none of its rules matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fallback {
    /// For the mode pushed last, if there is one.
    Pop,
    /// For this mode.
    Switch(Mode),
}

/// What happens in a mode where no rule matches, and where the input ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ModeEnds {
    /// Where no rule matches.
    pub fallback: Option<Fallback>,
    /// Whether the fallback is taken at the end of the input too.
    pub falls_back_at_end: bool,
    /// The action at the end of the input, if the lexer is then still in this mode.
    pub end: Option<Action>,
}

impl ModeEnds {
    /// How many bytes one takes.
    pub const BYTES: usize = 5;

    /// Its stored form.
    pub fn to_bytes(self) -> [u8; Self::BYTES] {
        let [kind, target] = match self.fallback {
            None => [0, 0],
            Some(Fallback::Pop) => [1, 0],
            Some(Fallback::Switch(mode)) => [2, mode.0],
        };
        let [low, high] = self.end.unwrap_or(Action::END).to_bytes();
        [kind, target, self.falls_back_at_end.into(), low, high]
    }

    #[inline]
    pub(crate) fn read(all: &[u8], mode: Mode) -> Self {
        let Some(&[kind, target, at_end, low, high]) = all.as_chunks().0.get(usize::from(mode.0)) else {
            return Self::default();
        };
        let fallback = match kind {
            0 => None,
            1 => Some(Fallback::Pop),
            _ => Some(Fallback::Switch(Mode(target))),
        };
        let end = Action(u16::from_le_bytes([low, high]).into());
        Self { fallback, falls_back_at_end: at_end != 0, end: (end != Action::END).then_some(end) }
    }
}

/// A minimal DFA over classes of characters or bytes, and the DFAs of its rules' conditions.
#[derive(Clone, Copy, Debug)]
pub struct Tables<'t> {
    /// How many states there are.
    pub states: usize,
    /// The first state after those of the conditions.
    pub conditions_end: State,
    /// The first state after the tracked ones, which are those that the guard has a bit for.
    pub tracked_end: State,
    /// The first of the states that accept whatever follows.
    pub accepting: State,
    /// Whether a leading byte-order mark that no rule matches is skipped.
    pub skips_bom: bool,
    /// Whether it is skipped even if a rule matches it.
    pub always_skips_bom: bool,
    /// Whether the start state depends on what came before.
    pub looks_behind: bool,
    /// Whether any state has choices.
    pub looks_ahead: bool,
    /// Where each column starts among the cells, and where the last ends. A state past the end of a
    /// column has no move in it.
    pub bounds: &'t [u32],
    /// The moves, a column at a time, each in [`cell_bytes`](Self::cell_bytes).
    pub cells: &'t [u8],
    /// The column of each byte that is a whole symbol, in 16 bits.
    pub columns: &'t [u8],
    /// The columns of longer characters, in nodes of 64 16-bit entries, indexed by the low six bits of
    /// a byte. Node 0 takes the first byte. An entry is the next node, or for a last byte the column.
    /// It is empty for a lexer of bytes.
    pub trie: &'t [u8],
    /// The kind of each column.
    pub kinds: &'t [u8],
    /// 64 bits for each column: the first bytes of its non-ASCII characters, by their low six bits.
    /// With sparse columns it is for each state instead: the first bytes of those that it has a move on.
    pub leads: &'t [u8],
    /// 32 bits each: for each mode and then each condition, a start for each kind of symbol before.
    pub starts: &'t [u8],
    /// 32 bits for each state: its action if it plainly accepts; for a condition, whether it holds at
    /// the end of the input; and else the place of its choices.
    pub outputs: &'t [u8],
    /// Lists of [`Choice`]s, best first.
    pub choices: &'t [u8],
    /// A [`SparseColumn`] for each column after those that `bounds` has. Only large alphabets have any.
    pub sparse: &'t [u8],
    /// Their [`Exception`]s.
    pub exceptions: &'t [u8],
    /// The [`ModeEnds`] of each mode, or nothing if no mode has any.
    pub mode_ends: &'t [u8],
}

/// Takes numbers off the front of a header, and zeros after its end.
struct Header<'t>(&'t [u32]);

impl Header<'_> {
    const fn next(&mut self) -> usize {
        let Some((first, rest)) = self.0.split_first() else { return 0 };
        self.0 = rest;
        *first as usize
    }
}

impl<'t> Tables<'t> {
    const SKIPS_BOM: usize = 1;
    const LOOKS_BEHIND: usize = 2;
    const LOOKS_AHEAD: usize = 4;
    const ALWAYS_SKIPS_BOM: usize = 8;

    /// The size of a cell: the fewest bytes, of 1, 2 and 4, that number so many states.
    #[inline(always)]
    pub const fn cell_bytes(states: usize) -> usize {
        match states {
            ..=0x100 => 1,
            0x101..=0x1_0000 => 2,
            _ => 4,
        }
    }

    /// Opens the stored form. A derived lexer does so at compile time.
    pub const fn read(numbers: &'t [u32], bytes: &'t [u8]) -> Self {
        let (length, numbers) = numbers.split_first().expect("the tables have a header");
        let (header, bounds) = numbers.split_at(*length as usize);
        let mut header = Header(header);
        let mut arrays = Reader(bytes);
        let flags = header.next();
        Self {
            skips_bom: flags & Self::SKIPS_BOM != 0,
            always_skips_bom: flags & Self::ALWAYS_SKIPS_BOM != 0,
            looks_behind: flags & Self::LOOKS_BEHIND != 0,
            looks_ahead: flags & Self::LOOKS_AHEAD != 0,
            states: header.next(),
            conditions_end: State(header.next()),
            tracked_end: State(header.next()),
            accepting: State(header.next()),
            bounds,
            cells: arrays.bytes(header.next()),
            columns: arrays.bytes(header.next()),
            trie: arrays.bytes(header.next()),
            kinds: arrays.bytes(header.next()),
            leads: arrays.bytes(header.next()),
            starts: arrays.bytes(header.next()),
            outputs: arrays.bytes(header.next()),
            choices: arrays.bytes(header.next()),
            sparse: arrays.bytes(header.next()),
            exceptions: arrays.bytes(header.next()),
            mode_ends: arrays.bytes(header.next()),
        }
    }

    /// Writes the form that [`read`](Self::read) opens.
    pub fn write(&self, numbers: &mut impl Extend<u32>, bytes: &mut impl for<'b> Extend<&'b u8>) {
        let flags = usize::from(self.skips_bom) * Self::SKIPS_BOM
            + usize::from(self.looks_behind) * Self::LOOKS_BEHIND
            + usize::from(self.looks_ahead) * Self::LOOKS_AHEAD
            + usize::from(self.always_skips_bom) * Self::ALWAYS_SKIPS_BOM;
        let counts = [flags, self.states, self.conditions_end.0, self.tracked_end.0, self.accepting.0];
        let arrays = self.arrays();
        numbers.extend([(counts.len() + arrays.len()) as u32]);
        numbers.extend(counts.map(|count| count as u32));
        for array in arrays {
            numbers.extend([array.len() as u32]);
            bytes.extend(array);
        }
        numbers.extend(self.bounds.iter().copied());
    }

    fn arrays(&self) -> [&'t [u8]; 11] {
        [
            self.cells,
            self.columns,
            self.trie,
            self.kinds,
            self.leads,
            self.starts,
            self.outputs,
            self.choices,
            self.sparse,
            self.exceptions,
            self.mode_ends,
        ]
    }

    /// Whether there is only one mode, and no condition.
    pub const fn has_one_automaton(&self) -> bool {
        self.starts.len() == 4 * Kind::COUNT
    }

    /// The bits of memory that the guard needs: one for each tracked state and two for a condition's.
    pub const fn guard_bits(&self) -> usize {
        self.tracked_end.0 + self.conditions_end.0
    }
}
