//! Single steps through the tables, each in constant time unless it says otherwise.

use core::cmp::Ordering;

use super::format::{Choice, Column, Exception, Kind, SparseColumn, State, Tables};
use crate::{
    action::Action,
    edges::symbol_before,
    modes::Mode,
    packed::{u16_at, u32_at, u64_at},
    steps,
};

/// A character or a byte of the input.
#[derive(Clone, Copy)]
pub(crate) struct Symbol {
    pub(crate) column: Column,
    pub(crate) end: usize,
}

/// A choice that the next symbol allows.
pub(crate) struct Candidate {
    pub(crate) action: Action,
    /// The start state of its condition, which is [`State::HOLDS`] if it has none.
    pub(crate) condition: State,
}

/// Where a run stands.
#[derive(Clone, Copy)]
pub struct Stop {
    /// The last state that it was in.
    pub state: State,
    /// The place of the symbol that it has not taken, or the end of the text.
    pub at: usize,
}

impl Tables<'_> {
    /// Whether symbols are characters, not bytes.
    #[inline(always)]
    pub fn reads_text(&self) -> bool {
        !self.trie.is_empty()
    }

    /// Whether a match ends in `state` whatever follows.
    #[inline(always)]
    pub(crate) fn accepts(&self, state: State) -> bool {
        state.0 >= self.accepting.0
    }

    #[inline(always)]
    pub(crate) fn symbol(&self, text: &[u8], at: usize) -> Symbol {
        steps::count(1);
        let byte = text[at] as usize;
        if byte < 0x80 || !self.reads_text() {
            return Symbol { column: Column(u16_at(self.columns, byte)), end: at + 1 };
        }
        let second = self.descend(u16_at(self.trie, byte & 0x3F), text[at + 1]);
        if byte < 0xE0 {
            return Symbol { column: Column(second), end: at + 2 };
        }
        let third = self.descend(second, text[at + 2]);
        if byte < 0xF0 {
            return Symbol { column: Column(third), end: at + 3 };
        }
        Symbol { column: Column(self.descend(third, text[at + 3])), end: at + 4 }
    }

    /// The column of a character, in a lexer of text.
    pub fn column_of(&self, character: char) -> Column {
        self.symbol(character.encode_utf8(&mut [0; 4]).as_bytes(), 0).column
    }

    /// What a lookahead reads at a [break](crate::Beyond::Break).
    #[cfg(feature = "alloc")]
    pub(super) fn break_column(&self) -> Column {
        self.column_of('\u{FFFD}')
    }

    #[inline(always)]
    fn descend(&self, node: usize, byte: u8) -> usize {
        u16_at(self.trie, node * 64 + (byte & 0x3F) as usize)
    }

    #[inline(always)]
    pub(crate) fn step(&self, state: State, column: Column) -> State {
        if let [_, ..] = self.sparse
            && column.0 >= self.whole_columns()
        {
            return self.sparse_step(state, column);
        }
        self.whole_step(state, column)
    }

    #[inline(always)]
    fn whole_columns(&self) -> usize {
        self.bounds.len() - 1
    }

    /// A binary search among the column's exceptions.
    fn sparse_step(&self, state: State, column: Column) -> State {
        let SparseColumn { background, mut exceptions } =
            SparseColumn::read(self.sparse, column.0 - self.whole_columns());
        while exceptions.start < exceptions.end {
            let middle = exceptions.start.midpoint(exceptions.end);
            let exception = Exception::read(self.exceptions, middle);
            match exception.state.cmp(&state) {
                Ordering::Less => exceptions.start = middle + 1,
                Ordering::Greater => exceptions.end = middle,
                Ordering::Equal => return exception.to,
            }
        }
        self.whole_step(state, background)
    }

    #[inline(always)]
    fn whole_step(&self, state: State, column: Column) -> State {
        let cell = self.bounds[column.0] as usize + state.0;
        if cell >= self.bounds[column.0 + 1] as usize {
            return State::DEAD;
        }
        State(match Self::cell_bytes(self.states) {
            1 => self.cells[cell] as usize,
            2 => u16_at(self.cells, cell),
            _ => u32_at(self.cells, cell),
        })
    }

    /// The action of a state that [accepts](Self::accepts).
    #[inline(always)]
    pub(crate) fn action(&self, state: State) -> Action {
        Action(u32_at(self.outputs, state.0) as u32)
    }

    /// `HOLDS` or `DEAD`: what becomes of a condition if the input ends in `state`.
    #[inline]
    pub(super) fn outcome_at_end(&self, state: State) -> State {
        if u32_at(self.outputs, state.0) != 0 { State::HOLDS } else { State::DEAD }
    }

    /// The state in which a match from `at` begins.
    #[inline(always)]
    pub fn start(&self, mode: Mode, text: &[u8], at: usize) -> State {
        let before = if self.looks_behind { self.kind_before(text, at) } else { Kind::EDGE };
        State(u32_at(self.starts, mode.0 as usize * Kind::COUNT + before.0 as usize))
    }

    #[inline]
    pub(crate) fn kind_at(&self, text: &[u8], at: usize) -> Kind {
        if at == text.len() { Kind::EDGE } else { Kind(self.kinds[self.symbol(text, at).column.0]) }
    }

    /// Most symbols are ASCII, which needs no search for their start.
    #[inline(always)]
    pub(crate) fn kind_before(&self, text: &[u8], at: usize) -> Kind {
        if at > 0 && text[at - 1] < 0x80 {
            return Kind(self.kinds[u16_at(self.columns, text[at - 1] as usize)]);
        }
        self.kind_before_slowly(text, at)
    }

    fn kind_before_slowly(&self, text: &[u8], at: usize) -> Kind {
        symbol_before(text, at, self.reads_text(), self.skips_bom)
            .map_or(Kind::EDGE, |from| self.kind_at(text, from))
    }

    /// The choices of a state that does not plainly accept, best first.
    #[inline]
    pub(crate) fn choices(&self, state: State) -> impl Iterator<Item = Choice> {
        let places = (u32_at(self.outputs, state.0)..).step_by(Choice::WORDS);
        places.map(|place| Choice::read(self.choices, place)).take_while(|choice| choice.next_kinds != 0)
    }

    /// The index of the first of those.
    #[inline(always)]
    pub(crate) fn first_choice(&self, state: State) -> usize {
        u32_at(self.outputs, state.0) / Choice::WORDS
    }

    /// Those of a state's choices that can end a match at `at`.
    #[inline]
    pub(crate) fn candidates(&self, state: State, text: &[u8], at: usize) -> impl Iterator<Item = Candidate> {
        self.choices(state)
            .filter(move |choice| choice.suits(self.kind_at(text, at)))
            .map(move |choice| self.candidate(choice, text, at))
    }

    #[inline(always)]
    pub(crate) fn candidate(&self, choice: Choice, text: &[u8], at: usize) -> Candidate {
        let before = if choice.condition == 0 { Kind::EDGE } else { self.kind_before(text, at) };
        Candidate { action: choice.action, condition: self.condition_start(choice, before) }
    }

    /// Where a choice's condition starts after a symbol of this kind. Without one, that is [`State::HOLDS`].
    #[inline(always)]
    pub(super) fn condition_start(&self, choice: Choice, before: Kind) -> State {
        if choice.condition == 0 {
            return State::HOLDS;
        }
        State(u32_at(self.starts, choice.condition + before.0 as usize))
    }

    pub(super) fn all_columns(&self) -> impl Iterator<Item = Column> {
        (0..self.kinds.len()).map(Column)
    }

    /// Whether `state` has any move. It costs a step for each column.
    pub(crate) fn has_moves(&self, state: State) -> bool {
        if !self.sparse.is_empty() {
            // Every move is on a non-ASCII character or in the column of an ASCII one.
            let has_move =
                |byte: usize| !self.step(state, Column(u16_at(self.columns, byte))).is(State::DEAD);
            return u64_at(self.leads, state.0) != 0 || (0..0x80).any(has_move);
        }
        self.all_columns().any(|column| !self.step(state, column).is(State::DEAD))
    }

    /// Whether more input could change what a run that stands in `state` matches.
    pub(crate) fn is_open(&self, state: State) -> bool {
        !state.is(State::DEAD) && (!self.accepts(state) || self.has_moves(state))
    }

    /// Where an error ends that began at `start`. It takes the symbol at which its run stopped if
    /// that is its first, or if some rule could still take the symbol's first byte.
    #[inline(always)]
    pub(crate) fn error_end(&self, text: &[u8], start: usize, stop: Stop) -> usize {
        let Stop { state, at } = stop;
        if at == text.len() {
            return at;
        }
        let end = self.symbol(text, at).end;
        if at == start || end > at + 1 && self.takes_first_byte(state, text[at]) { end } else { at }
    }

    /// Whether `state` has a move on some character that begins with this non-ASCII byte.
    #[inline]
    fn takes_first_byte(&self, state: State, byte: u8) -> bool {
        if !self.sparse.is_empty() {
            return u64_at(self.leads, state.0) >> (byte & 0x3F) & 1 == 1;
        }
        self.all_columns().any(|column| {
            u64_at(self.leads, column.0) >> (byte & 0x3F) & 1 == 1
                && !self.step(state, column).is(State::DEAD)
        })
    }

    /// Passes symbols on which `state` stays as it is, from `first`, which is one. It may stop before the last.
    #[inline(always)]
    pub(super) fn loop_end(&self, text: &[u8], state: State, first: Symbol) -> usize {
        let mut at = first.end;
        // Most of a long run is ASCII, which a loop of its own takes in half the instructions.
        while at < text.len() && text[at] < 0x80 && self.step(state, self.symbol(text, at).column).is(state) {
            at += 1;
        }
        // The letters of a script mostly share a column, and then need no step at all.
        while at < text.len() && text[at] >= 0x80 {
            let letter = self.symbol(text, at);
            if letter.column.0 != first.column.0 {
                break;
            }
            at = letter.end;
        }
        at
    }

    /// Follows moves from `state` at `at` for as long as there are any.
    pub fn follow(&self, text: &[u8], mut state: State, mut at: usize) -> Stop {
        while at < text.len() {
            let symbol = self.symbol(text, at);
            let next = self.step(state, symbol.column);
            if next.is(State::DEAD) {
                break;
            }
            state = next;
            at = symbol.end;
        }
        Stop { state, at }
    }
}
