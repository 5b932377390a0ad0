//! The two kinds of input, as a stream collects them.

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};

/// `str` or `[u8]`, with the means to collect it from reads.
pub trait Text: AsRef<[u8]> + crate::source::Source + 'static {
    /// Its growable form.
    #[cfg(feature = "alloc")]
    type Owned: Default + core::ops::Deref<Target = Self>;

    /// Appends the whole symbols at the front of `bytes`. Gives how many bytes those are, and whether
    /// more input could make the rest valid.
    #[cfg(feature = "alloc")]
    fn append(text: &mut Self::Owned, bytes: &[u8]) -> (usize, bool);

    /// Removes the first `count` bytes, which end at a boundary.
    #[cfg(feature = "alloc")]
    fn remove(text: &mut Self::Owned, count: usize);
}

impl Text for [u8] {
    #[cfg(feature = "alloc")]
    type Owned = Vec<u8>;

    #[cfg(feature = "alloc")]
    fn append(text: &mut Vec<u8>, bytes: &[u8]) -> (usize, bool) {
        text.extend_from_slice(bytes);
        (bytes.len(), true)
    }

    #[cfg(feature = "alloc")]
    fn remove(text: &mut Vec<u8>, count: usize) {
        text.drain(..count);
    }
}

impl Text for str {
    #[cfg(feature = "alloc")]
    type Owned = String;

    #[cfg(feature = "alloc")]
    fn append(text: &mut String, bytes: &[u8]) -> (usize, bool) {
        match core::str::from_utf8(bytes) {
            Ok(whole) => {
                text.push_str(whole);
                (bytes.len(), true)
            }
            Err(error) => (Self::append(text, &bytes[..error.valid_up_to()]).0, error.error_len().is_none()),
        }
    }

    #[cfg(feature = "alloc")]
    fn remove(text: &mut String, count: usize) {
        text.drain(..count);
    }
}
