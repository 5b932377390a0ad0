//! An input as a word of terminals, for a grammar or an automaton.

use std::{collections::HashMap, ops::Range, path::Path};

use lexgen_codegen::files::Compiled;
use lexgen_core::grammar::Failure;

use crate::{
    files::{Files, Input, note_differences},
    outcome::{Outcome, Stop},
    render::{self, Complaint},
};

/// Stands for text that is no terminal. Nothing accepts it.
const UNKNOWN: usize = usize::MAX;

pub(super) struct Word {
    pub(super) input: Input,
    pub(super) terminals: Vec<usize>,
    pub(super) spans: Vec<Range<usize>>,
    is_quiet: bool,
}

impl Word {
    /// Lexes with the rules if there are any. Otherwise splits at white space and asks `terminal`.
    pub(super) fn read(
        files: &Files,
        path: &Path,
        rules: Option<&Compiled>,
        is_quiet: bool,
        terminal: impl Fn(&str) -> Option<usize>,
    ) -> Outcome<Self> {
        let input = files.input(path, rules.map(|rules| rules.automaton.rules()))?;
        if let Some(rules) = rules
            && !is_quiet
        {
            note_differences(rules);
        }
        let (terminals, spans) = match rules {
            Some(rules) => rules
                .automaton
                .tokens(&input.bytes)
                .map(|token| (rules.terminal(&token).unwrap_or(UNKNOWN), token.span))
                .unzip(),
            None => {
                let text = String::from_utf8_lossy(&input.bytes);
                let mut known = HashMap::new();
                let each = |word| {
                    let start = str::as_ptr(word).addr() - text.as_ptr().addr();
                    (
                        *known.entry(word).or_insert_with(|| terminal(word).unwrap_or(UNKNOWN)),
                        start..start + word.len(),
                    )
                };
                text.split_whitespace().map(each).unzip()
            }
        };
        Ok(Self { input, terminals, spans, is_quiet })
    }

    /// Keeps only as many tokens as `shorten` does.
    pub(super) fn shortened(mut self, shorten: impl Fn(&[usize]) -> &[usize]) -> Self {
        let length = shorten(&self.terminals).len();
        self.terminals.truncate(length);
        self.spans.truncate(length);
        self
    }

    /// Shows why the word has no parse.
    pub(super) fn refuse(&self, failure: Failure) -> Stop {
        let Failure::Rejected(rejection) = failure else { return failure.into() };
        let end = self.spans.last().map_or(0, |span| span.end);
        let (found, place) = match self.terminals.get(rejection.at) {
            None => ("the input ends too soon", end..end),
            Some(&UNKNOWN) => ("this is no token", self.spans[rejection.at].clone()),
            Some(_) => ("this cannot come here", self.spans[rejection.at].clone()),
        };
        if !self.is_quiet {
            let complaint = Complaint::error(place, format!("rejected: {found}; {rejection}"));
            render::complaints(&self.input.name, &String::from_utf8_lossy(&self.input.bytes), &[complaint]);
        }
        Stop::No
    }
}
