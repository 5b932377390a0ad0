//! The loop of a derived lexer, and the calls into the engine that its parts make.

use lexgen_engine::{
    Action, Batch, Cursor, HAS_QUEUES, Mode, apart, extend, groups::Registers, shortcuts::Shortcuts,
    tables::Tables,
};

use crate::{
    lexer::{Lexer, Lexgen, Span},
    modes::{Modal, ModeError},
};

/// The parts of a derived lexer, which [`lex`] and streams put together.
pub trait Derived<'s>: Lexgen<'s> {
    /// Moves the cursor onto the next match, and gives its action.
    fn scan(cursor: &mut Cursor, text: &[u8]) -> u32;

    /// The token of an action that only names a variant.
    fn unit(action: u32) -> Option<Self>;

    /// Deals with a match whose action is none of those, nor `SKIP` or `END`.
    fn other(lexer: &mut Lexer<'s, Self>, action: u32) -> Next<Self, Self::Error>;

    /// The tables, if something happens at the end of the input.
    const AT_END: Option<&'static Tables<'static>> = None;

    /// If nearly every token of a long input is a unit variant from the queue, the number of actions that have a
    /// [`unit`](Self::unit). Those are then worth a way round the scan.
    const QUEUED_UNITS: u32 = 0;

    /// In a format for data, where values and signs take turns: a bit for each of those actions that is a value.
    const VALUES: u64 = 0;

    /// Whether a callback may ask for groups.
    const HAS_GROUPS: bool = true;

    /// Where the group of this name is, in a match of the rule with this index.
    #[inline]
    fn group_at(_cursor: &Cursor, rule: u16, name: &str, text: &[u8], span: Span) -> Option<Span> {
        Self::group(rule, name, text, span)
    }

    /// What some stored lexers have in place of [`group_at`](Self::group_at).
    fn group(_rule: u16, _name: &str, _text: &[u8], _span: Span) -> Option<Span> {
        None
    }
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
    apart(lex_past_skips as fn(_, _) -> _)(
        lexer,
        #[inline(always)]
        |_: &Lexer<'s, L>, _: usize| {},
    )
}

/// The body of a derived `__lex_spanned`.
#[inline(always)]
#[expect(clippy::question_mark, reason = "without optimisation, `?` is a call for each token")]
pub fn lex_spanned<'s, L: Derived<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
) -> Option<(Result<L, L::Error>, Span)> {
    let Some(item) = lex(lexer) else { return None };
    Some((item, lexer.span()))
}

/// As [`lex`]. After each match that is skipped, `skipped` is given the lexer and the place where that began.
#[inline(always)]
pub(crate) fn lex_past_skips<'s, L: Derived<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    mut skipped: impl FnMut(&Lexer<'s, L>, usize),
) -> Option<Result<L, L::Error>> {
    if const { L::HAS_GROUPS } {
        lexer.cursor.leave_groups();
    }
    // A larger item is written to memory in parts. With a second source it would then be copied, which stalls.
    if const { size_of::<Result<L, L::Error>>() <= size_of::<usize>() }
        && let Some(Action(action)) = queued_unit::<L>(&mut lexer.cursor)
    {
        return L::unit(action).map(Ok);
    }
    loop {
        let action = L::scan(&mut lexer.cursor, lexer.source.as_ref());
        if let Some(token) = L::unit(action) {
            return Some(Ok(token));
        }
        let start = lexer.cursor.start;
        match Action(action) {
            Action::SKIP => {}
            Action::END => return if const { L::AT_END.is_some() } { end(lexer, L::AT_END?) } else { None },
            _ => match L::other(lexer, action) {
                Next::Item(item) => return Some(item),
                Next::Skip => {}
                Next::Wait => return None,
            },
        }
        skipped(lexer, start);
    }
}

