//! The stack of modes, packed into a shift register so that it needs no heap.

const WORDS: usize = 4;

/// The number of a mode. The initial one is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mode(pub u8);

/// The current mode, and those beneath it.
///
/// It is packed, so that a cursor can use the bytes after it. A plain copy of such a type is made of loads that
/// overlap, and wait for the stores before them. So it has none, and is copied a field at a time.
#[repr(C, packed)]
pub struct ModeStack {
    bits: [u64; WORDS],
    pub(crate) depth: u16,
    pub(crate) current: Mode,
}

/// A copy of a [`ModeStack`], which is not packed.
#[derive(Clone, Copy)]
pub(crate) struct SavedModes {
    bits: [u64; WORDS],
    depth: u16,
    current: Mode,
}

impl SavedModes {
    #[inline(always)]
    pub(crate) fn restored(&self) -> ModeStack {
        ModeStack { bits: self.bits, depth: self.depth, current: self.current }
    }
}

impl ModeStack {
    pub(crate) const INITIAL: Self = Self { current: Mode(0), depth: 0, bits: [0; WORDS] };

    /// How many modes can be pushed, in a lexer that has `modes` of them.
    #[inline]
    pub fn capacity(modes: usize) -> usize {
        WORDS * 64 / Self::entry_bits(modes) as usize
    }

    #[inline]
    fn entry_bits(modes: usize) -> u32 {
        modes.next_power_of_two().ilog2().max(1)
    }

    #[inline(always)]
    pub(crate) fn saved(&self) -> SavedModes {
        SavedModes { bits: self.bits, depth: self.depth, current: self.current }
    }

    /// Whether both hold the same modes. The bits past the depth are always 0.
    pub(crate) fn is_same(&self, other: &SavedModes) -> bool {
        self.current == other.current
            && self.depth == other.depth
            && (self.depth == 0 || { self.bits } == other.bits)
    }

    /// The bits of an empty stack are never read, so they are not copied.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn copy_from(&mut self, other: &Self) {
        self.current = other.current;
        self.depth = other.depth;
        if other.depth > 0 {
            self.bits = other.bits;
        }
    }

    /// Remembers the current mode, one of `modes`, if there is room.
    #[inline]
    pub(crate) fn push(&mut self, modes: usize) -> bool {
        if usize::from(self.depth) >= Self::capacity(modes) {
            return false;
        }
        let width = Self::entry_bits(modes);
        let mut carry = u64::from(self.current.0);
        for index in 0..WORDS {
            let top = self.bits[index] >> (u64::BITS - width);
            self.bits[index] = self.bits[index] << width | carry;
            carry = top;
        }
        self.depth += 1;
        true
    }

    /// Makes the mode remembered last the current one, if there is one.
    #[inline]
    pub(crate) fn pop(&mut self, modes: usize) -> bool {
        if self.depth == 0 {
            return false;
        }
        let width = Self::entry_bits(modes);
        let mut carry = 0;
        for index in (0..WORDS).rev() {
            let bottom = self.bits[index] & ((1 << width) - 1);
            self.bits[index] = self.bits[index] >> width | carry << (u64::BITS - width);
            carry = bottom;
        }
        self.current = Mode(carry as u8);
        self.depth -= 1;
        true
    }
}
