//! One mode of an automaton as the shortcuts see it: a byte at a time, with "unknown" wherever the
//! answer needs more than the byte.

use lexgen_engine::{Action, BOM};

use super::byte_set::ByteSet;
use crate::{
    dfa::{Dfa, StateId},
    lexer::{Automaton, Bom, verdict::plain},
    pattern::context::Kind,
};

/// The first byte of a byte-order mark.
pub(super) const BOM_LEAD: u8 = BOM[0];

/// Where a byte leads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Target {
    Dead,
    State(StateId),
    /// It depends on the rest of a character, or on what came before the token.
    Unknown,
}

pub(super) struct View<'a> {
    automaton: &'a Automaton,
    pub(super) dfa: &'a Dfa,
    actions: &'a [Action],
    pub(super) starts: &'a [Option<StateId>],
    /// Whether the mode may be left where no rule matches, so that only the tables can tell an error.
    pub(super) may_fall_back: bool,
    pub(super) always_skips_bom: bool,
    /// The class of each byte that is a whole symbol.
    narrow: Vec<usize>,
    /// The classes of the characters of several bytes, which are all treated as one.
    wide: Vec<usize>,
    /// The move on each byte that begins a token.
    firsts: Vec<Target>,
}

impl<'a> View<'a> {
    pub(super) fn new(automaton: &'a Automaton, actions: &'a [Action], mode: usize) -> Self {
        let alphabet = &automaton.dfa.alphabet;
        let narrow_end = if automaton.set.bytes { 0x100 } else { 0x80 };
        let mut view = Self {
            automaton,
            dfa: &automaton.dfa,
            actions,
            starts: automaton.starts(mode),
            may_fall_back: automaton.set.otherwise_in(mode).is_some(),
            always_skips_bom: automaton.set.bom == Some(Bom::Skip),
            narrow: (0..narrow_end).map(|byte| alphabet.class_of(byte)).collect(),
            wide: (0..alphabet.len()).filter(|&class| alphabet.classes[class].lead_bytes() != 0).collect(),
            firsts: Vec::new(),
        };
        let first = |byte: u8| {
            let targets =
                view.starts.iter().map(|start| start.map_or(Target::Dead, |start| view.step(start, byte)));
            agreed(targets).unwrap_or(Target::Unknown)
        };
        let of_wide = first(u8::MAX);
        view.firsts = (0..=255).map(|byte| if view.is_wide(byte) { of_wide } else { first(byte) }).collect();
        view
    }

    /// Whether `byte` begins a symbol of several bytes.
    pub(super) fn is_wide(&self, byte: u8) -> bool {
        byte as usize >= self.narrow.len()
    }

    /// The classes of the symbols that `byte` can begin.
    pub(super) fn classes(&self, byte: u8) -> &[usize] {
        if self.is_wide(byte) { &self.wide } else { std::slice::from_ref(&self.narrow[byte as usize]) }
    }

    pub(super) fn step(&self, state: StateId, byte: u8) -> Target {
        let target = if self.is_wide(byte) {
            agreed(self.wide.iter().map(|&class| self.dfa.step(state, class)))
        } else {
            Some(self.dfa.step(state, self.narrow[byte as usize]))
        };
        match target {
            Some(Some(state)) => Target::State(state),
            Some(None) => Target::Dead,
            None => Target::Unknown,
        }
    }

    /// The move on a token's first byte.
    pub(super) fn first(&self, byte: u8) -> Target {
        self.firsts[byte as usize]
    }

    /// The bytes that pass a test of the automaton, which is made once for all the wide ones.
    pub(super) fn bytes_where(&self, test: impl Fn(u8) -> bool) -> ByteSet {
        let wide = test(u8::MAX);
        ByteSet::of(|byte| if self.is_wide(byte) { wide } else { test(byte) })
    }

    /// The action of a state that accepts whatever follows, or `DECLINE`.
    pub(super) fn plain(&self, state: StateId) -> Action {
        plain(self.automaton.verdict(state)).map_or(Action::DECLINE, |rule| self.actions[rule.0])
    }

    /// The action of a token that is only `byte`, whatever follows, or `DECLINE`.
    pub(super) fn plain_first(&self, byte: u8) -> Action {
        match self.first(byte) {
            Target::State(state) => self.plain(state),
            Target::Dead | Target::Unknown => Action::DECLINE,
        }
    }

    /// The action of a token that ends in `state` before `next`, or before the end of the input.
    pub(super) fn stop(&self, state: StateId, next: Option<u8>) -> Action {
        let before =
            |kind: Kind| match self.automaton.verdict(state).iter().find(|choice| choice.next.has(kind)) {
                Some(choice) if choice.condition.is_none() => self.actions[choice.rule.0],
                _ => Action::DECLINE,
            };
        let Some(byte) = next else { return before(Kind::Edge) };
        let actions = self.classes(byte).iter().map(|&class| before(self.dfa.alphabet.kinds[class]));
        agreed(actions).unwrap_or(Action::DECLINE)
    }
}

/// The value, if there is one and all are the same.
pub(super) fn agreed<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    let first = values.next()?;
    values.all(|value| value == first).then_some(first)
}
