//! What a rule does to its match, in the engine's stored form. A derived lexer and a machine both run that.

use lexgen_engine::{
    Mode,
    effect::{self, Effect, Extension},
    extend::Closer,
    packed::write_section,
};

use super::{
    automaton::Automaton,
    rules::{Matcher, Rule, RuleId, Shift},
};

impl Shift {
    fn stored(self) -> effect::Shift {
        match self {
            Self::Push(mode) => effect::Shift::Push(Mode(mode as u8)),
            Self::Pop => effect::Shift::Pop,
            Self::Switch(mode) => effect::Shift::Switch(Mode(mode as u8)),
            Self::SwitchAndPush(below, mode) => {
                effect::Shift::SwitchAndPush(Mode(below as u8), Mode(mode as u8))
            }
        }
    }
}

/// An effect, as a byte string.
#[derive(Clone, Debug)]
pub struct StoredEffect {
    /// What the engine opens.
    pub bytes: Vec<u8>,
    /// How many registers it needs.
    pub registers: usize,
}

impl StoredEffect {
    /// The effect of the rule with this index, if there is such a rule and it has one.
    pub fn of_rule(automaton: &Automaton, index: usize) -> Option<Self> {
        let set = &automaton.set;
        let rule = set.rules.get(index)?;
        let closer = automaton.closer(RuleId(index)).map(|closer| closer.stored());
        let mut delimiters = Vec::new();
        let extension = if let Matcher::Nested(_, close) = &rule.matcher {
            write_section(&mut delimiters, close.as_bytes());
            for opener in set.openers(close) {
                write_section(&mut delimiters, opener);
            }
            Some(Extension::Nest(&delimiters))
        } else {
            closer.as_deref().map(|stored| Extension::Until(Closer::read(stored)))
        };
        let effect = Effect { extension, shift: rule.shift.map(Shift::stored), modes: set.mode_count() };
        has_effect(rule).then(|| Self::new(effect))
    }

    /// The effect of unmatched input, where a token takes it.
    pub fn of_unknown() -> Self {
        Self::new(Effect { extension: Some(Extension::Unknown), shift: None, modes: 0 })
    }

    fn new(effect: Effect<'_>) -> Self {
        let mut bytes = Vec::new();
        effect.write(&mut bytes);
        Self { bytes, registers: effect.registers() }
    }
}

/// Whether there is more to a rule's match than the automaton finds.
pub fn has_effect(rule: &Rule) -> bool {
    rule.shift.is_some() || rule.is_opener()
}