/// Moves onto the queue's next token, if that is one of the [`QUEUED_UNITS`](Derived::QUEUED_UNITS).
#[inline(always)]
pub(crate) fn queued_unit<'s, L: Derived<'s>>(cursor: &mut Cursor) -> Option<Action> {
    if const { !HAS_QUEUES || L::QUEUED_UNITS == 0 } {
        return None;
    }
    let action = cursor.take_queued(L::QUEUED_UNITS)?;
    // A processor predicts a parser's jump on the token from the branches before it. With none that tells the tokens
    // apart, it can miss on every one of `1, 2, 3`. In data this branch is easy to predict; in source code it is not.
    if const { L::VALUES != 0 } && L::VALUES.wrapping_shr(action.0) & 1 == 1 {
        core::hint::black_box(());
    }
    Some(action)
}

/// What takes the tokens of any lexer, and can do better with the parts of a derived one.
pub trait Sink<Token, Error> {
    /// Takes one token or error.
    fn push(&mut self, item: Result<Token, Error>, span: Span);

    /// Takes the next tokens, and tells whether the input may have more. `scan_many` is the engine's, for the
    /// cursor's mode.
    fn drive<'s>(
        &mut self,
        lexer: &mut Lexer<'s, Token>,
        scan_many: impl FnOnce(&mut Cursor, &[u8], &mut Batch, usize) -> Action,
    ) -> bool
    where
        Token: Derived<'s, Source: AsRef<[u8]>, Error = Error>;
}

/// The body of a derived `__lex_some`.
#[inline(always)]
pub fn lex_some<'s, L: Derived<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    sink: &mut impl Sink<L, L::Error>,
    scan_many: impl FnOnce(&mut Cursor, &[u8], &mut Batch, usize) -> Action,
) -> bool {
    sink.drive(lexer, scan_many)
}

/// The token of the end of the input, if it has one that has not been given.
#[cold]
pub(crate) fn end<'s, L: Derived<'s>>(
    lexer: &mut Lexer<'s, L>,
    tables: &Tables<'_>,
) -> Option<Result<L, L::Error>> {
    let action = lexer.cursor.end_of_input(tables);
    if action == Action::END {
        return None;
    }
    if let Some(token) = L::unit(action.0) {
        return Some(Ok(token));
    }
    match L::other(lexer, action.0) {
        Next::Item(item) => Some(item),
        Next::Skip | Next::Wait => None,
    }
}

/// Moves the cursor onto the next match of the mode `S`, and gives its action.
#[inline(always)]
pub fn scan<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> u32 {
    // One copy is small, and without optimisation a call would show in the time of each token.
    if const { S::TABLES.has_one_automaton() } {
        return lexgen_engine::scan::<S>(cursor, text).0;
    }
    apart(lexgen_engine::scan::<S> as fn(_, _) -> Action)(cursor, text).0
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

/// Extends an opener through its closer, whose groups need `REGISTERS`.
#[inline]
pub fn close_until<'s, const REGISTERS: usize, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    tables: &Tables<'_>,
    closer: &extend::Closer<'_>,
) -> extend::Closing {
    extend::close_until(
        &mut lexer.cursor,
        lexer.source.as_ref(),
        tables,
        closer,
        &mut [Registers::UNSET; REGISTERS],
    )
}

/// Leaves a mode in which no rule matches.
#[inline]
pub fn fall_back<'s, L: Lexgen<'s>>(lexer: &mut Lexer<'s, L>, tables: &Tables<'_>) {
    lexer.cursor.fall_back(tables);
}

/// Replaces the current mode with the one numbered `below`, and enters the one numbered `mode`.
#[inline]
pub fn switch_and_push<'s, L: Lexgen<'s> + Modal>(
    lexer: &mut Lexer<'s, L>,
    below: u8,
    mode: u8,
) -> Result<(), ModeError> {
    if lexer.cursor.switch_and_push_mode(Mode(below), Mode(mode), L::MODES.len()) {
        Ok(())
    } else {
        Err(ModeError::TooDeep)
    }
}
