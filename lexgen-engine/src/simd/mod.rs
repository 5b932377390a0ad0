//! One operation, with a file for each instruction set: `members` tells which of 16 bytes lie in a
//! list of ranges, as a bit mask. Callers pass constant ranges, so its loop unrolls.
//!
//! All of lexgen's `unsafe` code is in this folder.

mod range;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
#[path = "sse2.rs"]
mod chosen;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe"))))]
#[path = "portable.rs"]
mod chosen;

pub(crate) use chosen::members;
