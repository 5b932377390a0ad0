//! What the clues look at: a text, its sketch, and how well the readers take it.

use std::cell::OnceCell;

use super::{sketch::Sketch, tables::Clue};
use crate::grammar::notation::{Notation, ReadOptions, draft::Draft, lower};

/// How well a notation reads a text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fit {
    Whole,
    /// But for names or tokens that it does not know.
    Syntax,
    None,
}

pub(super) struct Case<'c> {
    pub(super) text: &'c str,
    pub(super) options: &'c ReadOptions,
    pub(super) sketch: Sketch<'c>,
    pub(super) native: Draft,
    pub(super) native_fit: Fit,
    /// The same in the bare notation. Only the last clues need these, so they are made on demand.
    bare: OnceCell<Draft>,
    bare_fit: OnceCell<Fit>,
}

impl<'c> Case<'c> {
    pub(super) fn new(text: &'c str, options: &'c ReadOptions) -> Self {
        let sketch = Sketch::new(text);
        let native = Notation::Native.draft(text, options);
        let native_fit = fit(&native, options);
        Self { text, options, sketch, native, native_fit, bare: OnceCell::new(), bare_fit: OnceCell::new() }
    }

    /// The rows of `table` that apply to rules in this text's style.
    pub(super) fn rows<T, V>(&self, table: &'c [Clue<T, V>]) -> impl Iterator<Item = &'c Clue<T, V>> {
        table.iter().filter(|clue| clue.styles.is_none_or(|styles| styles.contains(&self.sketch.style)))
    }

    /// The notation of the text if its terminals are bare.
    pub(super) fn bare_notation(&self) -> Notation {
        if self.sketch.is_angled { Notation::Bnf } else { Notation::Textbook }
    }

    pub(super) fn bare(&self) -> &Draft {
        self.bare.get_or_init(|| self.bare_notation().draft(self.text, self.options))
    }

    pub(super) fn bare_fit(&self) -> Fit {
        *self.bare_fit.get_or_init(|| fit(self.bare(), self.options))
    }

    pub(super) fn has_syntax_of(&self, notation: Notation) -> bool {
        fit(&notation.draft(self.text, self.options), self.options) != Fit::None
    }

    pub(super) fn has_lexer(&self) -> bool {
        self.options.vocabulary.is_some()
    }
}

/// No name is assumed to be a token, and the caller's start rule is not looked for.
pub(super) fn fit(draft: &Draft, options: &ReadOptions) -> Fit {
    let strict = ReadOptions { vocabulary: options.vocabulary.clone(), ..ReadOptions::default() };
    match lower::grammar(draft, &strict) {
        Ok(_) => Fit::Whole,
        Err(faults) if faults.of_syntax => Fit::None,
        Err(_) => Fit::Syntax,
    }
}
