//! Finds the terminals that a text names: among a lexer's tokens, or else by gathering them.

use std::collections::{HashMap, HashSet};

use super::draft::{Alias, Declared, Place};
use crate::{
    diagnostic::{Severity, Suggest, quoted},
    grammar::{Complaint, Terminal, Vocabulary},
};

#[derive(Default)]
pub(in crate::grammar) struct Resolver {
    pub(in crate::grammar) vocabulary: Vocabulary,
    /// The terminals gathered so far.
    by_text: HashMap<String, usize>,
    by_name: HashMap<String, usize>,
}

impl Resolver {
    pub(in crate::grammar) fn new(vocabulary: Option<&Vocabulary>) -> Self {
        let vocabulary = match vocabulary {
            Some(given) => Vocabulary { is_gathered: false, ..given.clone() },
            None => Vocabulary { is_gathered: true, ..Vocabulary::new(Vec::new()) },
        };
        Self { vocabulary, ..Self::default() }
    }

    /// The terminal with this text.
    pub(in crate::grammar) fn quoted(&mut self, text: &str, place: &Place) -> Result<usize, Complaint> {
        if self.vocabulary.is_gathered {
            let terminals = &mut self.vocabulary.terminals;
            return Ok(*self.by_text.entry(text.to_owned()).or_insert_with(|| {
                terminals.push(Terminal::quoting(text));
                terminals.len() - 1
            }));
        }
        self.vocabulary.by_text(text).ok_or_else(|| {
            let texts =
                self.vocabulary.terminals.iter().flat_map(|terminal| &terminal.texts).map(String::as_str);
            Complaint::error(place.clone(), format!("no token has the text {}", quoted(text.as_bytes())))
                .help("only the text of a `#[token]` can be quoted; name any other token by its variant")
                .suggest(text, texts.filter(|_| text.chars().count() > 1))
        })
    }

    /// The terminal with this text, or else with about this name.
    pub(super) fn bare(&mut self, word: &str, place: &Place) -> Result<usize, Complaint> {
        if self.vocabulary.is_gathered {
            return self.quoted(word, place);
        }
        self.vocabulary.by_word(word).or_else(|| self.spelt_otherwise(word)).ok_or_else(|| {
            Complaint::error(place.clone(), format!("`{word}` is neither a rule nor a token's text or name"))
                .suggest(word, self.names().filter(|_| word.chars().count() > 1))
        })
    }

    /// The terminal that a declaration stands for.
    pub(super) fn declared(&mut self, token: &Declared, place: &Place) -> Result<usize, Complaint> {
        let Declared { name, alias } = token;
        if self.vocabulary.is_gathered {
            return Ok(self.gather(name, alias.as_ref().map(Alias::text)));
        }
        let by_name = self.vocabulary.by_name(name).or_else(|| self.spelt_otherwise(name));
        let found = match alias {
            Some(Alias::Text(text)) => self.vocabulary.by_text(text).or(by_name),
            Some(Alias::Label(label)) => by_name.or_else(|| self.vocabulary.by_text(label)),
            None => by_name,
        };
        found.ok_or_else(|| {
            Complaint::error(place.clone(), format!("the lexer has no token `{name}`"))
                .help("a token is found by its variant's name, in any case and with or without underscores")
                .suggest(name, self.names())
        })
    }

    /// Adds a terminal of this name, unless there is one.
    pub(super) fn gather(&mut self, name: &str, alias: Option<&str>) -> usize {
        let terminals = &mut self.vocabulary.terminals;
        *self.by_name.entry(name.to_owned()).or_insert_with(|| {
            let mut terminal = Terminal::new(name, alias.as_slice());
            if alias.is_some_and(|alias| alias.contains(char::is_whitespace)) {
                terminal.example = Some(name.to_owned());
            }
            terminals.push(terminal);
            terminals.len() - 1
        })
    }

    /// An input names a gathered terminal by its spelling, so no two may share one. Of two tokens with the
    /// same alias the later loses it, and a name that is also a text is put in angle brackets.
    pub(super) fn tell_apart(&mut self, notes: &mut Vec<Complaint>) {
        if !self.vocabulary.is_gathered {
            return;
        }
        let mut texts = HashSet::new();
        for terminal in &mut self.vocabulary.terminals {
            terminal.texts.retain(|text| texts.insert(text.clone()));
        }
        for terminal in self.vocabulary.terminals.iter_mut().filter(|terminal| terminal.texts.is_empty()) {
            let Some(name) = terminal.name.as_mut().filter(|name| texts.contains(*name)) else { continue };
            let mut renamed = format!("<{name}>");
            while !texts.insert(renamed.clone()) {
                renamed = format!("<{renamed}>");
            }
            let message = format!(
                "`{name}` is both a token and a terminal's text, so the token is written `{renamed}`"
            );
            notes.push(Complaint::new(Severity::Note, 0..0, message));
            *name = renamed;
        }
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.vocabulary.terminals.iter().filter_map(|terminal| terminal.name.as_deref())
    }

    /// The one token whose name differs only in case and underscores, as `IntLiteral` from `INT_LITERAL`.
    fn spelt_otherwise(&self, name: &str) -> Option<usize> {
        let key = |name: &str| name.replace('_', "").to_lowercase();
        let wanted = key(name);
        let mut alike = self.names().filter(|known| key(known) == wanted);
        let only = alike.next().filter(|_| alike.next().is_none())?;
        self.vocabulary.by_name(only)
    }
}
