//! A place that can be read in two ways, and the complaint that says so.

use crate::grammar::{Complaint, Notation, ReadOptions, notation::draft::Place};

/// Why the clues choose no notation.
pub(super) enum Objection {
    /// A sign may be a terminal, or something else.
    Sign(Complaint),
    /// The text looks as if it is written by conventions that no reader has.
    Foreign(Complaint),
}

impl Objection {
    pub(super) fn into_complaint(self) -> Complaint {
        let (Self::Sign(complaint) | Self::Foreign(complaint)) = self;
        complaint
    }
}

pub(super) struct Doubt {
    place: Place,
    /// Both readings, in words. The first is not the native one.
    readings: String,
    remedy: Remedy,
}

/// How to get the second reading.
#[derive(Clone, Copy)]
pub(super) enum Remedy {
    Native,
    /// The same, once the terminals are quoted.
    QuotedNative,
    /// By this change to the text.
    Edit(&'static str),
}

impl Doubt {
    pub(super) fn new(place: &Place, readings: &str, remedy: Remedy) -> Self {
        Self { place: place.clone(), readings: readings.to_owned(), remedy }
    }

    /// `first` is the notation of the first reading.
    pub(super) fn objection(self, first: Notation, options: &ReadOptions) -> Objection {
        let native = options.choosing(Notation::Native);
        let second = match self.remedy {
            Remedy::Native => format!("give {native}"),
            Remedy::QuotedNative => format!("put the terminals in quotes and give {native}"),
            Remedy::Edit(change) => change.to_owned(),
        };
        let error = Complaint::error(self.place, format!("the text has two readings: {}", self.readings));
        let help = format!("for the first, give {}; for the second, {second}", options.choosing(first));
        Objection::Sign(error.help(help))
    }
}
