//! A grammar that the derive has checked, to be read again when it is first used.

use std::sync::{Arc, OnceLock};

use lexgen_core::{
    grammar::{Grammar, Notation, ReadOptions, Recognizer, Terminal, Vocabulary},
    internal::Speller,
};

/// One variant, as a grammar sees it.
pub struct StoredTerminal {
    /// The variant's name.
    pub name: &'static str,
    /// The texts of its `#[token]` rules.
    pub texts: &'static [&'static str],
    /// Whether those ignore case.
    pub ignores_case: bool,
    /// A text that lexes as it.
    pub example: Option<&'static str>,
    /// What `display` calls it, if the enum has that.
    pub display: Option<&'static str>,
}

/// The grammar's text and its terminals.
pub struct StoredGrammar {
    /// As the user wrote it.
    pub text: &'static str,
    /// The keyword of its notation.
    pub notation: &'static str,
    /// The start rule, in place of the text's own.
    pub start: Option<&'static str>,
    /// One for each variant.
    pub terminals: &'static [StoredTerminal],
    /// What stands between the tokens of a sentence.
    pub separator: &'static str,
    /// A `Speller`, in its stored form.
    pub speller: &'static [u8],
    /// Empty until the grammar is first used.
    pub recognizer: OnceLock<Recognizer>,
}

impl StoredGrammar {
    /// The grammar, ready to parse.
    pub fn recognizer(&self) -> &Recognizer {
        self.recognizer.get_or_init(|| {
            let mut options = ReadOptions::default();
            options.notation = Notation::from_keyword(self.notation);
            options.start = self.start.map(Into::into);
            options.vocabulary = Some(self.vocabulary());
            Recognizer::new(&Grammar::read(self.text, &options).expect("the derive checked it").grammar)
        })
    }

    fn vocabulary(&self) -> Vocabulary {
        let mut vocabulary = Vocabulary::default();
        vocabulary.separator = self.separator.into();
        vocabulary.speller = Some(Arc::new(Speller::from_bytes(self.speller)));
        for stored in self.terminals {
            let mut terminal = Terminal::new(stored.name, stored.texts);
            terminal.ignores_case = stored.ignores_case;
            terminal.example = stored.example.map(Into::into);
            terminal.display = stored.display.map(Into::into);
            vocabulary.terminals.push(terminal);
        }
        vocabulary
    }
}
