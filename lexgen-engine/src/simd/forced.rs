//! Lets this project's tests choose the instruction set.

use core::cell::Cell;

use super::wide::Wide;

/// Which instructions a thread may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Path {
    /// Whatever the processor has.
    Best,
    /// The same, but blocks are used even where they do not pay.
    EagerBlocks,
    /// As that, with blocks lexed a lane at a time, which any processor can do.
    PlainBlocks,
    /// The same, without blocks. On x86-64 that is AVX2.
    WithoutBlocks,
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
    pub const ALL: [Self; 7] = [
        Self::Best,
        Self::EagerBlocks,
        Self::PlainBlocks,
        Self::WithoutBlocks,
        Self::Baseline,
        Self::Portable,
        Self::Bytewise,
    ];

    /// Makes this thread take it.
    pub fn force(self) {
        PATH.set(self);
    }

    /// Whether this processor and this compiler give [`Best`](Self::Best) an instruction set for blocks.
    pub fn best_has_blocks() -> bool {
        let path = PATH.replace(Self::Best);
        let has_blocks = Wide::detect().is_some();
        path.force();
        has_blocks
    }

    pub(super) fn current() -> Self {
        PATH.get()
    }
}
