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
}

/// The grammar's text and its terminals.
pub struct StoredGrammar {
    text: &'static str,
    /// The keyword of its notation.
    notation: &'static str,
    start: Option<&'static str>,
    terminals: &'static [StoredTerminal],
    /// What `display` calls each terminal, if the enum has that.
    displays: &'static [&'static str],
    separator: &'static str,
    /// A `Speller`, in its stored form.
    speller: &'static [u8],
    recognizer: OnceLock<Recognizer>,
}

impl StoredGrammar {
    /// Reads nothing yet.
    pub const fn new(
        text: &'static str,
        notation: &'static str,
        start: Option<&'static str>,
        terminals: &'static [StoredTerminal],
        separator: &'static str,
        speller: &'static [u8],
    ) -> Self {
        Self {
            text,
            notation,
            start,
            terminals,
            displays: &[],
            separator,
            speller,
            recognizer: OnceLock::new(),
        }
    }

    /// With what `display` calls each terminal.
    #[must_use]
    pub const fn displayed(mut self, displays: &'static [&'static str]) -> Self {
        self.displays = displays;
        self
    }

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
        for (number, stored) in self.terminals.iter().enumerate() {
            let mut terminal = Terminal::new(stored.name, stored.texts);
            terminal.ignores_case = stored.ignores_case;
            terminal.example = stored.example.map(Into::into);
            terminal.display = self.displays.get(number).map(|&text| text.into());
            vocabulary.terminals.push(terminal);
        }
        vocabulary
    }
}
