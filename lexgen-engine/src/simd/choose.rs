//! Chooses among the instruction sets. Only this project's tests can overrule it.

#[cfg(sse2)]
use super::avx2::Avx2;
use super::{
    baseline,
    range::ByteRange,
    task::{Instructions, Task},
};
#[cfg(feature = "__testing")]
use super::{forced::Path, portable};
use crate::frames::apart;

/// A bit for each of the 16 bytes that is in one of the ranges.
#[inline(always)]
pub(crate) fn members<R: ByteRange>(bytes: &[u8; 16], ranges: &[R]) -> u32 {
    #[cfg(feature = "__testing")]
    if Path::current() == Path::Portable {
        return apart(portable::members as fn(_, _) -> _)(bytes, ranges);
    }
    apart(baseline::members as fn(_, _) -> _)(bytes, ranges)
}

/// Runs `task` on the best instruction set that the processor has.
#[inline(always)]
pub(crate) fn run<S, T: Task<S>>(task: T, state: &mut S, text: &[u8]) -> T::Output {
    #[cfg(feature = "__testing")]
    match Path::current() {
        Path::Portable => return run_on(portable::Baseline, task, state, text),
        Path::Baseline => return run_on(baseline::Baseline, task, state, text),
        Path::Best | Path::EagerBlocks | Path::PlainBlocks | Path::WithoutBlocks | Path::Bytewise => {}
    }
    #[cfg(sse2)]
    if let Some(avx2) = Avx2::detect() {
        return avx2.run(task, state, text);
    }
    run_on(baseline::Baseline, task, state, text)
}

#[inline(never)]
fn run_on<S, T: Task<S>>(instructions: impl Instructions, task: T, state: &mut S, text: &[u8]) -> T::Output {
    task.run(instructions, state, text)
}

/// Whether to use none of them and take a byte at a time, which is quicker without optimisation.
/// Debug assertions are the sign of that.
#[inline(always)]
pub fn is_bytewise() -> bool {
    #[cfg(feature = "__testing")]
    return Path::current() == Path::Bytewise;
    #[cfg(not(feature = "__testing"))]
    cfg!(debug_assertions)
}
