//! The arguments of `#[grammar(..)]`, and the text that they lead to.

use std::path::PathBuf;

use lexgen_core::{
    grammar::{Notation, ReadOptions, Vocabulary, WARNINGS},
    internal::Caller,
    lexer::Literal,
};
use syn::DeriveInput;

use crate::{
    read::{
        args::Shape::{Assign, Flag, List},
        args::{self, Arg, Known, once},
        plain_name,
    },
    site::{Placed, Report, Site},
    text,
};

const ARGUMENTS: Known = &[
    ("file", "file = \"path\""),
    ("inline", "inline = \"grammar\""),
    ("notation", "notation = yacc"),
    ("start", "start = \"rule\""),
    ("accepts", "accepts = \"text\""),
    ("rejects", "rejects = \"text\""),
    ("allow", "allow(ambiguous)"),
    ("ll1", "ll1"),
    ("ambiguity_effort", "ambiguity_effort = 1_000_000"),
];

/// The text of the grammar.
pub(super) struct Source {
    pub(super) text: String,
    /// What messages call it.
    pub(super) name: String,
    /// The file to watch.
    pub(super) path: Option<PathBuf>,
    pub(super) site: Site,
}

pub(super) struct Example {
    pub(super) text: Placed<Literal>,
    pub(super) is_valid: bool,
}

#[derive(Default)]
pub(super) struct Request {
    pub(super) source: Option<Source>,
    notation: Option<Notation>,
    pub(super) start: Option<String>,
    pub(super) examples: Vec<Example>,
    pub(super) allowed: Vec<&'static str>,
    pub(super) wants_ll1: bool,
    pub(super) effort: Option<usize>,
}

impl Request {
    pub(super) fn new(input: &DeriveInput, reports: &mut Vec<Report>) -> Self {
        let mut request = Self::default();
        for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("grammar")) {
            match args::of_attribute(attribute, "#[grammar(file = \"path\")]") {
                Ok(list) => reports.extend(list.iter().filter_map(|arg| request.read(arg).err())),
                Err(report) => reports.push(report),
            }
        }
        if request.source.is_none() && reports.is_empty() {
            let report = Site::of(&input.ident).error("the enum has no grammar");
            reports.push(report.help("add `#[grammar(file = \"path\")]` or `#[grammar(inline = \"…\")]`"));
        }
        request
    }

    pub(super) fn options(&self, vocabulary: &Vocabulary) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.notation = self.notation;
        options.start.clone_from(&self.start);
        options.vocabulary = Some(vocabulary.clone());
        options.caller = Caller::Derive;
        options
    }

    fn read(&mut self, arg: &Arg) -> Result<(), Report> {
        let Some((name, shape)) = arg.named() else {
            return Err(arg.expected("an argument such as `file = \"path\"`"));
        };
        let at = name.span();
        match (name.to_string().as_str(), shape) {
            ("file", Assign(value)) => once(&mut self.source, load(&value)?, "the grammar", at)?,
            ("inline", Assign(value)) => {
                let text = text::with_line_feeds(&value.string()?);
                let source = Source { text, name: "inline".to_owned(), path: None, site: value.site() };
                once(&mut self.source, source, "the grammar", at)?;
            }
            ("notation", Assign(value)) => once(&mut self.notation, notation(&value)?, "`notation`", at)?,
            ("start", Assign(value)) => once(&mut self.start, word(&value)?, "`start`", at)?,
            (word @ ("accepts" | "rejects"), Assign(value)) => {
                self.examples.push(Example { text: value.literal()?, is_valid: word == "accepts" })
            }
            ("allow", List(list)) => self.allowed.extend(args::allowed(&list, WARNINGS)?),
            ("ll1", Flag) => self.wants_ll1 = true,
            ("ambiguity_effort", Assign(value)) => {
                once(&mut self.effort, value.number()?, "`ambiguity_effort`", at)?
            }
            _ => return Err(args::misused(arg, &name, ARGUMENTS)),
        }
        Ok(())
    }
}

/// A name, in quotes or not.
fn word(value: &Arg) -> Result<String, Report> {
    match value.named() {
        Some((name, Flag)) => Ok(plain_name(&name)),
        _ => value.string(),
    }
}

fn notation(value: &Arg) -> Result<Notation, Report> {
    let keywords: Vec<&str> = Notation::ALL.iter().map(|notation| notation.keyword()).collect();
    let expected = || value.expected(&format!("one of `{}`", keywords.join("`, `")));
    word(value).ok().and_then(|keyword| Notation::from_keyword(&keyword)).ok_or_else(expected)
}

fn load(value: &Arg) -> Result<Source, Report> {
    let name = value.string()?;
    let site = value.site();
    let path = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(&name);
    let unreadable = |cause: &dyn std::fmt::Display, help: &str| {
        site.error(format!("cannot read {name}: {cause}")).help(help)
    };
    let bytes = std::fs::read(&path)
        .map_err(|error| unreadable(&error, "the path is relative to the crate's Cargo.toml"))?;
    let text = text::decode(&bytes).map_err(|error| unreadable(&error, "save it as UTF-8"))?;
    Ok(Source { text: text::with_line_feeds(&text), name, path: Some(path), site })
}
