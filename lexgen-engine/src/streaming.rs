//! What a stream asks of a cursor: to follow its buffer, and to suspend and resume a match.

use crate::{
    action::{Action, Match},
    beyond::Beyond,
    cursor::Cursor,
    memory::Memory,
    pace::Pace,
    progress::{Progress, Streaming},
    seldom::Seldom,
    tables::{
        Tables,
        resumable::{Goal, Scan},
    },
};

impl Cursor {
    /// At the start of a stream whose matches may be `limit` bytes long.
    pub fn for_stream(limit: usize) -> Self {
        let streaming = Streaming { dropped: 0, limit, start: None, progress: None, least_length: 0 };
        let mut cursor = Self::new(true);
        cursor.streaming = Seldom::new(streaming);
        cursor
    }

    /// Changes how long a match may be.
    pub fn set_limit(&mut self, limit: usize) {
        if let Some(streaming) = &mut *self.streaming {
            streaming.limit = limit;
        }
    }

    /// Needed whenever the text in hand grows or shrinks at its end.
    pub fn text_changed(&mut self, beyond: Beyond) {
        self.beyond = beyond;
        self.memory.forget_text();
    }

    /// Follows a buffer that is about to lose its first `count` bytes, all before the current match.
    pub fn drop_front(&mut self, count: usize, text: &[u8], tables: &Tables<'_>) {
        self.memory.drop_front(count, self.end, text, tables);
        self.pace.drop_front(count);
        self.start -= count;
        self.end -= count;
        if let Some(streaming) = &mut *self.streaming {
            streaming.dropped = streaming.dropped.saturating_add(count);
        }
    }

    /// As [`catch_up`](Self::catch_up), where the buffer may have lost bytes meanwhile.
    pub fn catch_up_in_stream(&mut self, other: &Self) {
        self.catch_up(other);
        if let (Some(own), Some(other)) = (&mut *self.streaming, &*other.streaming)
            && own.dropped != other.dropped
        {
            own.dropped = other.dropped;
            self.memory = Memory::starting_at(0);
        }
    }

    /// Makes the current match the one that may be suspended and resumed, or makes none so.
    #[inline(always)]
    pub fn allow_suspending(&mut self, is_allowed: bool) {
        if let Some(streaming) = &mut *self.streaming {
            streaming.start = if is_allowed { Some(self.start) } else { None };
        }
    }

    /// Drops what was suspended, which is needed if the place or the mode has been changed.
    pub fn forget_progress(&mut self) {
        if let Some(streaming) = &mut *self.streaming {
            streaming.progress = None;
            streaming.least_length = 0;
        }
    }

    /// Whether the match at its place is suspended.
    pub fn is_suspended(&self) -> bool {
        self.streaming.as_ref().is_some_and(|streaming| streaming.progress.is_some())
    }

    /// The match that was suspended last will be at least this long.
    pub fn least_length(&self) -> usize {
        self.streaming.as_ref().map_or(0, |streaming| streaming.least_length)
    }

    /// Begins or goes on with the match at `start`, which is before the end of `text`. Moves onto it and
    /// gives its action, or suspends it if it is undecided or past the limit.
    pub fn resume(&mut self, text: &[u8], tables: &Tables<'_>) -> Option<Action> {
        self.allow_suspending(true);
        let input = self.input(text, tables);
        let mut scan = match self.take_progress() {
            Some(Progress::Automaton(scan)) => scan,
            _ => Scan::new(input, self.start),
        };
        let found = scan.resume(input, self.start, Goal::Longest).unwrap_or(Match::undecided(self.start));
        let found = input.or_byte_order_mark(found, self.start);
        if found.action == Action::END {
            let least_length = scan.least_length();
            self.suspend(Some(Progress::Automaton(scan)), least_length);
            return None;
        }
        self.extend_to(found.end)?;
        Some(found.action)
    }

    /// A cursor for a stream's short-lived lexer, until [`take_back`](Self::take_back). This one must rest meanwhile.
    ///
    /// | Part | Lent | Why |
    /// |---|---|---|
    /// | the span, the modes, the end of the input | as a copy | a callback reads and changes them |
    /// | the stream's progress, the guard | by a move | there is one of each, and a clone would allocate |
    /// | the queue, the window, the pace | not at all | they stay right unless the end or the mode changes |
    ///
    /// The lent cursor opens no queue of its own. Its pace is due only where the guard needs it to be.
    #[inline(always)]
    pub fn lend(&mut self) -> Self {
        let mut lent = Self::new(false);
        lent.pace = if self.memory.is_guarding() { self.pace } else { Pace::NEVER };
        lent.beyond = self.beyond;
        lent.start = self.start;
        lent.end = self.end;
        lent.has_ended = self.has_ended;
        *lent.streaming = self.streaming.take();
        lent.memory.take_guard_from(&mut self.memory);
        lent.modes.copy_from(&self.modes);
        lent
    }

    /// Takes up what the lexer from [`lend`](Self::lend) has changed.
    #[inline(always)]
    pub fn take_back(&mut self, lent: &mut Self) {
        debug_assert!(self.streaming.is_none(), "a cursor is taken back that was not lent");
        debug_assert!(!self.memory.is_guarding(), "a cursor has scanned while it was lent");
        self.start = lent.start;
        if self.end != lent.end {
            self.set_end(lent.end);
        }
        if self.modes.current != lent.modes.current {
            self.memory.forget_ahead();
        }
        self.has_ended = lent.has_ended;
        core::mem::swap(&mut self.streaming, &mut lent.streaming);
        self.memory.take_guard_from(&mut lent.memory);
        self.modes.copy_from(&lent.modes);
    }
}
