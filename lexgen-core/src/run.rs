//! Lexing with rules that were compiled at run time.

use std::ops::Range;

use lexgen_engine::{Cursor, tables::has_guard_room};

use crate::{
    lexer::{Automaton, Matcher, rules::RuleId},
    machine::{Effect, Machine, Nest, Outcome, Token},
    tables::Tables,
};

impl Automaton {
    /// The tokens of `text`, without the skipped ones. For a lexer of text, each stray byte in
    /// `text` reads as U+FFFD.
    ///
    /// It walks the same tables as a derived lexer, which the first call lays out.
    pub fn tokens<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Token> + 'a {
        let machine = self.machine();
        let tables = machine.tables();
        // The engine takes text to be UTF-8, and without its `alloc` feature has a guard of fixed size.
        let is_readable = self.set.bytes || std::str::from_utf8(text).is_ok();
        let mut fallback = None;
        if !is_readable || !has_guard_room(tables.guard_bits()) {
            fallback = Some(self.interpret(text));
        }
        let mut cursor = Cursor::new(false);
        std::iter::from_fn(move || match &mut fallback {
            Some(interpreter) => interpreter.next(),
            None => machine.next(&tables, &mut cursor, text),
        })
    }

    /// Where the group of this name is in `token`, which must be one of `text`. Gives `None` if it takes
    /// no part in the match, if the rule has no such group, or if the rule is too ambiguous for the limits.
    pub fn group(&self, token: &Token, name: &str, text: &[u8]) -> Option<Range<usize>> {
        let Outcome::Rule(rule) = token.outcome else { return None };
        self.groups(rule)
            .iter()
            .find(|group| group.name == name)?
            .find(text, token.span.start..token.pattern_end)
    }

    pub(crate) fn machine(&self) -> &Machine {
        self.machine.get_or_init(|| {
            let Tables { numbers, bytes, .. } = Tables::new(self);
            Machine {
                numbers,
                bytes,
                effects: self.set.ids().map(|rule| self.effect(rule)).collect(),
                modes: self.set.mode_count(),
                has_unknown: self.set.unknown.is_some(),
            }
        })
    }

    fn effect(&self, id: RuleId) -> Effect {
        let rule = &self.set[id];
        let mut effect =
            Effect { skip: rule.skip, nest: None, closer: self.stored_closer(id.0), shift: rule.shift };
        if let Matcher::Nested(_, close) = &rule.matcher {
            let openers = self.set.openers(close).into_iter().map(<[u8]>::to_vec).collect();
            effect.nest = Some(Nest { openers, close: close.as_bytes().to_vec() });
        }
        effect
    }
}
