//! Lookahead over any source of tokens, by a queue.

use alloc::collections::VecDeque;
use core::{fmt, iter::FusedIterator};

use super::{
    source::{Rewindable, TokenSource},
    tracker::Position,
};

/// Where an item is.
#[derive(Clone, Debug)]
struct Place<S> {
    span: S,
    position: Option<Position>,
}

#[derive(Clone)]
struct Peeked<I, S> {
    item: I,
    place: Place<S>,
}

/// A stream, a feed or an adaptor that can show any number of items without leaving the current one.
/// Made by their `lookahead` methods.
///
/// An error of the reader is shown by the peek that meets it, in the place of the item asked for. The
/// next peek reads again.
pub struct Peeking<S: TokenSource> {
    source: S,
    /// Only the last can be an interruption.
    ahead: VecDeque<Peeked<S::Item, S::Span>>,
    current: Place<S::Span>,
}

/// A saved state of an adaptor, from its `checkpoint`.
#[derive(Clone, Debug)]
pub struct Saved<A>(pub(super) A);

impl<S: TokenSource> Peeking<S> {
    pub(crate) fn new(mut source: S) -> Self {
        let current = place_of(&mut source);
        Self { source, ahead: VecDeque::new(), current }
    }

    /// The item that [`next`](Iterator::next) will give.
    pub fn peek(&mut self) -> Option<&S::Item> {
        self.peek_nth(0)
    }

    /// The item that comes `n` after the next.
    pub fn peek_nth(&mut self, n: usize) -> Option<&S::Item> {
        Some(&self.read_ahead(n)?.item)
    }

    /// The span of the next item. It is empty if there is none.
    pub fn peek_span(&mut self) -> S::Span {
        self.next_place().span
    }

    /// Where the next item starts, if the source was made `with_positions`.
    pub fn peek_position(&mut self) -> Option<Position> {
        self.next_place().position
    }

    /// Takes the next item if `wanted` accepts it.
    pub fn next_if(&mut self, wanted: impl FnOnce(&S::Item) -> bool) -> Option<S::Item> {
        if wanted(self.peek()?) { self.next() } else { None }
    }

    /// Where the item taken last is. Peeking does not change it.
    pub fn span(&self) -> S::Span {
        self.current.span.clone()
    }

    /// Where the item taken last starts, if the source was made `with_positions`.
    // With `&self`, a call through a mutable reference would find `Iterator::position` first.
    pub fn position(&mut self) -> Option<Position> {
        self.current.position
    }

    /// The source, which stands after the items that have been peeked.
    pub fn inner(&mut self) -> &mut S {
        &mut self.source
    }

    /// Gives up the source, and drops the items that have been peeked.
    pub fn into_inner(self) -> S {
        self.source
    }

    /// Saves the whole state, with the items peeked, for [`rewind`](Self::rewind).
    pub fn checkpoint(&self) -> Saved<Self>
    where
        S: Rewindable,
        Self: Clone,
    {
        Saved(self.clone())
    }

    /// Goes back, or forward, to a checkpoint.
    pub fn rewind(&mut self, checkpoint: Saved<Self>) {
        *self = checkpoint.0;
    }

    fn is_interrupted(&self) -> bool {
        self.ahead.back().is_some_and(|last| S::is_interruption(&last.item))
    }

    fn read_ahead(&mut self, n: usize) -> Option<&Peeked<S::Item, S::Span>> {
        if self.is_interrupted() {
            self.ahead.pop_back();
        }
        while self.ahead.len() <= n && !self.is_interrupted() {
            let item = self.source.next()?;
            self.ahead.push_back(Peeked { item, place: place_of(&mut self.source) });
        }
        self.ahead.get(n).or(self.ahead.back())
    }

    fn next_place(&mut self) -> Place<S::Span> {
        match self.read_ahead(0) {
            Some(peeked) => peeked.place.clone(),
            None => place_of(&mut self.source),
        }
    }
}

fn place_of<S: TokenSource>(source: &mut S) -> Place<S::Span> {
    Place { span: source.item_span(), position: source.item_position() }
}

impl<S: TokenSource> Iterator for Peeking<S> {
    type Item = S::Item;

    fn next(&mut self) -> Option<S::Item> {
        // An interruption is given only if the last peek showed it as the next item.
        if self.ahead.len() > 1 && self.is_interrupted() {
            self.ahead.pop_back();
        }
        if let Some(Peeked { item, place }) = self.ahead.pop_front() {
            self.current = place;
            return Some(item);
        }
        let item = self.source.next();
        self.current = place_of(&mut self.source);
        item
    }
}

impl<S: TokenSource + FusedIterator> FusedIterator for Peeking<S> {}

impl<S: TokenSource<Item: Clone> + Clone> Clone for Peeking<S> {
    fn clone(&self) -> Self {
        Self { source: self.source.clone(), ahead: self.ahead.clone(), current: self.current.clone() }
    }
}

impl<S: TokenSource> fmt::Debug for Peeking<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Peeking")
            .field("span", &self.current.span)
            .field("peeked", &self.ahead.len())
            .finish_non_exhaustive()
    }
}
