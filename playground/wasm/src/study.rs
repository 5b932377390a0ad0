//! The answer of the second tab: what there is to say of a grammar or an automaton, and of an input for it.

use std::fmt::Display;

use lexgen_core::{
    Limits,
    grammar::{Complaint, Engine, Failure, Grammar, Notation, Pda, ReadOptions},
    graph::Graph,
    internal::{
        Caller, FiniteAutomaton, MOST_IN_TRIANGLE, Spacing, Steps, Word, Worked, announce, announce_notation,
        doubt, graph_size, summary, triangle, vocabulary_of_grammar, vocabulary_of_pda,
    },
};
use serde::{Deserialize, Serialize};

use crate::{
    problem::{Problem, note, problems},
    rules::Rules,
};

/// A third of the program's, since it is spent at each edit.
const AMBIGUITY_EFFORT: usize = 3_000_000;
/// The steps of a larger construction would not be read.
const MOST_STATES: usize = 2_000;
const LONGEST_REGEX: usize = 5_000;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Request {
    source: String,
    input: String,
    /// A notation's keyword, `finite` or `pushdown`. Anything else asks to have it recognised.
    read_as: String,
    start: String,
    assume_tokens: bool,
    ll1: bool,
    /// The lexer that gives a grammar its terminals, if one does.
    rules: Option<Rules>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Study {
    /// There is none if the source has errors.
    summary: Option<String>,
    is_grammar: bool,
    problems: Vec<Problem>,
    is_accepted: Option<bool>,
    input_problems: Vec<Problem>,
    sections: Vec<Section>,
}

#[derive(Serialize)]
struct Section {
    title: &'static str,
    text: Option<String>,
    picture: Option<Picture>,
}

#[derive(Serialize)]
struct Picture {
    dot: String,
    size: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Subject {
    Grammar,
    Finite,
    Pushdown,
}

/// A [`Study`] that is being made.
#[derive(Default)]
struct Findings {
    summary: Option<String>,
    complaints: Vec<Complaint>,
    is_accepted: Option<bool>,
    input_complaints: Vec<Complaint>,
    sections: Vec<Section>,
}

pub(crate) fn study(request: &Request) -> Study {
    let subject = request.subject();
    let mut findings = Findings::default();
    let outcome = match subject {
        Subject::Grammar => findings.grammar(request),
        Subject::Finite => findings.finite(request),
        Subject::Pushdown => findings.pushdown(request),
    };
    findings.complaints.extend(outcome.err().unwrap_or_default());
    Study {
        summary: findings.summary,
        is_grammar: subject == Subject::Grammar,
        problems: problems(findings.complaints, &request.source),
        is_accepted: findings.is_accepted,
        input_problems: problems(findings.input_complaints, &request.input),
        sections: findings.sections,
    }
}

impl Request {
    /// An automaton has a line that starts with `start` and is no rule. Its kind is the one whose reader
    /// finds fewer faults.
    fn subject(&self) -> Subject {
        let is_start = |line: &str| {
            let mut words = line.split_whitespace();
            words.next() == Some("start")
                && words
                    .next()
                    .is_some_and(|state| state.starts_with(|c: char| c.is_alphanumeric() || c == '<'))
        };
        match self.read_as.as_str() {
            "finite" => Subject::Finite,
            "pushdown" => Subject::Pushdown,
            keyword if Notation::from_keyword(keyword).is_some() || !self.source.lines().any(is_start) => {
                Subject::Grammar
            }
            _ => {
                let as_finite = FiniteAutomaton::from_notation(&self.source).err().unwrap_or_default();
                let as_pushdown = Pda::from_notation(&self.source, None).err().unwrap_or_default();
                if as_finite.len() <= as_pushdown.len() { Subject::Finite } else { Subject::Pushdown }
            }
        }
    }
}

impl Findings {
    fn section(&mut self, title: &'static str, text: Option<String>, graph: Option<Graph>) {
        let picture = graph.map(|graph| Picture { dot: graph.to_dot(), size: graph_size(&graph) });
        self.sections.push(Section { title, text, picture });
    }

    /// A section with a result, or else with the reason that there is none.
    fn result(&mut self, title: &'static str, result: Result<impl Display, impl Display>) {
        self.section(
            title,
            Some(result.map_or_else(|error| error.to_string(), |result| result.to_string())),
            None,
        );
    }

    /// Records the verdict on the input, and gives what an acceptance holds.
    fn verdict<T>(&mut self, word: &Word, outcome: Result<T, Failure>) -> Option<T> {
        match &outcome {
            Ok(_) => self.is_accepted = Some(true),
            Err(Failure::Rejected(rejection)) => {
                self.is_accepted = Some(false);
                self.input_complaints.push(word.rejected(rejection));
            }
            Err(failure) => self.input_complaints.push(note(failure.to_string())),
        }
        outcome.ok()
    }

    fn grammar(&mut self, request: &Request) -> Result<(), Vec<Complaint>> {
        let mut options = ReadOptions::default();
        options.notation = Notation::from_keyword(&request.read_as);
        options.start = Some(request.start.trim().to_owned()).filter(|start| !start.is_empty());
        options.assume_tokens = request.assume_tokens;
        options.caller = Caller::Playground;
        let mut lexed = None;
        if let Some(rules) = &request.rules {
            let faulty = || vec![Complaint::error(0..0, "the rules in the lexer tab have errors")];
            let (vocabulary, word) = rules.for_grammar(&request.input).ok_or_else(faulty)?;
            options.vocabulary = Some(vocabulary);
            lexed = Some(word);
        }
        let reading = Grammar::read(&request.source, &options).map_err(|unreadable| {
            unreadable
                .errors
                .into_iter()
                .chain(unreadable.notation.map(announce_notation))
                .collect::<Vec<_>>()
        })?;
        let grammar = &reading.grammar;
        self.complaints = grammar.check(&[], AMBIGUITY_EFFORT);
        if request.ll1 {
            self.complaints.extend(grammar.ll1_conflicts());
        }
        self.complaints.push(announce(&reading));
        self.complaints.extend(reading.notes.iter().cloned());
        if grammar.is_empty() {
            return Ok(());
        }
        self.summary = Some(summary(grammar));

        let input = request.input.as_bytes();
        let mut word = lexed.unwrap_or_else(|| {
            Word::cut_leniently(vocabulary_of_grammar(grammar), &request.input, Spacing::of(reading.notation))
        });
        word.fit_end(grammar);
        match self.verdict(&word, grammar.parse(&word.terminals, Engine::Pda)) {
            Some(tree) => {
                self.section("Parse tree", None, Some(tree.with_spans(word.spans.clone()).graph(Some(input))))
            }
            None => self.section("Parse tree", Some("The input has no tree.".to_owned()), None),
        }
        self.input_complaints.extend(word.advice_on_input(grammar).map(note));
        self.input_complaints.extend(word.second_tree(grammar, input));
        if word.terminals.len() <= MOST_IN_TRIANGLE {
            self.result(
                "CYK",
                grammar.cyk(&word.terminals).map(|table| triangle(&table, &word.texts(input))),
            );
        } else {
            self.section(
                "CYK",
                Some(format!("The triangle is shown for up to {MOST_IN_TRIANGLE} tokens.")),
                None,
            );
        }
        self.section("As read", Some(grammar.to_string()), None);
        self.result("Normal form", grammar.chomsky_normal_form());
        self.section("PDA", Some(grammar.to_pda().to_string()), None);
        Ok(())
    }

    fn finite(&mut self, request: &Request) -> Result<(), Vec<Complaint>> {
        let automaton = FiniteAutomaton::from_notation(&request.source)?;
        self.summary = Some(automaton.summary());
        self.complaints = automaton.warnings();
        let word = Word::cut(automaton.vocabulary(), &request.input, Spacing::Verbatim);
        let run = automaton.run(&word.terminals, Steps::Shown);
        self.verdict(&word, run.result);
        self.section("Run", Some(run.steps), Some(automaton.graph()));

        let mut limits = Limits::default();
        limits.max_states = MOST_STATES;
        for (title, made) in [
            ("Determinise", automaton.determinize(&limits, Steps::Shown)),
            ("Minimise", automaton.minimize(&limits, Steps::Shown)),
        ] {
            match made {
                Ok(Worked { result, steps }) => {
                    self.section(title, Some(format!("{steps}{result}")), Some(result.graph()))
                }
                Err(error) => self.section(title, Some(error.to_string()), None),
            }
        }
        self.result(
            "Regex",
            automaton.to_regex(LONGEST_REGEX, Steps::Shown).map(|worked| worked.steps + &worked.result),
        );
        Ok(())
    }

    fn pushdown(&mut self, request: &Request) -> Result<(), Vec<Complaint>> {
        let pda = Pda::from_notation(&request.source, None)?;
        self.summary =
            Some(if pda.conflict().is_none() { "deterministic" } else { "not deterministic" }.to_owned());
        self.complaints = pda.warnings();
        self.complaints.extend(doubt(&pda).filter(|doubt| !self.complaints.contains(doubt)).cloned());
        let word = Word::cut_leniently(vocabulary_of_pda(&pda), &request.input, Spacing::Words);
        let run = self.verdict(&word, pda.run(&word.terminals));
        self.section("Run", run.map(|run| run.to_string()), Some(pda.graph()));
        self.result("Grammar", pda.to_grammar());
        Ok(())
    }
}
