//! Timing two contenders turn by turn, and the ways of consuming tokens.

use std::{hint::black_box, time::Instant};

use anyhow::{Result, ensure};

pub(crate) const ROUNDS: usize = 21;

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
    Ok((0..ROUNDS)
        .fold((f64::MAX, f64::MAX), |best, _| (best.0.min(seconds(ours).0), best.1.min(seconds(theirs).0))))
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
