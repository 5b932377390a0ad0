//! What a driver asks of a cursor about its queue. In a build without queues, all of it does nothing.
#![cfg_attr(not(queues), expect(unused_variables, reason = "there is no queue to ask"))]

use crate::{HAS_QUEUES, action::Action, cursor::Cursor};
#[cfg(queues)]
use crate::{blocks::Label, memory::Held, rare::cold};

/// The tokens of a lexer that may be taken straight from its queue.
#[derive(Clone, Copy)]
pub struct Queued {
    /// Their actions are those below this.
    pub units: u32,
    /// In a format for data, where values and signs take turns: a bit for each of those actions that is a value.
    pub values: u64,
}

impl Queued {
    /// Every token needs a scan.
    pub const NONE: Self = Self { units: 0, values: 0 };

    /// Whether there can be one in this build.
    pub const fn is_any(self) -> bool {
        HAS_QUEUES && self.units > 0
    }

    /// A processor predicts a parser's jump on the token from the branches before it. With none that tells the tokens
    /// apart, it can miss on every one of `1, 2, 3`. In data this branch is easy to predict; in source code it is not.
    #[inline(always)]
    pub fn hint(self, action: Action) {
        if self.values.wrapping_shr(action.0) & 1 == 1 {
            core::hint::black_box(());
        }
    }
}

impl Cursor {
    /// Moves onto the next token of the queue, if there is one and its action is below `limit`.
    #[inline(always)]
    pub fn take_queued(&mut self, limit: u32) -> Option<Action> {
        #[cfg(queues)]
        if let Held::Queue(queue) = &mut *self.memory.held {
            let label = queue.label;
            if label >= limit.min(Label::FIRST_SPECIAL.0.into()) {
                return cold(None);
            }
            debug_assert!(queue.is_right_for(self.end), "the cursor has moved without leaving its queue");
            core::ops::Range { start: self.start, end: self.end } = queue.advance();
            return Some(Action(label));
        }
        None
    }

    /// Takes over from a cursor in the same text that is about to be dropped: its queue, and its pace.
    #[inline(always)]
    pub fn succeed(&mut self, other: &mut Self) {
        #[cfg(queues)]
        if self.beyond == other.beyond && !self.memory.is_guarding() {
            self.pace = other.pace;
            self.memory.take_queue_from(&mut other.memory);
        }
    }

    /// From here on, no skipped match that is more than blanks is left out of the queue.
    #[inline(always)]
    pub fn show_skips(&mut self) {
        #[cfg(queues)]
        if !self.pace.shows_skips() {
            self.pace.show_skips();
            self.memory.forget_text();
        }
    }

    /// Says that all the tokens will be asked for, so that blocks need no warm-up.
    #[inline]
    pub fn expect_all(&mut self) {
        #[cfg(queues)]
        if !self.pace.is_open() {
            self.pace.wait_until(0);
        }
    }

    /// Gives up any queue and opens no other, so that blocks cause no allocation.
    #[inline]
    pub fn do_without_queue(&mut self) {
        #[cfg(queues)]
        {
            self.memory.drop_queue();
            self.pace.wait_until(usize::MAX);
        }
    }
}
