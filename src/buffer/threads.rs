//! Fills a buffer on several threads.
//!
//! Each helper takes one stretch of the source, and guesses that a token starts there, in the initial
//! mode. It reports its place and its modes as it goes. The caller's thread lexes from the true start.
//! When it stands exactly where a helper stood, in the same modes, all that the helper has lexed since
//! is right, and the caller jumps to its end. If that never happens, the caller lexes the stretch itself.
//! It waits for a helper only briefly until the guess is confirmed, so a wrong one costs next to nothing.
//!
//! A helper sees no text past its stretch, and leaves the match that reaches its end to the caller. So
//! however many there are, and whatever they take for an opener, together they read the source once.

use core::{num::NonZero, ops::Range};
use std::{
    panic,
    sync::mpsc::{self, Receiver, Sender},
    thread::{self, Scope, ScopedJoinHandle},
    vec::Vec,
};

use lexgen_engine::{Bookmark, Cursor};

use super::{
    part::Part,
    tokens::{Tokens, TooLong},
};
use crate::{
    lexer::{Lexer, Lexgen},
    source::Source,
};

/// A shorter stretch is lexed in about the time that a thread takes to start.
const SHORTEST_STRETCH: usize = 512 << 10;

/// A helper reports so many times in the shortest stretch.
const REPORTS: usize = 32;

/// A guess has mostly mended by then, so it is worth waiting for so many from a helper that started late.
const AWAITED_REPORTS: usize = 4;

/// How far a helper looks for the start of a line, which is the likeliest place for a token to start.
const LONGEST_LINE: usize = 1024;

/// Where a helper stood after so many tokens.
struct Report {
    bookmark: Bookmark,
    tokens: usize,
}

struct Lexed<T, E> {
    part: Part<T, E>,
    end: Bookmark,
}

struct Helper<'scope, T, E> {
    stretch: Range<usize>,
    /// Dropping this tells the helper to stop.
    reports: Receiver<Report>,
    thread: ScopedJoinHandle<'scope, Option<Lexed<T, E>>>,
}

