//! What a lexer reads from: `str` or `[u8]`.

use core::{
    fmt::Debug,
    ops::{Deref, Range},
};

/// Input that can be sliced at byte offsets. Derived lexers read `str` or `[u8]`.
#[expect(clippy::len_without_is_empty, reason = "the methods are those that code written for logos expects")]
pub trait Source {
    /// A part of the input.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// The length in bytes.
    fn len(&self) -> usize;

    /// The byte or array of bytes at `offset`, if all of it is there.
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C>;

    /// The part in `range`, if both its ends are boundaries.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// The part in `range`. It is here for code written for logos, and does check.
    ///
    /// # Safety
    /// Both ends of `range` must be boundaries, in order.
    #[cfg(not(feature = "forbid_unsafe"))]
    #[expect(unsafe_code, reason = "only the signature is unsafe")]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_> {
        self.slice(range).expect("the range lies in the source")
    }

    /// The first boundary at or after `index`.
    fn find_boundary(&self, index: usize) -> usize {
        (index..=self.len()).find(|&at| self.is_boundary(at)).unwrap_or(index)
    }

    /// Whether the input can be cut at `index`: it is in range, and not inside a character of a `str`.
    fn is_boundary(&self, index: usize) -> bool;

    /// The input up to a boundary, if that is a source of the same type.
    #[doc(hidden)]
    fn __front(&self, _length: usize) -> Option<&Self> {
        None
    }
}

/// What [`Source::read`] can give: `u8` or `&[u8; N]`.
pub trait Chunk<'source>: Sized + Copy + Eq {
    /// Its length in bytes.
    const SIZE: usize;

    /// The chunk at the front of `bytes`, if they are enough.
    fn from_slice(bytes: &'source [u8]) -> Option<Self>;
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;

    #[inline]
    fn from_slice(bytes: &[u8]) -> Option<Self> {
        bytes.first().copied()
    }
}

impl<'source, const N: usize> Chunk<'source> for &'source [u8; N] {
    const SIZE: usize = N;

    #[inline]
    fn from_slice(bytes: &'source [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}

impl Source for str {
    type Slice<'a> = &'a str;

    #[inline]
    fn len(&self) -> usize {
        str::len(self)
    }

    #[inline]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        C::from_slice(self.as_bytes().get(offset..)?)
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&str> {
        // Before the end of the text, the tests that `get` makes come down to these.
        let is_start = |at: usize| self.as_bytes()[at] as i8 >= -0x40;
        if range.start <= range.end && range.end < self.len() && is_start(range.start) && is_start(range.end)
        {
            return self.get(range);
        }
        slice_at_end(self, range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }

    #[inline]
    fn __front(&self, length: usize) -> Option<&Self> {
        self.get(..length)
    }
}

#[cold]
#[inline(never)]
fn slice_at_end(text: &str, range: Range<usize>) -> Option<&str> {
    text.get(range)
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];

    #[inline]
    fn len(&self) -> usize {
        <[u8]>::len(self)
    }

    #[inline]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        C::from_slice(self.get(offset..)?)
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&[u8]> {
        self.get(range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= <[u8]>::len(self)
    }

    #[inline]
    fn __front(&self, length: usize) -> Option<&Self> {
        self.get(..length)
    }
}

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn len(&self) -> usize {
        T::Target::len(self)
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        T::Target::read(self, offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        T::Target::slice(self, range)
    }

    fn is_boundary(&self, index: usize) -> bool {
        T::Target::is_boundary(self, index)
    }
}
