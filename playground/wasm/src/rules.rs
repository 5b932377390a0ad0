//! The source of a token enum.

use lexgen_codegen::files::{Compiled, RuleFile};
use lexgen_core::{
    grammar::{Complaint, Vocabulary},
    internal::Word,
};
use serde::Deserialize;

use crate::problem::note;

#[derive(Deserialize, PartialEq, Eq)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Rules {
    pub(crate) source: String,
    /// The first enum is taken if none has this name.
    enum_name: String,
}

impl Rules {
    /// Compiles the chosen enum, and gives what `work` makes of it unless it has errors.
    pub(crate) fn compile<T>(
        &self,
        enums: &mut Vec<String>,
        complaints: &mut Vec<Complaint>,
        work: impl FnOnce(Compiled<'_>) -> T,
    ) -> Option<T> {
        let outcome = RuleFile::read(&self.source).and_then(|file| {
            *enums = file.names();
            let name = enums.iter().find(|name| **name == self.enum_name).or(enums.first());
            let compiled = file.compile(name.map(String::as_str), complaints)?;
            complaints.extend(compiled.iter().flat_map(Compiled::differences).map(note));
            Ok(compiled.map(work))
        });
        // The parser would otherwise keep every source that it has seen.
        proc_macro2::extra::invalidate_current_thread_spans();
        outcome.map_err(|complaint| complaints.push(complaint)).ok()?
    }

    /// The tokens for a grammar, and `text` as a word of them.
    pub(crate) fn for_grammar(&self, text: &str) -> Option<(Vocabulary, Word)> {
        self.compile(&mut Vec::new(), &mut Vec::new(), |compiled| {
            (compiled.vocabulary(), compiled.word(text.as_bytes()))
        })
    }
}
