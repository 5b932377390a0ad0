//! Two ways to lex with an automaton made at run time: by the runtime's walker, and by the core's
//! interpreter.

use lexgen::__v1 as runtime;
use lexgen_core::{
    lexer::{Automaton, Outcome},
    tables::Tables,
};

/// A token's name, or `!error`, and its span.
pub(crate) type Lexeme = (String, lexgen::Span);

pub(crate) fn walk(automaton: &Automaton, tables: &Tables, text: &[u8]) -> Vec<Lexeme> {
    let [states, conditions_end, tracked_end, accepting] = tables.numbers.map(|field| field.1);
    let [skips_bom, looks_behind, looks_ahead] = tables.flags.map(|field| field.1);
    let bounds = &tables.bounds;
    let [cells, columns, trie, kinds, leads, starts, outputs, choices] =
        tables.arrays.each_ref().map(|field| &field.1[..]);
    #[rustfmt::skip]
    let tables = runtime::Tables {
        states, conditions_end, tracked_end, accepting, skips_bom, looks_behind, looks_ahead,
        cells, bounds, columns, trie, kinds, leads, starts, outputs, choices,
    };
    let (mut cursor, mut lexemes) = (runtime::Cursor::new(false), Vec::new());
    loop {
        match runtime::walk(&mut cursor, text, &tables) {
            runtime::END => return lexemes,
            runtime::SKIP => {}
            runtime::ERROR => lexemes.push(("!error".to_owned(), cursor.span())),
            action => {
                let rule = &automaton.rules().rules[action as usize];
                lexemes.extend((!rule.skip).then(|| (rule.name.clone(), cursor.span())));
            }
        }
    }
}

/// The tokens by the core's plain interpreter.
pub(crate) fn interpret(automaton: &Automaton, text: &str) -> Vec<Lexeme> {
    let name = |token: &lexgen_core::lexer::Token| {
        assert_eq!(automaton.name_of(token).is_none(), token.outcome == Outcome::Error);
        automaton.name_of(token).unwrap_or("!error").to_owned()
    };
    automaton.tokens(text.as_bytes()).map(|token| (name(&token), token.span)).collect()
}
