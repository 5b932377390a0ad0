//! What a cursor has learnt of its text. No token depends on it, only the time that it takes.

use core::mem::ManuallyDrop;

#[cfg(queues)]
use crate::blocks::queue::Queue;
#[cfg(feature = "alloc")]
use crate::seldom::Seldom;
use crate::{
    action::Match,
    shortcuts::ahead::Ahead,
    tables::{
        guard::{Known, Packed, Waste},
        guarded,
        input::Input,
        walk,
    },
};

pub(crate) struct Memory {
    waste: Waste,
    /// The compiler's own code to drop it would be too large to inline.
    pub(crate) held: ManuallyDrop<Held>,
}

/// No shortcut is taken while the guard knows something, and no window is loaded while there is a queue, so the three
/// share their room.
///
/// That room is 32 bytes, which keeps a lexer to 128. The compiler moves a larger one by a call of `memcpy`, whose
/// wide loads wait for every store before them, and that is a quarter of the time for a short text.
pub(crate) enum Held {
    Ahead(Ahead),
    /// No window is to be loaded before this place.
    PauseUntil(usize),
    #[cfg(queues)]
    Queue(Queue),
    // The guards come last, so that one comparison finds both.
    #[cfg(feature = "alloc")]
    LargeGuard(Seldom<Known>),
    Guard(Packed),
}

impl Held {
    pub(crate) const NOTHING: Self = Self::Ahead(Ahead::NOTHING);

    #[inline]
    fn guard(known: Known) -> Self {
        #[cfg(feature = "alloc")]
        if known.is_large() {
            return Self::LargeGuard(Seldom::new(known));
        }
        Self::Guard(known.packed())
    }
}

/// A clone has no queue.
impl Clone for Memory {
    #[inline(always)]
    fn clone(&self) -> Self {
        let held = match &*self.held {
            Held::Ahead(ahead) => Held::Ahead(ahead.copy()),
            Held::PauseUntil(end) => Held::PauseUntil(*end),
            Held::Guard(packed) => Held::Guard(*packed),
            #[cfg(feature = "alloc")]
            Held::LargeGuard(known) => Held::LargeGuard(known.clone()),
            #[cfg(queues)]
            Held::Queue(queue) => {
                queue.count_clone();
                // For one token, the direct code is quicker than loading a window.
                Held::PauseUntil(0)
            }
        };
        Self { waste: self.waste, held: ManuallyDrop::new(held) }
    }
}

#[cfg(feature = "alloc")]
impl Drop for Memory {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn free(held: &mut Held) {
            *held = Held::NOTHING;
        }
        if !matches!(*self.held, Held::Ahead(_) | Held::PauseUntil(_) | Held::Guard(_)) {
            free(&mut self.held);
        }
    }
}

impl Memory {
    #[inline]
    pub(crate) const fn starting_at(place: usize) -> Self {
        Self { waste: Waste::starting_at(place), held: ManuallyDrop::new(Held::NOTHING) }
    }

    /// Whether every run must consult the guard.
    #[inline(always)]
    pub(crate) fn is_guarding(&self) -> bool {
        match *self.held {
            Held::Ahead(_) | Held::PauseUntil(_) => false,
            Held::Guard(_) => true,
            #[cfg(feature = "alloc")]
            Held::LargeGuard(_) => true,
            #[cfg(queues)]
            Held::Queue(_) => false,
        }
    }

    /// Needed whenever the mode changes.
    #[inline(always)]
    pub(crate) fn forget_ahead(&mut self) {
        match &mut *self.held {
            Held::Ahead(ahead) => ahead.forget(),
            Held::PauseUntil(end) => *end = 0,
            #[cfg(queues)]
            Held::Queue(queue) => queue.leave(),
            _ => {}
        }
    }

    /// Needed whenever the cursor moves other than along its queue.
    #[inline(always)]
    pub(crate) fn leave_queue(&mut self) {
        #[cfg(queues)]
        if let Held::Queue(queue) = &mut *self.held {
            queue.leave();
        }
    }

    /// Needed whenever the text changes.
    #[cfg(feature = "alloc")]
    pub(crate) fn forget_text(&mut self) {
        self.forget_ahead();
        #[cfg(queues)]
        if let Held::Queue(queue) = &mut *self.held {
            queue.clear();
        }
    }

    #[cfg(queues)]
    pub(crate) fn drop_queue(&mut self) {
        if matches!(*self.held, Held::Queue(_)) {
            *self.held = Held::NOTHING;
        }
    }

    /// Moves the queue of `other` into this one, whose guard knows nothing. Both are for the same text.
    #[cfg(queues)]
    #[inline(always)]
    pub(crate) fn take_queue_from(&mut self, other: &mut Self) {
        if matches!(*other.held, Held::Queue(_)) {
            core::mem::swap(&mut *self.held, &mut *other.held);
            self.forget_ahead();
        }
    }

    /// Undoes what the guard has learnt since `earlier` was cloned from it. A queue stays.
    #[inline]
    pub(crate) fn go_back_to(&mut self, mut earlier: Self) {
        self.waste = earlier.waste;
        if self.is_guarding() || earlier.is_guarding() {
            core::mem::swap(&mut self.held, &mut earlier.held);
        }
    }

    /// The longest match at `start`, which is before the end of the text.
    #[inline(always)]
    pub(crate) fn longest(&mut self, input: Input<'_>, start: usize) -> Match {
        if !self.is_guarding()
            && let Some(found) = walk::longest(input, &mut self.waste, start)
        {
            return found;
        }
        self.guarded_longest(input, start)
    }

    #[inline(never)]
    fn guarded_longest(&mut self, input: Input<'_>, start: usize) -> Match {
        self.with_known(|known, waste| guarded::longest(input, known, waste, start))
    }

    /// Lends out what the guard knows, and keeps the room for it for as long as that is anything.
    #[inline(always)]
    fn with_known<T>(&mut self, work: impl FnOnce(&mut Known, &mut Waste) -> T) -> T {
        let mut known = match &mut *self.held {
            Held::Guard(packed) => packed.unpacked(),
            #[cfg(feature = "alloc")]
            Held::LargeGuard(known) => known.take().map_or(Known::new(0), |known| *known),
            _ => Known::new(0),
        };
        let output = work(&mut known, &mut self.waste);
        if known.knows_any() {
            *self.held = Held::guard(known);
        } else if self.is_guarding() {
            *self.held = Held::NOTHING;
        }
        output
    }

    /// Moves what `other`'s guard knows into this one, which knows nothing.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn take_guard_from(&mut self, other: &mut Self) {
        self.waste = other.waste;
        if other.is_guarding() {
            *self.held = core::mem::replace(&mut *other.held, Held::NOTHING);
        }
    }

    /// Follows a text that is about to lose its first `count` bytes. The next scan starts at `resume`.
    #[cfg(feature = "alloc")]
    pub(crate) fn drop_front(
        &mut self,
        count: usize,
        resume: usize,
        text: &[u8],
        tables: &crate::tables::Tables<'_>,
    ) {
        self.forget_text();
        self.with_known(|known, waste| {
            known.drop_front(count, resume, text, tables);
            waste.drop_front(count);
        });
    }
}
