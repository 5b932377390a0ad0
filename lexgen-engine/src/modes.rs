//! The stack of modes, packed into a shift register so that it needs no heap.

const WORDS: usize = 4;

/// The number of a mode. The initial one is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mode(pub u8);

/// The current mode, and those beneath it.
#[derive(Clone, Copy)]
pub struct ModeStack {
    pub(crate) current: Mode,
    pub(crate) depth: u16,
    bits: [u64; WORDS],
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

    /// Whether both hold the same modes. The bits past the depth are always 0.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        self.current == other.current
            && self.depth == other.depth
            && (self.depth == 0 || self.bits == other.bits)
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
        for word in &mut self.bits {
            let top = *word >> (u64::BITS - width);
            *word = *word << width | carry;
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
        for word in self.bits.iter_mut().rev() {
            let bottom = *word & ((1 << width) - 1);
            *word = *word >> width | carry << (u64::BITS - width);
            carry = bottom;
        }
        self.current = Mode(carry as u8);
        self.depth -= 1;
        true
    }
}
