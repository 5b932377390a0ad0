//! Keeps what seldom happens out of the way of what always does.

/// Tells the compiler to lay the code out for the other way.
#[cold]
#[inline(always)]
pub(crate) fn cold<T>(value: T) -> T {
    value
}
