//! What the lexers for Rust, Python and Lua share: reading a file and listing its tokens.

use std::{
    fmt::Display,
    io::{self, Write},
    process::ExitCode,
};

use lexgen::{
    Span,
    position::{Locator, Unit},
};

#[derive(Default)]
pub(crate) struct Counts {
    pub(crate) tokens: usize,
    pub(crate) errors: usize,
}

/// Writes a line for each token or error: its position, its kind and its text.
pub(crate) fn print_tokens(
    text: &str,
    tokens: impl Iterator<Item = (Result<impl Display, impl Display>, Span)>,
    out: &mut dyn Write,
) -> io::Result<Counts> {
    let mut locator = Locator::new(text, Unit::Chars);
    let mut counts = Counts::default();
    for (token, span) in tokens {
        let kind = match token {
            Ok(kind) => {
                counts.tokens += 1;
                kind.to_string()
            }
            Err(error) => {
                counts.errors += 1;
                format!("error: {error}")
            }
        };
        let position = locator.position(span.start).to_string();
        writeln!(out, "{position:<8} {kind:<14} {:?}", &text[span])?;
    }
    Ok(counts)
}

/// Prints the tokens of one file.
type Print = fn(path: &str, text: &str, out: &mut dyn Write) -> io::Result<Counts>;

/// Runs `print` on the file that the command line names, or else on `default_path`.
///
/// The status is 1 if the file has lexical errors, and 2 if it cannot be read.
pub(crate) fn run(default_path: &str, print: Print) -> ExitCode {
    let path = std::env::args().nth(1).unwrap_or(default_path.to_owned());
    match print_file(&path, print) {
        Ok(counts) if counts.errors > 0 => ExitCode::FAILURE,
        Ok(_) => ExitCode::SUCCESS,
        // A reader such as `head` may leave early, which is no fault of the input.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{path}: {error}");
            ExitCode::from(2)
        }
    }
}

fn print_file(path: &str, print: Print) -> io::Result<Counts> {
    let text = std::fs::read_to_string(path)?;
    let mut out = io::BufWriter::new(io::stdout().lock());
    let counts = print(path, &text, &mut out)?;
    out.flush()?;
    Ok(counts)
}
