//! A place that can be read in two ways, and the error that says so.

use crate::grammar::{
    Complaint,
    notation::{Notation, ReadOptions, draft::Place},
};

pub(super) struct Doubt {
    pub(super) place: Place,
    /// Both readings, in words. The first is that of textbook notation or BNF.
    pub(super) readings: String,
    pub(super) remedy: Remedy,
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
    /// `bare` is the notation of the first reading.
    pub(super) fn error(self, bare: Notation, options: &ReadOptions) -> Complaint {
        let native = options.choosing(Notation::Native);
        let second = match self.remedy {
            Remedy::Native => format!("give {native}"),
            Remedy::QuotedNative => format!("put the terminals in quotes and give {native}"),
            Remedy::Edit(change) => change.to_owned(),
        };
        Complaint::error(self.place, format!("the text has two readings: {}", self.readings))
            .help(format!("for the first, give {}; for the second, {second}", options.choosing(bare)))
    }
}
