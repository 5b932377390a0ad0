//! The block engine: lexes 2 KB at a time into a queue, with vectors of 64 bytes.
//!
//! The [`Plan`] is data, and [`Plan::step`] says how it cuts a text into *pieces*. The `queue` folder does that to
//! a whole block at once, and hands the tokens out. A comment, a string with an escape, or anything else that is *hard*
//! goes to the direct code, and the block goes on after it.
//!
//! It is off on AVX2 and NEON, which cannot look up a table of 128 bytes in one instruction. On AVX2 the same loops are
//! slower than the other shortcuts.

mod cutting;
mod label;
mod plan;
#[cfg(queues)]
pub(crate) mod queue;

pub use cutting::{Outcome, Phase, Place};
pub use label::Label;
pub use plan::{CacheLines, Keys, Numbers, Pairs, Plan, Role};
