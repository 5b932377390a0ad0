//! A grammar as data, and as text again.

use std::{collections::HashSet, fmt, ops::Range, sync::Arc};

use crate::{diagnostic::quoted, machine::Speller};

/// A terminal or a nonterminal, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Symbol {
    /// An index into [`Grammar::terminals`].
    Terminal(usize),
    /// A number that [`Grammar::name`] names.
    Nonterminal(usize),
}

impl Symbol {
    pub(super) fn nonterminal(self) -> Option<usize> {
        if let Self::Nonterminal(number) = self { Some(number) } else { None }
    }
}

/// One alternative of a rule.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Production {
    /// The nonterminal that it defines.
    pub head: usize,
    /// What that may be replaced with.
    pub body: Vec<Symbol>,
}

/// A kind of token.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Terminal {
    /// The name of its variant. A terminal that is only ever quoted has none.
    pub name: Option<String>,
    /// The texts by which a grammar may quote it.
    pub texts: Vec<String>,
    /// Whether those may be quoted in any case.
    pub ignores_case: bool,
    /// A text that lexes as this token, for examples.
    pub example: Option<String>,
    /// Whether a grammar may leave it out without a warning.
    pub is_optional: bool,
}

impl Terminal {
    /// A token with this name and these texts.
    pub fn new(name: &str, texts: &[&str]) -> Self {
        Self {
            name: Some(name.to_owned()),
            texts: texts.iter().map(|&text| text.to_owned()).collect(),
            ..Self::default()
        }
    }

    pub(super) fn quoting(text: &str) -> Self {
        Self { texts: vec![text.to_owned()], ..Self::default() }
    }
}

/// As a grammar would write it: its one text in quotes, or else its name.
impl fmt::Display for Terminal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.texts[..], &self.name) {
            ([text], _) | ([text, ..], None) => f.write_str(&quoted(text.as_bytes())),
            (_, name) => f.write_str(name.as_deref().unwrap_or_default()),
        }
    }
}

/// The tokens of a lexer, for a grammar to refer to.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Vocabulary {
    /// The tokens. A terminal's number is its index here.
    pub terminals: Vec<Terminal>,
    /// What stands between two tokens in an example.
    pub separator: String,
    /// The lexer itself, by which examples are written so that they lex back.
    #[doc(hidden)]
    pub speller: Option<Arc<Speller>>,
}

impl Vocabulary {
    /// These tokens, with a space between them in examples.
    pub fn new(terminals: Vec<Terminal>) -> Self {
        Self { terminals, separator: " ".to_owned(), speller: None }
    }

    pub(super) fn without_end<'w>(&self, word: &'w [usize], is_named: impl Fn(usize) -> bool) -> &'w [usize] {
        let end = self.speller.as_ref().and_then(|speller| speller.end);
        match word {
            [rest @ .., last] if Some(*last) == end && !is_named(*last) => rest,
            _ => word,
        }
    }

    /// The terminal with this text, or else this name.
    pub(super) fn by_word(&self, word: &str) -> Option<usize> {
        self.by_text(word).or_else(|| self.by_name(word))
    }

    pub(super) fn by_text(&self, text: &str) -> Option<usize> {
        let exact =
            self.terminals.iter().position(|terminal| terminal.texts.iter().any(|known| known == text));
        let folded = |terminal: &Terminal| {
            terminal.ignores_case
                && terminal.texts.iter().any(|known| known.to_lowercase() == text.to_lowercase())
        };
        exact.or_else(|| self.terminals.iter().position(folded))
    }

    pub(super) fn by_name(&self, name: &str) -> Option<usize> {
        self.terminals.iter().position(|terminal| terminal.name.as_deref() == Some(name))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Nonterminal {
    pub(super) name: String,
    /// For a helper, the nonterminal it was made for. Trees do not show helpers.
    pub(super) owner: Option<usize>,
    /// Where the grammar's text defines it.
    pub(super) place: Range<usize>,
}

/// The names of a grammar's symbols, which its trees share.
#[derive(Clone, Debug)]
pub(super) struct Names {
    pub(super) vocabulary: Vocabulary,
    pub(super) nonterminals: Vec<Nonterminal>,
    taken: HashSet<String>,
    helpers: usize,
}

impl Names {
    pub(super) fn new(vocabulary: Vocabulary) -> Self {
        let taken = vocabulary.terminals.iter().filter_map(|terminal| terminal.name.clone()).collect();
        Self { vocabulary, nonterminals: Vec::new(), taken, helpers: 0 }
    }

    pub(super) fn add(&mut self, name: String, owner: Option<usize>, place: Range<usize>) -> usize {
        self.taken.insert(name.clone());
        self.nonterminals.push(Nonterminal { name, owner, place });
        self.nonterminals.len() - 1
    }

    /// `wanted`, or with a number after it if it is taken.
    pub(super) fn unused(&mut self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while self.taken.contains(&name) {
            self.helpers += 1;
            name = format!("{wanted}_{}", self.helpers);
        }
        name
    }

    /// A new nonterminal, named after the user's rule that it serves.
    pub(super) fn helper(&mut self, serves: usize, place: Option<Range<usize>>) -> usize {
        let owner = self.nonterminals[serves].owner.unwrap_or(serves);
        let name = self.unused(&self.nonterminals[owner].name.clone());
        self.add(name, Some(owner), place.unwrap_or_else(|| self.nonterminals[serves].place.clone()))
    }

    /// As the notation writes it.
    pub(super) fn written(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Terminal(number) => self.vocabulary.terminals[number].to_string(),
            Symbol::Nonterminal(number) => super::tokens::written_name(&self.nonterminals[number].name),
        }
    }
}

