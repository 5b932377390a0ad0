//! The parts whose meaning depends on the whole grammar: wildcards, the end of the input, and yacc's
//! `error`. Each stands in its body as a helper, which is defined once every rule is read.

use super::Builder;
use crate::{
    diagnostic::Severity,
    grammar::{
        Complaint, Symbol,
        analysis::uses,
        notation::draft::{Part, Place},
        reach::reached,
    },
};

/// Each wildcard has a production for nearly every terminal.
const MOST_WILDCARD_PRODUCTIONS: usize = 1_000_000;

#[derive(Default)]
pub(super) struct Specials {
    /// The helper of each wildcard, by the terminals that it leaves out.
    wildcards: Vec<(usize, Vec<Symbol>)>,
    end: Option<usize>,
}

impl Builder<'_> {
    /// The symbol of `part`, if it is one of these.
    pub(super) fn special(&mut self, serves: usize, part: &Part, place: &Place) -> Option<Symbol> {
        let helper = match part {
            Part::AnyBut(parts) => {
                let left_out: Vec<Symbol> =
                    parts.iter().filter_map(|part| self.operands.symbol(part, place)).collect();
                let names: Vec<String> = left_out.iter().map(|&symbol| self.shown(symbol)).collect();
                let shown =
                    if parts.is_empty() { ".".to_owned() } else { format!("~({})", names.join(" | ")) };
                let helper = self.helper(serves, shown, place);
                self.specials.wildcards.push((helper, left_out));
                helper
            }
            Part::EndOfInput => {
                let helper =
                    self.specials.end.unwrap_or_else(|| self.helper(serves, "EOF".to_owned(), place));
                self.specials.end = Some(helper);
                helper
            }
            Part::Recovery if self.operands.resolver.vocabulary.is_gathered => {
                return Some(Symbol::Terminal(self.operands.resolver.gather("error", None)));
            }
            // Without a production it matches nothing.
            Part::Recovery => self.helper(serves, "error".to_owned(), place),
            _ => return None,
        };
        Some(Symbol::Nonterminal(helper))
    }

    pub(super) fn define_specials(&mut self, start: usize, notes: &mut Vec<Complaint>) {
        self.define_wildcards();
        let Some(end) = self.specials.end else { return };
        if !self.is_ever_followed(end, start) {
            return self.define(end, [Vec::new()]);
        }
        let place = self.names.nonterminals[end].place.clone();
        let resolver = &mut self.operands.resolver;
        let terminal = if resolver.vocabulary.is_gathered {
            let message = "more can follow `EOF` here, so it is a terminal; an input need not spell it out";
            notes.push(Complaint::new(Severity::Note, 0..0, message));
            Some(resolver.gather("EOF", None))
        } else {
            resolver.vocabulary.end()
        };
        resolver.vocabulary.implied_end = terminal;
        match terminal {
            Some(terminal) => self.define(end, [vec![Symbol::Terminal(terminal)]]),
            None => self.operands.errors.push(
                Complaint::error(place, "more can follow the end of the input here, so it must be a token")
                    .help("give the enum a variant with `#[eof]`"),
            ),
        }
    }

    fn define_wildcards(&mut self) {
        let wildcards = std::mem::take(&mut self.specials.wildcards);
        let Some(&(first, _)) = wildcards.first() else { return };
        let operands = &mut self.operands;
        if operands.resolver.vocabulary.is_gathered {
            for token in &operands.draft.tokens {
                operands.symbol(&Part::Name(token.name.clone()), &(0..0));
            }
        }
        let vocabulary = &operands.resolver.vocabulary;
        let numbers = (0..vocabulary.terminals.len()).filter(|&number| Some(number) != vocabulary.end());
        let all: Vec<Symbol> = numbers.map(Symbol::Terminal).collect();
        if wildcards.len().saturating_mul(all.len()) > MOST_WILDCARD_PRODUCTIONS {
            let place = self.names.nonterminals[first].place.clone();
            let error = Complaint::error(place, "there are too many wildcards to write out");
            return operands.errors.push(error);
        }
        for (helper, left_out) in wildcards {
            let taken = all.iter().filter(|symbol| !left_out.contains(symbol));
            self.define(helper, taken.map(|&symbol| vec![symbol]));
        }
    }

    /// Whether something stands after `wanted` in a derivation from `start`.
    fn is_ever_followed(&self, wanted: usize, start: usize) -> bool {
        let uses = uses(&self.productions, self.names.nonterminals.len());
        let used = reached([start], |head| &uses[head]);
        let productions = self.productions.iter().filter(|production| used.contains(&production.head));
        let followed = productions.flat_map(|production| production.body.iter().rev().skip(1));
        reached(followed.filter_map(|symbol| symbol.nonterminal()), |head| &uses[head]).contains(&wanted)
    }
}
