//! A feed as a source and a sink for the engine's driver.
//!
//! Matches are found by the same scan as in memory, over the text in hand. One that runs into the end
//! of that text goes to the engine's resumable scan, which is suspended there until more has come.

use core::{marker::PhantomData, ops::Range};

use lexgen_engine::{Action, Beyond, Cursor, Lexing, Next, drive};

use super::{
    buffer::Supply,
    error::StreamError,
    feed::{Feed, Lent},
};
use crate::{
    adaptors::margin::Passed,
    derived::{lex::Derived, streamed::Streamed},
    source::Source,
};

/// Where a feed stands.
///
/// In every state but `Ready` the text is *hidden*: the cursor's span is empty, and the visible text ends there, with
/// more to come. So the quick scan finds nothing, and no token pays for a test of the state.
#[derive(Clone, Copy)]
pub(super) enum State {
    /// After a match, or at the start of the input.
    Ready,
    /// The automaton has read all the text without deciding the next match. The cursor holds its progress.
    Matching,
    /// The automaton has given a match, whose effect or groups wait for more text.
    Extending(Extension),
    /// A fault has been reported, and nothing more is lexed.
    Failed,
}

#[derive(Clone, Copy)]
pub(super) struct Extension {
    action: Action,
    length: usize,
    /// How many bytes from its start were too few, and what came after those.
    seen: usize,
    beyond: Beyond,
}

/// Why no more of the input can be lexed.
#[derive(Clone, Copy)]
enum Fault {
    TooLong(u64),
    InvalidUtf8(u64),
}

/// One call for a token, which goes to `visit`.
struct Visit<'f, T: Streamed, V, O> {
    feed: &'f mut Feed<T>,
    visit: &'f mut V,
    fault: Option<Fault>,
    output: PhantomData<O>,
}

