//! Works out each piece one token early.
//!
//! A parser mispredicts on a token's kind, and the processor then throws away all that came after that
//! branch. Work that is done before the branch is kept.

use core::{hint::black_box, marker::PhantomData};

use super::{
    mode::Shortcuts,
    planned::Planned,
    take::{Piece, piece_after},
    window::Window,
};
use crate::{
    rare::cold,
    simd::{self, Instructions, Task},
};

/// What is known of the text ahead of a cursor. It holds only for one mode and one text.
#[derive(Clone, Copy)]
pub(crate) struct Ahead {
    pub(crate) piece: Piece,
    window: Window,
    /// The place after which `piece` comes.
    pub(crate) place: usize,
}

impl Ahead {
    pub(crate) const NOTHING: Self =
        Self { window: Window::EMPTY, place: usize::MAX, piece: Piece { start: 0, verdict: 0, end: 0 } };

    /// A copy that takes what each token has just written a field at a time. One wide load of two such fields
    /// would wait until both stores have retired.
    #[inline(always)]
    pub(crate) fn copy(&self) -> Self {
        let Piece { start, verdict, end } = self.piece;
        let piece = Piece { start: black_box(start), verdict: black_box(verdict), end: black_box(end) };
        Self { piece, window: self.window, place: black_box(self.place) }
    }

    /// Needed whenever the mode or the text changes.
    #[inline(always)]
    pub(crate) fn forget(&mut self) {
        self.place = usize::MAX;
        self.window.lasts = 0;
    }

    /// Works out what comes after `at`.
    #[inline(always)]
    pub(crate) fn prepare<S: Shortcuts>(&mut self, text: &[u8], at: usize) {
        if at.wrapping_sub(self.window.base) >= 64 {
            self.window.lasts = 0;
        }
        self.advance::<S>(text, at);
    }

    #[inline(never)]
    pub(crate) fn prepare_apart<S: Shortcuts>(&mut self, text: &[u8], at: usize) {
        self.prepare::<S>(text, at);
    }

    /// As [`prepare`](Self::prepare), where `at` is in the window if that has pieces, as the end of each is.
    #[inline(always)]
    pub(crate) fn advance<S: Shortcuts>(&mut self, text: &[u8], at: usize) {
        self.place = at;
        match piece_after::<S>(&self.window, text, at) {
            Some(piece) => self.piece = piece,
            None => simd::run(cold(Reload::<S>(PhantomData)), self, text),
        }
    }
}

/// Moves the window to the place, and prepares its first piece.
struct Reload<S>(PhantomData<S>);

impl<S: Shortcuts> Task<Ahead> for Reload<S> {
    type Output = ();

    #[inline(always)]
    fn run(self, instructions: impl Instructions, ahead: &mut Ahead, text: &[u8]) {
        let at = ahead.place;
        let window = Window::load(instructions, const { &Planned::<S>::SETS }, text, at);
        ahead.window = window;
        ahead.piece = match piece_after::<S>(&window, text, at) {
            Some(piece) => piece,
            None => Piece::declined(at + window.non_blank.trailing_zeros() as usize),
        };
    }
}
