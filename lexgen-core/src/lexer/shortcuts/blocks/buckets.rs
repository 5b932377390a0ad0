//! Fits a set of pairs of classes into two tables of bytes.
//!
//! Each bit of the tables is a *bucket*: all the pairs of some left classes with some right ones. There are eight, so
//! the tables may have to hold more pairs than were asked for. Buckets are merged greedily, where that adds least.

use lexgen_engine::blocks::Pairs;

use super::classes::{ClassSet, MOST};

#[derive(Clone, Copy)]
struct Bucket {
    left: ClassSet,
    right: ClassSet,
}

impl Bucket {
    fn union(self, other: Self) -> Self {
        Self { left: self.left.union(other.left), right: self.right.union(other.right) }
    }

    /// A guess at how often one of its pairs is met.
    fn weight(self, common: ClassSet) -> i64 {
        let side = |set: ClassSet| i64::from(set.count() + 30 * set.intersection(common).count());
        side(self.left) * side(self.right)
    }
}

/// For each class, the classes that it is paired with as the left one.
#[derive(Clone)]
pub(super) struct Rows([ClassSet; MOST]);

impl Rows {
    pub(super) const NONE: Self = Self([ClassSet::NONE; MOST]);

    pub(super) fn add(&mut self, left: u8, rights: ClassSet) {
        self.0[usize::from(left)] = self.after(left).union(rights);
    }

    pub(super) fn add_all(&mut self, lefts: ClassSet, rights: ClassSet) {
        for left in lefts.members() {
            self.add(left, rights);
        }
    }

    pub(super) fn after(&self, left: u8) -> ClassSet {
        self.0[usize::from(left)]
    }
}

/// What becomes the engine's [`Pairs`].
#[derive(Clone)]
pub(super) struct PairTables {
    pub(super) left: [u8; MOST],
    pub(super) right: [u8; MOST],
}

impl PairTables {
    /// They hold each pair of `rows`, and as few others with a `common` class as may be.
    pub(super) fn new(rows: &Rows, common: ClassSet) -> Self {
        let mut buckets: Vec<Bucket> = Vec::new();
        for (left, right) in (0..).zip(rows.0).filter(|&(_, right)| right != ClassSet::NONE) {
            match buckets.iter_mut().find(|bucket| bucket.right == right) {
                Some(bucket) => bucket.left.insert(left),
                None => buckets.push(Bucket { left: ClassSet::only(left), right }),
            }
        }
        while buckets.len() > u8::BITS as usize {
            let (first, second) = cheapest_merge(&buckets, common);
            buckets[first] = buckets[first].union(buckets[second]);
            buckets.swap_remove(second);
        }
        let mut tables = Self { left: [0; MOST], right: [0; MOST] };
        for (bit, bucket) in buckets.iter().enumerate() {
            for class in bucket.left.members() {
                tables.left[usize::from(class)] |= 1 << bit;
            }
            for class in bucket.right.members() {
                tables.right[usize::from(class)] |= 1 << bit;
            }
        }
        tables
    }

    pub(super) fn pairs(&self, size: usize) -> Pairs<'_> {
        Pairs { left: &self.left[..size], right: &self.right[..size] }
    }
}

/// The indices of two buckets, in order.
fn cheapest_merge(buckets: &[Bucket], common: ClassSet) -> (usize, usize) {
    let weights: Vec<i64> = buckets.iter().map(|bucket| bucket.weight(common)).collect();
    let mut best = (0, 1);
    let mut least = i64::MAX;
    for second in 1..buckets.len() {
        for first in 0..second {
            let added =
                buckets[first].union(buckets[second]).weight(common) - weights[first] - weights[second];
            if added < least {
                best = (first, second);
                least = added;
            }
        }
    }
    best
}
