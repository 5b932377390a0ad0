//! `pda run`, `grammar`, `check`, `convert` and `graph`.

use std::{io::Write, path::PathBuf};

use lexgen_codegen::files::Compiled;
use lexgen_core::{
    diagnostic::Severity,
    grammar::{Acceptance, Pda},
    internal::{Spacing, doubt, vocabulary_of_pda},
};

use super::{graph::Format, words::Word};
use crate::{
    files::Files,
    jflap,
    outcome::{Outcome, Stop},
};

pub(crate) const EMPTY_LETTERS: &str = "\
ε is always the empty word, and <λ> always a symbol. A bare λ, Λ or ɛ in a move or in the first stack has one
meaning for the whole file. The first line that applies decides:

  If the file                                                         They are
  puts one on the stack beside another symbol, as in A Λ              symbols
  would accept no input if they were symbols                          empty
  has no ε, and no move that leaves out what it pushes                empty
  reads Λ, or puts it on the stack                                    symbols
  reads λ or ɛ, and quotes all its other terminals                    empty
  starts the stack with one, pushes and pops one, or only reads one   symbols
  does none of these                                                  empty

Where both readings are possible, a `notation` warning says that they are symbols, or a note that they are empty.";

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Say whether the automaton accepts an input
    Run {
        #[command(flatten)]
        subject: Subject,
        /// The file to read, or - for standard input; without --tokens, words separated by white space
        #[arg(default_value = "-")]
        input: PathBuf,
        /// Take terminals that have no spaces between them, as in aabb
        #[arg(long, conflicts_with = "tokens")]
        unspaced: bool,
        /// Print an accepting run, with the stack after each move
        #[arg(long, conflicts_with = "quiet")]
        trace: bool,
        /// Print nothing about the input; only the exit status tells
        #[arg(long, short)]
        quiet: bool,
    },
    /// Print a grammar of the same language
    Grammar(Subject),
    /// Say whether it is deterministic, and warn of unused stack symbols and unreachable final states
    ///
    /// A stack symbol is unused if it is never pushed, or never popped.
    Check(Subject),
    /// Print one that accepts the other way: by final state or by empty stack
    Convert(Subject),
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
    /// The automaton's file, in the format that `grammar pda` prints, or a JFLAP file
    file: PathBuf,
    /// A Rust file whose token enum gives the terminals and lexes the input (callbacks are not run)
    #[arg(long, value_name = "RULES")]
    tokens: Option<PathBuf>,
}

impl Command {
    pub(crate) fn run(&self, files: &Files, out: &mut dyn Write) -> Outcome {
        let (Self::Run { subject, .. }
        | Self::Grammar(subject)
        | Self::Check(subject)
        | Self::Convert(subject)
        | Self::Graph { subject, .. }) = self;
        files.with_any_rules(subject.tokens.as_ref(), |rules| {
            let source = files.translated(&subject.file, jflap::Subject::Pushdown)?;
            if !matches!(self, Self::Run { quiet: true, .. }) {
                source.show_remarks();
            }
            let pda = Pda::from_notation(&source.text, rules.map(Compiled::vocabulary).as_ref())
                .map_err(|errors| source.refuse(&errors))?;
            if let Some(doubt) = doubt(&pda) {
                let is_shown = match self {
                    Self::Run { quiet, .. } => !quiet,
                    // A warning comes with the others.
                    Self::Check(_) => doubt.severity == Severity::Note,
                    _ => true,
                };
                if is_shown {
                    source.show(std::slice::from_ref(doubt));
                }
            }
            match self {
                Self::Run { input, unspaced, trace, quiet, .. } => {
                    let spacing =
                        if *unspaced || source.is_jflap() { Spacing::Verbatim } else { Spacing::Words };
                    let mut word = Word::read(files, input, rules, vocabulary_of_pda(&pda), spacing, *quiet)?;
                    word.word.fit_end_to_pda(&pda);
                    if *trace {
                        let run = pda.run(word.terminals()).map_err(|failure| word.refuse(failure))?;
                        write!(out, "{run}")?;
                    } else {
                        pda.check(word.terminals()).map_err(|failure| word.refuse(failure))?;
                    }
                    out.write_all(if *quiet { b"" } else { b"accepted\n" })?;
                }
                Self::Grammar(_) => write!(out, "{}", pda.to_grammar()?)?,
                Self::Graph { format, .. } => format.write(&pda.graph(), out)?,
                Self::Check(_) => {
                    source.show(&pda.warnings());
                    let written = |index: usize| pda.written_move(index).unwrap_or_default();
                    let Some([first, second]) = pda.conflict().map(|pair| pair.map(written)) else {
                        return Ok(writeln!(out, "deterministic")?);
                    };
                    writeln!(out, "not deterministic: these can both apply\n  {first}\n  {second}")?;
                    return Err(Stop::No);
                }
                Self::Convert(_) => {
                    let other = match pda.acceptance() {
                        Acceptance::EmptyStack => Acceptance::FinalState,
                        _ => Acceptance::EmptyStack,
                    };
                    write!(out, "{}", pda.accepting_by(other))?;
                }
            }
            Ok(())
        })
    }
}
