//! Token enums read from a source file, for the `lexgen` program and for build scripts.

mod find;
mod rewrite;

use std::{fmt, path::Path};

use lexgen_core::{
    diagnostic::Diagnostic,
    internal::{Suggest, groups_of, shortcuts::Action},
    lexer::{Automaton, Place},
};

use crate::{
    emit::Actions,
    read::{Callback, Definition, captures},
    text,
};
use find::{Complaint, Found, range_of};

/// Why [`generate`] failed. It displays every fault, each with its file, line and column.
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The same as its display, so that `unwrap` in a build script reads well.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Error {}

/// The Rust file at `path`, with the derive of the enum `name`, or of every token enum, written out.
/// The result needs `lexgen-dfa`, but not its `export_derive` feature.
///
/// # Errors
/// If the file cannot be read, has no such enum, or has a fault in its rules.
pub fn generate(path: impl AsRef<Path>, name: Option<&str>) -> Result<String, Error> {
    let shown = path.as_ref().display().to_string();
    let unreadable = |cause: &dyn fmt::Display| Error(format!("cannot read {shown}: {cause}"));
    let bytes = std::fs::read(path).map_err(|error| unreadable(&error))?;
    let source = text::with_line_feeds(&text::decode(&bytes).map_err(|error| unreadable(&error))?);
    let mut complaints = Vec::new();
    match RuleFile::read(&source).and_then(|file| file.expand(name, &mut complaints)) {
        Ok(Some(code)) => return Ok(code),
        Ok(None) => {}
        Err(complaint) => complaints.push(complaint),
    }
    let show =
        |error: &Complaint| format!("error: {error}\n{}\n", text::pointer(&shown, &source, &error.place));
    Err(Error(complaints.iter().filter(|complaint| complaint.is_error()).map(show).collect()))
}

/// The token enums of a source file. Places are ranges of its bytes.
pub struct RuleFile<'s> {
    source: &'s str,
    enums: Vec<Found>,
}

/// One enum, compiled.
pub struct Compiled<'f> {
    pub name: String,
    pub automaton: Automaton,
    /// Whether some rule depends on `cfg`, and was taken as enabled.
    is_conditional: bool,
    definition: Definition<'f>,
}

impl<'s> RuleFile<'s> {
    pub fn read(source: &'s str) -> Result<Self, Complaint> {
        let enums = find::enums(source)?;
        if enums.is_empty() {
            let help = "a token enum looks like `#[derive(Lexgen)] enum Token { #[regex(\"[a-z]+\")] Word }`";
            return Err(Complaint::error(0..0, "no enum here derives `Lexgen` or `Logos`").help(help));
        }
        Ok(Self { source, enums })
    }

    /// Those of this name, or all.
    fn named(&self, name: Option<&str>) -> Result<Vec<&Found>, Complaint> {
        let found: Vec<&Found> =
            self.enums.iter().filter(|found| name.is_none_or(|name| found.input.ident == name)).collect();
        match name {
            Some(name) if found.is_empty() => {
                let names = self.names();
                let complaint = Complaint::error(0..0, format!("there is no token enum `{name}`"))
                    .note(format!("the file has `{}`", names.join("`, `")));
                Err(complaint.suggest(name, names.iter().map(String::as_str)))
            }
            _ => Ok(found),
        }
    }

    pub fn names(&self) -> Vec<String> {
        self.enums.iter().map(|found| found.input.ident.to_string()).collect()
    }

    /// Compiles the enum of this name, or the only one. Fails if there is no such enum, and gives
    /// `None` if its rules have errors, which join the warnings in `complaints`.
    pub fn compile(
        &self,
        name: Option<&str>,
        complaints: &mut Vec<Complaint>,
    ) -> Result<Option<Compiled<'_>>, Complaint> {
        match self.named(name)?[..] {
            [only] => Ok(compile(only, complaints)),
            _ if name.is_some() => Err(Complaint::error(0..0, "several token enums have this name")
                .help("rename one, or move it to a file of its own")),
            _ => {
                let message = format!("there are several token enums: `{}`", self.names().join("`, `"));
                Err(Complaint::error(0..0, message).help("choose one with `--enum NAME`"))
            }
        }
    }

    /// The source with the derive of the enum of this name, or of all, written out. It fails as
    /// [`compile`](Self::compile) does.
    pub fn expand(
        &self,
        name: Option<&str>,
        complaints: &mut Vec<Complaint>,
    ) -> Result<Option<String>, Complaint> {
        let mut edits = Vec::new();
        for found in self.named(name)? {
            let Some(compiled) = compile(found, complaints) else { continue };
            match rewrite::edits(self.source, found, &compiled) {
                Ok(made) => edits.extend(made),
                Err(complaint) => complaints.push(complaint),
            }
        }
        edits.sort_by_key(|(place, _)| (place.start, place.end));
        Ok((!complaints.iter().any(Complaint::is_error)).then(|| rewrite::apply(self.source, &edits)))
    }
}

fn compile<'f>(found: &'f Found, complaints: &mut Vec<Complaint>) -> Option<Compiled<'f>> {
    let mut reports = Vec::new();
    let definition = Definition::new(&found.input, found.dialect, &mut reports);
    let automaton = definition.compile(&mut reports);
    complaints.extend(reports.into_iter().map(|report| report.map_place(range_of)));
    Some(Compiled {
        name: found.input.ident.to_string(),
        automaton: automaton?,
        is_conditional: found.conditional.is_some(),
        definition,
    })
}

impl Compiled<'_> {
    /// Points a diagnostic about the rules at the source.
    pub fn locate(&self, diagnostic: Diagnostic<Place>) -> Complaint {
        diagnostic.map_place(|place| range_of(self.definition.site(place)))
    }

    /// Where lexing with these rules may differ from the compiled lexer.
    pub fn differences(&self) -> Vec<&'static str> {
        let mut differences = Vec::new();
        if !self.definition.callbacks().all(Callback::only_skips) {
            differences.push("callbacks are not run: a rule that has one gives its token here, whatever the callback would do");
        }
        if self.is_conditional {
            differences.push("rules under `cfg` are taken as enabled");
        }
        differences
    }

    /// The action that the derive gives each rule, and how many actions only name a variant.
    pub fn actions(&self) -> (Vec<Action>, usize) {
        let actions = Actions::new(&self.definition);
        (actions.of_rules, actions.units.len())
    }

    /// The names of the groups that fill fields of the variant of the rule with this index.
    pub fn captures(&self, rule: usize) -> Vec<&str> {
        let captures = captures(&self.definition.entries[rule]);
        let groups = captures.iter().filter_map(|capture| capture.group(groups_of(&self.automaton, rule)));
        groups.map(|group| group.name.as_str()).collect()
    }

    /// The tokens, for a grammar.
    #[cfg(feature = "grammar")]
    pub fn vocabulary(&self) -> lexgen_core::grammar::Vocabulary {
        crate::grammar::vocabulary(&self.definition, &self.automaton)
    }

    /// The tokens of `text`, as terminals of the [`vocabulary`](Self::vocabulary).
    #[cfg(feature = "grammar")]
    pub fn word(&self, text: &[u8]) -> lexgen_core::internal::Word {
        crate::grammar::word_of(&self.definition, &self.automaton, text)
    }
}
