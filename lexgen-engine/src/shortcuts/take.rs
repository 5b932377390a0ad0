//! Takes pieces as tokens, without a branch on the input's content.
//!
//! Lexers lose most of their time to mispredicted branches: at the end of each name, at each blank,
//! and inside keywords and operators. Here the window's masks give the next piece, a perfect hash gives
//! its action, and one test of the byte after the piece tells whether it is a whole token.

use core::hint::select_unpredictable;

use super::{keywords, mode::Shortcuts, pieces::Pieces, planned::Planned, window::Window};
use crate::{
    action::Action,
    packed::{u16_at, u32_at, u64_at},
    rare::cold,
};

/// A piece. If it is no token, only its start counts: a place that nothing but blanks comes before.
#[derive(Clone, Copy)]
pub(crate) struct Piece {
    pub(crate) start: usize,
    /// See [`verdict`].
    pub(crate) verdict: u32,
    pub(crate) end: usize,
}

impl Piece {
    #[inline(always)]
    pub(crate) fn declined(start: usize) -> Self {
        Self { start, verdict: Action::DECLINE.0, end: start }
    }
}

/// The action of a piece if it is a whole token, and else `DECLINE` or a larger number. It begins with
/// `first` and the other bytes of `front`, its last byte is `last` further on, and `next` comes after that.
#[inline(always)]
pub(crate) fn verdict<S: Shortcuts>(first: u8, front: u64, last: usize, next: u8) -> u32 {
    let pieces = const { &Planned::<S>::PIECES };
    let first = first as usize;
    let mut entry = u32_at(pieces.entries, first) as u32;
    if let Some(table) = &pieces.keywords {
        let mut key = keywords::key(front, last);
        if table.folding.case || table.folding.digits {
            key &= const { &Planned::<S>::FOLDS }[first];
        }
        let slot = table.slot(key, Planned::<S>::SLOT_BITS);
        // Inverting keeps the two loads apart. The compiler would else make one, which waits for the choice.
        let own = !(u32_at(pieces.entries, 256 + slot) as u32);
        entry = select_unpredictable(u64_at(table.keys, slot) == key, own, entry);
    }
    entry & u32_at(pieces.groups, next as usize) as u32
}

/// The action of a piece with this verdict, which may leave a choice, if the match ends with the piece.
#[inline(always)]
pub(crate) fn action<S: Shortcuts>(verdict: u32) -> Option<Action> {
    if verdict < Action::DECLINE.0 {
        return Some(Action(verdict));
    }
    let choices = const { Planned::<S>::PIECES.choices };
    let bits = verdict >> 16;
    if const { Planned::<S>::PIECES.choices.is_empty() } || bits == 0 || bits >> Pieces::CHOICE_BITS != 0 {
        return None;
    }
    Some(Action(u16_at(choices, bits.trailing_zeros() as usize) as u32))
}

/// Gives nothing if the window has no whole piece there.
#[inline(always)]
pub(crate) fn piece_after<S: Shortcuts>(window: &Window, text: &[u8], at: usize) -> Option<Piece> {
    let offset = at.wrapping_sub(window.base);
    if offset >= 64 || window.lasts >> offset == 0 {
        return None;
    }
    let blanks = (window.non_blank >> offset).trailing_zeros() as usize;
    let last = (window.lasts >> offset).trailing_zeros() as usize;
    let start = at + blanks;
    let end = at + last + 1;
    if end >= text.len() || start >= end || text.len() < 8 {
        return cold(Some(Piece::declined(start)));
    }
    // Near the end, the eight bytes are read from further back and moved down.
    let from = start.min(text.len() - 8);
    let front = u64::from_le_bytes(*text[from..].first_chunk()?).wrapping_shr(8 * (start - from) as u32);
    Some(Piece {
        start,
        verdict: verdict::<S>(text[start], front, last.wrapping_sub(blanks), text[end]),
        end,
    })
}
