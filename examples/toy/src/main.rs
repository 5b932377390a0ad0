//! A toy compiler: tokens, a checked grammar, a parser, bytecode and a machine to run it.
//!
//! `cargo run -p toy -- examples/toy/programs/primes.toy`

mod compile;
mod machine;
mod parse;
#[cfg(test)]
mod tests;
mod token;

use std::{io::Write, process::ExitCode};

use ariadne::{Config, IndexType, Label, Report, ReportKind, Source};
use lexgen::Span;

/// What went wrong, at any stage.
#[derive(Debug)]
struct Fault {
    message: String,
    span: Span,
}

type Outcome<T> = Result<T, Fault>;

fn fault<T>(message: impl Into<String>, span: &Span) -> Outcome<T> {
    Err(Fault { message: message.into(), span: span.clone() })
}

fn run(source: &str, out: &mut dyn Write) -> Outcome<()> {
    machine::run(&compile::compile(&parse::program(&token::lex(source)?, source)?)?, out)
}

/// The fault, with the lines of the source that it is about.
fn snippet(name: &str, source: &str, Fault { message, span }: &Fault) -> String {
    let mut text = Vec::new();
    let report = Report::build(ReportKind::Error, (name, span.clone()))
        .with_config(Config::default().with_color(false).with_index_type(IndexType::Byte))
        .with_message(message)
        .with_label(Label::new((name, span.clone())).with_message("here"));
    report
        .finish()
        .write((name, Source::from(source)), &mut text)
        .expect("a vector takes all that is written");
    String::from_utf8_lossy(&text).into_owned()
}

fn main() -> ExitCode {
    let outcome = std::env::args().nth(1).ok_or("usage: toy PROGRAM\n".to_owned()).and_then(|path| {
        let source = std::fs::read_to_string(&path).map_err(|error| format!("{path}: {error}\n"))?;
        run(&source, &mut std::io::stdout().lock()).map_err(|fault| snippet(&path, &source, &fault))
    });
    outcome.map_err(|message| eprint!("{message}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
