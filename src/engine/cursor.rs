//! All that a lexer remembers between tokens, apart from its extras.

use super::{guard::Guard, pieces::Window};

/// The state of a scan. `start` and `end` are always boundaries of the input, in order.
///
/// The order of the fields keeps `start` and `end` apart. Side by side they would be read with one
/// wide load, which must wait for both of the narrow stores before it to retire.
#[derive(Clone)]
#[repr(C)]
pub struct Cursor {
    pub(crate) start: usize,
    pub(super) window: Window,
    pub(crate) end: usize,
    /// Whether more input may follow.
    pub(crate) partial: bool,
    /// How many bytes of a stream came before the text in hand.
    pub(crate) dropped: usize,
    pub(super) guard: Guard,
    pub(crate) modes: ModeStack,
}

impl Cursor {
    /// At the start of the input.
    #[inline]
    pub fn new(partial: bool) -> Self {
        let modes = ModeStack { current: 0, depth: 0, bits: [0; MODE_WORDS] };
        Self { start: 0, end: 0, window: Window::EMPTY, partial, dropped: 0, guard: Guard::new(), modes }
    }

    /// The number of the current mode.
    #[inline(always)]
    pub fn mode(&self) -> u8 {
        self.modes.current
    }

    /// The current match.
    pub fn span(&self) -> core::ops::Range<usize> {
        self.start..self.end
    }

    /// The same place, without what was learnt under the present rules.
    #[inline]
    pub(crate) fn for_other_rules(&self) -> Self {
        Self { start: self.start, end: self.end, dropped: self.dropped, ..Self::new(self.partial) }
    }

    /// Needed whenever the mode or the text changes.
    #[inline]
    pub(crate) fn forget_window(&mut self) {
        self.window = Window::EMPTY;
    }

    /// Gives up the current match, to be tried again with more input.
    pub(super) fn wait(&mut self) {
        self.end = self.start;
    }

    /// A copy for a stream's short-lived lexer. What is seldom in use is copied only when it is.
    #[cfg(feature = "std")]
    #[inline(always)]
    pub(crate) fn lend(&mut self) -> Self {
        let Self { start, end, window, partial, dropped, .. } = *self;
        let mut lent = Self { start, end, window, dropped, ..Self::new(partial) };
        lent.guard.take_from(&mut self.guard);
        lent.modes.copy_from(&self.modes);
        lent
    }

    /// Takes up what the lexer from [`lend`](Self::lend) has changed.
    #[cfg(feature = "std")]
    #[inline(always)]
    pub(crate) fn take_back(&mut self, lent: &mut Self) {
        (self.start, self.end, self.window) = (lent.start, lent.end, lent.window);
        self.guard.take_from(&mut lent.guard);
        self.modes.copy_from(&lent.modes);
    }

    /// Follows a stream's buffer, which is about to lose its first `count` bytes.
    #[cfg(feature = "std")]
    pub(crate) fn drop_front(&mut self, count: usize, text: &[u8], tables: &super::Tables<'_>) {
        self.guard.drop_front(count, self.end, text, tables);
        (self.start, self.end) = (self.end - count, self.end - count);
        self.dropped = self.dropped.saturating_add(count);
        self.forget_window();
    }
}

const MODE_WORDS: usize = 4;

/// The current mode, and those beneath it packed into a shift register, so that it needs no heap.
#[derive(Clone, Copy)]
pub(crate) struct ModeStack {
    pub(crate) current: u8,
    pub(crate) depth: u16,
    bits: [u64; MODE_WORDS],
}

impl ModeStack {
    #[inline]
    fn width(modes: usize) -> u32 {
        modes.next_power_of_two().ilog2().max(1)
    }

    /// The bits of an empty stack are never read, so they are not copied.
    #[cfg(feature = "std")]
    #[inline(always)]
    fn copy_from(&mut self, other: &Self) {
        (self.current, self.depth) = (other.current, other.depth);
        if other.depth > 0 {
            self.bits = other.bits;
        }
    }

    /// Remembers the current mode, one of `modes`, if there is room.
    #[inline]
    pub(crate) fn push(&mut self, modes: usize) -> bool {
        let width = Self::width(modes);
        if u32::from(self.depth) >= MODE_WORDS as u32 * u64::BITS / width {
            return false;
        }
        let mut carry = u64::from(self.current);
        for word in &mut self.bits {
            (*word, carry) = (*word << width | carry, *word >> (u64::BITS - width));
        }
        self.depth += 1;
        true
    }

    /// Makes the mode remembered last the current one, if there is one.
    #[inline]
    pub(crate) fn pop(&mut self, modes: usize) -> bool {
        let width = Self::width(modes);
        if self.depth == 0 {
            return false;
        }
        let mut carry = 0;
        for word in self.bits.iter_mut().rev() {
            (*word, carry) = (*word >> width | carry << (u64::BITS - width), *word & ((1 << width) - 1));
        }
        (self.current, self.depth) = (carry as u8, self.depth - 1);
        true
    }
}
