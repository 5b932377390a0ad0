//! Looks up the names and terminals of a draft. Each that is unknown is reported once.

use std::collections::{HashMap, HashSet};

use crate::{
    diagnostic::Suggest,
    grammar::{
        Complaint, Symbol,
        notation::{
            ReadOptions,
            draft::{Declared, Draft, Part, Place},
            terminals::Resolver,
            undefined::{self, Look},
        },
    },
};

/// Names that mean the empty word unless they are defined, as `<empty>` and `<null>` do too.
const EMPTY_NAMES: [&str; 2] = ["epsilon", "λ"];

/// Past this many errors, looking for suggestions would only cost time.
const MOST_SUGGESTIONS: usize = 50;

pub(super) struct Operands<'d> {
    pub(super) draft: &'d Draft,
    options: &'d ReadOptions,
    pub(super) rules: HashMap<&'d str, usize>,
    declared: HashMap<&'d str, &'d Declared>,
    aliased: HashMap<&'d str, &'d Declared>,
    pub(super) resolver: Resolver,
    pub(super) errors: Vec<Complaint>,
    reported: HashSet<String>,
}

impl<'d> Operands<'d> {
    pub(super) fn new(draft: &'d Draft, rules: HashMap<&'d str, usize>, options: &'d ReadOptions) -> Self {
        let mut declared: HashMap<&str, &Declared> = HashMap::new();
        let mut aliased = HashMap::new();
        for token in &draft.tokens {
            // A token may be declared twice, and only one declaration have its alias.
            if declared.get(token.name.as_str()).is_none_or(|known| known.alias.is_none()) {
                declared.insert(&token.name, token);
            }
            if let Some(alias) = &token.alias {
                aliased.entry(alias.text()).or_insert(token);
            }
        }
        let resolver = Resolver::new(options.vocabulary.as_ref());
        Self {
            draft,
            options,
            rules,
            declared,
            aliased,
            resolver,
            errors: Vec::new(),
            reported: HashSet::new(),
        }
    }

    /// The symbol of a name or a terminal. There is none for the empty word, or after an error.
    pub(super) fn symbol(&mut self, part: &Part, place: &Place) -> Option<Symbol> {
        let terminal = match part {
            Part::Name(name) => return self.named(name, place, false),
            Part::Bare(word) => self.resolver.bare(word, place),
            Part::Quoted(text) => match self.aliased.get(text.as_str()) {
                Some(token) => self.resolver.declared(token, place),
                None => self.resolver.quoted(text, place),
            },
            _ => return None,
        };
        self.found(terminal)
    }

    /// A rule's name hides a token of the same name. `is_alone` says that it is a whole alternative.
    pub(super) fn named(&mut self, name: &str, place: &Place, is_alone: bool) -> Option<Symbol> {
        if let Some(&rule) = self.rules.get(name) {
            return Some(Symbol::Nonterminal(rule));
        }
        if let Some(token) = self.declared.get(name) {
            let terminal = self.resolver.declared(token, place);
            return self.found(terminal);
        }
        let is_gathered = self.resolver.vocabulary.is_gathered;
        if !is_gathered && let Some(terminal) = self.resolver.vocabulary.by_name(name) {
            return Some(Symbol::Terminal(terminal));
        }
        let is_angled = place.len() > name.len();
        if EMPTY_NAMES.contains(&name)
            || is_angled && is_alone && ["empty", "null"].contains(&name.to_lowercase().as_str())
        {
            return None;
        }
        let look = Look::of(name, is_alone, |name| self.rules.contains_key(name));
        if is_gathered && self.options.assume_tokens && look == Look::Name {
            return Some(Symbol::Terminal(self.resolver.gather(name, None)));
        }
        let error = undefined::complaint(name, look, place, self.options);
        if self.reported.insert(error.message.clone()) {
            let error = if look == Look::Name { self.with_suggestion(error, name) } else { error };
            self.errors.push(error);
        }
        None
    }

    fn found(&mut self, terminal: Result<usize, Complaint>) -> Option<Symbol> {
        if let Err(error) = &terminal
            && self.reported.insert(error.message.clone())
        {
            self.errors.push(error.clone());
        }
        terminal.ok().map(Symbol::Terminal)
    }

    /// Any one letter is as near to a name of one letter as any other, so that gets no suggestion.
    fn with_suggestion(&self, error: Complaint, name: &str) -> Complaint {
        if self.errors.len() >= MOST_SUGGESTIONS || name.chars().count() == 1 {
            return error;
        }
        let rules = self.draft.rules.iter().map(|rule| rule.name.text.as_str());
        let declared = self.draft.tokens.iter().map(|token| token.name.as_str());
        let advice = error.help.clone();
        let mut error = error.suggest(name, rules.chain(declared).chain(self.resolver.names()));
        if advice.is_some() && error.help != advice {
            error.notes.push(format!("if it stands for a token, give {}", self.options.assuming()));
        }
        error
    }

    /// The rule that the caller names, or else the text, or else the first.
    pub(super) fn start(&mut self) -> usize {
        let (name, place) = match (&self.options.start, &self.draft.start) {
            (Some(name), _) => (name.as_str(), 0..0),
            (None, Some(start)) => (start.text.as_str(), start.place.clone()),
            (None, None) => return 0,
        };
        let bare = name.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or(name);
        if let Some(&rule) = self.rules.get(bare) {
            return rule;
        }
        if !self.rules.is_empty() {
            let rules = self.draft.rules.iter().map(|rule| rule.name.text.as_str());
            let error = Complaint::error(place, format!("there is no rule `{name}` to start from"));
            self.errors.push(error.suggest(bare, rules));
        }
        0
    }
}
