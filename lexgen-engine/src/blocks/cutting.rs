//! How a plan cuts a text into pieces, as an automaton that reads a byte at a time.
//!
//! This is the definition. The planner and the build-time check walk it beside the DFA, and the masks in
//! `queue/mark.rs` compute it for 64 bytes at once.

use super::plan::{Plan, Role};

/// What part of a piece its last byte is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Phase {
    /// None of those below.
    Plain,
    /// A zero, with which a number begins.
    Zero,
    /// A number, before any point.
    Whole,
    /// Its point.
    Point,
    /// The digits after that.
    Fraction,
    /// The run after a lead.
    Tail,
    /// Between quotes.
    Quoted,
}

/// All that the cutting remembers of a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    /// What part of the piece it is in.
    pub phase: Phase,
    /// The class of the last byte, or between quotes that of the quote.
    pub last: u8,
}

/// What one more byte does to a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It belongs to the piece.
    Joined(Place),
    /// The piece ends before it.
    Cut,
    /// An ordinary scan takes the match that starts with the piece, and the cutting begins again after that.
    Hard,
}

impl Plan<'_> {
    /// The place after the first byte of a piece, which is no blank.
    pub fn begin(&self, class: u8) -> Place {
        let phase = match self.quotes {
            [quote, ..] | [_, quote] if *quote == class => Phase::Quoted,
            _ if !self.has(class, Role::Digit) => Phase::Plain,
            _ if self.has(class, Role::Odd) => Phase::Zero,
            _ => Phase::Whole,
        };
        Place { phase, last: class }
    }

    /// What a byte of `class` does to a piece that has come to `place`.
    pub fn step(&self, place: Place, class: u8) -> Outcome {
        let Place { phase, last } = place;
        let joined = |phase: Phase| Outcome::Joined(Place { phase, last: class });
        let is_digit = self.has(class, Role::Digit);
        let goes_on_number = if self.numbers.are_words { self.has(class, Role::Word) } else { is_digit };
        match phase {
            Phase::Quoted if class == last => joined(Phase::Plain),
            Phase::Quoted if self.has(class, Role::Quotable) => Outcome::Joined(place),
            Phase::Point if is_digit => joined(Phase::Fraction),
            Phase::Quoted | Phase::Point => Outcome::Hard,
            _ if self.hard.has(last, class) => Outcome::Hard,
            Phase::Zero if is_digit => Outcome::Hard,
            Phase::Zero | Phase::Whole if goes_on_number => joined(Phase::Whole),
            Phase::Zero | Phase::Whole if self.has(class, Role::Odd) => joined(Phase::Point),
            Phase::Fraction if is_digit => joined(Phase::Fraction),
            Phase::Zero | Phase::Whole | Phase::Fraction if self.has(class, Role::Exit) => Outcome::Hard,
            _ if self.has(class, Role::Tail) && (phase == Phase::Tail || self.has(last, Role::Lead)) => {
                joined(Phase::Tail)
            }
            _ if !self.joins.has(last, class) => Outcome::Cut,
            _ if is_digit && self.has(last, Role::Word) => joined(Phase::Plain),
            _ => Outcome::Joined(self.begin(class)),
        }
    }
}
