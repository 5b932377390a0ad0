//! One mode of an automaton as the shortcuts see it: a byte at a time, with "unknown" wherever the
//! answer needs more than the byte.

use super::{Action, DECLINE, layout::plain};
use crate::{
    dfa::{Dfa, NONE, State},
    lexer::Automaton,
    pattern::context::Kind,
};

/// A set of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[doc(hidden)]
pub struct ByteSet([u128; 2]);

impl ByteSet {
    pub(super) fn of(mut member: impl FnMut(u8) -> bool) -> Self {
        let mut set = Self::default();
        for byte in 0..256 {
            set.0[byte / 128] |= u128::from(member(byte as u8)) << (byte % 128);
        }
        set
    }

    pub(super) fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte / 128)] |= 1 << (byte % 128);
    }

    pub(super) fn has(self, byte: u8) -> bool {
        self.0[usize::from(byte / 128)] >> (byte % 128) & 1 == 1
    }

    pub(super) fn bytes(self) -> impl Iterator<Item = u8> {
        (0..=255).filter(move |&byte| self.has(byte))
    }

    pub fn count(self) -> u32 {
        self.0[0].count_ones() + self.0[1].count_ones()
    }

    #[must_use]
    pub fn complement(self) -> Self {
        Self(self.0.map(|half| !half))
    }

    /// Its members as inclusive ranges.
    pub fn ranges(self) -> Vec<(u8, u8)> {
        let mut ranges: Vec<(u8, u8)> = Vec::new();
        for byte in self.bytes() {
            match ranges.last_mut() {
                Some(last) if last.1 + 1 == byte => last.1 = byte,
                _ => ranges.push((byte, byte)),
            }
        }
        ranges
    }
}

/// A move that depends on the rest of a character, or on what came before the token.
pub(super) const UNKNOWN: State = NONE - 1;

/// The first byte of a byte-order mark.
pub(super) const BOM_LEAD: u8 = 0xEF;

pub(super) struct View<'a> {
    automaton: &'a Automaton,
    pub(super) dfa: &'a Dfa,
    actions: &'a [Action],
    pub(super) starts: &'a [State],
    /// For each byte, the classes of the symbols that it can begin. In text, all the bytes outside
    /// ASCII are treated as one.
    pub(super) classes: Vec<Vec<usize>>,
}

impl<'a> View<'a> {
    pub(super) fn new(automaton: &'a Automaton, actions: &'a [Action], mode: usize) -> Self {
        let (dfa, alphabet) = (&automaton.dfa, &automaton.dfa.alphabet);
        let wide: Vec<usize> =
            (0..alphabet.len()).filter(|&class| alphabet.classes[class].lead_bytes() != 0).collect();
        let of_byte = |byte: u32| {
            if byte < 0x80 || automaton.set.bytes { vec![alphabet.class_of(byte)] } else { wide.clone() }
        };
        let starts = &dfa.starts[mode * Kind::COUNT..][..Kind::COUNT];
        Self { automaton, dfa, actions, starts, classes: (0..256).map(of_byte).collect() }
    }

    /// Whether `byte` begins a symbol of several bytes.
    pub(super) fn is_wide(&self, byte: u8) -> bool {
        !byte.is_ascii() && !self.automaton.set.bytes
    }

    pub(super) fn step(&self, state: State, byte: u8) -> State {
        let targets = self.classes[usize::from(byte)].iter().map(|&class| self.dfa.step(state, class));
        agreed(targets).unwrap_or(UNKNOWN)
    }

    /// The move on a token's first byte.
    pub(super) fn first(&self, byte: u8) -> State {
        agreed(self.starts.iter().map(|&start| self.step(start, byte))).unwrap_or(UNKNOWN)
    }

    /// The bytes that pass a test of the automaton, which is made once for all the wide ones.
    pub(super) fn bytes_where(&self, test: impl Fn(u8) -> bool) -> ByteSet {
        let wide = test(u8::MAX);
        ByteSet::of(|byte| if self.is_wide(byte) { wide } else { test(byte) })
    }

    /// The action of a state that accepts whatever follows.
    pub(super) fn plain(&self, state: State) -> Action {
        if state >= UNKNOWN {
            return DECLINE;
        }
        plain(self.automaton.verdict(state)).map_or(DECLINE, |rule| self.actions[rule])
    }

    /// The action of a token that ends in `state` before `next`, or before the end of the input.
    pub(super) fn stop(&self, state: State, next: Option<u8>) -> Action {
        let before =
            |kind: Kind| match self.automaton.verdict(state).iter().find(|choice| choice.next.has(kind)) {
                Some(choice) if !choice.conditional => self.actions[choice.rule],
                _ => DECLINE,
            };
        let Some(byte) = next else { return before(Kind::Edge) };
        let classes = self.classes[usize::from(byte)].iter();
        agreed(classes.map(|&class| before(self.dfa.alphabet.kinds[class]))).unwrap_or(DECLINE)
    }
}

/// The value, if there is one and all are the same.
pub(super) fn agreed<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    let first = values.next()?;
    values.all(|value| value == first).then_some(first)
}
