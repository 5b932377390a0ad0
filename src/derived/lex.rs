//! A derived lexer as a source and a sink for the engine's driver, and the calls that its parts make.

use lexgen_engine::{
    Action, Batch, Cursor, Lexing, Queued, apart, drive,
    effect::{Applied, Effect},
    groups::Registers,
    shortcuts::Shortcuts,
    tables::Tables,
};

use crate::lexer::{Lexer, Lexgen, Span};

/// The parts of a derived lexer, which [`lex`] and streams put together.
pub trait Derived<'s>: Lexgen<'s> {
    /// Moves the cursor onto the next match, and gives its action.
    fn scan(cursor: &mut Cursor, text: &[u8]) -> u32;

    /// The token of an action that only names a variant.
    fn unit(action: u32) -> Option<Self>;

    /// Deals with a match whose action is `ERROR`, or that of any other rule.
    fn other(lexer: &mut Lexer<'s, Self>, action: u32) -> Next<Self, Self::Error>;

    /// The tables, if a rule takes the end of the input or a mode has a fallback.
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
pub type Next<L, E> = lexgen_engine::Next<Result<L, E>>;

/// How a lexer's matches are taken. The default is one scan for each, until there is an item.
pub(crate) trait Way<'s, L: Derived<'s, Source: AsRef<[u8]>>> {
    /// Whether an item may come straight from the queue, with no call of [`scan`](Self::scan).
    const MAY_SKIP_SCAN: bool = true;

    /// As [`Lexing::scan`].
    #[inline(always)]
    fn scan(&mut self, lexer: &mut Lexer<'s, L>) -> Action {
        Action(L::scan(&mut lexer.cursor, lexer.source.as_ref()))
    }

    /// As [`Lexing::goes_on`].
    #[inline(always)]
    fn goes_on(&mut self, _lexer: &Lexer<'s, L>, _start: usize) -> bool {
        true
    }
}

/// The way of the iterator.
struct OneByOne;

impl<'s, L: Derived<'s, Source: AsRef<[u8]>>> Way<'s, L> for OneByOne {}

/// One call for an item.
struct Pull<'l, 's, L: Lexgen<'s>, W> {
    lexer: &'l mut Lexer<'s, L>,
    way: &'l mut W,
}

impl<'s, L: Derived<'s, Source: AsRef<[u8]>>, W: Way<'s, L>> Lexing for Pull<'_, 's, L, W> {
    type Item = Result<L, L::Error>;

    const HAS_ENDS: bool = L::AT_END.is_some();

    // A larger item is written to memory in parts. With a second source it would then be copied, which stalls.
    const QUEUED: Queued = if W::MAY_SKIP_SCAN && size_of::<Self::Item>() <= size_of::<usize>() {
        queued::<L>()
    } else {
        Queued::NONE
    };

    #[inline(always)]
    fn cursor(&mut self) -> &mut Cursor {
        &mut self.lexer.cursor
    }

    #[inline(always)]
    fn scan(&mut self) -> Action {
        self.way.scan(self.lexer)
    }

    #[inline(always)]
    #[expect(clippy::question_mark, reason = "without optimisation, `?` is a call for each token")]
    fn unit(&mut self, action: Action) -> Option<Self::Item> {
        let Some(token) = L::unit(action.0) else { return None };
        Some(Ok(token))
    }

    #[inline(always)]
    fn complete(&mut self, action: Action) -> Next<L, L::Error> {
        L::other(self.lexer, action.0)
    }

    #[inline(always)]
    fn goes_on(&mut self, start: usize) -> bool {
        self.way.goes_on(self.lexer, start)
    }
}

/// The body of a derived `lex`.
#[inline(always)]
pub fn lex<'s, L: Derived<'s, Source: AsRef<[u8]>>>(lexer: &mut Lexer<'s, L>) -> Option<Result<L, L::Error>> {
    apart(pull as fn(_, _) -> _)(lexer, &mut OneByOne)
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

/// The next item, taken in this way.
#[inline(always)]
pub(crate) fn pull<'s, L: Derived<'s, Source: AsRef<[u8]>>, W: Way<'s, L>>(
    lexer: &mut Lexer<'s, L>,
    way: &mut W,
) -> Option<Result<L, L::Error>> {
    if const { L::HAS_GROUPS } {
        lexer.cursor.leave_groups();
    }
    drive(&mut Pull { lexer, way }, L::AT_END)
}

/// The tokens of `L` that are worth a way round the scan.
pub(crate) const fn queued<'s, L: Derived<'s>>() -> Queued {
    Queued { units: L::QUEUED_UNITS, values: L::VALUES }
}

/// The engine's `scan_many` for the cursor's mode, which is given the cursor, the text, the batch and the goal.
pub trait ScanMany: Fn(&mut Cursor, &[u8], &mut Batch, usize) -> Action {}

impl<F: Fn(&mut Cursor, &[u8], &mut Batch, usize) -> Action> ScanMany for F {}

/// What takes the tokens of any lexer, and can do better with the parts of a derived one.
pub trait Sink<Token, Error> {
    /// Takes one token or error.
    fn push(&mut self, item: Result<Token, Error>, span: Span);

    /// Takes the next tokens, and tells whether the input may have more.
    fn drive<'s>(&mut self, lexer: &mut Lexer<'s, Token>, scan_many: impl ScanMany) -> bool
    where
        Token: Derived<'s, Source: AsRef<[u8]>, Error = Error>;
}

/// The body of a derived `__lex_some`.
#[inline(always)]
pub fn lex_some<'s, L: Derived<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    sink: &mut impl Sink<L, L::Error>,
    scan_many: impl ScanMany,
) -> bool {
    sink.drive(lexer, scan_many)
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

/// Applies an effect that needs `REGISTERS` to the current match.
#[inline(always)]
pub fn apply<'s, const REGISTERS: usize, L: Lexgen<'s, Source: AsRef<[u8]>>>(
    lexer: &mut Lexer<'s, L>,
    tables: &Tables<'_>,
    effect: &Effect<'_>,
) -> Applied {
    let scratch: &mut [Registers] = &mut [Registers::UNSET; REGISTERS];
    apart(Effect::apply as fn(_, _, _, _, _) -> _)(
        effect,
        &mut lexer.cursor,
        lexer.source.as_ref(),
        tables,
        scratch,
    )
}
