//! The one place where files are read and decoded.

use std::{
    io::Read,
    path::{Path, PathBuf},
};

use encoding_rs::Encoding;
use lexgen_codegen::{
    files::{Compiled, RuleFile},
    text,
};
use lexgen_core::lexer::{Bom, RuleSet};

use crate::{
    jflap::{self, Translation},
    outcome::{Outcome, Stop},
    render::{self, Complaint},
};

const BOM: &[u8] = "\u{FEFF}".as_bytes();

/// The options that say how to read files.
#[derive(clap::Args)]
pub(crate) struct Files {
    /// The token enum to use, where the rules' file has several
    #[arg(long = "enum", value_name = "NAME", global = true)]
    pub(crate) enum_name: Option<String>,
    /// The encoding of any file that is not UTF-8 and has no byte-order mark, such as windows-1252
    #[arg(long, value_name = "LABEL", global = true, value_parser = encoding)]
    encoding: Option<&'static Encoding>,
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    find(label)
        .or_else(|| find(&label.replace(['-', '_'], "")))
        .ok_or("try windows-1252, latin1, utf-16le, shift_jis or gbk")
}

/// A file of rules, or of a grammar or an automaton.
pub(crate) struct Source {
    pub(crate) name: String,
    pub(crate) text: String,
    /// How `text` was made, if the file is JFLAP's.
    translation: Option<Translation>,
}

/// A text to lex or parse.
pub(crate) struct Input {
    pub(crate) name: String,
    pub(crate) bytes: Vec<u8>,
    /// The length of the UTF-8 byte-order mark that was taken off, which offsets must count.
    pub(crate) dropped: usize,
}

impl Source {
    pub(crate) fn show(&self, complaints: &[Complaint]) {
        let Some(translation) = &self.translation else {
            return render::complaints(&self.name, &self.text, complaints);
        };
        let in_xml = |complaint: &Complaint| complaint.clone().map_place(|place| translation.origin(&place));
        render::complaints(&self.name, &translation.xml, &complaints.iter().map(in_xml).collect::<Vec<_>>());
    }

    pub(crate) fn is_jflap(&self) -> bool {
        self.translation.is_some()
    }

    /// Shows what the translation of a JFLAP file has to say.
    pub(crate) fn show_remarks(&self) {
        if let Some(translation) = &self.translation {
            render::complaints(&self.name, &translation.xml, &translation.remarks);
        }
    }

    /// Shows why the file cannot be used.
    pub(crate) fn refuse(&self, complaints: &[Complaint]) -> Stop {
        self.show(complaints);
        Stop::Trouble
    }

    pub(crate) fn rule_file(&self) -> Outcome<RuleFile<'_>> {
        RuleFile::read(&self.text).map_err(|complaint| self.refuse(&[complaint]))
    }
}

impl Files {
    /// `-` is standard input.
    fn bytes(path: &Path) -> Outcome<(String, Vec<u8>)> {
        let mut name = path.display().to_string();
        let mut bytes = Vec::new();
        let read = if name == "-" {
            name = "standard input".to_owned();
            std::io::stdin().read_to_end(&mut bytes)
        } else {
            std::fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes))
        };
        read.map_err(|error| Stop::trouble(format!("cannot read {name}: {error}")))?;
        Ok((name, bytes))
    }

    fn decode(&self, name: &str, bytes: &[u8]) -> Outcome<String> {
        let cause = match (text::decode(bytes), self.encoding) {
            (Ok(text), _) => return Ok(text),
            (Err(cause @ text::Undecodable::Broken(_)), _) => cause.to_string(),
            (Err(cause), None) => format!("{cause}; name its encoding with --encoding, or save it as UTF-8"),
            (Err(_), Some(encoding)) => {
                match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
                    Some(text) => return Ok(text.into_owned()),
                    None => format!("it is not valid {}", encoding.name()),
                }
            }
        };
        Err(Stop::trouble(format!("cannot read {name}: {cause}")))
    }

    pub(crate) fn source(&self, path: &Path) -> Outcome<Source> {
        let (name, bytes) = Self::bytes(path)?;
        Ok(Source { text: text::with_line_feeds(&self.decode(&name, &bytes)?), name, translation: None })
    }

    /// A grammar or an automaton, in our own format if the file is JFLAP's.
    pub(crate) fn translated(&self, path: &Path, subject: jflap::Subject) -> Outcome<Source> {
        let source = self.source(path)?;
        if !jflap::is_xml(&source.text) {
            return Ok(source);
        }
        let translation = jflap::translate(&source.text, subject).map_err(|error| source.refuse(&[error]))?;
        Ok(Source { name: source.name, text: translation.text.clone(), translation: Some(translation) })
    }

    /// The text of a file that need not be there.
    pub(crate) fn optional(path: &Path) -> Option<String> {
        text::decode(&std::fs::read(path).ok()?).ok()
    }

    /// A lexer of bytes gets them as they are. Line ends are never changed, since rules may match them,
    /// and a byte-order mark is dropped unless the rules say to keep it.
    pub(crate) fn input(&self, path: &Path, rules: Option<&RuleSet>) -> Outcome<Input> {
        let (name, bytes) = Self::bytes(path)?;
        if rules.is_some_and(|rules| rules.bytes) {
            return Ok(Input { name, bytes, dropped: 0 });
        }
        let mark = if bytes.starts_with(BOM) { BOM } else { &[] };
        let text = self.decode(&name, &bytes)?.into_bytes();
        if rules.is_some_and(|rules| rules.bom == Some(Bom::Keep)) {
            return Ok(Input { bytes: [mark, &text].concat(), name, dropped: 0 });
        }
        Ok(Input { bytes: text, name, dropped: mark.len() })
    }

    /// Compiles the rules for a command that needs them sound, and so shows only their errors.
    pub(crate) fn with_rules<T>(
        &self,
        path: &Path,
        work: impl FnOnce(&Compiled) -> Outcome<T>,
    ) -> Outcome<T> {
        let source = self.source(path)?;
        let mut complaints = Vec::new();
        let file = source.rule_file()?;
        let compiled = file
            .compile(self.enum_name.as_deref(), &mut complaints)
            .map_err(|complaint| source.refuse(&[complaint]))?;
        work(&compiled.ok_or_else(|| source.refuse(&complaints))?)
    }

    /// As [`with_rules`](Self::with_rules), where the rules may be left out.
    pub(crate) fn with_any_rules(
        &self,
        path: Option<&PathBuf>,
        work: impl FnOnce(Option<&Compiled>) -> Outcome,
    ) -> Outcome {
        match path {
            Some(path) => self.with_rules(path, |rules| work(Some(rules))),
            None => work(None),
        }
    }
}

/// Says where lexing with these rules may differ from the compiled lexer.
pub(crate) fn note_differences(rules: &Compiled) {
    for difference in rules.differences() {
        render::note(difference);
    }
}
