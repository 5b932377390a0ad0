//! `check`, `explain` and `generate`.

use std::{io::Write, path::PathBuf};

use lexgen_core::{
    internal::{Narrator, quoted},
    lexer::Outcome as Lexed,
    tables::Tables,
};

use super::misses;
use crate::{
    files::{Files, note_differences},
    outcome::{Outcome, Stop},
    render,
};

#[derive(clap::Args)]
pub(crate) struct Check {
    /// A Rust file with a token enum
    rules: PathBuf,
    /// Also show a shortest input that no rule covers
    #[arg(long)]
    uncovered: bool,
    /// Also show the rules that force backing up: they read past a shorter match and fail, as 1.5 does on 1.x
    #[arg(long)]
    backing_up: bool,
}

impl Check {
    pub(crate) fn run(&self, files: &Files, out: &mut dyn Write) -> Outcome {
        let source = files.source(&self.rules)?;
        let mut complaints = Vec::new();
        let file = source.rule_file()?;
        let compiled = file
            .compile(files.enum_name.as_deref(), &mut complaints)
            .map_err(|complaint| source.refuse(&[complaint]))?;
        source.show(&complaints);
        let rules = compiled.ok_or(Stop::No)?;
        let automaton = &rules.automaton;
        if let Some(note) = automaton.swallowed_bom() {
            source.show(&[rules.locate(note)]);
        }
        if self.uncovered {
            for gap in automaton.gaps().iter() {
                render::note(&gap.message);
            }
        }
        if self.backing_up {
            let notes: Vec<_> = automaton.backing_up().into_iter().map(|note| rules.locate(note)).collect();
            if notes.is_empty() {
                render::note("no rule forces backing up");
            } else {
                source.show(&notes);
            }
        }
        let sizes = automaton.sizes();
        let tables = Tables::new(automaton);
        writeln!(out, "{}", rules.name)?;
        let rows = [
            ("rules", automaton.rules().rules.len()),
            ("warnings", complaints.len()),
            ("classes", sizes.classes),
            ("NFA states", sizes.nfa_states),
            ("DFA states", sizes.dfa_states),
            ("minimal states", sizes.minimal_states),
            ("table columns", tables.column_count()),
            ("table bytes", tables.size()),
        ];
        for (name, count) in rows {
            writeln!(out, "  {name:<16}{count:>8}")?;
        }
        Ok(misses::report(&rules, out)?)
    }
}

#[derive(clap::Args)]
pub(crate) struct Explain {
    /// A Rust file with a token enum
    rules: PathBuf,
    /// The text itself
    #[arg(allow_hyphen_values = true)]
    text: String,
}

impl Explain {
    pub(crate) fn run(&self, files: &Files, out: &mut dyn Write) -> Outcome {
        files.with_rules(&self.rules, |rules| {
            note_differences(rules);
            let automaton = &rules.automaton;
            let modes = &automaton.rules().modes;
            let text = self.text.as_bytes();
            let mut outcome = Ok(());
            for step in automaton.explain(text) {
                let span = &step.token.span;
                let mode = modes.get(step.mode).map_or(String::new(), |mode| format!(" in mode {mode}"));
                let matched = quoted(&text[span.clone()]);
                let fate = Narrator(automaton).fate(&step.token);
                writeln!(out, "{matched} at {span:?}{mode} is {fate}: {}", step.reason)?;
                for attempt in &step.attempts {
                    writeln!(out, "  {}", Narrator(automaton).describe(attempt, text, span.start))?;
                }
                if step.token.outcome == Lexed::Error {
                    outcome = Err(Stop::No);
                }
            }
            outcome
        })
    }
}

#[derive(clap::Args)]
pub(crate) struct Generate {
    /// A Rust file with token enums
    rules: PathBuf,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Generate {
    pub(crate) fn run(&self, files: &Files, out: &mut dyn Write) -> Outcome {
        let source = files.source(&self.rules)?;
        let mut complaints = Vec::new();
        let code = source
            .rule_file()?
            .expand(files.enum_name.as_deref(), &mut complaints)
            .map_err(|complaint| source.refuse(&[complaint]))?;
        source.show(&complaints);
        let code = code.ok_or(Stop::No)?;
        let Some(path) = &self.output else { return Ok(out.write_all(code.as_bytes())?) };
        if let (Ok(output), Ok(rules)) = (path.canonicalize(), self.rules.canonicalize())
            && output == rules
        {
            return Err(Stop::trouble("the output would replace the rules; choose another file"));
        }
        std::fs::write(path, code)
            .map_err(|error| Stop::trouble(format!("cannot write {}: {error}", path.display())))
    }
}
