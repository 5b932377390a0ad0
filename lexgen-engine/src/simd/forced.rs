//! Lets this project's tests choose the instruction set.

use core::cell::Cell;

/// Which instructions a thread may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Path {
    /// Whatever the processor has.
    Best,
    /// What every processor of the target has: SSE2 or NEON.
    Baseline,
    /// Arithmetic on words.
    Portable,
    /// None of those, as in a debug build.
    Bytewise,
}

std::thread_local! {
    static PATH: Cell<Path> = const { Cell::new(Path::Best) };
}

impl Path {
    /// Every path.
    pub const ALL: [Self; 4] = [Self::Best, Self::Baseline, Self::Portable, Self::Bytewise];

    /// Makes this thread take it.
    pub fn force(self) {
        PATH.set(self);
    }

    pub(super) fn current() -> Self {
        PATH.get()
    }
}
