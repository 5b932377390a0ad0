//! The loop of a derived lexer, and the calls into the engine that its parts make.

use lexgen_engine::{Action, Cursor, extend, shortcuts::Shortcuts, tables::Tables};

use crate::lexer::{Lexer, Lexgen};

/// The parts of a derived lexer, which [`lex`] and streams put together.
pub trait Derived<'s>: Lexgen<'s> {
    /// Moves the cursor onto the next match, and gives its action.
    fn scan(cursor: &mut Cursor, text: &[u8]) -> u32;

    /// The token of an action that only names a variant.
    fn unit(action: u32) -> Option<Self>;

    /// Deals with a match whose action is none of those, nor `SKIP` or `END`.
    fn other(lexer: &mut Lexer<'s, Self>, action: u32) -> Next<Self, Self::Error>;
}

/// What comes of a match.
pub enum Next<L, E> {
    /// A token or an error.
    Item(Result<L, E>),
    /// Nothing: go on.
    Skip,
    /// The input is partial, and the match may go on.
    Wait,
}

/// The body of a derived `lex`.
#[inline(always)]
pub fn lex<'s, L: Derived<'s, Source: AsRef<[u8]>>>(lexer: &mut Lexer<'s, L>) -> Option<Result<L, L::Error>> {
    loop {
        let action = L::scan(&mut lexer.cursor, lexer.source.as_ref());
        if let Some(token) = L::unit(action) {
            return Some(Ok(token));
        }
        match Action(action) {
            Action::SKIP => {}
            Action::END => return None,
            _ => match L::other(lexer, action) {
                Next::Item(item) => return Some(item),
                Next::Skip => {}
                Next::Wait => return None,
            },
        }
    }
}

/// Moves the cursor onto the next match of the mode `S`, and gives its action.
#[inline(always)]
pub fn scan<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> u32 {
    lexgen_engine::scan::<S>(cursor, text).0
}

/// Extends an opener to its closer.
#[inline]
pub fn close_nest<'s, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    openers: &[&[u8]],
    closer: &[u8],
) -> extend::Closing {
    extend::close_nest(&mut lexer.cursor, lexer.source.as_ref(), openers, closer)
}

/// Extends an error over the errors that follow it. Gives `None` if more input is needed.
#[inline]
pub fn unknown_run<'s, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    tables: &Tables<'_>,
) -> Option<()> {
    extend::unknown_run(&mut lexer.cursor, lexer.source.as_ref(), tables)
}
