//! The two kinds of input, as a stream collects them.

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};

/// How much of some bytes has become text.
#[cfg(feature = "alloc")]
pub struct Decoded {
    pub(crate) length: usize,
    /// Whether no more input could make the rest valid.
    pub(crate) is_broken: bool,
}

/// `str` or `[u8]`, with the means to collect it from reads.
pub trait Text: AsRef<[u8]> + crate::source::Source + 'static {
    /// Its growable form.
    #[cfg(feature = "alloc")]
    type Owned: Clone + Default + core::ops::Deref<Target = Self>;

    /// Appends the whole symbols at the front of `bytes`.
    #[cfg(feature = "alloc")]
    fn append(text: &mut Self::Owned, bytes: &[u8]) -> Decoded;

    /// Removes the first `count` bytes, which end at a boundary.
    #[cfg(feature = "alloc")]
    fn remove(text: &mut Self::Owned, count: usize);
}

impl Text for [u8] {
    #[cfg(feature = "alloc")]
    type Owned = Vec<u8>;

    #[cfg(feature = "alloc")]
    fn append(text: &mut Vec<u8>, bytes: &[u8]) -> Decoded {
        text.extend_from_slice(bytes);
        Decoded { length: bytes.len(), is_broken: false }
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
    fn append(text: &mut String, bytes: &[u8]) -> Decoded {
        match core::str::from_utf8(bytes) {
            Ok(whole) => {
                text.push_str(whole);
                Decoded { length: bytes.len(), is_broken: false }
            }
            Err(error) => Decoded {
                is_broken: error.error_len().is_some(),
                ..Self::append(text, &bytes[..error.valid_up_to()])
            },
        }
    }

    #[cfg(feature = "alloc")]
    fn remove(text: &mut String, count: usize) {
        text.drain(..count);
    }
}
