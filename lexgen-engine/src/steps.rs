//! A count of the work done, by which the tests show that it grows linearly.

#[cfg(feature = "__testing")]
std::thread_local! {
    /// The symbols looked up in tables and the bytes passed by loops, on this thread.
    pub static STEPS: core::cell::Cell<u64> = const { core::cell::Cell::new(0) };

    /// The entries that have been put in queues, on this thread.
    pub static QUEUED: core::cell::Cell<u64> = const { core::cell::Cell::new(0) };
}

/// Adds to the count. Outside this project's tests it does nothing.
#[inline(always)]
pub fn count(_steps: usize) {
    #[cfg(feature = "__testing")]
    STEPS.set(STEPS.get() + _steps as u64);
}

/// The same, for entries of a queue.
#[cfg(queues)]
#[inline(always)]
pub(crate) fn count_queued(_entries: usize) {
    #[cfg(feature = "__testing")]
    QUEUED.set(QUEUED.get() + _entries as u64);
}
