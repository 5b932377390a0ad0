//! The first stored version, as a layer over the second. Nothing else depends on it.
//!
//! Its files spell out the tables and the plan for pieces as structs. The tables are converted at
//! compile time, and the plan is ignored, so such a lexer gains speed from being generated again.
#![expect(missing_docs, reason = "the names are frozen, and only stored files use them")]

use core::marker::PhantomData;

use lexgen_engine::tables::State;

pub use super::v2::{
    Bytes, Cause, Cursor, Defaulted, Derived, Described, Err, Errors, Fault, FromSlice, IntoError, Lexer,
    Lexgen, Modal, Next, None, Ok, Option, Outcome, Owned, Result, Settled, SkipReturn, Some, UnitReturn,
    assert, call, char_end, fill, has_guard_room, lex, matches, parts, prefer, run, run_to_pair, str, u8,
    u32, usize,
};
use super::{errors::StoredTables, text::Text, v2};

pub struct Tables<'t> {
    pub states: usize,
    pub conditions_end: usize,
    pub tracked_end: usize,
    pub accepting: usize,
    pub skips_bom: bool,
    pub looks_behind: bool,
    pub looks_ahead: bool,
    pub cells: &'t [u8],
    pub bounds: &'t [u32],
    pub columns: &'t [u8],
    pub trie: &'t [u8],
    pub kinds: &'t [u8],
    pub leads: &'t [u8],
    pub starts: &'t [u8],
    pub outputs: &'t [u8],
    pub choices: &'t [u8],
}

impl<'t> Tables<'t> {
    const fn converted(&self) -> v2::Tables<'t> {
        v2::Tables {
            states: self.states,
            conditions_end: State(self.conditions_end),
            tracked_end: State(self.tracked_end),
            accepting: State(self.accepting),
            skips_bom: self.skips_bom,
            looks_behind: self.looks_behind,
            looks_ahead: self.looks_ahead,
            cells: self.cells,
            bounds: self.bounds,
            columns: self.columns,
            trie: self.trie,
            kinds: self.kinds,
            leads: self.leads,
            starts: self.starts,
            outputs: self.outputs,
            choices: self.choices,
            always_skips_bom: false,
            mode_ends: &[],
            sparse: &[],
            exceptions: &[],
        }
    }
}

impl StoredTables for Tables<'_> {
    fn tables(&self) -> v2::Tables<'_> {
        self.converted()
    }
}

pub struct Pieces {
    pub blank: &'static [(u8, u8)],
    pub word: &'static [(u8, u8)],
    pub whole_chars: bool,
    pub actions: &'static [u8],
    pub exits: &'static [u8],
    pub groups: &'static [u8],
    pub keywords: Option<Keywords>,
}

pub struct Keywords {
    pub fold: u64,
    pub multiplier: u64,
    pub displacements: &'static [u8],
    pub keys: &'static [u8],
}

pub trait Shortcuts {
    const TABLES: Tables<'static>;
    const PIECES: Option<Pieces>;
    fn trace(text: &[u8], at: usize) -> (u32, usize);
}

struct Converted<S>(PhantomData<S>);

impl<S: Shortcuts> v2::Shortcuts for Converted<S> {
    const TABLES: v2::Tables<'static> = S::TABLES.converted();
    const PLAN: &'static [u8] = &[];

    #[inline(always)]
    fn direct(text: &[u8], at: usize) -> (u32, usize) {
        S::trace(text, at)
    }
}

#[inline(always)]
pub fn scan<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> u32 {
    v2::scan::<Converted<S>>(cursor, text)
}

pub fn close_nest<'s, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    open: &[u8],
    close: &[u8],
) -> Option<bool> {
    match v2::close_nest(lexer, &[open], close) {
        v2::Closing::Closed => Some(true),
        v2::Closing::Unclosed => Some(false),
        v2::Closing::Undecided => None,
    }
}

pub fn unknown_run<'s, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    tables: &Tables<'_>,
) -> Option<()> {
    v2::unknown_run(lexer, &tables.converted())
}

pub trait Streamed {
    type Text: Text + ?Sized;
    type State;
    type Token<'s>: Derived<'s, Source = Self::Text, Extras = Self::State>;
    const TABLES: &'static Tables<'static>;
}

#[diagnostic::do_not_recommend]
impl<T: Streamed> v2::Streamed for T {
    type Text = T::Text;
    type State = T::State;
    type Token<'s> = T::Token<'s>;
    const TABLES: &'static v2::Tables<'static> = &<T as Streamed>::TABLES.converted();
    const TELLS_OF_SKIPS: bool = false;
}
