//! What keeps lexing linear: the outcomes of earlier runs, carried forward beside the scan.
//!
//! Two runs in the same state at the same place have the same future. So once a run has gone far and
//! matched nothing, any later run that meets it can stop. Reps (1998) stores every such (state, place)
//! pair. Here only the states at one place are stored, and moved along as the lexer advances, so
//! memory depends on the rules and not on the input. Conditions are remembered in the same way,
//! whether they failed or held.

use super::format::{State, Tables};

/// The bits that the guard can hold where there is no heap.
pub const INLINE_GUARD_BITS: usize = 256;
const INLINE_WORDS: usize = INLINE_GUARD_BITS / 64;

/// The words that a cursor has room for between scans. With a heap for the rest, it can be smaller.
const PACKED_WORDS: usize = if cfg!(feature = "alloc") { 2 } else { INLINE_WORDS };

/// Whether this build of the runtime can hold a guard of so many bits.
pub const fn has_guard_room(bits: usize) -> bool {
    cfg!(feature = "alloc") || bits <= INLINE_GUARD_BITS
}

/// Backing up no further than this is never worth remembering.
pub const FREE_BACKUP: usize = 16;

/// The bytes that runs have read and then given up, without consulting the guard.
#[derive(Clone, Copy)]
pub(crate) struct Waste(usize);

impl Waste {
    /// Nothing may be wasted on account of the text before `place`.
    #[inline]
    pub(crate) const fn starting_at(place: usize) -> Self {
        Self(place.saturating_mul(2))
    }

    /// Counts a run that read `overrun` bytes past its match. Until the total passes twice the
    /// input, as it never does for one unclosed comment, rescanning is the cheaper way.
    #[inline]
    pub(super) fn is_too_costly(&mut self, overrun: usize, text: &[u8]) -> bool {
        if overrun <= FREE_BACKUP {
            return false;
        }
        self.0 = self.0.saturating_add(overrun);
        self.0 / 2 > text.len()
    }

    /// Whether a long run from `start` may still go on alone. Each tracked state may need one run through
    /// the rest of the text to learn its fate, and dragging the others along would multiply that cost.
    pub(super) fn can_afford_a_run(self, start: usize, text: &[u8], tables: &Tables<'_>) -> bool {
        self.0.saturating_sub(text.len().saturating_mul(2)) / tables.tracked_end.0 < text.len() - start
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn drop_front(&mut self, count: usize) {
        self.0 = self.0.saturating_sub(count.saturating_mul(2));
    }
}

/// The states whose outcome is known at one place.
///
/// Bit `state` says that a run in that state accepts nothing here or later, or that a condition
/// fails. Bit `tracked_end + state` says that a condition holds.
///
/// Invariants:
/// - `any` says whether a bit is set. Without one, `at` means nothing and may move back.
/// - With one, `at` only moves forward, a symbol at a time, so each symbol is stepped over once.
/// - No state has both its bits, and only a condition's state has the second.
///
/// An outcome is learnt only once symbols in hand have decided it, so it stays true when more text comes, and in any
/// mode.
#[derive(Clone)]
pub(crate) struct Known {
    at: usize,
    any: bool,
    inline: [u64; INLINE_WORDS],
    #[cfg(feature = "alloc")]
    spilled: alloc::vec::Vec<u64>,
}

/// A [`Known`] that knows something, all of which is in its first few words.
#[derive(Clone, Copy)]
pub(crate) struct Packed {
    at: usize,
    words: [u64; PACKED_WORDS],
}

impl Packed {
    #[inline]
    pub(crate) fn unpacked(self) -> Known {
        let mut known = Known { any: true, ..Known::new(self.at) };
        known.inline[..PACKED_WORDS].copy_from_slice(&self.words);
        known
    }
}

impl Known {
    #[inline]
    pub(crate) fn new(at: usize) -> Self {
        Self {
            at,
            any: false,
            inline: [0; INLINE_WORDS],
            #[cfg(feature = "alloc")]
            spilled: alloc::vec::Vec::new(),
        }
    }

    #[inline(always)]
    pub(crate) fn knows_any(&self) -> bool {
        self.any
    }

