//! Arrays of numbers as little-endian byte strings, which a compiler reads far faster than lists.
//!
//! Each reader has two forms. Without optimisation `as_chunks` is several calls, and with it the
//! bytewise form is several loads.

/// Entry `index` of an array of 16-bit numbers.
#[inline(always)]
pub fn u16_at(bytes: &[u8], index: usize) -> usize {
    if cfg!(debug_assertions) {
        return bytes[index << 1] as usize | (bytes[index << 1 | 1] as usize) << 8;
    }
    u16::from_le_bytes(bytes.as_chunks().0[index]) as usize
}

#[inline(always)]
pub(crate) fn u32_at(bytes: &[u8], index: usize) -> usize {
    if cfg!(debug_assertions) {
        let at = index << 2;
        return bytes[at] as usize
            | (bytes[at | 1] as usize) << 8
            | (bytes[at | 2] as usize) << 16
            | (bytes[at | 3] as usize) << 24;
    }
    u32::from_le_bytes(bytes.as_chunks().0[index]) as usize
}

#[inline(always)]
pub(crate) fn u64_at(bytes: &[u8], index: usize) -> u64 {
    if cfg!(debug_assertions) {
        return u32_at(bytes, index << 1) as u64 | (u32_at(bytes, index << 1 | 1) as u64) << 32;
    }
    u64::from_le_bytes(bytes.as_chunks().0[index])
}

/// Takes values off the front of a byte string. It works at compile time too.
#[derive(Clone, Copy, Debug)]
pub struct Reader<'b>(pub &'b [u8]);

impl<'b> Reader<'b> {
    /// The next `count` bytes.
    #[inline]
    pub const fn bytes(&mut self, count: usize) -> &'b [u8] {
        let (front, rest) = self.0.split_at(count);
        self.0 = rest;
        front
    }

    /// The next `N` bytes.
    pub const fn array<const N: usize>(&mut self) -> &'b [u8; N] {
        self.bytes(N).first_chunk().expect("that many were taken")
    }

    /// A number, from [`write_number`].
    #[inline]
    pub const fn number(&mut self) -> usize {
        u32::from_le_bytes(*self.array()) as usize
    }

    /// A byte string, from [`write_section`].
    #[inline]
    pub const fn section(&mut self) -> &'b [u8] {
        let length = self.number();
        self.bytes(length)
    }
}

/// The byte strings that `bytes` is made of, each from [`write_section`].
#[inline(always)]
pub(crate) fn sections(bytes: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    let mut reader = Reader(bytes);
    core::iter::from_fn(move || if reader.0.is_empty() { None } else { Some(reader.section()) })
}

/// Writes a number in 32 bits.
pub fn write_number(out: &mut impl Extend<u8>, number: usize) {
    out.extend((number as u32).to_le_bytes());
}

/// Writes a byte string after its length.
pub fn write_section(out: &mut impl Extend<u8>, bytes: &[u8]) {
    write_number(out, bytes.len());
    out.extend(bytes.iter().copied());
}