impl<'f, T: Streamed, V: for<'s> FnMut(Lent<'s, T>, Range<u64>) -> O, O> Lexing for Visit<'f, T, V, O> {
    type Item = O;

    const HAS_ENDS: bool = T::Token::<'f>::AT_END.is_some();

    #[inline(always)]
    fn cursor(&mut self) -> &mut Cursor {
        &mut self.feed.cursor
    }

    #[inline(always)]
    fn scan(&mut self) -> Action {
        let Feed { buffer, cursor, visible, limit, .. } = self.feed;
        let from = cursor.end();
        let action = Action(T::Token::<'_>::scan(cursor, &(*buffer.text).as_ref()[..*visible]));
        // The quick scan passes over blanks unseen, so only the resumable one measures exactly.
        if cursor.end() - from <= *limit && !matches!(action, Action::END) {
            return action;
        }
        match self.feed.resume(from) {
            Ok(action) => action,
            Err(fault) => {
                self.fault = Some(fault);
                Action::END
            }
        }
    }

    #[inline(always)]
    fn unit(&mut self, action: Action) -> Option<O> {
        let token = T::Token::<'_>::unit(action.0)?;
        Some((self.visit)(Ok(token), self.feed.span()))
    }

    /// Only here is a lexer put together. A match that must wait counts as skipped, so that the next scan tells
    /// whether more input can still decide it.
    #[inline(always)]
    fn complete(&mut self, action: Action) -> Next<O> {
        let Self { feed, visit, .. } = self;
        let base = feed.buffer.base;
        let length = feed.cursor.end() - feed.cursor.start;
        feed.cursor.allow_suspending(true);
        let next = feed.lend_lexer(|lexer| match Derived::other(lexer, action.0) {
            Next::Item(item) => {
                let span = base + lexer.cursor.start as u64..base + lexer.cursor.end() as u64;
                Next::Item(visit(item.map_err(StreamError::Lex), span))
            }
            Next::Skip => Next::Skip,
            Next::Wait => Next::Wait,
        });
        let Next::Wait = next else { return next };
        let seen = feed.visible - feed.cursor.start;
        feed.state = State::Extending(Extension { action, length, seen, beyond: feed.cursor.beyond });
        feed.hide_text();
        Next::Skip
    }

    #[inline(always)]
    fn goes_on(&mut self, start: usize) -> bool {
        if T::TELLS_OF_SKIPS && matches!(self.feed.state, State::Ready) {
            self.feed.buffer.pass(Passed::Comment(start), &self.feed.cursor);
        }
        true
    }
}

impl<T: Streamed> Feed<T> {
    /// As [`next_with`](Self::next_with), for any token. It is too large to be inlined into several callers.
    #[inline]
    pub(super) fn scan_with<O>(
        &mut self,
        mut visit: impl for<'s> FnMut(Lent<'s, T>, Range<u64>) -> O,
    ) -> Option<O> {
        let mut call = Visit { feed: self, visit: &mut visit, fault: None, output: PhantomData };
        if let Some(output) = drive(&mut call, Some(T::TABLES)) {
            return Some(output);
        }
        let error = match call.fault? {
            Fault::TooLong(start) => StreamError::TooLong(start),
            Fault::InvalidUtf8(offset) => StreamError::InvalidUtf8(offset),
        };
        Some(visit(Err(error), self.span()))
    }

    /// Whether what [`State`] says holds.
    fn is_consistent(&self) -> bool {
        let Self { cursor, visible, .. } = self;
        let is_hidden = cursor.start == *visible && cursor.end() == *visible && cursor.beyond == Beyond::More;
        match self.state {
            State::Ready => !cursor.is_suspended() && cursor.end() <= *visible,
            State::Matching | State::Extending(_) | State::Failed => is_hidden,
        }
    }

    /// Decides the match at `from` with all the text that it may see. Gives `END` if more input is needed, or there is
    /// no more.
    #[cold]
    fn resume(&mut self, from: usize) -> Result<Action, Fault> {
        self.cursor.start = from;
        self.cursor.set_end(from);
        debug_assert!(self.is_consistent(), "a feed's state disagrees with its cursor");
        self.show_text();
        if let Some(action) = self.decide() {
            self.state = State::Ready;
            return Ok(action);
        }
        let fault = self.fault();
        self.hide_text();
        let Some(fault) = fault else { return Ok(Action::END) };
        self.state = State::Failed;
        Err(fault)
    }

    fn decide(&mut self) -> Option<Action> {
        let start = self.cursor.start;
        match self.state {
            State::Failed => None,
            State::Extending(Extension { action, length, seen, beyond }) => {
                let has_news = self.visible - start > seen || self.cursor.beyond != beyond;
                if !has_news || self.cursor.least_length() > self.limit {
                    return None;
                }
                self.cursor.set_end(start + length);
                Some(action)
            }
            // Input that breaks off has no true end.
            State::Ready if start == self.visible => {
                (self.cursor.beyond == Beyond::End).then_some(Action::END)
            }
            State::Ready | State::Matching => {
                self.state = State::Matching;
                self.cursor.resume(&(*self.buffer.text).as_ref()[..self.visible], T::TABLES)
            }
        }
    }

    /// Why no more input could decide the match that the visible text has not.
    fn fault(&self) -> Option<Fault> {
        if matches!(self.state, State::Failed) {
            None
        } else if self.cursor.least_length() > self.limit || self.visible < self.buffer.bytes().len() {
            Some(Fault::TooLong(self.span().start))
        } else if self.buffer.supply == Supply::Invalid {
            Some(Fault::InvalidUtf8(self.buffer.base + self.visible as u64))
        } else {
            None
        }
    }

    /// Gives up any match that waits, which is needed if the place, the mode or the rules change.
    pub(super) fn forget_match(&mut self) {
        self.cursor.forget_progress();
        if !matches!(self.state, State::Failed) {
            self.state = State::Ready;
        }
    }

    pub(super) fn show_text(&mut self) {
        if matches!(self.state, State::Failed) {
            return self.hide_text();
        }
        let length = self.buffer.bytes().len();
        let reach = self.cursor.end().saturating_add(self.limit.saturating_mul(2).max(1));
        self.visible = T::Text::find_boundary(&self.buffer.text, reach.min(length));
        self.cursor.text_changed(match self.buffer.supply {
            Supply::Ended if self.visible == length => Beyond::End,
            Supply::Invalid if self.visible == length => Beyond::Break,
            _ => Beyond::More,
        });
    }

    pub(super) fn hide_text(&mut self) {
        self.visible = self.cursor.end();
        self.cursor.text_changed(Beyond::More);
    }
}
