//! One mode of an automaton as the shortcuts see it: a byte at a time, with "unknown" wherever the
//! answer needs more than the byte.

use lexgen_engine::{Action, BOM};

use super::byte_set::ByteSet;
use crate::{
    dfa::{Dfa, StateId},
    lexer::{
        Automaton, Bom,
        condition::is_settled,
        tables::outputs::first_choices,
        verdict::{Choice, plain},
    },
    pattern::Kind,
};

/// The first byte of a byte-order mark.
pub(super) const BOM_LEAD: u8 = BOM[0];

/// Where a byte leads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    Dead,
    State(StateId),
    /// It depends on the rest of a character, or on what came before the token.
    Unknown,
}

impl Target {
    pub(super) fn state(self) -> Option<StateId> {
        match self {
            Self::State(state) => Some(state),
            Self::Dead | Self::Unknown => None,
        }
    }
}

pub(crate) struct View<'a> {
    automaton: &'a Automaton,
    pub(crate) dfa: &'a Dfa,
    actions: &'a [Action],
    /// What [`action`](Self::action) gives for each verdict.
    of_verdicts: Vec<Action>,
    pub(crate) starts: &'a [Option<StateId>],
    /// Whether the mode may be left where no rule matches, so that only the tables can tell an error.
    pub(super) may_fall_back: bool,
    always_skips_bom: bool,
    /// The class of each byte that is a whole symbol.
    narrow: Vec<usize>,
    /// The classes of the characters of several bytes, which are all treated as one.
    wide: Vec<usize>,
    /// The move on each byte that begins a token.
    firsts: Vec<Target>,
}

