//! Moves a cursor along its queue: opens it, fills it, rejoins it after a jump, and gives it up.

use core::ops::Range;

use super::{
    account::Gain,
    block::Blocked,
    fill::{SIGHT, fill},
    place::Queue,
};
use crate::{
    action::Action, blocks::Label, cursor::Cursor, memory::Held, pace::Pace, rare::cold, scan::direct_apart,
    shortcuts::Shortcuts, simd::Wide,
};

/// With less text to go, an open queue is not filled again.
const LEAST_TO_FILL: usize = 64;

/// A scan by a cursor for which blocks are due.
#[inline(always)]
pub(crate) fn scan<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], gain: Gain) -> Action {
    match cursor.take_queued(u32::MAX) {
        Some(action) => action,
        None => cold(scan_aside::<S>(cursor, text, gain)),
    }
}

/// The same, where the queue has no ordinary token at hand.
#[inline(never)]
pub(crate) fn scan_aside<S: Shortcuts>(cursor: &mut Cursor, text: &[u8], gain: Gain) -> Action {
    loop {
        if let Held::Queue(queue) = &mut *cursor.memory.held {
            queue.block().account.pay_for_detour();
            if queue.label().is_none() && queue.block().owner == Blocked::<S>::owner(cursor.modes.current) {
                queue.rejoin(cursor.end);
            }
            let label = queue.label();
            if let Some(action) = label.and_then(Label::action) {
                Range { start: cursor.start, end: cursor.end } = queue.advance();
                return action;
            }
            queue.leave();
            if label == Some(Label::STOP) {
                cursor.end = queue.block().reach();
            } else if label.is_some() || queue.covers(cursor.end) {
                break;
            }
        }
        let Some(wide) = open(cursor, text.len(), gain) else { break };
        if !fill::<S>(wide, cursor, text) {
            break;
        }
    }
    direct_apart::<S>(cursor, text, cursor.end)
}

/// Moves the cursor over the queue's next tokens whose actions are below `plain`, up to the first that reaches `goal`.
/// Gives their indices.
#[inline]
pub(crate) fn take_run(cursor: &mut Cursor, plain: u32, goal: usize) -> Range<usize> {
    let Held::Queue(queue) = &mut *cursor.memory.held else { return 0..0 };
    if cursor.end >= goal || queue.label().is_none() {
        return 0..0;
    }
    let indices = queue.advance_while(plain, goal);
    let run = queue.run(indices.clone());
    if let Some(&end) = run.ends.last() {
        cursor.end = run.base + usize::from(end);
    }
    indices
}

/// Readies the cursor's queue for another block of a text of this length, or gives it up and says when to try again.
fn open(cursor: &mut Cursor, length: usize, gain: Gain) -> Option<Wide> {
    // A stream's own work for each token hides more of the queue's than of the direct code's.
    let gain = if cursor.streaming.is_some() { Gain::Large } else { gain };
    // A stream does not hold a queued token against its limit.
    let may_pass_limit = cursor.streaming.as_ref().is_some_and(|streaming| streaming.limit < SIGHT);
    let Cursor { memory, pace, end, .. } = cursor;
    if memory.is_guarding() {
        return None;
    }
    let is_cheap = matches!(*memory.held, Held::Queue(_)) || Wide::is_forced();
    let least = if is_cheap { LEAST_TO_FILL } else { gain.least_text() };
    if length.saturating_sub(*end) < least {
        // A stream may get more.
        pace.wait_until(length + LEAST_TO_FILL);
    } else if !Pace::stays_due(*end, SIGHT) {
        pace.wait_until(*end);
    } else if !may_pass_limit && let Some(wide) = Wide::detect() {
        if is_worth_filling(&mut memory.held, pace, gain) {
            return Some(wide);
        }
        pace.back_off(*end);
    } else {
        pace.wait_until(usize::MAX);
    }
    memory.drop_queue();
    None
}

/// Settles the account of the queue, or makes a queue if there is none.
fn is_worth_filling(held: &mut Held, pace: &mut Pace, gain: Gain) -> bool {
    if let Held::Queue(queue) = held {
        let account = queue.settle();
        if account.has_paid_well() {
            pace.forgive();
        }
        return !account.is_overdrawn() || Wide::is_forced();
    }
    if !pace.is_open()
        && let Some(queue) = Queue::new(gain)
    {
        *held = Held::Queue(queue);
        pace.open();
        return true;
    }
    false
}
