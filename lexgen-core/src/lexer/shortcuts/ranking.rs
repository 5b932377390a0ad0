//! One sort for all the planners. The standard library's is compiled anew for each closure, in every user's first
//! build.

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