    /// Its first few words, which are all of it unless it [is large](Self::is_large). It knows something.
    #[inline]
    pub(crate) fn packed(&self) -> Packed {
        debug_assert!(
            self.any && self.inline.iter().any(|&word| word != 0),
            "a guard that is kept knows something"
        );
        Packed { at: self.at, words: core::array::from_fn(|index| self.inline[index]) }
    }

    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn is_large(&self) -> bool {
        self.inline[PACKED_WORDS..].iter().any(|&word| word != 0) || !self.spilled.is_empty()
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn drop_front(&mut self, count: usize, resume: usize, text: &[u8], tables: &Tables<'_>) {
        self.advance_to(resume, text, tables);
        debug_assert!(self.at >= count, "the guard stands in text that is dropped");
        self.at -= count;
    }

    #[inline(always)]
    fn word(&self, index: usize) -> Option<u64> {
        if index < INLINE_WORDS {
            return Some(self.inline[index]);
        }
        #[cfg(feature = "alloc")]
        return self.spilled.get(index - INLINE_WORDS).copied();
        #[cfg(not(feature = "alloc"))]
        None
    }

    #[inline(always)]
    fn set(&mut self, bit: usize) {
        self.any = true;
        if bit / 64 < INLINE_WORDS {
            self.inline[bit / 64] |= 1 << (bit % 64);
        } else {
            #[cfg(feature = "alloc")]
            {
                let spilled = &mut self.spilled;
                let index = bit / 64 - INLINE_WORDS;
                spilled.resize(spilled.len().max(index + 1), 0);
                spilled[index] |= 1 << (bit % 64);
            }
        }
    }

    #[inline(always)]
    fn has(&self, bit: usize) -> bool {
        matches!(self.word(bit / 64), Some(word) if word >> (bit % 64) & 1 == 1)
    }

    /// Records an outcome at the present place, if the state is one worth tracking.
    #[inline(always)]
    fn record(&mut self, state: State, holds: bool, tables: &Tables<'_>) {
        if state.0 >= State::FIRST.0 && state.0 < tables.tracked_end.0 {
            let (fails_bit, holds_bit) = (state.0, tables.tracked_end.0 + state.0);
            debug_assert!(!holds || state.0 < tables.conditions_end.0, "only a condition can hold");
            debug_assert!(!self.has(if holds { fails_bit } else { holds_bit }), "a run has one outcome");
            self.set(if holds { holds_bit } else { fails_bit });
        }
    }

    /// Records the outcome of a run that was in `state` at `at`, unless that place has been passed.
    pub(super) fn learn(&mut self, state: State, at: usize, holds: bool, text: &[u8], tables: &Tables<'_>) {
        self.advance_to(at, text, tables);
        if self.at == at {
            self.record(state, holds, tables);
        }
    }

    /// The outcome of a run in `state` at `at`, if it is known. Places must be asked for in order.
    #[inline]
    pub(super) fn outcome(
        &mut self,
        state: State,
        at: usize,
        text: &[u8],
        tables: &Tables<'_>,
    ) -> Option<bool> {
        if !self.any || state.0 >= tables.tracked_end.0 {
            return None;
        }
        self.advance_to(at, text, tables);
        if self.at != at {
            return None;
        }
        if self.has(state.0) {
            Some(false)
        } else if self.has(tables.tracked_end.0 + state.0) {
            Some(true)
        } else {
            None
        }
    }

    pub(super) fn advance_to(&mut self, place: usize, text: &[u8], tables: &Tables<'_>) {
        while self.any && self.at < place {
            *self = self.after_one_symbol(text, tables);
        }
        if !self.any {
            self.at = place;
        }
    }

    #[inline(always)]
    fn after_one_symbol(&self, text: &[u8], tables: &Tables<'_>) -> Self {
        let symbol = tables.symbol(text, self.at);
        let mut next = Self::new(symbol.end);
        let mut index = 0;
        while let Some(mut word) = self.word(index) {
            while word != 0 {
                let bit = 64 * index + word.trailing_zeros() as usize;
                word &= word - 1;
                let holds = bit >= tables.tracked_end.0;
                let state = State(if holds { bit - tables.tracked_end.0 } else { bit });
                next.record(tables.step(state, symbol.column), holds, tables);
                if tables.looks_ahead && state.0 >= tables.conditions_end.0 {
                    // This run accepted nothing, so each condition it met here failed.
                    for candidate in tables.candidates(state, text, self.at) {
                        next.record(tables.step(candidate.condition, symbol.column), false, tables);
                    }
                }
            }
            index += 1;
        }
        next
    }
}
