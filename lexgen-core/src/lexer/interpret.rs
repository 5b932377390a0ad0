//! Lexes straight from the automaton, without tables.
//!
//! This is the engine's plain twin, which the tests hold it against and which `explain` looks into.
//! It stays linear by Reps's method: it remembers each (state, place) from which nothing was accepted.

use std::collections::{HashMap, HashSet};

use lexgen_engine::{BOM, ModeStack};

use super::{
    automaton::Automaton,
    condition::is_settled,
    rules::{Bom, Matcher, RuleId, Shift},
    verdict::{Choice, ConditionId},
};
use crate::{
    dfa::StateId,
    machine::{Outcome, Token},
    pattern::Kind,
};

/// The same as [`tokens`](Automaton::tokens), by the plain interpreter.
pub fn interpret<'a>(automaton: &'a Automaton, text: &'a [u8]) -> impl Iterator<Item = Token> + 'a {
    let mut interpreter = Interpreter::new(automaton, text);
    std::iter::from_fn(move || interpreter.token())
        .filter(|token| !matches!(token.outcome, Outcome::Rule(rule) if automaton.set.rules[rule].skip))
}

/// A character or a byte of the input.
pub(crate) struct Symbol {
    pub(crate) class: usize,
    pub(crate) end: usize,
}

/// The longest match at some place or, without a rule, the error there.
struct Longest {
    rule: Option<RuleId>,
    end: usize,
}

/// A run of an automaton, at some moment.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Visit {
    state: StateId,
    at: usize,
}

pub(crate) struct Interpreter<'a> {
    automaton: &'a Automaton,
    text: &'a [u8],
    at: usize,
    modes: Vec<usize>,
    /// The mode in which the latest token was read.
    pub(crate) token_mode: usize,
    has_ended: bool,
    failed: HashSet<Visit>,
    decided: HashMap<(ConditionId, Visit), bool>,
}

impl<'a> Interpreter<'a> {
    pub(crate) fn new(automaton: &'a Automaton, text: &'a [u8]) -> Self {
        Self {
            automaton,
            text,
            at: 0,
            modes: vec![0],
            token_mode: 0,
            has_ended: false,
            failed: HashSet::new(),
            decided: HashMap::new(),
        }
    }

    fn mode(&self) -> usize {
        self.modes[self.modes.len() - 1]
    }

    /// The next piece of the input, skipped or not.
    pub(crate) fn token(&mut self) -> Option<Token> {
        let set = &self.automaton.set;
        if self.at == 0 && self.has_bom() && (set.bom == Some(Bom::Skip) || self.longest(0).rule.is_none()) {
            self.at = BOM.len();
        }
        let start = self.at;
        if start == self.text.len() {
            return self.end_of_input();
        }
        let mut longest = self.longest(start);
        while longest.rule.is_none() && self.fall_back() {
            longest = self.longest(start);
        }
        self.token_mode = self.mode();
        let Longest { rule, end } = longest;
        self.at = end;
        let outcome = match rule {
            Some(rule) if self.close_nest(rule) && self.close_until(rule, start) && self.shift(rule) => {
                Outcome::Rule(rule.0)
            }
            None if self.automaton.set.unknown.is_some() => {
                while self.at < self.text.len()
                    && let Longest { rule: None, end } = self.longest(self.at)
                {
                    self.at = end;
                }
                Outcome::Unknown
            }
            _ => Outcome::Error,
        };
        Some(Token { outcome, span: start..self.at, pattern_end: end })
    }

    fn end_of_input(&mut self) -> Option<Token> {
        let set = &self.automaton.set;
        if self.has_ended {
            return None;
        }
        self.has_ended = true;
        while set.end_rule(Some(self.mode())).is_none() && self.fall_back() {}
        self.token_mode = self.mode();
        let rule = set.end_rule(Some(self.mode())).or(set.end_rule(None))?;
        Some(Token { outcome: Outcome::Rule(rule.0), span: self.at..self.at, pattern_end: self.at })
    }

    fn can_fall_back(&self) -> bool {
        let otherwise = self.automaton.set.otherwise_in(self.mode());
        otherwise.is_some_and(|otherwise| otherwise.switch.is_some() || self.modes.len() > 1)
    }

    fn fall_back(&mut self) -> bool {
        if !self.can_fall_back() {
            return false;
        }
        let target = self.automaton.set.otherwise_in(self.mode()).and_then(|otherwise| otherwise.switch);
        self.modes.pop();
        self.modes.extend(target);
        true
    }

    fn has_bom(&self) -> bool {
        self.automaton.set.skips_bom() && self.text.starts_with(BOM)
    }

    pub(crate) fn symbol(&self, at: usize) -> Option<Symbol> {
        let byte = *self.text.get(at)?;
        let (symbol, length) = if self.automaton.set.bytes || byte.is_ascii() {
            (byte.into(), 1)
        } else {
            let chunk = self.text[at..self.text.len().min(at + 4)].utf8_chunks().next()?;
            chunk.valid().chars().next().map_or((0xFFFD, 1), |c| (c.into(), c.len_utf8()))
        };
        Some(Symbol { class: self.automaton.dfa.alphabet.class_of(symbol), end: at + length })
    }

    pub(crate) fn kind_at(&self, at: usize) -> Kind {
        self.symbol(at).map_or(Kind::Edge, |symbol| self.automaton.dfa.alphabet.kinds[symbol.class])
    }

