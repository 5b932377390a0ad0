//! The tokens that one thread has lexed, as an array for each of their parts.

use alloc::vec::Vec;

use lexgen_engine::{Action, Batch};

use crate::{
    derived::lex::{Derived, ScanMany, Sink, Way, pull},
    lexer::{Lexer, Lexgen, Span},
};

/// A batch ends at each token that is more than the name of a variant. One that has fewer tokens than
/// this did not pay, so a stretch is then taken one at a time: twice as long each time in a row.
const BULK: usize = 12;
const FEWEST_SINGLES: usize = 4;
const MOST_SINGLES: usize = 256;

#[derive(Clone)]
pub(super) struct Part<T, E> {
    /// `None` stands for an error, which takes no room in an enum that has a value to spare.
    pub(super) tokens: Vec<Option<T>>,
    starts: Vec<u32>,
    ends: Vec<u32>,
    /// In order of index.
    pub(super) errors: Vec<Failure<E>>,
    /// How many tokens at the front came of a wrong guess, and are not the buffer's.
    pub(super) wrong: usize,
    /// The buffer's index of the first token after those.
    pub(super) first: usize,
}

#[derive(Clone)]
pub(super) struct Failure<E> {
    pub(super) index: u32,
    pub(super) error: E,
}

impl<T, E> Part<T, E> {
    pub(super) const fn new() -> Self {
        Self {
            tokens: Vec::new(),
            starts: Vec::new(),
            ends: Vec::new(),
            errors: Vec::new(),
            wrong: 0,
            first: 0,
        }
    }

    pub(super) fn clear(&mut self) {
        self.tokens.clear();
        self.starts.clear();
        self.ends.clear();
        self.errors.clear();
        self.wrong = 0;
        self.first = 0;
    }

    /// Its memory, for other types. Collecting from a vector reuses that wherever the sizes agree.
    pub(super) fn emptied<U, F>(mut self) -> Part<U, F> {
        self.clear();
        let tokens = self.tokens.into_iter().filter_map(|_| None).collect();
        let errors = self.errors.into_iter().filter_map(|_| None).collect();
        Part { tokens, starts: self.starts, ends: self.ends, errors, wrong: 0, first: 0 }
    }

    pub(super) fn reserve(&mut self, tokens: usize) {
        self.tokens.reserve(tokens);
        self.starts.reserve(tokens);
        self.ends.reserve(tokens);
    }

    pub(super) fn shrink_to_fit(&mut self) {
        self.tokens.shrink_to_fit();
        self.starts.shrink_to_fit();
        self.ends.shrink_to_fit();
        self.errors.shrink_to_fit();
    }

    /// The buffer's index of the token after its last.
    #[inline]
    pub(super) fn end(&self) -> usize {
        self.first + self.tokens.len() - self.wrong
    }

    #[inline]
    pub(super) fn span(&self, index: usize) -> Span {
        self.starts[index] as usize..self.ends[index] as usize
    }

    #[inline]
    pub(super) fn item(&self, index: usize) -> Result<&T, &E> {
        self.tokens[index].as_ref().ok_or_else(|| &self.errors[self.errors_before(index)].error)
    }

    pub(super) fn errors_before(&self, index: usize) -> usize {
        self.errors.partition_point(|failure| (failure.index as usize) < index)
    }
}

impl<'source, T: Lexgen<'source>> Part<T, T::Error> {
    /// Takes tokens until `goal` has been passed, or the input ends.
    pub(super) fn fill(&mut self, lexer: &mut Lexer<'source, T>, goal: usize) {
        let mut filler = Filler { part: self, goal, batch: Batch::EMPTY };
        let mut singles = FEWEST_SINGLES;
        while lexer.cursor.end() < goal && T::__lex_some(lexer, &mut filler) {
            if filler.batch.count() >= BULK {
                singles = FEWEST_SINGLES;
                continue;
            }
            for _ in 0..singles {
                if lexer.cursor.end() >= goal {
                    return;
                }
                let Some(item) = lexer.next() else { return };
                filler.push(item, lexer.span());
            }
            singles = MOST_SINGLES.min(2 * singles);
        }
    }
}

struct Filler<'p, T, E> {
    part: &'p mut Part<T, E>,
    goal: usize,
    batch: Batch,
}

/// One batch, which goes straight into the arrays, and the match at which it stopped.
struct Batched<'f, 'p, T, E, S> {
    filler: &'f mut Filler<'p, T, E>,
    scan_many: S,
    has_skipped: bool,
}

impl<'s, T: Derived<'s, Source: AsRef<[u8]>>, S: ScanMany> Way<'s, T> for Batched<'_, '_, T, T::Error, S> {
    const MAY_SKIP_SCAN: bool = false;

    #[inline(always)]
    fn scan(&mut self, lexer: &mut Lexer<'s, T>) -> Action {
        let Filler { part, batch, goal } = self.filler;
        let action = (self.scan_many)(&mut lexer.cursor, lexer.source.as_ref(), batch, *goal);
        part.tokens.extend(batch.actions().iter().map(|&action| T::unit(action.into())));
        part.starts.extend_from_slice(batch.starts());
        part.ends.extend_from_slice(batch.ends());
        if let Some(run) = batch.queued(&lexer.cursor) {
            let place = |&offset: &u16| run.base as u32 + u32::from(offset);
            part.tokens.extend(run.actions.iter().map(|&action| T::unit(action.into())));
            part.starts.extend(run.starts.iter().map(place));
            part.ends.extend(run.ends.iter().map(place));
        }
        action
    }

    /// The goal may have been reached, so the caller decides.
    #[inline(always)]
    fn goes_on(&mut self, _: &Lexer<'s, T>, _: usize) -> bool {
        self.has_skipped = true;
        false
    }
}

impl<T, E> Sink<T, E> for Filler<'_, T, E> {
    /// It takes no token after the first to reach the goal.
    #[inline(always)]
    fn drive<'s>(&mut self, lexer: &mut Lexer<'s, T>, scan_many: impl ScanMany) -> bool
    where
        T: Derived<'s, Source: AsRef<[u8]>, Error = E>,
    {
        let mut way = Batched { filler: self, scan_many, has_skipped: false };
        let Some(item) = pull(lexer, &mut way) else { return way.has_skipped };
        self.push(item, lexer.span());
        true
    }

    #[inline(always)]
    fn push(&mut self, item: Result<T, E>, span: Span) {
        let part = &mut *self.part;
        match item {
            Ok(token) => part.tokens.push(Some(token)),
            Err(error) => {
                part.errors.push(Failure { index: part.tokens.len() as u32, error });
                part.tokens.push(None);
            }
        }
        part.starts.push(span.start as u32);
        part.ends.push(span.end as u32);
    }
}
