//! Lexing with rules that were compiled at run time.

use lexgen_engine::{Cursor, tables::has_guard_room};

use crate::{
    lexer::{Automaton, Matcher, Rule, RuleSet},
    machine::{Effect, Machine, Nest, Token},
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

    pub(crate) fn machine(&self) -> &Machine {
        self.machine.get_or_init(|| {
            let Tables { numbers, bytes, .. } = Tables::new(self);
            Machine {
                numbers,
                bytes,
                effects: self.set.rules.iter().map(|rule| effect(rule, &self.set)).collect(),
                modes: self.set.mode_count(),
                has_unknown: self.set.unknown.is_some(),
            }
        })
    }
}

fn effect(rule: &Rule, set: &RuleSet) -> Effect {
    let nest = match &rule.matcher {
        Matcher::Nested(_, close) => Some(Nest {
            openers: set.openers(close).into_iter().map(<[u8]>::to_vec).collect(),
            close: close.as_bytes().to_vec(),
        }),
        _ => None,
    };
    Effect { skip: rule.skip, nest, shift: rule.shift }
}
