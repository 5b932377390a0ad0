//! The answers of the first tab: a text's tokens, the drawing of the rules, and the story of one token.

use lexgen_codegen::files::Compiled;
use lexgen_core::{
    diagnostic::Diagnostic,
    internal::{Drawing, Folding, Narrator, graph_size},
    lexer::{Automaton, Outcome, Part, Place},
    toolkit::Stage,
};
use serde::{Deserialize, Serialize};

use crate::{
    offsets::{Offsets, Span},
    problem::{Problem, problems},
    rules::Rules,
};

#[derive(Clone, Copy, Deserialize, PartialEq, Eq)]
pub(crate) struct View {
    stage: StageName,
    unfold: bool,
}

#[derive(Clone, Copy, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
enum StageName {
    Nfa,
    Dfa,
    Minimal,
}

pub(crate) struct Lexer {
    pub(crate) rules: Rules,
    enums: Vec<String>,
    problems: Vec<Problem>,
    /// There is none if the rules have errors.
    sound: Option<Sound>,
}

struct Sound {
    automaton: Automaton,
    /// For each rule.
    sources: Vec<RuleSource>,
    drawing: Option<(View, Drawing)>,
}

/// What only the enum knows of a rule.
struct RuleSource {
    span: Span,
    captures: Vec<String>,
}

#[derive(Serialize)]
pub(crate) struct Lexed {
    enums: Vec<String>,
    problems: Vec<Problem>,
    result: Option<Tokens>,
}

#[derive(Serialize)]
struct Tokens {
    rules: usize,
    states: usize,
    pieces: Vec<Piece>,
}

#[derive(Serialize)]
struct Piece {
    span: Span,
    look: Look,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Look {
    Skipped,
    Error,
    #[serde(untagged)]
    Colour(usize),
}

#[derive(Serialize)]
pub(crate) struct Picture {
    dot: String,
    size: usize,
    folded: usize,
}

#[derive(Serialize)]
pub(crate) struct Story {
    span: Span,
    fate: String,
    mode: Option<String>,
    rule: Option<Winner>,
    reason: String,
    captures: Vec<Capture>,
    attempts: Vec<String>,
    steps: Vec<Step>,
}

#[derive(Serialize)]
struct Winner {
    text: String,
    span: Span,
}

#[derive(Serialize)]
struct Capture {
    name: String,
    /// There is none for a group that takes no part.
    text: Option<String>,
}

#[derive(Serialize)]
struct Step {
    to: usize,
    nodes: Vec<usize>,
}

impl Lexer {
    pub(crate) fn new(rules: Rules) -> Self {
        let mut enums = Vec::new();
        let mut complaints = Vec::new();
        let sound = rules.compile(&mut enums, &mut complaints, |compiled| sound(compiled, &rules.source));
        Self { problems: problems(complaints, &rules.source), rules, enums, sound }
    }

    pub(crate) fn lex(&self, text: &str) -> Lexed {
        let result = self.sound.as_ref().map(|Sound { automaton, .. }| {
            let offsets = Offsets::new(text);
            let colours = Narrator(automaton).colours();
            let pieces = Narrator(automaton).pieces(text.as_bytes()).map(|token| {
                let look = match (token.outcome, automaton.name_of(&token)) {
                    (Outcome::Rule(rule), _) if automaton.rules().rules[rule].skip => Look::Skipped,
                    (_, Some(name)) => Look::Colour(colours[name]),
                    (_, None) => Look::Error,
                };
                Piece { span: offsets.span(&token.span), look }
            });
            Tokens {
                rules: automaton.rules().rules.len(),
                states: automaton.state_count(),
                pieces: pieces.collect(),
            }
        });
        Lexed { enums: self.enums.clone(), problems: self.problems.clone(), result }
    }

    pub(crate) fn draw(&mut self, view: View) -> Option<Picture> {
        let Drawing { graph, folded, .. } = self.sound.as_mut()?.drawing(view);
        Some(Picture { dot: graph.to_dot(), size: graph_size(graph), folded: *folded })
    }

    /// The story of the piece at this offset.
    pub(crate) fn explain(&mut self, view: View, text: &str, at: usize) -> Option<Story> {
        let sound = self.sound.as_mut()?;
        let offsets = Offsets::new(text);
        let bytes = text.as_bytes();
        let explanation = Narrator(&sound.automaton).explain_at(bytes, offsets.byte_at(at, text))?;
        let token = &explanation.token;
        let steps = sound.drawing(view).steps(bytes, token.span.start, explanation.mode);
        let automaton = &sound.automaton;
        let mut rule = None;
        let mut captures = Vec::new();
        if let Outcome::Rule(index) = token.outcome {
            let source = &sound.sources[index];
            rule = Some(Winner { text: automaton.rules().rules[index].to_string(), span: source.span });
            for name in &source.captures {
                let text = automaton
                    .group(token, name, bytes)
                    .map(|span| String::from_utf8_lossy(&bytes[span]).into_owned());
                captures.push(Capture { name: name.clone(), text });
            }
        }
        Some(Story {
            span: offsets.span(&token.span),
            fate: Narrator(automaton).fate(token).to_owned(),
            mode: automaton.rules().modes.get(explanation.mode).cloned(),
            rule,
            captures,
            attempts: explanation
                .attempts
                .iter()
                .map(|attempt| Narrator(automaton).describe(attempt, bytes, token.span.start))
                .collect(),
            steps: steps
                .into_iter()
                .map(|step| Step { to: offsets.of(step.end), nodes: step.nodes })
                .collect(),
            reason: explanation.reason,
        })
    }
}

impl Sound {
    fn drawing(&mut self, view: View) -> &Drawing {
        let stage = match view.stage {
            StageName::Nfa => Stage::Nfa,
            StageName::Dfa => Stage::Dfa,
            StageName::Minimal => Stage::Minimal,
        };
        let folding = if view.unfold { Folding::Unfolded } else { Folding::Folded };
        self.drawing.take_if(|(drawn, _)| *drawn != view);
        let (_, drawing) =
            self.drawing.get_or_insert_with(|| (view, Drawing::new(&self.automaton, stage, folding)));
        drawing
    }
}

fn sound(compiled: Compiled<'_>, source: &str) -> Sound {
    let offsets = Offsets::new(source);
    let source = |rule: usize| RuleSource {
        span: offsets.span(&compiled.locate(Diagnostic::error(Place::Rule(rule, Part::Matcher), "")).place),
        captures: compiled.captures(rule).into_iter().map(str::to_owned).collect(),
    };
    let sources = (0..compiled.automaton.rules().rules.len()).map(source).collect();
    Sound { automaton: compiled.automaton, sources, drawing: None }
}
