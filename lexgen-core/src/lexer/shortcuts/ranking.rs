//! One sort for all the planners. The standard library's is compiled anew for each closure, in every user's first
//! build.

use lexgen_engine::shortcuts::MOST_RANGES;

use super::byte_set::ByteSet;

/// Puts the items with the highest scores first. Those with the same score keep their order.
pub(super) fn best_first<T: Copy>(items: &mut [T], score: impl Fn(T) -> usize) {
    let mut ranks: Vec<(u32, u32)> = Vec::with_capacity(items.len());
    for (index, &item) in items.iter().enumerate() {
        ranks.push((!(score(item) as u32), index as u32));
    }
    ranks.sort_unstable();
    let before = items.to_vec();
    for (item, (_, index)) in items.iter_mut().zip(ranks) {
        *item = before[index as usize];
    }
}

/// As many of the ranges of `set` as a plan has room for, those with the highest scores.
pub(super) fn best_ranges(set: ByteSet, score: impl Fn((u8, u8)) -> usize) -> ByteSet {
    let mut ranges = set.ranges();
    best_first(&mut ranges, score);
    ranges.truncate(MOST_RANGES);
    ByteSet::of_ranges(&ranges)
}
