//! The grammar that a command works on, and how to read it.

use std::{collections::HashMap, path::PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use lexgen_codegen::files::Compiled;
use lexgen_core::{
    grammar::{Grammar, Notation, ReadOptions},
    internal::{Spacing, announce, announce_notation, companion_names},
};

use crate::{
    files::{Files, Source},
    jflap,
    outcome::Outcome,
    render::{self, Complaint},
};

#[derive(clap::Args)]
pub(crate) struct Subject {
    /// The grammar's file, in any of the notations or from JFLAP; - is standard input
    grammar: PathBuf,
    /// The notation, where it is not to be recognised from the file
    #[arg(long, value_parser = notations())]
    notation: Option<Notation>,
    /// The rule to start from
    #[arg(long, value_name = "NAME")]
    start: Option<String>,
    /// Take each name that has no rule as a terminal
    #[arg(long, conflicts_with = "tokens")]
    assume_tokens: bool,
    /// A Rust file whose token enum gives the terminals and lexes the input (callbacks are not run)
    #[arg(long, value_name = "RULES")]
    pub(super) tokens: Option<PathBuf>,
}

fn notations() -> impl TypedValueParser<Value = Notation> {
    PossibleValuesParser::new(Notation::ALL.iter().map(|notation| notation.keyword()))
        .try_map(|keyword| Notation::from_keyword(&keyword).ok_or("there is no such notation"))
}

/// How much to say of how the grammar was read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Telling {
    All,
    UnlessNative,
    Nothing,
}

pub(super) struct Opened {
    pub(super) source: Source,
    pub(super) grammar: Grammar,
    /// How an input for it is typed.
    pub(super) spacing: Spacing,
    /// What was said of its text as it was read.
    pub(super) notes: Vec<Complaint>,
}

impl Subject {
    /// The ANTLR grammars that this one needs, where they stand beside it.
    fn companions(&self, text: &str) -> HashMap<String, String> {
        let mut companions = HashMap::new();
        let mut wanted = companion_names(text);
        while let Some(name) = wanted.pop() {
            if !companions.contains_key(&name)
                && let Some(text) = Files::optional(&self.grammar.with_file_name(format!("{name}.g4")))
            {
                wanted.extend(companion_names(&text));
                companions.insert(name, text);
            }
        }
        companions
    }

    /// A grammar whose language is empty is refused.
    pub(super) fn open(&self, files: &Files, rules: Option<&Compiled>, telling: Telling) -> Outcome<Opened> {
        let source = files.translated(&self.grammar, jflap::Subject::Grammar)?;
        let mut options = ReadOptions::default();
        options.notation = if source.is_jflap() { Some(Notation::Native) } else { self.notation };
        options.start.clone_from(&self.start);
        options.assume_tokens = self.assume_tokens;
        options.vocabulary = rules.map(Compiled::vocabulary);
        options.companions = self.companions(&source.text);

        let reading = Grammar::read(&source.text, &options).map_err(|unreadable| {
            if let Some(notation) = unreadable.notation.filter(|_| !source.is_jflap()) {
                source.show(&[announce_notation(notation)]);
            }
            source.refuse(&unreadable.errors)
        })?;
        if source.is_jflap() && telling != Telling::Nothing {
            render::note("the grammar is read as JFLAP's");
            source.show_remarks();
        } else if telling == Telling::All
            || telling == Telling::UnlessNative && reading.notation != Notation::Native
        {
            source.show(&[announce(&reading)]);
        }
        if telling != Telling::Nothing {
            source.show(&reading.notes);
        }
        if reading.grammar.is_empty() {
            return Err(source.refuse(&reading.grammar.check(&[], 0)));
        }
        let spacing = if source.is_jflap() { Spacing::Verbatim } else { Spacing::of(reading.notation) };
        Ok(Opened { source, grammar: reading.grammar, spacing, notes: reading.notes })
    }
}
