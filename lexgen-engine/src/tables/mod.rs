//! The minimal DFA as flat arrays, and the longest match by walking them in linear time.
//!
//! Three loops find that match. Each rule that they follow is stated once, in `step` and `input`: what a symbol is,
//! when a condition holds, where an error ends. The loops differ in what they must remember, which is what they cost:
//!
//! | Loop | Remembers | Why it is not one of the others |
//! |---|---|---|
//! | `walk` | the last accepting state | nearly every run is this one, and its state fits in registers |
//! | `guarded` | the outcomes of earlier runs | it copies the guard for each run, and asks it at each symbol |
//! | `resumable` | every undecided condition | it needs a heap, and only it can stop at any symbol and go on |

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
