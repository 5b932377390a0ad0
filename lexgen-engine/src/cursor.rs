//! All that the engine remembers between tokens.

use core::ops::Range;

use crate::{
    beyond::Beyond,
    memory::Memory,
    modes::{Mode, ModeStack, SavedModes},
    pace::Pace,
    progress::Progress,
    tables::{Fallback, ModeEnds, Tables, input::Input},
};
#[cfg(feature = "alloc")]
use crate::{progress::Streaming, seldom::Seldom};

/// The state of a scan. `start` and `end` are always boundaries of the input, in order.
///
/// The order of the fields keeps `start` and `end` apart. Side by side they would be read with one
/// wide load, which must wait for both of the narrow stores before it to retire.
#[repr(C)]
pub struct Cursor {
    /// Where the current match starts.
    pub start: usize,
    pub(crate) memory: Memory,
    /// Where it ends, and the next scan starts. All but scans move it by [`set_end`](Self::set_end).
    pub(crate) end: usize,
    /// What follows the text in hand.
    pub beyond: Beyond,
    /// Whether the end of the input has had its token.
    pub(crate) has_ended: bool,
    /// While a callback runs whose rule has groups, 1 more than the rule's index, and else 0.
    grouped_rule: u16,
    /// The length of what that rule's pattern matched, unless it does not fit.
    grouped_length: u32,
    #[cfg(feature = "alloc")]
    pub(crate) streaming: Seldom<Streaming>,
    pub(crate) modes: ModeStack,
    pub(crate) pace: Pace,
}

impl Clone for Cursor {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self {
            #[cfg(feature = "alloc")]
            streaming: self.streaming.clone(),
            memory: self.memory.clone(),
            modes: self.modes.saved().restored(),
            pace: if self.memory.is_guarding() { self.pace } else { self.pace.for_copy(self.end) },
            ..*self
        }
    }
}

/// All that a cursor's next tokens depend on. The rest of it is knowledge of the text.
#[derive(Clone, Copy)]
pub struct Bookmark {
    start: usize,
    modes: SavedModes,
    end: usize,
    has_ended: bool,
}

impl Bookmark {
    /// The match that was current.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }
}

impl Cursor {
    /// A constant is written straight to its place, where one built of parts would be copied there.
    const INITIAL: Self = Self {
        start: 0,
        memory: Memory::starting_at(0),
        end: 0,
        beyond: Beyond::End,
        has_ended: false,
        grouped_rule: 0,
        grouped_length: 0,
        #[cfg(feature = "alloc")]
        streaming: Seldom::NONE,
        modes: ModeStack::INITIAL,
        pace: Pace::INITIAL,
    };

    /// At the start of the input, of which the text may be only the first part.
    #[inline]
    pub fn new(partial: bool) -> Self {
        if partial { Self { beyond: Beyond::More, ..Self::INITIAL } } else { Self::INITIAL }
    }

    /// As [`new`](Self::new), at a later place. Its work is linear in the text from there on.
    #[inline]
    pub fn starting_at(place: usize, partial: bool) -> Self {
        Self { start: place, end: place, memory: Memory::starting_at(place), ..Self::new(partial) }
    }

    /// Where the current match ends, and the next scan starts.
    #[inline(always)]
    pub fn end(&self) -> usize {
        self.end
    }

    /// Moves that place. A queue must then find its own again.
    #[inline(always)]
    pub fn set_end(&mut self, end: usize) {
        self.end = end;
        self.memory.leave_queue();
    }

    /// The current match, in the text in hand.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The current match, in the whole input.
    #[inline]
    pub fn whole_span(&self) -> Range<usize> {
        #[cfg(feature = "alloc")]
        if let Some(streaming) = &*self.streaming {
            return streaming.dropped.saturating_add(self.start)..streaming.dropped.saturating_add(self.end);
        }
        self.span()
    }

