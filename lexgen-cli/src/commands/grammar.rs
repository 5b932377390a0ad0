//! `grammar check`, `cnf`, `pda`, `sample` and `parse`.

use std::{io::Write, path::PathBuf};

use clap::{ValueEnum, builder::PossibleValuesParser};
use lexgen_codegen::files::Compiled;
use lexgen_core::grammar::{Engine, Grammar, Recognizer, WARNINGS};

use super::{graph::Format, words::Word};
use crate::{
    files::{Files, Source},
    outcome::{Outcome, Stop},
    render::Complaint,
};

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
    /// Parse an input and print its tree
    Parse(Parse),
}

#[derive(clap::Args)]
pub(crate) struct Subject {
    /// The grammar's file
    grammar: PathBuf,
    /// A Rust file whose token enum gives the terminals and lexes the input (callbacks are not run)
    #[arg(long, value_name = "RULES")]
    tokens: Option<PathBuf>,
}

#[derive(clap::Args)]
pub(crate) struct Parse {
    #[command(flatten)]
    subject: Subject,
    /// The file to parse, or - for standard input; without --tokens, words separated by white space
    input: PathBuf,
    /// pda is linear on deterministic grammars; cyk is cubic
    #[arg(long, value_enum, default_value = "pda")]
    engine: EngineName,
    /// How to write the tree; svg needs Graphviz
    #[arg(long, value_enum, default_value = "text")]
    format: TreeFormat,
    /// Print the CYK table instead of the tree
    #[arg(long, conflicts_with_all = ["quiet", "format"])]
    table: bool,
    /// Print nothing about the input; only the exit status tells
    #[arg(long, short)]
    quiet: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum EngineName {
    Pda,
    Cyk,
}

#[derive(Clone, Copy, ValueEnum)]
enum TreeFormat {
    Text,
    Dot,
    Mermaid,
    Svg,
}

impl Command {
    pub(crate) fn run(&self, files: &Files, out: &mut dyn Write) -> Outcome {
        let (Self::Check { subject, .. }
        | Self::Cnf(subject)
        | Self::Pda(subject)
        | Self::Sample { subject, .. }
        | Self::Parse(Parse { subject, .. })) = self;
        files.with_any_rules(subject.tokens.as_ref(), |rules| {
            let source = files.source(&subject.grammar)?;
            let grammar = Grammar::from_notation(&source.text, rules.map(Compiled::vocabulary).as_ref())
                .map_err(|errors| source.refuse(&errors))?;
            if grammar.is_empty() {
                return Err(source.refuse(&grammar.check(&[], 0)));
            }
            match self {
                Self::Check { ll1, allow, effort, .. } => {
                    let allowed: Vec<&str> = allow.iter().map(String::as_str).collect();
                    let conflicts = if *ll1 { grammar.ll1_conflicts() } else { Vec::new() };
                    summarise(&source, &grammar, &[grammar.check(&allowed, *effort), conflicts].concat(), out)
                }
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
                Self::Parse(parse) => parse.run(
                    &grammar,
                    &Word::read(files, &parse.input, rules, parse.quiet, |word| grammar.terminal(word))?
                        .shortened(|word| grammar.without_end(word)),
                    out,
                ),
            }
        })
    }
}

fn summarise(source: &Source, grammar: &Grammar, complaints: &[Complaint], out: &mut dyn Write) -> Outcome {
    source.show(complaints);
    let warnings = complaints
        .iter()
        .filter(|complaint| matches!(complaint.severity, lexgen_core::diagnostic::Severity::Warning(_)))
        .count();
    Ok(writeln!(
        out,
        "productions: {}, terminals: {}, warnings: {warnings}",
        grammar.productions().len(),
        grammar.terminals().len()
    )?)
}

impl Parse {
    fn run(&self, grammar: &Grammar, word: &Word, out: &mut dyn Write) -> Outcome {
        let check =
            || Recognizer::new(grammar).check(&word.terminals).map_err(|failure| word.refuse(failure));
        match self.engine {
            _ if self.table => {
                write!(out, "{}", grammar.cyk(&word.terminals)?)?;
                return check();
            }
            EngineName::Pda if self.quiet => return check(),
            EngineName::Cyk if self.quiet => {
                return grammar.cyk(&word.terminals)?.accepts().then_some(()).ok_or(Stop::No);
            }
            _ => {}
        }
        let engine = if self.engine == EngineName::Cyk { Engine::Cyk } else { Engine::Pda };
        let tree = grammar
            .parse(&word.terminals, engine)
            .map_err(|failure| word.refuse(failure))?
            .with_spans(word.spans.clone());
        let format = match self.format {
            TreeFormat::Text => return Ok(out.write_all(tree.outline(Some(&word.input.bytes)).as_bytes())?),
            TreeFormat::Dot => Format::Dot,
            TreeFormat::Mermaid => Format::Mermaid,
            TreeFormat::Svg => Format::Svg,
        };
        format.write(&tree.graph(Some(&word.input.bytes)), out)
    }
}
