//! The instruction set that every processor of the target has.

#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(feature = "forbid_unsafe")
))]
pub(crate) use super::neon::{Baseline, LEAST_FOR_MASKS, members};
#[cfg(any(
    feature = "forbid_unsafe",
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    ))
))]
pub(crate) use super::portable::{Baseline, LEAST_FOR_MASKS, members};
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
pub(crate) use super::sse2::{Baseline, LEAST_FOR_MASKS, members};
