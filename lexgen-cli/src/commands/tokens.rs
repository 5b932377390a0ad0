//! `tokens`.

use std::{io::Write, ops::Range, path::PathBuf};

use lexgen::position::{Locator, Position, Unit};
use lexgen_codegen::files::Compiled;
use lexgen_core::{internal::quoted, lexer::Outcome as Lexed};
use serde_json::{Value, json};

use super::highlight;
use crate::{
    files::{Files, Input, note_differences},
    outcome::{Outcome, Stop},
    render,
};

#[derive(clap::Args)]
pub(crate) struct Tokens {
    /// A Rust file with a token enum
    rules: PathBuf,
    /// The text to lex, or - for standard input
    input: PathBuf,
    /// Print a JSON array of objects with name (null for an error), error, line, column, start, end, text and any groups
    #[arg(long)]
    json: bool,
    /// Print the input itself, with a colour for each kind of token and errors on red, even into a pipe
    #[arg(long, conflicts_with = "json")]
    highlight: bool,
}

impl Tokens {
    pub(crate) fn run(&self, files: &Files, out: &mut dyn Write) -> Outcome {
        files.with_rules(&self.rules, |rules| {
            let input = files.input(&self.input, Some(rules.automaton.rules()))?;
            note_differences(rules);
            let mut errors = 0;
            let mut first_error = None;
            if self.json {
                out.write_all(b"[")?;
            }
            if self.highlight {
                highlight::write(&rules.automaton, &input.bytes, out)?;
            }
            for (index, row) in rows(rules, &input.bytes).enumerate() {
                if self.json {
                    write!(out, "{}\n  {}", if index > 0 { "," } else { "" }, row.json(&input))?;
                } else if !self.highlight {
                    writeln!(out, "{}", row.line(&input.bytes))?;
                }
                if row.name.is_none() {
                    errors += 1;
                    first_error.get_or_insert(row);
                }
            }
            if self.json {
                out.write_all(b"\n]\n")?;
            }
            let Some(Row { position, span, .. }) = first_error else { return Ok(()) };
            out.flush()?;
            let name = &input.name;
            render::error(&format!(
                "{name}:{position}: this text does not lex (places that do not: {errors})"
            ));
            if input.bytes[span].starts_with(b"\r") {
                render::note(
                    r"the input's lines end in \r, which no rule matches; add \r to the rule for white space",
                );
            }
            Err(Stop::No)
        })
    }
}

/// One token, or without a name one error.
struct Row<'r> {
    name: Option<&'r str>,
    position: Position,
    span: Range<usize>,
    /// Each group that fills a field, and where it is if it takes part.
    groups: Vec<(&'r str, Option<Range<usize>>)>,
}

fn rows<'r>(rules: &'r Compiled<'_>, text: &'r [u8]) -> impl Iterator<Item = Row<'r>> {
    let automaton = &rules.automaton;
    let mut locator = Locator::new(text, if automaton.rules().bytes { Unit::Bytes } else { Unit::Chars });
    automaton.tokens(text).map(move |token| {
        let names = if let Lexed::Rule(rule) = token.outcome { rules.captures(rule) } else { Vec::new() };
        Row {
            name: automaton.name_of(&token),
            position: locator.position(token.span.start),
            groups: names.into_iter().map(|name| (name, automaton.group(&token, name, text))).collect(),
            span: token.span,
        }
    })
}

impl Row<'_> {
    fn line(&self, text: &[u8]) -> String {
        let name = self.name.unwrap_or("!error");
        let mut line =
            format!("{name:<16} {:<8} {}", self.position.to_string(), quoted(&text[self.span.clone()]));
        for (name, span) in &self.groups {
            if let Some(span) = span {
                line += &format!("  {name}={}", quoted(&text[span.clone()]));
            }
        }
        line
    }

    fn json(&self, input: &Input) -> Value {
        let text = |span: &Range<usize>| String::from_utf8_lossy(&input.bytes[span.clone()]);
        let mut object = json!({
            "name": self.name, "error": self.name.is_none(), "line": self.position.line, "column": self.position.column,
            "start": self.span.start + input.dropped, "end": self.span.end + input.dropped, "text": text(&self.span),
        });
        for (name, span) in &self.groups {
            object["groups"][name] = json!(span.as_ref().map(text));
        }
        object
    }
}
