//! `automaton check`, `run`, `determinize`, `minimize`, `regex`, `compare` and `graph`.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use lexgen_core::{
    Dfa,
    internal::{FiniteAutomaton, Spacing, Steps, Worked},
};

use super::{
    graph::Format,
    regex::{Bounds, compare},
    words::Word,
};
use crate::{
    files::{Files, Source},
    jflap,
    outcome::Outcome,
};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Say whether it is deterministic and complete, and warn of states that cannot be reached
    Check(Subject),
    /// Say whether it accepts an input
    Run {
        #[command(flatten)]
        subject: Subject,
        /// The file to read, or - for standard input; its symbols may be spaced or not
        #[arg(default_value = "-")]
        input: PathBuf,
        /// Print the states that it can be in after each symbol
        #[arg(long, alias = "trace", conflicts_with = "quiet")]
        steps: bool,
        /// Print nothing about the input; only the exit status tells
        #[arg(long, short)]
        quiet: bool,
    },
    /// Print a deterministic automaton of the same language; --steps shows the subset table
    ///
    /// The steps begin with the ε-closures. The empty set of states is left out.
    #[command(alias = "determinise")]
    Determinize(Construction),
    /// Print the minimal deterministic automaton; --steps shows Moore's rounds and the table of pairs
    ///
    /// It keeps a trap state only where the automaton is complete with it.
    #[command(alias = "minimise")]
    Minimize(Construction),
    /// Print a regex of the same language; --steps shows Arden's equations
    Regex(Construction),
    /// Say whether it accepts the same strings as another automaton or a regex, with a witness if not
    Compare {
        #[command(flatten)]
        subject: Subject,
        /// The other automaton's file
        #[arg(required_unless_present = "regex")]
        other: Option<PathBuf>,
        /// A regex to compare it with instead
        #[arg(long, value_name = "PATTERN", conflicts_with = "other", allow_hyphen_values = true)]
        regex: Option<String>,
        #[command(flatten)]
        bounds: Bounds,
    },
    /// Draw it as DOT, Mermaid or SVG
    Graph {
        #[command(flatten)]
        subject: Subject,
        /// How to write it; svg needs Graphviz
        #[arg(long, value_enum, default_value = "dot")]
        format: Format,
    },
}

#[derive(clap::Args)]
pub(crate) struct Subject {
    /// The automaton's file, with moves such as `p, "a" -> q`, or a JFLAP file; - is standard input
    file: PathBuf,
}

#[derive(clap::Args)]
pub(crate) struct Construction {
    #[command(flatten)]
    subject: Subject,
    /// Print the working first, as comments
    #[arg(long)]
    steps: bool,
    #[command(flatten)]
    bounds: Bounds,
}

fn open(files: &Files, path: &Path) -> Outcome<(Source, FiniteAutomaton)> {
    let source = files.translated(path, jflap::Subject::Finite)?;
    let automaton = FiniteAutomaton::from_notation(&source.text).map_err(|errors| source.refuse(&errors))?;
    Ok((source, automaton))
}

fn shown_if(is_asked: bool) -> Steps {
    if is_asked { Steps::Shown } else { Steps::Hidden }
}

/// The steps go as comments, so that what is printed can still be read back.
fn print(worked: &Worked<impl std::fmt::Display>, out: &mut dyn Write) -> Outcome {
    for line in worked.steps.lines() {
        writeln!(out, "{}", format!("# {line}").trim_end())?;
    }
    Ok(writeln!(out, "{}", worked.result.to_string().trim_end_matches('\n'))?)
}

impl Command {
    pub(crate) fn run(&self, files: &Files, out: &mut dyn Write) -> Outcome {
        let (Self::Check(subject)
        | Self::Run { subject, .. }
        | Self::Determinize(Construction { subject, .. })
        | Self::Minimize(Construction { subject, .. })
        | Self::Regex(Construction { subject, .. })
        | Self::Compare { subject, .. }
        | Self::Graph { subject, .. }) = self;
        let (source, automaton) = open(files, &subject.file)?;
        if !matches!(self, Self::Run { quiet: true, .. }) {
            source.show_remarks();
        }
        match self {
            Self::Check(_) => {
                source.show(&automaton.warnings());
                Ok(writeln!(out, "{}", automaton.summary())?)
            }
            Self::Run { input, steps, quiet, .. } => {
                let word = Word::read(files, input, None, automaton.vocabulary(), Spacing::Verbatim, *quiet)?;
                let run = automaton.run(word.terminals(), shown_if(*steps));
                out.write_all(run.steps.as_bytes())?;
                out.flush()?;
                run.result.map_err(|failure| word.refuse(failure))?;
                Ok(out.write_all(if *quiet { b"" } else { b"accepted\n" })?)
            }
            Self::Determinize(Construction { steps, bounds, .. }) => {
                print(&automaton.determinize(&bounds.limits(), shown_if(*steps))?, out)
            }
            Self::Minimize(Construction { steps, bounds, .. }) => {
                print(&automaton.minimize(&bounds.limits(), shown_if(*steps))?, out)
            }
            Self::Regex(Construction { steps, bounds, .. }) => {
                print(&automaton.to_regex(bounds.max_length, shown_if(*steps))?, out)
            }
            Self::Compare { other, regex, bounds, .. } => {
                let limits = bounds.limits();
                let second = match other {
                    Some(path) => {
                        let (source, other) = open(files, path)?;
                        source.show_remarks();
                        other.to_nfa(&limits)?
                    }
                    None => bounds.nfa(regex.as_deref().unwrap_or_default())?,
                };
                let first = Dfa::from_nfa(&automaton.to_nfa(&limits)?, &limits)?.minimize();
                compare(&first, &Dfa::from_nfa(&second, &limits)?.minimize(), &limits, out)
            }
            Self::Graph { format, .. } => format.write(&automaton.graph(), out),
        }
    }
}
