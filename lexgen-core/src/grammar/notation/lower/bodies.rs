//! Groups and repeats become helper rules. A repeat recurses on the right, so that it suits LL(1).
//! Brackets are matched on a stack of their own, so their depth costs no recursion.

use super::Builder;
use crate::{
    diagnostic::clipped,
    grammar::{
        Complaint, Symbol,
        model::spaced,
        notation::draft::{Bracket, Part, Piece, Place, Repeat, Rule},
        tokens::QUOTE_IT,
    },
};

type Body = Vec<Symbol>;

/// The alternatives read so far inside one pair of brackets, or in a whole rule.
#[derive(Default)]
struct Group {
    alternatives: Vec<Body>,
    sequence: Body,
    last: Option<Operand>,
    /// How often the next operand is to stand.
    times: Option<usize>,
}

/// Where an operand starts.
#[derive(Clone, Copy)]
struct Operand {
    in_sequence: usize,
    in_text: usize,
}

/// A bracket that is not yet closed, and the group that it interrupts.
struct Opened {
    bracket: Bracket,
    place: Place,
    outer: Group,
}

impl Group {
    fn end_alternative(&mut self) {
        self.alternatives.push(std::mem::take(&mut self.sequence));
        self.last = None;
    }
}

impl Builder<'_> {
    pub(super) fn add_rule(&mut self, rule: &Rule) -> Result<(), Complaint> {
        let head = self.operands.rules[rule.name.text.as_str()];
        let mut group = Group::default();
        let mut opened: Vec<Opened> = Vec::new();
        for (at, Piece { part, place }) in rule.body.iter().enumerate() {
            match *part {
                Part::Or => group.end_alternative(),
                Part::Times(count) => group.times = Some(count),
                Part::Open(bracket) => {
                    opened.push(Opened { bracket, place: place.clone(), outer: group });
                    group = Group::default();
                }
                Part::Close(bracket) => {
                    let Some(opener) = opened.pop().filter(|opener| opener.bracket == bracket) else {
                        return Err(Complaint::error(place.clone(), "this bracket closes nothing"));
                    };
                    group.end_alternative();
                    let whole = opener.place.start..place.end;
                    let symbols = match bracket {
                        Bracket::Round if group.alternatives.len() == 1 => group.alternatives.remove(0),
                        Bracket::Round => self.single(head, group.alternatives, &whole),
                        Bracket::Square => self.repeat(head, group.alternatives, Repeat::Optional, &whole),
                        Bracket::Curly => self.repeat(head, group.alternatives, Repeat::Any, &whole),
                    };
                    group = opener.outer;
                    self.push(head, &mut group, symbols, &whole);
                }
                Part::Repeat(repeat) => {
                    let Some(operand) = group.last else {
                        let fault = Complaint::error(place.clone(), "there is nothing here to repeat");
                        let special = "a special sequence, `? … ?`, is not read; a terminal goes in quotes";
                        return Err(fault.help(if repeat == Repeat::Optional { special } else { QUOTE_IT }));
                    };
                    let whole = operand.in_text..place.end;
                    let repeated = group.sequence.split_off(operand.in_sequence);
                    let symbols = self.repeat(head, vec![repeated], repeat, &whole);
                    self.push(head, &mut group, symbols, &whole);
                }
                Part::Name(ref name) => {
                    let symbol = self.operands.named(name, place, rule.is_alone(at));
                    self.push(head, &mut group, symbol.into_iter().collect(), place);
                }
                _ => {
                    let symbol =
                        self.special(head, part, place).or_else(|| self.operands.symbol(part, place));
                    self.push(head, &mut group, symbol.into_iter().collect(), place);
                }
            }
        }
        if let Some(opener) = opened.pop() {
            return Err(Complaint::error(opener.place, "this bracket is not closed"));
        }
        group.end_alternative();
        self.define(head, group.alternatives);
        Ok(())
    }

    fn push(&mut self, serves: usize, group: &mut Group, mut symbols: Body, place: &Place) {
        if let Some(count) = group.times.take() {
            symbols = self.single(serves, vec![symbols], place).repeat(count);
        }
        group.last = Some(Operand { in_sequence: group.sequence.len(), in_text: place.start });
        group.sequence.extend(symbols);
    }

    /// At most one symbol for the choices, so that what copies it does not grow with their size.
    fn single(&mut self, serves: usize, mut choices: Vec<Body>, place: &Place) -> Body {
        if choices.len() == 1 && choices[0].len() <= 1 {
            return choices.remove(0);
        }
        let helper = self.helper(serves, self.shown_choices(&choices), place);
        self.define(helper, choices);
        vec![Symbol::Nonterminal(helper)]
    }

    fn repeat(&mut self, serves: usize, mut choices: Vec<Body>, repeat: Repeat, place: &Place) -> Body {
        let mut symbols = Vec::new();
        if repeat == Repeat::AtLeastOnce {
            symbols = self.single(serves, choices, place);
            choices = vec![symbols.clone()];
        }
        let sign = if repeat == Repeat::Optional { "?" } else { "*" };
        let helper = self.helper(serves, self.shown_choices(&choices) + sign, place);
        if repeat != Repeat::Optional {
            for body in &mut choices {
                body.push(Symbol::Nonterminal(helper));
            }
        }
        choices.push(Vec::new());
        self.define(helper, choices);
        symbols.push(Symbol::Nonterminal(helper));
        symbols
    }

    pub(super) fn helper(&mut self, serves: usize, shown: String, place: &Place) -> usize {
        let helper = self.names.helper(serves, Some(place.clone()));
        self.names.nonterminals[helper].part = Some(clipped(&shown));
        helper
    }

    fn shown_choices(&self, choices: &[Body]) -> String {
        let mut shown = Vec::new();
        for body in choices {
            shown.push(spaced(body.iter().map(|&symbol| self.shown(symbol)).collect()));
        }
        match choices {
            [only] if only.len() <= 1 => shown.remove(0),
            _ => format!("({})", shown.join(" | ")),
        }
    }
}
