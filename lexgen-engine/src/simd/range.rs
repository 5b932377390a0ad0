//! The two forms in which a range of bytes arrives.

/// An inclusive range of bytes.
pub(crate) trait ByteRange: Copy {
    fn ends(self) -> (u8, u8);
}

/// As direct code writes it.
impl ByteRange for (u8, u8) {
    #[inline(always)]
    fn ends(self) -> (u8, u8) {
        self
    }
}

/// As a plan stores it.
impl ByteRange for [u8; 2] {
    #[inline(always)]
    fn ends(self) -> (u8, u8) {
        (self[0], self[1])
    }
}