/// A context-free grammar. It displays in the notation that [`Grammar::from_notation`] reads.
#[derive(Clone, Debug)]
pub struct Grammar {
    pub(super) names: Arc<Names>,
    pub(super) productions: Vec<Production>,
    pub(super) start: usize,
}

impl Grammar {
    /// The start symbol, a nonterminal.
    pub fn start(&self) -> usize {
        self.start
    }

    /// Every alternative of every rule. Groups and repeats have become helper rules.
    pub fn productions(&self) -> &[Production] {
        &self.productions
    }

    /// The terminals, by their numbers.
    pub fn terminals(&self) -> &[Terminal] {
        &self.names.vocabulary.terminals
    }

    /// The number of the terminal with this text, or else this name.
    pub fn terminal(&self, word: &str) -> Option<usize> {
        self.names.vocabulary.by_word(word)
    }

    /// The name of a nonterminal.
    ///
    /// # Panics
    /// If there is none of that number.
    pub fn name(&self, nonterminal: usize) -> &str {
        &self.names.nonterminals[nonterminal].name
    }

    /// A source text for a word of this grammar. Over a lexer's tokens, the text lexes back to the
    /// word wherever one is found that does. A byte that is not UTF-8 becomes U+FFFD.
    pub fn spell(&self, word: &[usize]) -> String {
        String::from_utf8_lossy(&self.spell_bytes(word)).into_owned()
    }

    /// As [`spell`](Self::spell), for a lexer of bytes whose tokens may not be UTF-8.
    pub fn spell_bytes(&self, word: &[usize]) -> Vec<u8> {
        if let Some(text) = self.speller().and_then(|speller| speller.spell(word)) {
            return text;
        }
        let text = |terminal: &Terminal| {
            terminal.example.as_ref().or(terminal.texts.first()).or(terminal.name.as_ref()).cloned()
        };
        word.iter()
            .filter_map(|&number| text(self.terminals().get(number)?))
            .collect::<Vec<_>>()
            .join(&self.names.vocabulary.separator)
            .into_bytes()
    }

    /// `word` without the token of the end of the input, unless the grammar names that.
    #[doc(hidden)]
    pub fn without_end<'w>(&self, word: &'w [usize]) -> &'w [usize] {
        let is_named = |end: usize| {
            self.productions.iter().any(|production| production.body.contains(&Symbol::Terminal(end)))
        };
        self.names.vocabulary.without_end(word, is_named)
    }

    pub(super) fn speller(&self) -> Option<&Speller> {
        self.names.vocabulary.speller.as_deref()
    }

    pub(super) fn count(&self) -> usize {
        self.names.nonterminals.len()
    }

    /// For each nonterminal, the indices of its productions.
    pub(super) fn by_head(&self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.count()];
        for (index, production) in self.productions.iter().enumerate() {
            lists[production.head].push(index);
        }
        lists
    }

    pub(super) fn written_body(&self, body: &[Symbol]) -> String {
        if body.is_empty() {
            "ε".to_owned()
        } else {
            body.iter().map(|&symbol| self.names.written(symbol)).collect::<Vec<_>>().join(" ")
        }
    }
}

impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lists = self.by_head();
        for head in [self.start]
            .into_iter()
            .chain((0..self.count()).filter(|&head| head != self.start && !lists[head].is_empty()))
        {
            let name = self.names.written(Symbol::Nonterminal(head));
            let bodies: Vec<String> =
                lists[head].iter().map(|&index| self.written_body(&self.productions[index].body)).collect();
            // A start with no alternatives can only be written as one that derives nothing.
            writeln!(f, "{name} = {} ;", if bodies.is_empty() { name.clone() } else { bodies.join(" | ") })?;
        }
        Ok(())
    }
}
