//! Keeps stack frames small in a build without optimisation.
//!
//! `#[inline(always)]` is obeyed there too, but no two copies share any room, so a frame would grow with the
//! modes, the states and the places that ask for a token. No `cfg` tells such a build from an optimised one.

/// Gives `function` back, which must point to a function that is `#[inline(always)]`; a mere hint would be
/// lost. An optimiser sees through this and inlines it. Without one the call stays, with a frame of its own.
#[inline(always)]
pub fn apart<F: Copy>(function: F) -> F {
    // Through memory, since even then the compiler follows a value that stays in a register.
    [function][0]
}
