//! The automaton's side of every check: where a scan stands after some symbols, and which token it must give.
//!
//! The answer that a shortcut must match is the table walker's. It is the longest match. Without a match it is
//! an error as far as the run came, unless the mode falls back or a byte-order mark is skipped instead.

use lexgen_engine::{Action, BOM};

use super::Flaw;
use crate::{
    dfa::{Dfa, StateId},
    lexer::{
        Automaton, Bom, condition::is_settled, shortcuts::ByteSet, tables::outputs::first_choices,
        verdict::Choice,
    },
    pattern::{Kind, Kinds, Measure},
};

/// Symbols of one class, which are all of one byte or all of several.
#[derive(Clone, Copy)]
pub(super) struct Symbol {
    pub(crate) class: usize,
    /// The bytes with which they begin.
    pub(super) firsts: ByteSet,
    pub(super) is_wide: bool,
    /// Whether it is a byte-order mark, or in a lexer of bytes the first of one.
    is_mark: bool,
}

/// All that the walker's answer depends on, of the symbols that a scan has read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Scan {
    /// It has read nothing.
    Begun(Option<StateId>),
    /// The run goes on. With `is_error`, it has passed no match, and would be an error if it stopped.
    Running { state: StateId, is_error: bool },
    /// Its one symbol has no move, and is an error.
    Unexpected,
    /// Its token ends somewhere before this place, or depends on more than the text.
    Lost,
}

/// One mode of an automaton, for the checks to ask.
pub struct Referee<'a> {
    automaton: &'a Automaton,
    pub(super) dfa: &'a Dfa,
    actions: &'a [Action],
    pub(super) starts: &'a [Option<StateId>],
    pub(super) falls_back: bool,
    /// The place of each verdict's list of choices in the tables.
    lists: Vec<usize>,
    pub(super) symbols: Vec<Symbol>,
    /// For each byte that is a whole symbol, that symbol.
    pub(super) narrow: Vec<Symbol>,
    /// The symbols of each kind, as if they were of one class. Only a condition tells them apart.
    kinds: Vec<Symbol>,
    /// For each class, the bytes with which its symbols begin.
    firsts: Vec<ByteSet>,
    /// For each state that has been asked about, the bytes that begin a symbol on which it has a move.
    onward: Vec<Option<ByteSet>>,
    steps: usize,
    /// How many of those do not count against the limit.
    free_steps: usize,
}

impl<'a> Referee<'a> {
    /// `actions` has the action of each rule.
    pub fn new(automaton: &'a Automaton, actions: &'a [Action], mode: usize) -> Self {
        let dfa = &automaton.dfa;
        let mut referee = Self {
            automaton,
            dfa,
            actions,
            starts: automaton.starts(mode),
            falls_back: automaton.set.otherwise_in(mode).is_some(),
            lists: first_choices(automaton),
            symbols: Vec::new(),
            narrow: Vec::new(),
            kinds: Vec::new(),
            firsts: vec![ByteSet::NONE; dfa.alphabet.len()],
            onward: vec![None; dfa.state_count()],
            steps: 0,
            free_steps: 0,
        };
        referee.list_symbols();
        referee
    }

    fn list_symbols(&mut self) {
        let alphabet = &self.dfa.alphabet;
        let is_wide = self.reads_text();
        for byte in 0..=if is_wide { 0x7F } else { 0xFF } {
            let class = alphabet.class_of(byte.into());
            let firsts = ByteSet::only(byte);
            self.firsts[class].insert(byte);
            self.narrow.push(Symbol { class, firsts, is_wide: false, is_mark: byte == BOM[0] });
        }
        let mark = Symbol {
            class: alphabet.class_of(if is_wide { 0xFEFF } else { BOM[0].into() }),
            firsts: ByteSet::only(BOM[0]),
            is_wide,
            is_mark: true,
        };
        self.symbols.push(mark);
        for (class, set) in alphabet.classes.iter().enumerate() {
            let leads = ByteSet::of_leads(if is_wide { set.lead_bytes() } else { 0 });
            for (firsts, is_wide) in [(self.firsts[class], false), (leads, true)] {
                if firsts.meets(ByteSet::ALL) {
                    self.symbols.push(Symbol { class, firsts, is_wide, is_mark: false });
                }
            }
            self.firsts[class] = self.firsts[class].union(leads);
        }
        for &symbol in &self.symbols {
            let is_alike = |known: &&mut Symbol| alphabet.kinds[known.class] == alphabet.kinds[symbol.class];
            match self.kinds.iter_mut().find(is_alike) {
                Some(known) => known.firsts = known.firsts.union(symbol.firsts),
                None => self.kinds.push(symbol),
            }
        }
    }