impl<'source, Token> Tokens<'source, Token>
where
    Token: Lexgen<'source, Source: AsRef<[u8]> + Sync, Error: Send, Extras: Default> + Send,
{
    /// Whether the rules allow more than one thread. They do not if they run code of yours, since that must run
    /// once and in order. Such code is:
    ///
    /// - any callback but `lexgen::skip` or `|_| lexgen::Skip`, written with that path or with `logos::`;
    /// - the making of any field but a `String`, a `Vec<u8>`, a reference, `Box`, `Cow` or `Arc` of `str` or `[u8]`, or
    ///   an `Option` of one. The type decides, and not its name. A type parameter counts as yours.
    ///
    /// Only the conversion into your error type may run out of order, and for errors that are then thrown away.
    pub const fn can_use_threads() -> bool {
        Token::__ALLOWS_GUESSES
    }

    /// As [`try_new`](Self::try_new), on as many threads as the machine has cores.
    ///
    /// # Errors
    /// If the source is 4 GiB or longer.
    pub fn parallel(source: &'source Token::Source) -> Result<Self, TooLong> {
        if source.len() < 2 * SHORTEST_STRETCH {
            return Self::try_new(source);
        }
        Self::with_threads(source, thread::available_parallelism().map_or(1, NonZero::get))
    }

    /// As [`try_new`](Self::try_new), on up to `threads` threads, this one among them. Each gets at
    /// least 512 KiB. Some rules [allow](Self::can_use_threads) only this one.
    ///
    /// ```
    /// use lexgen::{Lexgen, buffer::Tokens};
    ///
    /// #[derive(Lexgen)]
    /// #[lexgen(skip " +")]
    /// enum Token<'s> {
    ///     #[regex("[a-z]+")] Word(&'s str),
    /// }
    ///
    /// let text = "word ".repeat(300_000);
    /// assert!(Tokens::<Token>::can_use_threads());
    /// assert_eq!(Tokens::<Token>::with_threads(&text, 2)?.len(), 300_000);
    /// # Ok::<(), lexgen::buffer::TooLong>(())
    /// ```
    ///
    /// # Errors
    /// If the source is 4 GiB or longer.
    pub fn with_threads(source: &'source Token::Source, threads: usize) -> Result<Self, TooLong> {
        Self::__in_stretches(source, threads, SHORTEST_STRETCH)
    }

    /// Tests choose stretches of a few bytes, to put a cut at every place.
    #[doc(hidden)]
    pub fn __in_stretches(
        source: &'source Token::Source,
        threads: usize,
        shortest: usize,
    ) -> Result<Self, TooLong> {
        TooLong::check(source.len())?;
        let count = threads.min(source.len() / shortest);
        if count < 2 || !Self::can_use_threads() {
            return Self::try_new(source);
        }
        let length = source.len() / count;
        let step = shortest.div_ceil(REPORTS);
        let mut tokens = Self::with_room(source, length);
        thread::scope(|scope| {
            let mut helpers = Vec::new();
            let mut end = source.len();
            for index in (1..count).rev() {
                let start = guess(source, index * length, length / 2).min(end);
                helpers.extend(Self::start_helper(scope, source, start..end, step));
                end = start;
            }
            let mut lexer = Lexer::new(source);
            while let Some(helper) = helpers.pop() {
                tokens.cross(&mut lexer, helper, step);
            }
            tokens.last_part().fill(&mut lexer, usize::MAX);
        });
        tokens.shrink_to_fit();
        Ok(tokens)
    }

    /// Gives nothing if no thread can be started, which leaves the stretch to the caller.
    fn start_helper<'scope>(
        scope: &'scope Scope<'scope, '_>,
        source: &'source Token::Source,
        stretch: Range<usize>,
        step: usize,
    ) -> Option<Helper<'scope, Token, Token::Error>>
    where
        'source: 'scope,
        Token: 'scope,
    {
        let (sender, reports) = mpsc::channel();
        let own = stretch.clone();
        let work = move || Self::help(source, own, step, &sender);
        let thread = thread::Builder::new().spawn_scoped(scope, work).ok()?;
        Some(Helper { stretch, reports, thread })
    }

    fn help(
        source: &'source Token::Source,
        stretch: Range<usize>,
        step: usize,
        reports: &Sender<Report>,
    ) -> Option<Lexed<Token, Token::Error>> {
        let mut part = Self::with_room(source, stretch.len()).front;
        let mut lexer = Lexer::<Token>::new(source.__front(stretch.end)?);
        lexer.cursor = Cursor::starting_at(stretch.start, stretch.end < source.len());
        while lexer.cursor.end() < stretch.end {
            let goal = stretch.end.min(lexer.cursor.end() + step);
            part.fill(&mut lexer, goal);
            reports.send(Report { bookmark: lexer.cursor.bookmark(), tokens: part.tokens.len() }).ok()?;
            if lexer.cursor.end() < goal {
                break;
            }
        }
        Some(Lexed { part, end: lexer.cursor.bookmark() })
    }

    /// Takes `lexer` over all that a helper can lex.
    fn cross(
        &mut self,
        lexer: &mut Lexer<'source, Token>,
        helper: Helper<'_, Token, Token::Error>,
        step: usize,
    ) {
        let Some(report) = self.meet(lexer, &helper, step) else { return };
        let lexed = helper.thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload));
        if let Some(Lexed { mut part, end }) = lexed {
            part.wrong = report.tokens;
            part.first = self.len();
            self.rest.push(part);
            lexer.cursor.go_to(&end);
        }
    }

    /// Lexes on until the helper is seen to have stood where `lexer` stands, or its stretch is passed.
    fn meet(
        &mut self,
        lexer: &mut Lexer<'source, Token>,
        helper: &Helper<'_, Token, Token::Error>,
        step: usize,
    ) -> Option<Report> {
        let part = self.last_part();
        part.fill(lexer, helper.stretch.start);
        let mut seen = 0;
        while lexer.cursor.end() < helper.stretch.end {
            seen += 1;
            let report = if seen <= AWAITED_REPORTS {
                helper.reports.recv().ok()
            } else {
                helper.reports.try_recv().ok()
            };
            let Some(report) = report else {
                part.fill(lexer, lexer.cursor.end() + step);
                continue;
            };
            part.fill(lexer, report.bookmark.span().end);
            if lexer.cursor.goes_on_as(&report.bookmark) {
                return Some(report);
            }
        }
        None
    }

    fn last_part(&mut self) -> &mut Part<Token, Token::Error> {
        self.rest.last_mut().unwrap_or(&mut self.front)
    }
}

/// A place from `at` on, and not much further than `reach`, at which a token may start.
fn guess<S: Source + AsRef<[u8]> + ?Sized>(source: &S, at: usize, reach: usize) -> usize {
    let line = source.as_ref()[at..].iter().take(reach.min(LONGEST_LINE)).position(|&byte| byte == b'\n');
    source.find_boundary(line.map_or(at, |length| at + length + 1))
}
