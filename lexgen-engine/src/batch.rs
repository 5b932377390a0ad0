//! Many tokens in one call, for a driver that wants all of them.
//!
//! It takes the same pieces as one scan at a time does, but keeps its place in registers, and is
//! compiled whole for the processor's best instruction set.

use core::{marker::PhantomData, ops::Range};

use crate::{
    action::Action,
    cursor::Cursor,
    frames::apart,
    rare::cold,
    scan,
    shortcuts::{
        Shortcuts,
        blanks::after_blanks,
        planned::Planned,
        take::{self, Piece},
        window::Window,
    },
    simd::{self, Instructions, Task},
};
#[cfg(queues)]
use crate::{
    blocks::queue::{Gain, pull},
    memory::Held,
};

const ROOM: usize = 256;

/// Tokens, as an array for each of their parts.
pub struct Batch {
    length: usize,
    actions: [u16; ROOM],
    starts: [u32; ROOM],
    ends: [u32; ROOM],
    /// The indices in the cursor's queue of the tokens that come after those.
    queued: Range<usize>,
}

/// Tokens that are next to each other in a queue.
pub struct Run<'q> {
    /// The action of each.
    pub actions: &'q [u8],
    /// The place from which the others count.
    pub base: usize,
    /// Where each starts.
    pub starts: &'q [u16],
    /// Where each ends.
    pub ends: &'q [u16],
}

impl Batch {
    /// It has no tokens.
    pub const EMPTY: Self =
        Self { length: 0, actions: [0; ROOM], starts: [0; ROOM], ends: [0; ROOM], queued: 0..0 };

    /// The action of each token.
    #[inline]
    pub fn actions(&self) -> &[u16] {
        &self.actions[..self.length]
    }

    /// Where each starts.
    #[inline]
    pub fn starts(&self) -> &[u32] {
        &self.starts[..self.length]
    }

    /// Where each ends.
    #[inline]
    pub fn ends(&self) -> &[u32] {
        &self.ends[..self.length]
    }

    /// The tokens that come after those, which have been left in the queue of `cursor` to spare a copy.
    #[inline]
    pub fn queued<'c>(&self, _cursor: &'c Cursor) -> Option<Run<'c>> {
        #[cfg(queues)]
        if let Held::Queue(queue) = &*_cursor.memory.held
            && !self.queued.is_empty()
        {
            return Some(queue.run(self.queued.clone()));
        }
        None
    }

    /// How many tokens it has in all.
    #[inline]
    pub fn count(&self) -> usize {
        self.length + self.queued.len()
    }

    /// Takes matches by scans, which fill the queue if need be, until the queue has a run ready.
    #[cfg(queues)]
    #[inline(always)]
    fn take_queued<S: Shortcuts>(
        &mut self,
        cursor: &mut Cursor,
        text: &[u8],
        plain: u32,
        goal: usize,
    ) -> Action {
        let mut count = 0;
        let stop = loop {
            let action = pull::scan::<S>(cursor, text, Gain::of_many::<S>(plain));
            if action.0 < plain {
                self.put(&mut count, action, cursor.span());
            } else if !matches!(action, Action::SKIP) {
                break action;
            }
            self.queued = pull::take_run(cursor, plain, goal);
            if !self.queued.is_empty()
                || count == ROOM
                || cursor.end >= goal
                || !cursor.pace.is_due(cursor.end)
            {
                cursor.start = cursor.end;
                break Action::SKIP;
            }
        };
        self.length = count;
        stop
    }

    #[inline(always)]
    fn put(&mut self, count: &mut usize, action: Action, span: Range<usize>) {
        self.actions[*count % ROOM] = action.0 as u16;
        self.starts[*count % ROOM] = span.start as u32;
        self.ends[*count % ROOM] = span.end as u32;
        *count += 1;
    }

    /// Takes the pieces of the window that comes next, which has these bytes. Stops at one that is no
    /// token with an action below `plain`, and gives it.
    #[inline(always)]
    fn take_window<S: Shortcuts>(
        &mut self,
        instructions: impl Instructions,
        bytes: &[u8; take::REACH],
        filled: &mut Filled,
        plain: u32,
    ) -> Option<Piece> {
        let base = filled.end;
        let Window { non_blank, mut lasts, .. } =
            Window::load(instructions, const { &Planned::<S>::SETS }, bytes, 0);
        if lasts == 0 {
            return Some(Piece::declined(base + non_blank.trailing_zeros() as usize));
        }
        let mut firsts = non_blank & !((non_blank & !lasts) << 1);
        while lasts != 0 {
            let first = firsts.trailing_zeros() as usize;
            let last = lasts.trailing_zeros() as usize;
            let front = take::key_at(bytes, first);
            let verdict = take::verdict::<S>(bytes[first], front, last.wrapping_sub(first), bytes[last + 1]);
            if verdict >= plain {
                return cold(Some(Piece { start: base + first, verdict, end: base + last + 1 }));
            }
            filled.end = base + last + 1;
            self.put(&mut filled.count, Action(verdict), base + first..filled.end);
            firsts &= firsts.wrapping_sub(1);
            lasts &= lasts - 1;
        }
        None
    }

    /// Takes what the direct code gives, up to a match that reaches `limit`, or is neither skipped nor
    /// below `plain`. It leaves room for that one.
    #[inline(always)]
    fn take_direct<S: Shortcuts>(&mut self, text: &[u8], filled: &mut Filled, plain: u32, limit: usize) {
        while filled.count < ROOM - 1 {
            let start = after_blanks::<S>(text, filled.end);
            if start >= limit {
                return;
            }
            let (action, end) = S::decide(text, start, true);
            if end >= limit {
                return;
            }
            if action < plain {
                self.put(&mut filled.count, Action(action), start..end);
            } else if action != Action::SKIP.0 {
                return;
            }
            filled.end = end;
        }
    }
}

