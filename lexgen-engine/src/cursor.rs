//! All that the engine remembers between tokens.

use core::ops::Range;

use crate::{
    modes::{Mode, ModeStack},
    shortcuts::window::Window,
    tables::{Tables, guard::Guard},
};

/// The state of a scan. `start` and `end` are always boundaries of the input, in order.
///
/// The order of the fields keeps `start` and `end` apart. Side by side they would be read with one
/// wide load, which must wait for both of the narrow stores before it to retire.
#[derive(Clone)]
#[repr(C)]
pub struct Cursor {
    /// Where the current match starts.
    pub start: usize,
    pub(crate) window: Window,
    /// Where it ends, and the next scan starts.
    pub end: usize,
    /// Whether more input may follow the text in hand.
    pub partial: bool,
    /// How many bytes of a stream came before the text in hand.
    dropped: usize,
    pub(crate) guard: Guard,
    modes: ModeStack,
}

impl Cursor {
    /// At the start of the input.
    #[inline]
    pub fn new(partial: bool) -> Self {
        Self {
            start: 0,
            window: Window::EMPTY,
            end: 0,
            partial,
            dropped: 0,
            guard: Guard::new(),
            modes: ModeStack::INITIAL,
        }
    }

    /// The current match, in the text in hand.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The current match, in the whole input.
    #[inline]
    pub fn whole_span(&self) -> Range<usize> {
        self.dropped.saturating_add(self.start)..self.dropped.saturating_add(self.end)
    }

    /// The number of the current mode. Stored lexers call this.
    #[inline(always)]
    pub fn mode(&self) -> u8 {
        self.modes.current.0
    }

    #[inline(always)]
    pub(crate) fn current_mode(&self) -> Mode {
        self.modes.current
    }

    /// How many modes are pushed.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.modes.depth.into()
    }

    /// Replaces the current mode.
    #[inline]
    pub fn switch_mode(&mut self, mode: Mode) {
        self.modes.current = mode;
        self.window = Window::EMPTY;
    }

    /// Enters `mode`, one of `modes`, unless the stack is full.
    #[inline]
    pub fn push_mode(&mut self, mode: Mode, modes: usize) -> bool {
        let has_room = self.modes.push(modes);
        if has_room {
            self.switch_mode(mode);
        }
        has_room
    }

    /// Goes back to the mode pushed last, if there is one.
    #[inline]
    pub fn pop_mode(&mut self, modes: usize) -> bool {
        self.window = Window::EMPTY;
        self.modes.pop(modes)
    }

    /// The same place, without what was learnt under the present rules.
    #[inline]
    pub fn for_other_rules(&self) -> Self {
        Self { start: self.start, end: self.end, dropped: self.dropped, ..Self::new(self.partial) }
    }

    /// Gives up the current match, which more input must decide.
    pub(crate) fn wait(&mut self) {
        self.end = self.start;
    }

    /// A copy for a stream's short-lived lexer. What is seldom in use is copied only when it is.
    #[inline(always)]
    pub fn lend(&mut self) -> Self {
        let Self { start, end, window, partial, dropped, .. } = *self;
        let mut lent = Self { start, end, window, dropped, ..Self::new(partial) };
        lent.guard.take_from(&mut self.guard);
        lent.modes.copy_from(&self.modes);
        lent
    }

    /// Takes up what the lexer from [`lend`](Self::lend) has changed.
    #[inline(always)]
    pub fn take_back(&mut self, lent: &mut Self) {
        self.start = lent.start;
        self.end = lent.end;
        self.window = lent.window;
        self.guard.take_from(&mut lent.guard);
        self.modes.copy_from(&lent.modes);
    }

    /// Follows a stream's buffer, which is about to lose its first `count` bytes.
    pub fn drop_front(&mut self, count: usize, text: &[u8], tables: &Tables<'_>) {
        self.guard.drop_front(count, self.end, text, tables);
        self.end -= count;
        self.start = self.end;
        self.dropped = self.dropped.saturating_add(count);
        self.window = Window::EMPTY;
    }
}
