//! The words of a warning of ambiguity, about a grammar or about one input.

use super::ambiguity::{Fault, Findings};
use crate::{
    diagnostic::{Severity, clipped, counted, quoted},
    grammar::{Complaint, Grammar, Recognizer, Word, tree::Fork},
};

impl Grammar {
    /// A warning for each rule found at fault, or else a note on how far the search looked. The grammar
    /// must be reduced.
    pub(super) fn ambiguities(&self, effort: usize) -> Vec<Complaint> {
        let Findings { faults, unambiguous_below: below, samples } = self.find_faults(effort);
        if !faults.is_empty() {
            return faults.values().map(|fault| self.fault(fault)).collect();
        }
        let phrases = counted(samples, "phrase") + " of single rules";
        let message = match (below, samples) {
            (..2, 0) => "the search for ambiguity tried next to nothing; give it more effort".to_owned(),
            (..2, _) => format!("no ambiguity in {phrases}"),
            (_, 0) => format!("no ambiguity in any sentence of fewer than {below} tokens"),
            _ => format!("no ambiguity in any sentence of fewer than {below} tokens, nor in {phrases}"),
        };
        vec![Complaint::new(Severity::Note, 0..0, message)]
    }

    fn fault(&self, Fault { fork, word, sentence }: &Fault) -> Complaint {
        let phrase = &word[fork.tokens()];
        let text = |word: &[usize]| clipped(&quoted(&self.spell_bytes(word)));
        let message = format!("`{}` is ambiguous: {} has two trees", self.name(fork.rule()), text(phrase));
        let mut warning = self.warning("ambiguous", fork.rule(), message);
        warning.notes.extend(fork.notes(self, &|tokens| self.spell(&word[tokens])));
        if sentence.len() == phrase.len() {
            return warning;
        }
        warning.note(format!("a sentence that holds it: {}", text(sentence)))
    }
}

impl Word {
    /// A warning about `input` if this, its word, has more than one tree.
    pub fn second_tree(&self, grammar: &Grammar, input: &[u8]) -> Option<Complaint> {
        let fork = Fork::new(Recognizer::new(grammar).two_trees(&self.terminals)?)?;
        let message =
            format!("the input has more than one tree: `{}` is ambiguous here", grammar.name(fork.rule()));
        let mut warning = Complaint::new(Severity::Warning("ambiguous"), self.span(fork.tokens()), message);
        let spell = |tokens| String::from_utf8_lossy(&input[self.span(tokens)]).into_owned();
        warning.notes.extend(fork.notes(grammar, &spell));
        Some(warning)
    }
}
