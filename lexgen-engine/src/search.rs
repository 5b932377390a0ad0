//! Finds each occurrence of a text by the two-way method (Crochemore and Perrin, 1991): linear time and
//! constant memory, however long and repetitive the text is.
//!
//! The text is cut at a *critical* place. Its right part is compared first, from the left, and then its
//! left part. Either kind of mismatch allows a shift that cannot pass an occurrence.

use core::cmp::Ordering;

use crate::{shortcuts::run_to_any, steps};

/// The text to find: these parts, one after another.
pub(crate) struct Needle<'n> {
    parts: &'n [&'n [u8]],
    pub(crate) length: usize,
    ignores_case: bool,
}

impl<'n> Needle<'n> {
    pub(crate) fn new(parts: &'n [&'n [u8]], ignores_case: bool) -> Self {
        Self { parts, length: parts.iter().map(|part| part.len()).sum(), ignores_case }
    }

    #[inline(always)]
    fn folded(&self, byte: u8) -> u8 {
        if self.ignores_case { byte.to_ascii_lowercase() } else { byte }
    }

    fn byte(&self, mut index: usize) -> u8 {
        steps::count(1);
        let mut part = 0;
        while index >= self.parts[part].len() {
            index -= self.parts[part].len();
            part += 1;
        }
        self.folded(self.parts[part][index])
    }

    /// Its last suffix in the order of a dictionary whose letters rise in this direction.
    fn last_suffix(&self, rising: Ordering) -> Suffix {
        let mut best = Suffix { start: 0, period: 1 };
        let mut rival = 1;
        let mut agreed = 0;
        while rival + agreed < self.length {
            let order = self.byte(rival + agreed).cmp(&self.byte(best.start + agreed));
            if order == Ordering::Equal && agreed + 1 < best.period {
                agreed += 1;
                continue;
            }
            if order == rising {
                best = Suffix { start: rival, period: 1 };
                rival += 1;
            } else {
                rival += agreed + 1;
                if order != Ordering::Equal {
                    best.period = rival - best.start;
                }
            }
            agreed = 0;
        }
        best
    }
}

struct Suffix {
    start: usize,
    period: usize,
}

/// A search that can stop at the end of the text in hand, and go on when that has grown.
#[derive(Clone, Copy)]
pub(crate) struct Search {
    critical: usize,
    /// The shift after the right part has matched.
    shift: usize,
    /// How much of the needle is known to match after that shift.
    overlap: usize,
    /// Where the needle is being tried, and how much of it is known to match there.
    place: usize,
    known: usize,
}

impl Search {
    pub(crate) fn new(needle: &Needle<'_>, from: usize) -> Self {
        let [rising, falling] = [Ordering::Greater, Ordering::Less].map(|order| needle.last_suffix(order));
        let Suffix { start: critical, period } = if rising.start > falling.start { rising } else { falling };
        let is_periodic =
            needle.length > 0 && (0..critical).all(|at| needle.byte(at) == needle.byte(at + period));
        if is_periodic {
            return Self { critical, shift: period, overlap: needle.length - period, place: from, known: 0 };
        }
        Self {
            critical,
            shift: critical.max(needle.length - critical) + 1,
            overlap: 0,
            place: from,
            known: 0,
        }
    }

    /// The start of the next occurrence that lies wholly in `text`. It stays the next until
    /// [`pass`](Self::pass) is called.
    pub(crate) fn find(&mut self, needle: &Needle<'_>, text: &[u8]) -> Option<usize> {
        let last_place = text.len().checked_sub(needle.length)?;
        while self.place <= last_place {
            if self.known == 0 && needle.length > 0 {
                // Most places fail at the first comparison, so those are passed in a loop of their own.
                let wanted = needle.byte(self.critical);
                let cases =
                    [[wanted], [if needle.ignores_case { wanted.to_ascii_uppercase() } else { wanted }]];
                let candidates = &text[self.place + self.critical..=last_place + self.critical];
                let mut passed = run_to_any(candidates, 0, cases.iter().map(|case| &case[..]));
                while passed < candidates.len() && needle.folded(candidates[passed]) != wanted {
                    steps::count(1);
                    passed += 1;
                }
                self.place += passed;
                if passed == candidates.len() {
                    return None;
                }
            }
            let differs = |at: &usize| needle.folded(text[self.place + at]) != needle.byte(*at);
            if let Some(at) = (self.critical.max(self.known)..needle.length).find(differs) {
                self.place += at - self.critical + 1;
                self.known = 0;
            } else if (self.known..self.critical).any(|at| differs(&at)) {
                self.pass();
            } else {
                self.known = needle.length;
                return Some(self.place);
            }
        }
        None
    }

    /// Moves on from a place at which the right part matches.
    pub(crate) fn pass(&mut self) {
        self.place += self.shift;
        self.known = self.overlap;
    }
}
