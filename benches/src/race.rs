//! Timing two contenders turn by turn, and the ways of consuming tokens.
//!
//! Both lexers are built from the same rules into one program, by stable Rust with default flags. Each gets its best
//! time of [`ROUNDS`], on one thread.

use std::{hint::black_box, time::Instant};

use anyhow::{Result, ensure};

pub(crate) const ROUNDS: usize = if cfg!(debug_assertions) { 3 } else { 21 };

/// A token's kind, start and end.
pub(crate) type Token = (u64, u64, u64);

pub(crate) fn seconds<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let output = black_box(work());
    (start.elapsed().as_secs_f64(), output)
}

/// The best time of each, after checking that both give the same hash of their tokens.
pub(crate) fn race(ours: &dyn Fn() -> u64, theirs: &dyn Fn() -> u64) -> Result<(f64, f64)> {
    ensure!(ours() == theirs(), "the contenders give different tokens");
    Ok(best_times(ours, theirs))
}

/// The best time of each, in seconds.
pub(crate) fn best_times(first: &dyn Fn() -> u64, second: &dyn Fn() -> u64) -> (f64, f64) {
    let mut best = (f64::MAX, f64::MAX);
    for _ in 0..ROUNDS {
        best = (best.0.min(seconds(first).0), best.1.min(seconds(second).0));
    }
    best
}

/// Keeps `next` out of its caller, as the method of a parser that takes tokens in many places would.
pub(crate) struct NotInlined<I>(pub(crate) I);

impl<I: Iterator> Iterator for NotInlined<I> {
    type Item = I::Item;

    #[inline(never)]
    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }
}

/// The text in parts the size of a common source file, each of whole lines.
pub(crate) fn pages(mut text: &str) -> impl Iterator<Item = &str> {
    const SIZE: usize = 16_000;
    std::iter::from_fn(move || {
        // This is timed, and a line can be megabytes long, so the search must be a quick one.
        let from = (SIZE..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len());
        let (page, rest) = text.split_at(text[from..].find('\n').map_or(text.len(), |at| from + at + 1));
        text = rest;
        (!page.is_empty()).then_some(page)
    })
}

/// Hashes each token without a branch.
#[inline(never)]
pub(crate) fn fold(tokens: impl Iterator<Item = Token>) -> u64 {
    let mut hash = 0u64;
    for (kind, start, end) in tokens {
        hash = hash.rotate_left(5) ^ (kind + (start << 8) + (end << 36));
    }
    hash
}

/// Branches on each token's kind, as a parser does.
#[inline(never)]
pub(crate) fn branch(tokens: impl Iterator<Item = Token>) -> u64 {
    let mut hash = 0u64;
    for (kind, start, end) in tokens {
        hash = match kind % 6 {
            0 => hash.wrapping_add(black_box(start)),
            1 => hash ^ black_box(end),
            2 => black_box(hash).rotate_left(3),
            3 => hash.wrapping_add(black_box(7)),
            4 => hash.wrapping_mul(black_box(3)),
            _ => hash.wrapping_sub(black_box(end - start)),
        };
    }
    hash
}
