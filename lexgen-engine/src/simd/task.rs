//! What an instruction set supplies, and work that is compiled once for each.

use super::set::Set;

/// 64 bytes, in four parts.
pub(crate) type Chunks<'c> = [&'c [u8; 16]; 4];

/// An instruction set. Holding a value proves that the processor has it.
pub(crate) trait Instructions: Copy {
    /// A bit for each byte that is in `set`.
    fn members(self, chunks: Chunks<'_>, set: &Set) -> u64;
}

/// Work on a text that is long enough to pay for a call. The state that it changes and the text are
/// arguments of their own, so that they travel in registers.
pub(crate) trait Task<State> {
    type Output;

    /// It must be `#[inline(always)]`, so that all of it is compiled for the instruction set.
    fn run(self, instructions: impl Instructions, state: &mut State, text: &[u8]) -> Self::Output;
}

/// [`Instructions::members`], from the same for 16 bytes.
#[inline(always)]
pub(super) fn by_chunks([a, b, c, d]: Chunks<'_>, members: impl Fn(&[u8; 16]) -> u32) -> u64 {
    members(a) as u64 | (members(b) as u64) << 16 | (members(c) as u64) << 32 | (members(d) as u64) << 48
}