    /// Whether symbols are characters, not bytes.
    pub(super) fn reads_text(&self) -> bool {
        !self.automaton.set.bytes
    }

    /// Gives the next check the limit on steps and so many more, and the scans with which it begins.
    pub(super) fn begin(&mut self, free_steps: usize) -> Vec<Scan> {
        self.steps = 0;
        self.free_steps = free_steps;
        distinct(self.starts.iter().map(|&start| Scan::Begun(start)).collect())
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), Flaw> {
        self.steps += steps;
        let counted = self.steps.saturating_sub(self.free_steps);
        self.automaton.set.limits.check(Measure::Steps, counted).map_err(|_| Flaw::TooCostly)
    }

    fn verdict(&self, state: StateId) -> &'a [Choice] {
        self.automaton.verdict(state)
    }

    pub(super) fn after(&self, scan: Scan, symbol: &Symbol) -> Scan {
        let set = &self.automaton.set;
        let (state, is_error) = match scan {
            Scan::Begun(_) if symbol.is_mark && set.bom == Some(Bom::Skip) => return Scan::Lost,
            Scan::Begun(start) => (start, !(self.falls_back || symbol.is_mark && set.skips_bom())),
            Scan::Running { state, is_error } => (Some(state), is_error),
            Scan::Unexpected | Scan::Lost => return Scan::Lost,
        };
        let next = match state {
            Some(state) => self.dfa.step(state, symbol.class),
            None => None,
        };
        match next {
            Some(state) => Scan::Running { state, is_error: is_error && self.verdict(state).is_empty() },
            None if is_error && matches!(scan, Scan::Begun(_)) => Scan::Unexpected,
            None => Scan::Lost,
        }
    }

    /// Requires that the token ends here with `action`, before any symbol that begins with a byte of `next`.
    pub(super) fn ends_before(&mut self, scan: Scan, next: ByteSet, action: Action) -> Result<(), Flaw> {
        if action == Action::DECLINE || !next.meets(ByteSet::ALL) {
            return Ok(());
        }
        let Scan::Running { state, .. } = scan else { return self.gives(scan, None, action) };
        if self.onward(state)?.meets(next) {
            return Err(Flaw::Wrong(action));
        }
        let has_condition = self.verdict(state).iter().any(|choice| choice.condition.is_some());
        let symbols = if has_condition { &self.symbols } else { &self.kinds };
        for symbol in symbols {
            if symbol.firsts.meets(next) {
                self.gives(scan, Some(symbol.class), action)?;
            }
        }
        self.spend(symbols.len() * (1 + self.verdict(state).len()))
    }

    /// Requires that the token has `action` if the input ends here.
    pub(super) fn ends_last(&self, scan: Scan, action: Action) -> Result<(), Flaw> {
        if action == Action::DECLINE { Ok(()) } else { self.gives(scan, None, action) }
    }

    /// Requires that the token ends here with `action`, whatever follows or is yet to arrive.
    pub(super) fn ends_for_good(&mut self, scan: Scan, action: Action) -> Result<(), Flaw> {
        self.ends_before(scan, ByteSet::ALL, action)?;
        self.ends_last(scan, action)
    }

    /// Whether the run has no move on any symbol that begins with a byte of `next`.
    pub(super) fn stops_before(&mut self, scan: Scan, next: ByteSet) -> Result<bool, Flaw> {
        let Scan::Running { state, .. } = scan else { return Ok(false) };
        Ok(!self.onward(state)?.meets(next))
    }

    /// Whether the run goes on, and no match can end here.
    pub(super) fn runs_without_match(&self, scan: Scan) -> bool {
        matches!(scan, Scan::Running { state, .. } if self.verdict(state).is_empty())
    }

    /// The action of the match that ends here whatever follows, if one does.
    pub(super) fn plain_action(&self, scan: Scan) -> Option<Action> {
        let Scan::Running { state, .. } = scan else { return None };
        let [only] = self.verdict(state) else { return None };
        (only.next == Kinds::ALL && only.condition.is_none()).then(|| self.actions[only.rule.0])
    }

    /// Whether a match that ends in `state` is skipped, whatever follows.
    pub(super) fn skips(&self, state: StateId) -> bool {
        self.plain_action(Scan::Running { state, is_error: false }) == Some(Action::SKIP)
    }

    fn onward(&mut self, state: StateId) -> Result<ByteSet, Flaw> {
        if let Some(known) = self.onward[state.index()] {
            return Ok(known);
        }
        let mut bytes = ByteSet::NONE;
        for step in self.dfa.moves(state) {
            for &firsts in &self.firsts[step.classes()] {
                bytes = bytes.union(firsts);
            }
            self.steps += 1 + (step.last - step.first) as usize;
        }
        self.onward[state.index()] = Some(bytes);
        self.spend(1)?;
        Ok(bytes)
    }

    /// Requires `action` of a scan that has no move on the next class, or with `None` is at the input's end.
    fn gives(&self, scan: Scan, next: Option<usize>, action: Action) -> Result<(), Flaw> {
        let is_right = match scan {
            Scan::Begun(_) | Scan::Lost => false,
            Scan::Unexpected | Scan::Running { is_error: true, .. } => action == Action::ERROR,
            Scan::Running { state, .. } => match action.choices() {
                // The engine makes the choice, and asks the tables if none applies.
                Some(list) => list != 0 && list == self.lists[self.dfa.output(state) as usize],
                None => self.is_sure_to_win(state, next, action),
            },
        };
        if is_right { Ok(()) } else { Err(Flaw::Wrong(action)) }
    }

    /// Whether some choice of `state` is sure to apply, and all that may win have `action`.
    fn is_sure_to_win(&self, state: StateId, next: Option<usize>, action: Action) -> bool {
        let kind = next.map_or(Kind::Edge, |class| self.dfa.alphabet.kinds[class]);
        for choice in self.verdict(state) {
            let applies = match (choice.condition, next) {
                _ if !choice.next.has(kind) => Applies::Never,
                (None, _) => Applies::Always,
                (Some(id), Some(class)) => holds_before(self.automaton.condition(id), class),
                (Some(_), None) => Applies::Sometimes,
            };
            if applies != Applies::Never && self.actions[choice.rule.0] != action {
                return false;
            }
            if applies == Applies::Always {
                return true;
            }
        }
        false
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Applies {
    Never,
    Sometimes,
    Always,
}

/// How a condition fares on the texts that begin with a symbol of `class`.
fn holds_before(condition: &Dfa, class: usize) -> Applies {
    let mut may_hold = false;
    let mut may_fail = false;
    for start in &condition.starts {
        let next = start.and_then(|start| condition.step(start, class));
        may_hold |= next.is_some();
        may_fail |= !next.is_some_and(|state| is_settled(condition, state));
    }
    match (may_hold, may_fail) {
        (false, _) => Applies::Never,
        (true, true) => Applies::Sometimes,
        (true, false) => Applies::Always,
    }
}

pub(super) fn distinct<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.dedup();
    items.sort_unstable();
    items.dedup();
    items
}