    pub(crate) fn kind_before(&self, at: usize) -> Kind {
        if at == 0 || at == BOM.len() && self.has_bom() {
            return Kind::Edge;
        }
        let is_start = |&from: &usize| self.automaton.set.bytes || self.text[from] & 0xC0 != 0x80;
        self.kind_at((at.saturating_sub(4)..at).rfind(is_start).unwrap_or(at - 1))
    }

    fn longest(&mut self, start: usize) -> Longest {
        let automaton = self.automaton;
        let mut state = automaton.starts(self.mode())[self.kind_before(start) as usize];
        let mut at = start;
        let mut best = None;
        let mut since_best = Vec::new();
        // The end of an error depends on where its run dies, so only other runs may stop early.
        let falls_back = self.can_fall_back();
        while let Some(symbol) = self.symbol(at)
            && let Some(next) = state.and_then(|state| automaton.dfa.step(state, symbol.class))
        {
            let visit = Visit { state: next, at: symbol.end };
            if (best.is_some() || falls_back) && self.failed.contains(&visit) {
                break;
            }
            state = Some(next);
            at = symbol.end;
            if let Some(choice) = automaton.verdict(next).iter().find(|choice| self.applies(choice, at)) {
                best = Some(Longest { rule: Some(choice.rule), end: at });
                since_best.clear();
            } else if best.is_some() || falls_back {
                since_best.push(visit);
            }
        }
        self.failed.extend(since_best);
        best.unwrap_or_else(|| Longest { rule: None, end: self.error_end(start, state, at) })
    }

    /// The symbol at which every rule failed is part of the error if it is the first, or if some
    /// rule could still take its first byte.
    fn error_end(&self, start: usize, state: Option<StateId>, at: usize) -> usize {
        let Some(symbol) = self.symbol(at) else { return at };
        let Some(state) = state.filter(|_| at > start) else { return symbol.end };
        let dfa = &self.automaton.dfa;
        let begins_alike =
            |class: usize| dfa.alphabet.classes[class].lead_bytes() >> (self.text[at] & 0x3F) & 1 == 1;
        let mut taken = dfa.moves(state).iter().flat_map(|step| step.classes());
        if symbol.end > at + 1 && taken.any(begins_alike) { symbol.end } else { at }
    }

    /// Whether a match of this choice can end at `at`.
    pub(crate) fn applies(&mut self, choice: &Choice, at: usize) -> bool {
        choice.next.has(self.kind_at(at))
            && choice.condition.is_none_or(|condition| self.holds(condition, at))
    }

    fn holds(&mut self, id: ConditionId, mut at: usize) -> bool {
        let condition = self.automaton.condition(id);
        let mut next = condition.starts[self.kind_before(at) as usize];
        let mut path = Vec::new();
        let outcome = loop {
            let Some(state) = next else { break false };
            if let Some(&known) = self.decided.get(&(id, Visit { state, at })) {
                break known;
            }
            match self.symbol(at) {
                Some(symbol) if !is_settled(condition, state) => {
                    path.push(Visit { state, at });
                    next = condition.step(state, symbol.class);
                    at = symbol.end;
                }
                _ => break condition.output(state) != 0,
            }
        };
        // Most runs are a step or two, and are cheaper to repeat than to remember.
        for visit in path.into_iter().skip(2) {
            self.decided.insert((id, visit), outcome);
        }
        outcome
    }

    fn close_nest(&mut self, rule: RuleId) -> bool {
        let Matcher::Nested(_, close) = &self.automaton.set[rule].matcher else { return true };
        let openers = self.automaton.set.openers(close);
        let mut depth = 1;
        while depth > 0 && self.at < self.text.len() {
            let length = |delimiter: &[u8]| {
                if self.text[self.at..].starts_with(delimiter) { delimiter.len() } else { 0 }
            };
            let opens = openers.iter().map(|opener| length(opener)).max().unwrap_or(0);
            let closes = length(close.as_bytes());
            if opens > closes {
                depth += 1;
            } else if closes > 0 {
                depth -= 1;
            }
            self.at += opens.max(closes).max(1);
        }
        depth == 0
    }

    /// Tries the closer at every place, so a long one can cost its length at each.
    fn close_until(&mut self, rule: RuleId, start: usize) -> bool {
        let Some(closer) = self.automaton.closer(rule) else { return true };
        let wanted = closer.text(self.text, &(start..self.at));
        loop {
            let end = self.at + wanted.len();
            let is_there =
                |found: &[u8]| *found == wanted || closer.ignores_case && found.eq_ignore_ascii_case(&wanted);
            if self.text.get(self.at..end).is_some_and(is_there)
                && closer.before.has(self.kind_before(self.at), self.kind_at(self.at))
                && closer.after.has(self.kind_before(end), self.kind_at(end))
            {
                self.at = end;
                return true;
            }
            let Some(symbol) = self.symbol(self.at) else { return false };
            self.at = symbol.end;
        }
    }

    fn shift(&mut self, rule: RuleId) -> bool {
        let set = &self.automaton.set;
        let pushed = self.modes.len() - 1;
        match set[rule].shift {
            Some(Shift::Push(_) | Shift::SwitchAndPush(..))
                if pushed == ModeStack::capacity(set.mode_count()) =>
            {
                return false;
            }
            Some(Shift::Pop) if pushed == 0 => return false,
            Some(Shift::Push(mode)) => self.modes.push(mode),
            Some(Shift::Pop) => self.modes.truncate(pushed),
            Some(Shift::Switch(mode)) => self.modes[pushed] = mode,
            Some(Shift::SwitchAndPush(below, mode)) => {
                self.modes[pushed] = below;
                self.modes.push(mode);
            }
            None => {}
        }
        true
    }
}
