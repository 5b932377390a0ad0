//! Tells which bytes are in a set, as a bit mask, with a file for each instruction set.
//!
//! - [`members`] looks at 16 bytes, with what every processor of the target has. It is inlined, and its
//!   callers pass constant ranges, so its loop unrolls.
//! - [`Instructions`] look at 64, inside a [`Task`], which [`run`] gives the best that this processor has.
//! - `Lanes` do all that the block engine needs, inside a `Stage`, on a processor that is `Wide` enough.
//!
//! All of lexgen's `unsafe` code is in this folder.

#[cfg(sse2)]
mod avx2;
#[cfg(avx512)]
#[clippy::msrv = "1.89"]
mod avx512;
mod choose;
#[cfg(feature = "__testing")]
mod forced;
#[cfg(queues)]
mod lanes;
#[cfg(neon)]
mod neon;
#[cfg(feature = "__testing")]
mod plain_lanes;
#[allow(dead_code, reason = "most targets have instructions for it")]
mod portable;
mod range;
mod set;
#[cfg(sse2)]
mod sse2;
mod task;
#[cfg(queues)]
mod wide;

// What every processor of the target has.
#[cfg(neon)]
use neon as baseline;
#[cfg(not(any(neon, sse2)))]
use portable as baseline;
#[cfg(sse2)]
use sse2 as baseline;

pub(crate) use baseline::LEAST_FOR_MASKS;
pub use choose::is_bytewise;
pub(crate) use choose::{members, run};
#[cfg(feature = "__testing")]
pub use forced::Path;
pub use set::MOST_RANGES;
pub(crate) use set::Set;
pub(crate) use task::{Chunks, Instructions, Task};
#[cfg(queues)]
pub(crate) use {
    lanes::{Bits, Lanes, Stage},
    wide::Wide,
};
