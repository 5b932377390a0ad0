//! The tables of a lexer, and single steps through them.
//!
//! Arrays are little-endian byte strings, which a compiler reads far faster than lists of numbers.
//! Every read is checked, so wrong tables can panic but are never unsound.

use super::{BOM, Cursor};

/// The state of a run that has failed.
pub(super) const DEAD: usize = 0;
/// The state of a condition that holds whatever follows.
pub(super) const HOLDS: usize = 1;

/// The kind of what lies beyond either end of the input. There are six kinds.
const EDGE: usize = 0;
const KINDS: usize = 6;

/// A minimal DFA over classes of characters or bytes, and the DFAs of its rules' conditions.
///
/// States are numbered: dead, "holds", those of conditions, the tracked ones (which the guard has
/// room for), the rest, and last those that accept whatever follows.
pub struct Tables<'t> {
    /// How many states there are.
    pub states: usize,
    /// The end of the conditions' states.
    pub conditions_end: usize,
    /// The end of the tracked states.
    pub tracked_end: usize,
    /// The first of the plainly accepting states.
    pub accepting: usize,
    /// Whether a leading byte-order mark that no rule matches is skipped.
    pub skips_bom: bool,
    /// Whether the start state depends on what came before.
    pub looks_behind: bool,
    /// Whether any state has choices.
    pub looks_ahead: bool,
    /// The moves, a column at a time, each in 8, 16 or 32 bits: the fewest that number the states.
    pub cells: &'t [u8],
    /// Where each column starts among the cells, and where the last ends. A state past the
    /// end of a column has no move in it.
    pub bounds: &'t [u32],
    /// The column of each byte that is a whole symbol, in 16 bits.
    pub columns: &'t [u8],
    /// The columns of longer characters, in nodes of 64 16-bit entries. Empty for a lexer of bytes.
    pub trie: &'t [u8],
    /// The kind of each column, which is all that assertions need to know of a symbol.
    pub kinds: &'t [u8],
    /// For each column, 64 bits: the lead bytes of its characters.
    pub leads: &'t [u8],
    /// 32 bits each: for each mode and then each condition, a start for each kind of symbol before.
    pub starts: &'t [u8],
    /// 32 bits for each state: its action if it plainly accepts; for a condition, whether it holds at
    /// the end of the input; and else the place of its choices.
    pub outputs: &'t [u8],
    /// Lists of choices, each ended by zeros. A choice is three 32-bit words: the kinds that may
    /// follow, the action, and the place in `starts` of its condition or 0.
    pub choices: &'t [u8],
}

// Without optimisation `as_chunks` is several calls, and with it the bytewise form is several loads.

#[inline(always)]
pub(crate) fn u16_at(bytes: &[u8], index: usize) -> usize {
    if cfg!(debug_assertions) {
        return bytes[2 * index] as usize | (bytes[2 * index + 1] as usize) << 8;
    }
    u16::from_le_bytes(bytes.as_chunks().0[index]) as usize
}

#[inline(always)]
pub(super) fn u32_at(bytes: &[u8], index: usize) -> usize {
    if cfg!(debug_assertions) {
        return u16_at(bytes, 2 * index) | u16_at(bytes, 2 * index + 1) << 16;
    }
    u32::from_le_bytes(bytes.as_chunks().0[index]) as usize
}

#[inline(always)]
pub(super) fn u64_at(bytes: &[u8], index: usize) -> u64 {
    u64::from_le_bytes(bytes.as_chunks().0[index])
}

/// A rule that wins at a state if its condition, where it has one, holds.
pub(super) struct Choice {
    pub(super) action: u32,
    /// The start state of the condition.
    pub(super) condition: Option<usize>,
}

