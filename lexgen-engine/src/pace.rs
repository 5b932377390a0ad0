//! When a cursor next tries blocks. It outlasts any one queue.
//!
//! A scan that is not *due* takes no notice of a queue or of the guard, so that one test serves for all three. So
//! blocks must be due wherever a queue has a token ready, and they are made due whenever the guard knows something.

/// A new lexer takes this many bytes a token at a time, since many are dropped sooner.
const WARM_UP: u32 = 256;

/// The first pause after a queue has not paid. Each one in a row is twice as long, up to 1 MB.
const PAUSE: usize = 8 << 10;

/// The bits of the gate that count the queues in a row that did not pay.
const SETBACKS: u32 = 0b0111;
/// The bit that is set from the opening of a queue to the next pause.
const OPEN: u32 = 0b1000;
const PLACE: u32 = !(SETBACKS | OPEN);

/// It fits in the five bytes that the stack of modes leaves.
#[derive(Clone, Copy)]
#[repr(C, packed)]
pub(crate) struct Pace {
    /// Whether the driver must be told of each skipped match that is more than blanks.
    shows_skips: bool,
    /// The low 32 bits of the place from which blocks are due. That need not be exact, so the lowest four have
    /// other uses.
    gate: u32,
}

impl Pace {
    pub(crate) const INITIAL: Self = Self { shows_skips: false, gate: WARM_UP };

    #[cfg(feature = "alloc")]
    pub(crate) const NEVER: Self = Self { shows_skips: false, gate: PLACE };

    /// Follows a text that loses its first `count` bytes.
    #[cfg(feature = "alloc")]
    pub(crate) fn drop_front(&mut self, count: usize) {
        self.gate = (self.gate as usize).saturating_sub(count) as u32 & PLACE | self.gate & !PLACE;
    }

    #[inline(always)]
    pub(crate) fn is_due(self, place: usize) -> bool {
        place as u32 >= self.gate
    }

    /// For a copy of a cursor at `place`. Most copies look at a few tokens, so it leaves blocks alone for a while.
    #[inline(always)]
    pub(crate) fn for_copy(self, place: usize) -> Self {
        Self { gate: (place + PAUSE) as u32 & PLACE, ..self }
    }
}

#[cfg(queues)]
impl Pace {
    #[inline(always)]
    pub(crate) fn wait_until(&mut self, place: usize) {
        self.gate = place as u32 & PLACE | self.gate & SETBACKS;
    }

    /// Whether an open gate is due all the way from `place` to so many bytes on. It is not at the first few places, nor
    /// at those whose low bits are the same.
    pub(crate) fn stays_due(place: usize, bytes: usize) -> bool {
        place as u32 >= !PLACE && (place as u32).checked_add(bytes as u32).is_some()
    }

    pub(crate) fn open(&mut self) {
        self.gate = OPEN | self.gate & SETBACKS;
    }

    /// Makes blocks due, as if a queue had lost its room. So a pause follows when the guard is done.
    pub(crate) fn give_way_to_guard(&mut self) {
        self.open();
    }

    /// If so and there is no queue, it has lost its room to something else.
    pub(crate) fn is_open(self) -> bool {
        self.gate & OPEN != 0
    }

    pub(crate) fn back_off(&mut self, place: usize) {
        let setbacks = self.gate & SETBACKS;
        self.gate = SETBACKS.min(setbacks + 1);
        self.wait_until(place.saturating_add(PAUSE << setbacks));
    }

    pub(crate) fn forgive(&mut self) {
        self.gate &= !SETBACKS;
    }

    #[inline(always)]
    pub(crate) fn shows_skips(self) -> bool {
        self.shows_skips
    }

    pub(crate) fn show_skips(&mut self) {
        self.shows_skips = true;
    }
}
