//! A perfect hash of keywords.
//!
//! A key is a word's first eight bytes. For a few keys, the top bits of `key * multiplier` are the
//! slot. For many, they choose a bucket, the next bits a slot, and each bucket has a number, xored
//! into the slot, that moves its keys to free ones: hash and displace.

use super::{Action, DECLINE};

pub(super) const KEY_BYTES: usize = 8;

/// The most slots to spend on saving the load of a displacement.
const MOST_SPARSE: usize = 2048;

/// Clears the bit that tells a letter's two cases apart.
const FOLD: u64 = 0xDFDF_DFDF_DFDF_DFDF;

/// The table. Its fields are documented in the runtime.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Keywords {
    pub fold: u64,
    pub multiplier: u64,
    pub displacements: Vec<u16>,
    pub slots: Vec<(u64, Action)>,
}

pub(super) fn key(word: &[u8], folded: bool) -> u64 {
    word.iter().rfold(0, |key, &byte| key << 8 | u64::from(byte)) & mask(folded)
}

fn mask(folded: bool) -> u64 {
    if folded { FOLD } else { u64::MAX }
}

impl Keywords {
    /// Tries a fixed sequence of multipliers, so the same keys give the same table.
    pub(super) fn new(keys: &[(u64, Action)], folded: bool) -> Option<Self> {
        let multipliers = || {
            std::iter::successors(Some(0x9E37_79B9_7F4A_7C15u64), |m| {
                Some(m.wrapping_mul(0xD134_2543_DE82_EF95))
            })
            .take(2000)
        };
        // With n² / 10 slots, about one multiplier in 150 has no collision.
        let sparse = (keys.len() * keys.len() / 10).max(2 * keys.len()).next_power_of_two();
        let dense = (keys.len() + keys.len() / 4).next_power_of_two().max(4);
        let direct = multipliers()
            .take_while(|_| sparse <= MOST_SPARSE)
            .find_map(|m| Self::direct(keys, sparse, m, mask(folded)));
        direct.or_else(|| {
            multipliers()
                .take_while(|_| dense <= 1 << 16)
                .find_map(|m| Self::place(keys, dense, m, mask(folded)))
        })
    }

    fn direct(keys: &[(u64, Action)], size: usize, multiplier: u64, fold: u64) -> Option<Self> {
        let slot = |key: u64| (key.wrapping_mul(multiplier) >> (64 - size.ilog2())) as usize;
        let mut taken = vec![false; size];
        if keys.iter().any(|entry| std::mem::replace(&mut taken[slot(entry.0)], true)) {
            return None;
        }
        let mut slots = vec![(0, DECLINE); size];
        keys.iter().for_each(|&entry| slots[slot(entry.0)] = entry);
        Some(Self { fold, multiplier, displacements: Vec::new(), slots })
    }

    fn place(keys: &[(u64, Action)], size: usize, multiplier: u64, fold: u64) -> Option<Self> {
        let mut buckets: Vec<Vec<(usize, (u64, Action))>> = vec![Vec::new(); size];
        for &entry in keys {
            let hash = (entry.0.wrapping_mul(multiplier) >> (64 - 2 * size.ilog2())) as usize;
            let bucket = &mut buckets[hash / size];
            if bucket.iter().any(|known| known.0 == hash % size) {
                return None;
            }
            bucket.push((hash % size, entry));
        }
        let mut order: Vec<usize> = (0..size).collect();
        order.sort_by_key(|&bucket| std::cmp::Reverse(buckets[bucket].len()));
        let mut slots: Vec<Option<(u64, Action)>> = vec![None; size];
        let mut displacements = vec![0; size];
        for bucket in order {
            let shift = (0..size)
                .find(|shift| buckets[bucket].iter().all(|(slot, _)| slots[slot ^ shift].is_none()))?;
            buckets[bucket].iter().for_each(|&(slot, entry)| slots[slot ^ shift] = Some(entry));
            displacements[bucket] = shift as u16;
        }
        let slots = slots.into_iter().map(|slot| slot.unwrap_or((0, DECLINE))).collect();
        Some(Self { fold, multiplier, displacements, slots })
    }
}
