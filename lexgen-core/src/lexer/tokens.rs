//! Lexing with rules that were compiled at run time.

use std::ops::Range;

use lexgen_engine::{Cursor, tables::has_guard_room};

use super::{
    automaton::{Automaton, groups_of},
    effect::StoredEffect,
    interpret::interpret,
    rules::Rule,
    tables::StoredTables,
};
use crate::machine::{Ending, Machine, Outcome, Token};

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
            fallback = Some(interpret(self, text));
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
        groups_of(self, rule)
            .iter()
            .find(|group| group.name == name)?
            .find(text, token.span.start..token.pattern_end)
    }

    pub(crate) fn machine(&self) -> &Machine {
        self.machine.get_or_init(|| {
            let StoredTables { numbers, bytes, .. } = StoredTables::of_rules(self);
            let ending = |(index, rule): (usize, &Rule)| Ending {
                skips: rule.skip,
                effect: StoredEffect::of_rule(self, index).map(|effect| effect.bytes),
            };
            Machine {
                numbers,
                bytes,
                endings: self.set.rules.iter().enumerate().map(ending).collect(),
                unknown: self.set.unknown.as_ref().map(|_| StoredEffect::of_unknown().bytes),
            }
        })
    }
}
