//! Works out each piece one token early.
//!
//! A parser mispredicts on a token's kind, and the processor then throws away all that came after that
//! branch. Work that is done before the branch is kept.

use core::{hint::black_box, marker::PhantomData};

use super::{
    mode::Shortcuts,
    planned::Planned,
    take::{self, Piece},
    window::Window,
};
use crate::{
    action::Action,
    pace::Pace,
    rare::cold,
    simd::{self, Instructions, Task},
};

/// What is known of the text ahead of a cursor. It holds only for one mode and one text.
#[derive(Clone, Copy)]
pub(crate) struct Ahead {
    /// What is left of a window. The next piece is its first.
    window: Window,
    /// The verdict on that piece.
    verdict: u32,
    /// The values that this cannot have are room for the tag of an enum around it.
    _niche: bool,
}

impl Ahead {
    /// No text is as long as this.
    const NOWHERE: usize = isize::MAX as usize + 1;

    pub(crate) const NOTHING: Self =
        Self { window: Window { base: Self::NOWHERE, non_blank: 0, lasts: 0 }, verdict: 0, _niche: false };

    /// A copy that takes a field at a time, since each token writes them so. One wide load of several would wait
    /// until all their stores have retired.
    #[inline(always)]
    pub(crate) fn copy(&self) -> Self {
        let Window { base, non_blank, lasts } = self.window;
        let window =
            Window { base: black_box(base), non_blank: black_box(non_blank), lasts: black_box(lasts) };
        Self { window, verdict: black_box(self.verdict), _niche: false }
    }

    /// Needed whenever the mode or the text changes.
    #[inline(always)]
    pub(crate) fn forget(&mut self) {
        self.window.base = Self::NOWHERE;
    }

    /// Whether the piece is the one that comes after `at`.
    #[inline(always)]
    pub(crate) fn is_after(&self, at: usize) -> bool {
        self.window.base == at
    }

    #[inline(always)]
    pub(crate) fn piece(&self) -> Piece {
        let Window { base, non_blank, lasts } = self.window;
        let start = base + non_blank.trailing_zeros() as usize;
        Piece { start, verdict: self.verdict, end: base + (lasts.trailing_zeros() as usize + 1) }
    }

    /// Works out what comes after `at`.
    #[inline(always)]
    pub(crate) fn prepare<S: Shortcuts>(&mut self, text: &[u8], at: usize, pace: &Pace) {
        let passed = at.wrapping_sub(self.window.base);
        if passed >= 64 {
            self.window.lasts = 0;
        }
        self.pass::<S>(text, passed, pace);
    }

    #[inline(never)]
    pub(crate) fn prepare_apart<S: Shortcuts>(&mut self, text: &[u8], at: usize, pace: &Pace) {
        self.prepare::<S>(text, at, pace);
    }

    /// Works out what comes after the piece, which is a token.
    #[inline(always)]
    pub(crate) fn advance<S: Shortcuts>(&mut self, text: &[u8], pace: &Pace) {
        self.pass::<S>(text, self.window.lasts.trailing_zeros() as usize + 1, pace);
    }

    /// Moves on by so many bytes, which are fewer than 64 if the window has pieces.
    #[inline(always)]
    fn pass<S: Shortcuts>(&mut self, text: &[u8], bytes: usize, pace: &Pace) {
        let window = &mut self.window;
        window.base = window.base.wrapping_add(bytes);
        window.non_blank = window.non_blank.wrapping_shr(bytes as u32);
        window.lasts = window.lasts.wrapping_shr(bytes as u32);
        if window.lasts == 0 {
            return simd::run(cold(Reload::<S>(pace, PhantomData)), self, text);
        }
        self.judge::<S>(text);
    }

    /// The window has a whole piece.
    #[inline(always)]
    fn judge<S: Shortcuts>(&mut self, text: &[u8]) {
        self.verdict = take::verdict_on_first::<S>(&self.window, text);
    }
}

/// Fills the window from its base on, and prepares its first piece. Where blocks are due it declines instead,
/// so that no token pays for a test of that.
struct Reload<'p, S>(&'p Pace, PhantomData<S>);

impl<S: Shortcuts> Task<Ahead> for Reload<'_, S> {
    type Output = ();

    #[inline(always)]
    fn run(self, instructions: impl Instructions, ahead: &mut Ahead, text: &[u8]) {
        ahead.window = Window::load(instructions, const { &Planned::<S>::SETS }, text, ahead.window.base);
        if ahead.window.lasts == 0 || const { Planned::<S>::HAS_BLOCKS } && self.0.is_due(ahead.window.base) {
            ahead.verdict = Action::DECLINE.0;
        } else {
            ahead.judge::<S>(text);
        }
    }
}
