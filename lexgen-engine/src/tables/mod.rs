//! The minimal DFA as flat arrays, and the longest match by walking them in linear time.

#[cfg(feature = "alloc")]
mod foresight;
mod format;
pub(crate) mod guard;
pub(crate) mod guarded;
pub(crate) mod input;
#[cfg(feature = "alloc")]
pub(crate) mod resumable;
mod step;
pub(crate) mod walk;

pub use format::{Choice, Column, Exception, Fallback, Kind, ModeEnds, SparseColumn, State, Tables};
pub use guard::{FREE_BACKUP, INLINE_GUARD_BITS, has_guard_room};
pub use step::Stop;