    /// The number of the current mode. Stored lexers call this.
    #[inline(always)]
    pub fn mode(&self) -> u8 {
        self.modes.current.0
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
        self.memory.forget_ahead();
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

    /// Replaces the current mode with `below` and enters `mode`, or if the stack is full does neither.
    #[inline]
    pub fn switch_and_push_mode(&mut self, below: Mode, mode: Mode, modes: usize) -> bool {
        if self.mode_depth() >= ModeStack::capacity(modes) {
            return false;
        }
        self.switch_mode(below);
        self.push_mode(mode, modes)
    }

    /// Goes back to the mode pushed last, if there is one.
    #[inline]
    pub fn pop_mode(&mut self, modes: usize) -> bool {
        self.memory.forget_ahead();
        self.modes.pop(modes)
    }

    /// The same place, without what was learnt under the present rules.
    #[inline]
    pub fn for_other_rules(&self) -> Self {
        Self {
            start: self.start,
            end: self.end,
            beyond: self.beyond,
            has_ended: self.has_ended,
            #[cfg(feature = "alloc")]
            streaming: self.streaming.clone(),
            pace: self.pace.for_copy(self.end),
            ..Self::new(false)
        }
    }

    /// Its place and its modes.
    #[inline(always)]
    pub fn bookmark(&self) -> Bookmark {
        Bookmark { start: self.start, modes: self.modes.saved(), end: self.end, has_ended: self.has_ended }
    }

    /// Goes to a bookmark in the same text.
    #[inline]
    pub fn go_to(&mut self, bookmark: &Bookmark) {
        self.start = bookmark.start;
        self.end = bookmark.end;
        self.has_ended = bookmark.has_ended;
        self.modes = bookmark.modes.restored();
        self.leave_groups();
        self.memory.forget_ahead();
    }

    /// Whether the same tokens come after both.
    pub fn goes_on_as(&self, bookmark: &Bookmark) -> bool {
        self.end == bookmark.end
            && self.has_ended == bookmark.has_ended
            && self.modes.is_same(&bookmark.modes)
    }

    /// Goes on from where a cursor for other rules has come in the same text.
    #[inline]
    pub fn catch_up(&mut self, other: &Self) {
        if self.start != other.start {
            self.leave_groups();
        }
        self.start = other.start;
        self.set_end(other.end);
    }

    #[inline(always)]
    pub(crate) fn input<'a>(&self, text: &'a [u8], tables: &'a Tables<'a>) -> Input<'a> {
        let falls_back = !tables.mode_ends.is_empty() && self.fallback(tables).is_some();
        Input { text, tables, beyond: self.beyond, mode: self.modes.current, falls_back }
    }

    /// How the current mode can be left.
    #[inline]
    fn fallback(&self, tables: &Tables<'_>) -> Option<Fallback> {
        let fallback = ModeEnds::read(tables.mode_ends, self.modes.current).fallback;
        fallback.filter(|&fallback| fallback != Fallback::Pop || self.modes.depth > 0)
    }

    /// Leaves the mode as its fallback says, if it can.
    #[inline]
    pub fn fall_back(&mut self, tables: &Tables<'_>) -> bool {
        match self.fallback(tables) {
            Some(Fallback::Pop) => self.pop_mode(tables.mode_ends.len() / ModeEnds::BYTES),
            Some(Fallback::Switch(mode)) => {
                self.switch_mode(mode);
                true
            }
            None => false,
        }
    }

    /// Notes that the current match is of this rule, for its callback to ask for groups.
    #[inline]
    pub fn enter_groups(&mut self, rule: u16) {
        self.grouped_rule = rule + 1;
        self.grouped_length = u32::try_from(self.end - self.start).unwrap_or(u32::MAX);
    }

    /// Undoes [`enter_groups`](Self::enter_groups). Whatever moves the cursor to another match calls it.
    #[inline]
    pub fn leave_groups(&mut self) {
        self.grouped_rule = 0;
    }

    /// The rule that was entered, and what its pattern matched.
    #[inline]
    pub fn grouped(&self) -> Option<(u16, Range<usize>)> {
        let rule = self.grouped_rule.checked_sub(1)?;
        let least_end = self.start + self.grouped_length as usize;
        let end = if self.grouped_length == u32::MAX { self.end } else { least_end };
        (end >= least_end).then_some((rule, self.start..end))
    }

    /// The stream that is working on the current match, if any is.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn driver(&mut self) -> Option<&mut Streaming> {
        self.streaming.as_deref_mut().filter(|streaming| streaming.start == Some(self.start))
    }

    /// How far the current match had come when it was suspended.
    #[inline]
    pub(crate) fn take_progress(&mut self) -> Option<Progress> {
        #[cfg(feature = "alloc")]
        if let Some(streaming) = self.driver() {
            streaming.least_length = 0;
            return streaming.progress.take();
        }
        None
    }

    /// Leaves the current match, which will be at least `least_length` long, to more input. Only a
    /// stream keeps the progress.
    #[cfg_attr(not(feature = "alloc"), expect(unused_variables, reason = "there are no streams"))]
    pub(crate) fn suspend(&mut self, progress: Option<Progress>, least_length: usize) {
        self.set_end(self.start);
        #[cfg(feature = "alloc")]
        if let Some(streaming) = self.driver() {
            streaming.progress = progress;
            streaming.least_length = least_length;
        }
    }

    /// Ends the current match at `end`. Past a stream's limit it is suspended instead, so that no
    /// callback sees it.
    #[inline]
    pub(crate) fn extend_to(&mut self, end: usize) -> Option<()> {
        #[cfg(feature = "alloc")]
        {
            let length = end - self.start;
            if self.driver().is_some_and(|streaming| length > streaming.limit) {
                self.suspend(None, length);
                return None;
            }
        }
        self.set_end(end);
        Some(())
    }
}
