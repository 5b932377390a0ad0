//! An input as a word of terminals, for a grammar or an automaton.

use std::path::Path;

use lexgen_codegen::files::Compiled;
use lexgen_core::{
    grammar::{Failure, Vocabulary},
    internal::{Spacing, Word as Terminals},
};

use crate::{
    files::{Files, Input, note_differences},
    outcome::{Outcome, Stop},
    render::{self, Complaint},
};

pub(super) struct Word {
    pub(super) input: Input,
    pub(super) word: Terminals,
    is_quiet: bool,
    /// What to say beside a rejection.
    pub(super) advice: Option<String>,
}

impl Word {
    /// Lexes with the rules if there are any, and otherwise finds the terminals by their spellings.
    pub(super) fn read(
        files: &Files,
        path: &Path,
        rules: Option<&Compiled>,
        vocabulary: &Vocabulary,
        spacing: Spacing,
        is_quiet: bool,
    ) -> Outcome<Self> {
        let input = files.input(path, rules.map(|rules| rules.automaton.rules()))?;
        if let Some(rules) = rules {
            if !is_quiet {
                note_differences(rules);
            }
            return Ok(Self { word: rules.word(&input.bytes), input, is_quiet, advice: None });
        }
        let text = String::from_utf8_lossy(&input.bytes);
        let word = Terminals::cut(vocabulary, &text, spacing);
        let is_unspaced = !word.is_known() && Terminals::cut(vocabulary, &text, Spacing::Verbatim).is_known();
        let advice = is_unspaced.then(|| "put spaces between the terminals, or give `--unspaced`".to_owned());
        Ok(Self { input, word, is_quiet, advice })
    }

    pub(super) fn terminals(&self) -> &[usize] {
        &self.word.terminals
    }

    pub(super) fn show(&self, complaint: Complaint) {
        if !self.is_quiet {
            render::complaints(&self.input.name, &String::from_utf8_lossy(&self.input.bytes), &[complaint]);
        }
    }

    /// Shows why the word has no parse.
    pub(super) fn refuse(&self, failure: Failure) -> Stop {
        let Failure::Rejected(rejection) = failure else { return failure.into() };
        let mut complaint = self.word.rejected(&rejection);
        complaint.help.clone_from(&self.advice);
        self.show(complaint);
        Stop::No
    }
}