impl<'a> View<'a> {
    pub(crate) fn new(automaton: &'a Automaton, actions: &'a [Action], mode: usize) -> Self {
        let alphabet = &automaton.dfa.alphabet;
        let narrow_end = if automaton.set.bytes { 0x100 } else { 0x80 };
        let mut of_verdicts = Vec::new();
        for (verdict, first) in automaton.verdicts.iter().zip(first_choices(automaton)) {
            of_verdicts.push(match plain(verdict) {
                Some(rule) => actions[rule.0],
                None if verdict.is_empty() => Action::DECLINE,
                None => Action::choosing(first),
            });
        }
        let mut view = Self {
            automaton,
            dfa: &automaton.dfa,
            actions,
            of_verdicts,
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

    /// Whether `byte` belongs to a symbol of several bytes.
    pub(crate) fn is_wide(&self, byte: u8) -> bool {
        byte as usize >= self.narrow.len()
    }

    /// Bytes that between them begin every symbol outside ASCII.
    pub(super) fn others(&self) -> std::ops::RangeInclusive<u8> {
        if self.is_wide(u8::MAX) { u8::MAX..=u8::MAX } else { 0x80..=u8::MAX }
    }

    /// Where a token begins after this ASCII byte.
    pub(super) fn start_after(&self, byte: u8) -> Option<StateId> {
        self.starts[self.dfa.alphabet.kinds[self.narrow[usize::from(byte)]] as usize]
    }

    /// The states that any number of symbols of these classes lead to. The classes are in order.
    pub(super) fn reached_by(&self, from: &[StateId], classes: &[usize]) -> Vec<StateId> {
        let mut seen = vec![false; self.dfa.state_count()];
        for state in from {
            seen[state.index()] = true;
        }
        let mut reached = from.to_vec();
        let mut done = 0;
        while let Some(&state) = reached.get(done) {
            for step in self.dfa.moves(state) {
                if !seen[step.to.index()] && !step.among(classes).is_empty() {
                    seen[step.to.index()] = true;
                    reached.push(step.to);
                }
            }
            done += 1;
        }
        reached
    }

    /// The classes of the symbols that `byte` can begin.
    pub(super) fn classes(&self, byte: u8) -> &[usize] {
        if self.is_wide(byte) { &self.wide } else { std::slice::from_ref(&self.narrow[byte as usize]) }
    }

    /// The classes of the symbols that any of `bytes` can begin, in order.
    pub(super) fn classes_of(&self, bytes: ByteSet) -> Vec<usize> {
        let mut classes: Vec<usize> = bytes.bytes().flat_map(|byte| self.classes(byte)).copied().collect();
        classes.sort_unstable();
        classes.dedup();
        classes
    }

    pub(crate) fn step(&self, state: StateId, byte: u8) -> Target {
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
    pub(crate) fn first(&self, byte: u8) -> Target {
        self.firsts[byte as usize]
    }

    /// The bytes that pass a test of the automaton, which is made once for all the wide ones.
    pub(super) fn bytes_where(&self, test: impl Fn(u8) -> bool) -> ByteSet {
        let wide = test(u8::MAX);
        ByteSet::of(|byte| if self.is_wide(byte) { wide } else { test(byte) })
    }

    /// The action of a run that has no move left in `state`. It may leave a choice to the engine.
    pub(crate) fn action(&self, state: StateId) -> Action {
        self.of_verdicts[self.dfa.output(state) as usize]
    }

    /// The action of a match that ends in `state` whatever follows, if there is one.
    pub(super) fn plain_action(&self, state: StateId) -> Option<Action> {
        plain(self.automaton.verdict(state)).map(|rule| self.actions[rule.0])
    }

    /// The choices that `action` leaves to the engine, if it leaves any.
    pub(super) fn choices(&self, action: Action) -> Option<&[Choice]> {
        action.choices()?;
        let verdict = self.of_verdicts.iter().position(|&known| known == action)?;
        Some(&self.automaton.verdicts[verdict])
    }

    /// The action that `choices` give before `byte`, if nothing else has a say.
    pub(super) fn chosen_before(&self, choices: &[Choice], byte: u8) -> Option<Action> {
        let before = |class: usize| {
            for choice in choices.iter().filter(|choice| choice.next.has(self.dfa.alphabet.kinds[class])) {
                if choice
                    .condition
                    .map_or(Some(true), |id| holds_before(self.automaton.condition(id), class))?
                {
                    return Some(self.actions[choice.rule.0]);
                }
            }
            None
        };
        agreed(self.classes(byte).iter().map(|&class| before(class)))?
    }

    /// Whether `byte` is a match, or begins one, that may have to give way to a byte-order mark.
    pub(crate) fn may_be_mark(&self, byte: u8) -> bool {
        let is_sure = |state: StateId| self.plain_action(state).is_some();
        byte == BOM_LEAD && (self.always_skips_bom || !self.first(byte).state().is_some_and(is_sure))
    }

    /// The action of a token that ends in `state` before `next`, or before the end of the input.
    pub(super) fn stop(&self, state: StateId, next: Option<u8>) -> Action {
        let before =
            |kind: Kind| match self.automaton.verdict(state).iter().find(|choice| choice.next.has(kind)) {
                Some(choice) if choice.condition.is_none() => self.actions[choice.rule.0],
                Some(_) => self.action(state),
                None => Action::DECLINE,
            };
        let Some(byte) = next else { return before(Kind::Edge) };
        let actions = self.classes(byte).iter().map(|&class| before(self.dfa.alphabet.kinds[class]));
        agreed(actions).unwrap_or(self.action(state))
    }
}

/// Whether a condition holds, if a first symbol of this class tells.
fn holds_before(condition: &Dfa, class: usize) -> Option<bool> {
    let after = |start: &Option<StateId>| match start.and_then(|start| condition.step(start, class)) {
        Some(state) => is_settled(condition, state).then_some(true),
        None => Some(false),
    };
    agreed(condition.starts.iter().map(after))?
}

/// The distinct states, if every target is one.
pub(super) fn states(targets: impl Iterator<Item = Target>) -> Option<Vec<StateId>> {
    let mut states = Vec::new();
    for target in targets {
        states.push(target.state()?);
    }
    states.sort_unstable();
    states.dedup();
    Some(states)
}

/// The value, if there is one and all are the same.
pub(super) fn agreed<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    let first = values.next()?;
    values.all(|value| value == first).then_some(first)
}
