//! `grammar check`, `print`, `cnf`, `pda`, `sample` and `parse`.

mod parse;
mod subject;

use std::io::Write;

use clap::builder::PossibleValuesParser;
use lexgen_core::{diagnostic::Severity, grammar::WARNINGS, internal::summary};

use crate::{files::Files, outcome::Outcome, render::Complaint};
use parse::Parse;
use subject::{Opened, Subject, Telling};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Report a grammar's faults, and look for ambiguity
    Check {
        #[command(flatten)]
        subject: Subject,
        /// Also report LL(1) conflicts, with FIRST and FOLLOW
        #[arg(long)]
        ll1: bool,
        /// Silence a warning; may be repeated
        #[arg(long, value_name = "WARNING", value_parser = PossibleValuesParser::new(WARNINGS))]
        allow: Vec<String>,
        /// About how many steps to spend looking for ambiguity
        #[arg(long, value_name = "N", default_value_t = 10_000_000)]
        effort: usize,
    },
    /// Print it in the native notation, with groups and repeats as rules
    Print(Subject),
    /// Print its Chomsky normal form
    Cnf(Subject),
    /// Print its pushdown automaton
    Pda(Subject),
    /// Print random sentences, one a line
    Sample {
        #[command(flatten)]
        subject: Subject,
        /// How many
        #[arg(long, short = 'n', default_value_t = 10)]
        count: usize,
        /// The same seed gives the same sentences
        #[arg(long, default_value_t = 0)]
        seed: u64,
        /// The most tokens in each, unless the shortest sentence has more
        #[arg(long, value_name = "N", default_value_t = 20)]
        max_tokens: usize,
        /// Print only a shortest sentence
        #[arg(long, conflicts_with_all = ["count", "seed", "max_tokens"])]
        shortest: bool,
    },
    /// Parse an input and print its tree, with a warning if it has more than one
    Parse(Parse),
}

impl Command {
    pub(crate) fn run(&self, files: &Files, out: &mut dyn Write) -> Outcome {
        let (Self::Check { subject, .. }
        | Self::Print(subject)
        | Self::Cnf(subject)
        | Self::Pda(subject)
        | Self::Sample { subject, .. }
        | Self::Parse(Parse { subject, .. })) = self;
        let telling = match self {
            Self::Check { .. } => Telling::All,
            Self::Parse(Parse { quiet: true, .. }) => Telling::Nothing,
            _ => Telling::UnlessNative,
        };
        files.with_any_rules(subject.tokens.as_ref(), |rules| {
            let opened = subject.open(files, rules, telling)?;
            let grammar = &opened.grammar;
            match self {
                Self::Check { ll1, allow, effort, .. } => {
                    let allowed: Vec<&str> = allow.iter().map(String::as_str).collect();
                    let conflicts = if *ll1 { grammar.ll1_conflicts() } else { Vec::new() };
                    summarise(&opened, &[grammar.check(&allowed, *effort), conflicts].concat(), out)
                }
                Self::Print(_) => Ok(write!(out, "{grammar}")?),
                Self::Cnf(_) => Ok(write!(out, "{}", grammar.chomsky_normal_form()?)?),
                Self::Pda(_) => Ok(write!(out, "{}", grammar.to_pda())?),
                Self::Sample { count, seed, max_tokens, shortest, .. } => {
                    let (count, most) = if *shortest { (1, 0) } else { (*count, *max_tokens) };
                    for word in grammar.sentences(*seed, most)?.take(count) {
                        out.write_all(&grammar.spell_bytes(&word))?;
                        writeln!(out)?;
                    }
                    Ok(())
                }
                Self::Parse(parse) => parse.run(files, &opened, rules, out),
            }
        })
    }
}

fn summarise(opened: &Opened, complaints: &[Complaint], out: &mut dyn Write) -> Outcome {
    opened.source.show(complaints);
    let shown = opened.notes.iter().chain(complaints);
    let warnings = shown.filter(|complaint| matches!(complaint.severity, Severity::Warning(_))).count();
    Ok(writeln!(out, "{}, warnings: {warnings}", summary(&opened.grammar))?)
}
