//! What a cursor has learnt of its text. No token depends on it, only the time that it takes.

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
    pub(crate) held: Held,
}

/// No shortcut is taken while the guard knows something, so the two share their room.
///
/// That room is 32 bytes, which keeps a lexer to 128. The compiler moves a larger one by a call of `memcpy`, whose
/// wide loads wait for every store before them, and that is a quarter of the time for a short text.
pub(crate) enum Held {
    Ahead(Ahead),
    /// No window is to be loaded before this place.
    PauseUntil(usize),
    Guard(Packed),
    #[cfg(feature = "alloc")]
    LargeGuard(Seldom<Known>),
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

impl Clone for Memory {
    #[inline(always)]
    fn clone(&self) -> Self {
        let held = match &self.held {
            Held::Ahead(ahead) => Held::Ahead(ahead.copy()),
            Held::PauseUntil(end) => Held::PauseUntil(*end),
            Held::Guard(packed) => Held::Guard(*packed),
            #[cfg(feature = "alloc")]
            Held::LargeGuard(known) => Held::LargeGuard(known.clone()),
        };
        Self { waste: self.waste, held }
    }
}

impl Memory {
    #[inline]
    pub(crate) const fn starting_at(place: usize) -> Self {
        Self { waste: Waste::starting_at(place), held: Held::NOTHING }
    }

    /// Whether every run must consult the guard.
    #[inline(always)]
    pub(crate) fn is_guarding(&self) -> bool {
        !matches!(self.held, Held::Ahead(_) | Held::PauseUntil(_))
    }

    /// Needed whenever the mode or the text changes.
    #[inline(always)]
    pub(crate) fn forget_ahead(&mut self) {
        if let Held::Ahead(ahead) = &mut self.held {
            ahead.forget();
        } else if let Held::PauseUntil(end) = &mut self.held {
            *end = 0;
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
        let mut known = match &mut self.held {
            Held::Ahead(_) | Held::PauseUntil(_) => Known::new(0),
            Held::Guard(packed) => packed.unpacked(),
            #[cfg(feature = "alloc")]
            Held::LargeGuard(known) => known.take().map_or(Known::new(0), |known| *known),
        };
        let output = work(&mut known, &mut self.waste);
        if known.knows_any() {
            self.held = Held::guard(known);
        } else if self.is_guarding() {
            self.held = Held::NOTHING;
        }
        output
    }

    /// Moves what `other`'s guard knows into this one, which knows nothing.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn take_guard_from(&mut self, other: &mut Self) {
        self.waste = other.waste;
        if other.is_guarding() {
            self.held = core::mem::replace(&mut other.held, Held::NOTHING);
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
        self.forget_ahead();
        self.with_known(|known, waste| {
            known.drop_front(count, resume, text, tables);
            waste.drop_front(count);
        });
    }
}
