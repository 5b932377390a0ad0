//! The `lexgen` program. `docs/program.md` describes it.
#![forbid(unsafe_code)]

mod commands;
mod files;
mod jflap;
mod listing;
mod outcome;
mod render;

use std::{
    io::{BufWriter, Write},
    process::ExitCode,
};

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use clap_complete::Shell;

use commands::{automaton, completions, grammar, graph, pda, regex, rules, tokens};
use files::Files;
use outcome::{Outcome, Stop};

/// Parsing Rust source recurses on its nesting, which the reader bounds to fit this.
const STACK_BYTES: usize = 256 << 20;

/// Try, check, explain and draw token rules, regexes, grammars and automata, without compiling anything.
///
/// Rules are read from the enums of a Rust file that derive `Lexgen` or `Logos`. Callbacks are not run.
#[derive(Parser)]
#[command(
    name = "lexgen",
    version,
    after_help = "Exit status: 0 for yes, 1 for no or faulty rules, 2 for bad usage or unreadable input."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    files: Files,
}

#[derive(Subcommand)]
enum Command {
    /// Print each token of an input, with its place and text (callbacks are not run)
    ///
    /// Each line has the token's name, its line:column, its text, and the groups that fill its fields.
    Tokens(tokens::Tokens),
    /// Report the faults of the rules, and the size of each stage
    ///
    /// It notes any rule that would swallow a byte-order mark, and says whether the rules suit lexing in blocks.
    /// It lists the rules that miss the fast paths, up to 25 for each cause, each with a shortest such match.
    Check(rules::Check),
    /// Show which rules match a text, how far, and why the winner wins
    Explain(rules::Explain),
    /// Draw an automaton as DOT, Mermaid or SVG
    Graph(graph::Draw),
    /// Print the file with its derives written out as plain Rust
    ///
    /// The rest of the file is kept as it is. Without --enum, every token enum is written out.
    Generate(rules::Generate),
    /// Measure, compare and combine regexes
    #[command(subcommand)]
    Regex(regex::Command),
    /// Check, transform and try a context-free grammar
    #[command(subcommand)]
    Grammar(grammar::Command),
    /// Check, run, determinise, minimise and draw a finite automaton
    #[command(subcommand)]
    Automaton(automaton::Command),
    /// Check, run, convert and draw a pushdown automaton
    #[command(subcommand, after_long_help = pda::EMPTY_LETTERS)]
    Pda(pda::Command),
    /// Print a script that makes a shell complete lexgen's commands and options
    ///
    /// For bash, put `source <(lexgen completions bash)` in your .bashrc.
    Completions {
        /// The shell
        shell: Shell,
    },
}

fn run(Arguments { command, files }: Arguments) -> Outcome {
    let mut out = BufWriter::new(std::io::stdout().lock());
    let outcome = match command {
        Command::Tokens(command) => command.run(&files, &mut out),
        Command::Check(command) => command.run(&files, &mut out),
        Command::Explain(command) => command.run(&files, &mut out),
        Command::Graph(command) => command.run(&files, &mut out),
        Command::Generate(command) => command.run(&files, &mut out),
        Command::Regex(command) => command.run(&mut out),
        Command::Grammar(command) => command.run(&files, &mut out),
        Command::Automaton(command) => command.run(&files, &mut out),
        Command::Pda(command) => command.run(&files, &mut out),
        Command::Completions { shell } => {
            completions::write(shell, listing::for_completions(Arguments::command()), &mut out)
        }
    };
    out.flush()?;
    outcome
}

fn main() -> ExitCode {
    let matches = listing::for_parsing(Arguments::command()).get_matches();
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let worker = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(|| run(arguments));
    let outcome = match worker {
        Ok(worker) => worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(error) => Err(Stop::trouble(format!("cannot start: {error}"))),
    };
    outcome::exit_code(outcome)
}
