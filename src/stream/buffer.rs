//! The part of a stream that is in memory, and what is remembered of the part that has gone.

use alloc::vec::Vec;

use lexgen_engine::Cursor;

use crate::{
    adaptors::{
        margin::{Meter, Passed},
        tracker::{Position, Tracker},
    },
    derived::text::Text,
};

/// Bytes kept before the current token: a character for assertions to see, and more than a
/// byte-order mark, so that no later place is taken for the start of the input.
const KEPT: usize = 4;

/// Fewer bytes are not worth dropping. So a byte-order mark is never dropped in part.
const LEAST_DROPPED: usize = 32;

/// Whether the text can still grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Supply {
    More,
    Ended,
    /// It ends where the input stops being UTF-8.
    Invalid,
}

pub(super) struct Buffer<T: Text + ?Sized> {
    pub(super) text: T::Owned,
    /// The bytes after the text: the start of a character, or all from a byte that is not UTF-8.
    pub(super) undecoded: Vec<u8>,
    /// Where reads land.
    #[cfg(feature = "std")]
    pub(super) landing: Vec<u8>,
    pub(super) supply: Supply,
    /// The offset of the text in the input.
    pub(super) base: u64,
    /// Present if positions are wanted.
    pub(super) tracker: Option<Tracker>,
    /// Present if indentation is wanted. It has read all that has been dropped.
    pub(super) meter: Option<Meter>,
}

impl<T: Text + ?Sized> Buffer<T> {
    pub(super) fn new() -> Self {
        Self {
            text: Default::default(),
            undecoded: Vec::new(),
            #[cfg(feature = "std")]
            landing: Vec::new(),
            supply: Supply::More,
            base: 0,
            tracker: None,
            meter: None,
        }
    }

    #[inline(always)]
    pub(super) fn bytes(&self) -> &[u8] {
        (*self.text).as_ref()
    }

    pub(super) fn append(&mut self, mut bytes: &[u8]) {
        // A character that the last bytes began is finished a byte at a time.
        while self.supply == Supply::More
            && !self.undecoded.is_empty()
            && let Some((&byte, rest)) = bytes.split_first()
        {
            bytes = rest;
            let mut started = core::mem::take(&mut self.undecoded);
            started.push(byte);
            self.decode(&started);
        }
        if self.undecoded.is_empty() {
            self.decode(bytes);
        } else {
            self.undecoded.extend_from_slice(bytes);
        }
    }

    fn decode(&mut self, bytes: &[u8]) {
        let decoded = T::append(&mut self.text, bytes);
        self.undecoded.extend_from_slice(&bytes[decoded.length..]);
        if decoded.is_broken {
            self.supply = Supply::Invalid;
        }
    }

    pub(super) fn end(&mut self) {
        if self.supply == Supply::More {
            self.supply = if self.undecoded.is_empty() { Supply::Ended } else { Supply::Invalid };
        }
    }

    /// How many bytes to drop, given that those from `needed` on must stay. The bytes that stay are
    /// moved, so they must be no more than those that go.
    pub(super) fn droppable(&self, needed: usize) -> Option<usize> {
        let count = (0..=needed.checked_sub(KEPT)?).rfind(|&at| T::is_boundary(&self.text, at))?;
        (count >= LEAST_DROPPED && count >= self.bytes().len() - count).then_some(count)
    }

    pub(super) fn drop_front(&mut self, count: usize) {
        let text = (*self.text).as_ref();
        if let Some(tracker) = &mut self.tracker {
            tracker.drop_front(text, count);
        }
        if let Some(meter) = &mut self.meter {
            meter.read(&text[..count], self.base as usize);
        }
        self.base += count as u64;
        T::remove(&mut self.text, count);
    }

    /// Tells the meter, if there is one, of the match at which `cursor` stands.
    #[inline(always)]
    pub(super) fn pass(&mut self, passed: Passed, cursor: &Cursor) {
        if let Some(meter) = &mut self.meter {
            meter.pass(passed, cursor, (*self.text).as_ref(), self.base as usize);
        }
    }

    pub(super) fn position(&mut self, at: usize) -> Option<Position> {
        Some(self.tracker.as_mut()?.position_in_part((*self.text).as_ref(), at))
    }
}

impl<T: Text + ?Sized> Clone for Buffer<T> {
    fn clone(&self) -> Self {
        Self {
            text: self.text.clone(),
            undecoded: self.undecoded.clone(),
            #[cfg(feature = "std")]
            landing: Vec::new(),
            tracker: self.tracker.clone(),
            ..*self
        }
    }
}