impl Tables<'_> {
    #[inline(always)]
    pub(crate) fn reads_text(&self) -> bool {
        !self.trie.is_empty()
    }

    /// The column of the symbol at `at`, and where the symbol ends.
    #[inline(always)]
    pub(super) fn symbol(&self, text: &[u8], at: usize) -> (usize, usize) {
        #[cfg(feature = "__testing")]
        super::testing::STEPS.set(super::testing::STEPS.get() + 1);
        let byte = text[at] as usize;
        if byte < 0x80 || !self.reads_text() {
            return (u16_at(self.columns, byte), at + 1);
        }
        let second = self.descend(u16_at(self.trie, byte & 0x3F), text[at + 1]);
        if byte < 0xE0 {
            return (second, at + 2);
        }
        let third = self.descend(second, text[at + 2]);
        if byte < 0xF0 { (third, at + 3) } else { (self.descend(third, text[at + 3]), at + 4) }
    }

    #[inline(always)]
    fn descend(&self, node: usize, byte: u8) -> usize {
        u16_at(self.trie, node * 64 + (byte & 0x3F) as usize)
    }

    #[inline(always)]
    pub(super) fn step(&self, state: usize, column: usize) -> usize {
        let cell = self.bounds[column] as usize + state;
        match self.states {
            _ if cell >= self.bounds[column + 1] as usize => DEAD,
            ..=0x100 => self.cells[cell] as usize,
            0x101..=0x1_0000 => u16_at(self.cells, cell),
            _ => u32_at(self.cells, cell),
        }
    }

    #[inline(always)]
    pub(super) fn output(&self, state: usize) -> u32 {
        u32_at(self.outputs, state) as u32
    }

    #[inline(always)]
    pub(crate) fn start(&self, mode: u8, text: &[u8], at: usize) -> usize {
        let before = if self.looks_behind { self.kind_before(text, at) } else { EDGE };
        u32_at(self.starts, usize::from(mode) * KINDS + before)
    }

    fn kind_at(&self, text: &[u8], at: usize) -> usize {
        if at == text.len() { EDGE } else { self.kinds[self.symbol(text, at).0].into() }
    }

    fn kind_before(&self, text: &[u8], at: usize) -> usize {
        if at == 0 || at == BOM.len() && self.skips_bom && text.starts_with(BOM) {
            return EDGE;
        }
        let begins_symbol = |byte: &u8| !self.reads_text() || byte & 0xC0 != 0x80;
        self.kind_at(text, text[..at].iter().rposition(begins_symbol).unwrap_or(0))
    }

    /// The choices of a state that does not plainly accept, for a match that ends at `at`.
    pub(super) fn choices(&self, state: usize, text: &[u8], at: usize) -> impl Iterator<Item = Choice> {
        let word = |index: usize| u32_at(self.choices, index);
        let places = (self.output(state) as usize..).step_by(3).take_while(move |&place| word(place) != 0);
        places.filter(move |&place| word(place) >> self.kind_at(text, at) & 1 == 1).map(move |place| Choice {
            action: word(place + 1) as u32,
            condition: (word(place + 2) != 0)
                .then(|| u32_at(self.starts, word(place + 2) + self.kind_before(text, at))),
        })
    }

    /// Whether more input could change what a run that stands in `state` matches.
    pub(crate) fn is_open(&self, state: usize) -> bool {
        state != DEAD
            && (state < self.accepting
                || (0..self.kinds.len()).any(|column| self.step(state, column) != DEAD))
    }

    /// Where an error ends that began at `start`, given that `state` has no move at `at`. It takes
    /// the symbol there if that is its first, or if some rule could still take the symbol's first byte.
    #[inline(always)]
    pub(super) fn error_end(&self, text: &[u8], start: usize, state: usize, at: usize) -> usize {
        if at == text.len() {
            return at;
        }
        let end = self.symbol(text, at).1;
        let begins_alike = |column: usize| {
            u64_at(self.leads, column) >> (text[at] & 0x3F) & 1 == 1 && self.step(state, column) != DEAD
        };
        if at == start || end > at + 1 && (0..self.kinds.len()).any(begins_alike) { end } else { at }
    }

    /// Follows moves from `state` at `at` for as long as there are any.
    pub(crate) fn follow(&self, text: &[u8], mut state: usize, mut at: usize) -> (usize, usize) {
        while at < text.len() {
            let (column, end) = self.symbol(text, at);
            match self.step(state, column) {
                DEAD => break,
                next => (state, at) = (next, end),
            }
        }
        (state, at)
    }

    /// The state and place at which the run from the cursor's start stops, if it moves at all.
    pub(crate) fn retrace(&self, text: &[u8], cursor: &Cursor) -> Option<(usize, usize)> {
        let stop = self.follow(text, self.start(cursor.mode(), text, cursor.start), cursor.start);
        (stop.1 > cursor.start).then_some(stop)
    }
}
