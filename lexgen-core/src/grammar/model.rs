//! A grammar as data, and as text again.

use std::{collections::HashSet, fmt, ops::Range, sync::Arc};

use super::{Terminal, Vocabulary, tokens::written_name};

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

    pub(super) fn terminal(self) -> Option<usize> {
        if let Self::Terminal(number) = self { Some(number) } else { None }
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

#[derive(Clone, Debug)]
pub(super) struct Nonterminal {
    pub(super) name: String,
    /// For a helper, the nonterminal it was made for. Trees do not show helpers.
    pub(super) owner: Option<usize>,
    /// Where the grammar's text defines it.
    pub(super) place: Range<usize>,
    /// For the helper of a group or a repeat, that part of the rule, such as `("+" term)*`.
    pub(super) part: Option<String>,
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
        self.nonterminals.push(Nonterminal { name, owner, place, part: None });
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
        let owner = self.rule_of(serves);
        let name = self.unused(&self.nonterminals[owner].name.clone());
        self.add(name, Some(owner), place.unwrap_or_else(|| self.nonterminals[serves].place.clone()))
    }

    /// As the notation writes it.
    pub(super) fn written(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Terminal(number) => self.vocabulary.written(number),
            Symbol::Nonterminal(number) => written_name(&self.nonterminals[number].name),
        }
    }

    /// As its author knows it, for trees and messages.
    pub(super) fn shown(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Terminal(number) => self.vocabulary.terminals[number].to_string(),
            Symbol::Nonterminal(number) => {
                self.nonterminals[number].part.clone().unwrap_or_else(|| self.written(symbol))
            }
        }
    }

    pub(super) fn shown_body(&self, body: &[Symbol]) -> String {
        spaced(body.iter().map(|&symbol| self.shown(symbol)).collect())
    }

    /// The author's rule that a nonterminal is, or is a part of.
    pub(super) fn rule_of(&self, nonterminal: usize) -> usize {
        self.nonterminals[nonterminal].owner.unwrap_or(nonterminal)
    }

    pub(super) fn is_helper(&self, symbol: Symbol) -> bool {
        symbol.nonterminal().is_some_and(|number| self.nonterminals[number].owner.is_some())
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
        let Vocabulary { speller, separator, .. } = &self.names.vocabulary;
        if let Some(text) = speller.as_ref().and_then(|speller| speller.spell(word)) {
            return text;
        }
        let text = |terminal: &Terminal| {
            terminal.example.as_ref().or(terminal.texts.first()).or(terminal.name.as_ref()).cloned()
        };
        let texts: Vec<String> =
            word.iter().filter_map(|&number| text(self.terminals().get(number)?)).collect();
        texts.join(separator).into_bytes()
    }

    /// Each use of a terminal in a body.
    pub(super) fn used_terminals(&self) -> impl Iterator<Item = usize> {
        self.productions.iter().flat_map(|production| &production.body).filter_map(|symbol| symbol.terminal())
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

    /// For each nonterminal, the bodies of its productions.
    pub(super) fn bodies(&self) -> Vec<Vec<&[Symbol]>> {
        let mut bodies = vec![Vec::new(); self.count()];
        for Production { head, body } in &self.productions {
            bodies[*head].push(&body[..]);
        }
        bodies
    }
}

/// A body, from its symbols as they are written.
pub(super) fn spaced(symbols: Vec<String>) -> String {
    if symbols.is_empty() { "ε".to_owned() } else { symbols.join(" ") }
}

impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bodies = self.bodies();
        let written =
            |body: &&[Symbol]| spaced(body.iter().map(|&symbol| self.names.written(symbol)).collect());
        let others = (0..self.count()).filter(|&head| head != self.start && !bodies[head].is_empty());
        for head in [self.start].into_iter().chain(others) {
            let name = self.names.written(Symbol::Nonterminal(head));
            let bodies: Vec<String> = bodies[head].iter().map(written).collect();
            // A start with no alternatives can only be written as one that derives nothing.
            writeln!(f, "{name} = {} ;", if bodies.is_empty() { name.clone() } else { bodies.join(" | ") })?;
        }
        Ok(())
    }
}

/// Its size, in words.
pub fn summary(grammar: &Grammar) -> String {
    format!("productions: {}, terminals: {}", grammar.productions.len(), grammar.terminals().len())
}

/// The terminals, with the ways to find them in an input.
pub fn vocabulary_of_grammar(grammar: &Grammar) -> &Vocabulary {
    &grammar.names.vocabulary
}
