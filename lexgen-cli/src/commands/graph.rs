//! `graph`, and the formats in which any drawing is written.

use std::{
    io::Write,
    path::Path,
    process::{Command, Stdio},
};

use clap::{ValueEnum, ValueHint};
use lexgen_core::{
    Dfa,
    graph::Graph,
    internal::{Drawing, Folding, Narrator, Suggest, light, quoted},
    lexer::Automaton,
    toolkit::{Explanation, Stage},
};

use super::regex::Bounds;
use crate::{
    files::Files,
    outcome::{Outcome, Stop},
    render::{self, Complaint},
};

#[derive(clap::Args)]
pub(crate) struct Draw {
    /// A Rust file with a token enum, or else a regex
    #[arg(required_unless_present = "pattern", value_name = "RULES|PATTERN")]
    subject: Option<String>,
    /// Draw this regex, even if it looks like the name of a file
    #[arg(long, conflicts_with = "subject", allow_hyphen_values = true)]
    pattern: Option<String>,
    /// Which automaton to draw
    ///
    /// The NFA has a position for each character or class as written, so `a|b` has two. The later stages, and
    /// `regex info`, join those into `[ab]`.
    #[arg(long, value_enum, default_value = "minimal")]
    stage: StageName,
    /// How to write it; svg needs Graphviz
    #[arg(long, value_enum, default_value = "dot")]
    format: Format,
    /// Draw only the rules of this variant, or `skip`; may be repeated
    #[arg(long, value_name = "NAME", value_hint = ValueHint::Other, conflicts_with = "pattern")]
    rule: Vec<String>,
    /// Draw the states of keywords, which are otherwise only named in the state that they fall back to
    #[arg(long, alias = "unfold-keywords", conflicts_with = "pattern")]
    unfold: bool,
    /// Light up the states that the first token of this text passes through; for a file of rules
    #[arg(long, value_name = "TEXT", value_hint = ValueHint::Other, conflicts_with = "pattern", allow_hyphen_values = true)]
    through: Option<String>,
    #[command(flatten)]
    bounds: Bounds,
}

#[derive(Clone, Copy, ValueEnum)]
enum StageName {
    Nfa,
    Dfa,
    Minimal,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Format {
    Dot,
    Mermaid,
    Svg,
}

impl Draw {
    pub(crate) fn run(&self, files: &Files, out: &mut dyn Write) -> Outcome {
        let is_file = |subject: &&str| {
            *subject == "-"
                || subject.ends_with(".rs")
                || Path::new(subject).is_file()
                || !self.rule.is_empty()
        };
        let graph = match self.subject.as_deref().filter(is_file) {
            Some(path) => files.with_rules(Path::new(path), |rules| self.of_rules(&rules.automaton))?,
            None if self.through.is_some() => {
                return Err(Stop::trouble(
                    "--through follows a token, so it needs a file of rules and not a regex",
                ));
            }
            None => {
                let regex = self.pattern.as_deref().or(self.subject.as_deref()).unwrap_or_default();
                match self.stage {
                    StageName::Nfa => self.bounds.written_nfa(regex)?.graph(),
                    StageName::Dfa => Dfa::from_nfa(&self.bounds.nfa(regex)?, &self.bounds.limits())?.graph(),
                    StageName::Minimal => self.bounds.dfa(regex)?.graph(),
                }
            }
        };
        self.format.write(&graph, out)
    }

    fn of_rules(&self, automaton: &Automaton) -> Outcome<Graph> {
        let stage = match self.stage {
            StageName::Nfa => Stage::Nfa,
            StageName::Dfa => Stage::Dfa,
            StageName::Minimal => Stage::Minimal,
        };
        if self.rule.is_empty() {
            let folding = if self.unfold { Folding::Unfolded } else { Folding::Folded };
            return Ok(self.lit(automaton, stage, folding));
        }
        let names: Vec<&str> = automaton.rules().rules.iter().map(|rule| rule.name.as_str()).collect();
        if let Some(unknown) = self.rule.iter().find(|name| !names.contains(&name.as_str())) {
            let complaint = Complaint::error(0..0, format!("there is no rule `{unknown}`"));
            return Err(Stop::trouble(complaint.suggest(unknown, names).to_string().replace("\nhelp:", ";")));
        }
        let mut set = automaton.rules().clone();
        set.rules.retain(|rule| self.rule.contains(&rule.name));
        let narrowed = Automaton::compile(set)
            .map_err(|errors| Stop::trouble(format!("without the other rules, {}", errors[0].message)))?;
        Ok(self.lit(&narrowed, stage, Folding::Unfolded))
    }

    fn lit(&self, automaton: &Automaton, stage: Stage, folding: Folding) -> Graph {
        let drawing = Drawing::new(automaton, stage, folding);
        let Some(text) = self.through.as_ref().map(String::as_bytes) else { return drawing.graph };
        let first = Narrator(automaton).explain_at(text, 0);
        let steps = drawing.steps(text, 0, first.as_ref().map_or(0, |first| first.mode));
        if let Some(Explanation { token, reason, .. }) = first {
            let fate = Narrator(automaton).fate(&token);
            render::note(&format!("{} is {fate}: {reason}", quoted(&text[token.span])));
        }
        let mut graph = drawing.graph;
        let mut before: &[usize] = &[];
        for step in &steps {
            light(&mut graph, before, &step.nodes);
            before = &step.nodes;
        }
        graph
    }
}

impl Format {
    pub(super) fn write(self, graph: &Graph, out: &mut dyn Write) -> Outcome {
        let bytes = match self {
            Self::Dot => graph.to_dot().into_bytes(),
            Self::Mermaid => graph.to_mermaid().into_bytes(),
            Self::Svg => svg(&graph.to_dot()).map_err(|error| {
                Stop::trouble(format!("SVG needs Graphviz's `dot`, which did not run: {error}"))
            })?,
        };
        Ok(out.write_all(&bytes)?)
    }
}

/// `dot` reads all of a graph before it writes, so the two pipes cannot block each other.
fn svg(dot: &str) -> std::io::Result<Vec<u8>> {
    let mut child = Command::new("dot").arg("-Tsvg").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    child.stdin.take().map_or(Ok(()), |mut input| input.write_all(dot.as_bytes()))?;
    let output = child.wait_with_output()?;
    if output.status.success() {
        Ok(output.stdout)
    } else {
        Err(std::io::Error::other(output.status.to_string()))
    }
}