/// How far a batch has come. It is kept apart from the arrays, so that it can stay in registers.
struct Filled {
    count: usize,
    /// The end of the last match.
    end: usize,
}

/// Fills `batch` with the next matches whose actions are below `plain`, and passes over skips. The text
/// is shorter than 4 GiB.
///
/// At any other match it stops, with the cursor on that match, and gives its action. It gives `SKIP` when
/// the batch is nearly full, or a match has reached `goal`.
#[inline(always)]
pub fn scan_many<S: Shortcuts>(
    cursor: &mut Cursor,
    text: &[u8],
    batch: &mut Batch,
    plain: u32,
    goal: usize,
) -> Action {
    batch.queued = 0..0;
    #[cfg(queues)]
    if const { Planned::<S>::HAS_BLOCKS } && cursor.pace.is_due(cursor.end) {
        return apart(Batch::take_queued::<S> as fn(_, _, _, _, _) -> _)(batch, cursor, text, plain, goal);
    }
    let many = Many::<S> { batch, plain, goal, mode: PhantomData };
    apart(simd::run as fn(_, _, _) -> _)(many, cursor, text)
}

struct Many<'m, S> {
    batch: &'m mut Batch,
    plain: u32,
    goal: usize,
    mode: PhantomData<S>,
}

impl<S: Shortcuts> Task<Cursor> for Many<'_, S> {
    type Output = Action;

    #[inline(always)]
    fn run(self, instructions: impl Instructions, cursor: &mut Cursor, text: &[u8]) -> Action {
        let Self { batch, plain, goal, .. } = self;
        // A window may not pass the goal, so that the last match taken is the first to reach it.
        let windowed = &text[..text.len().min(goal)];
        let mut filled = Filled { count: 0, end: cursor.end };
        let stop = loop {
            cursor.end = filled.end;
            if filled.count + 64 > ROOM
                || filled.end >= goal
                || const { Planned::<S>::HAS_BLOCKS } && cursor.pace.is_due(cursor.end)
            {
                cursor.start = filled.end;
                break Action::SKIP;
            }
            let action = if const { !Planned::<S>::HAS_PIECES } || simd::is_bytewise() {
                if !cursor.memory.is_guarding() {
                    batch.take_direct::<S>(text, &mut filled, plain, windowed.len());
                    cursor.end = filled.end;
                }
                scan::scan_apart::<S>(cursor, text)
            } else if let Some(bytes) = windowed[filled.end..].first_chunk() {
                let Some(piece) = batch.take_window::<S>(instructions, bytes, &mut filled, plain) else {
                    continue;
                };
                cursor.end = filled.end;
                scan::take_piece::<S>(cursor, text, piece)
            } else {
                scan::scan_apart::<S>(cursor, text)
            };
            filled.end = cursor.end;
            if action.0 < plain {
                batch.put(&mut filled.count, action, cursor.span());
            } else if !matches!(action, Action::SKIP) {
                break action;
            }
        };
        batch.length = filled.count;
        stop
    }
}
