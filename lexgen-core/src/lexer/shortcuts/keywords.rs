//! A perfect hash of keywords.
//!
//! A key is a word's first eight bytes. For a few keys, the top bits of `key * multiplier` are the
//! slot. For many, they choose a bucket, the next bits a slot, and each bucket has a number, xored
//! into the slot, that moves its keys to free ones: hash and displace.
//!
//! ```text
//! word             key, with the first byte lowest
//! if               00 00 00 00 00 00 66 69
//! continue         65 75 6E 69 74 6E 6F 63
//! continued        E5 75 6E 69 74 6E 6F 63    the top bit: more bytes follow
//!
//! key * multiplier = bbbb ssss ....            with 16 slots: the slot is bbbb, or ssss ^ displacements[bbbb]
//! ```
//!
//! Words are ASCII, so no key has the top bit otherwise, and none is all ones, which marks a vacant slot. The slots
//! are a power of two in number, and each entry is in the one that the engine computes for its key.

use lexgen_engine::{
    Action,
    shortcuts::{Folding, Keywords},
};

use super::{byte_set::ByteSet, ranking::best_first};
use crate::lexer::tables::packed::packed;

/// The most slots to spend on saving the load of a displacement.
const MOST_SPARSE: usize = 2048;

/// A word with an action of its own.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) key: u64,
    pub(super) action: Action,
    /// The bytes with which the match could go on.
    pub(super) exits: ByteSet,
}

impl Entry {
    pub(super) const VACANT: Self = Self { key: u64::MAX, action: Action::DECLINE, exits: ByteSet::NONE };
}

/// What becomes the engine's `Keywords`, which documents the fields.
pub(super) struct HashTable {
    pub(super) multiplier: u64,
    pub(super) displacements: Vec<u16>,
    pub(super) slots: Vec<Entry>,
}

pub(crate) fn key(word: &[u8], folding: Folding) -> u64 {
    let front = word.iter().take(Keywords::KEY_BYTES).rfold(0, |key, &byte| key << 8 | u64::from(byte));
    let longer = if word.len() > Keywords::KEY_BYTES { Keywords::LONGER } else { 0 };
    (front | longer) & folding.mask(word[0])
}

/// A fixed sequence, so that the same keys give the same table.
fn multipliers() -> impl Iterator<Item = u64> {
    let next = |multiplier: &u64| Some(multiplier.wrapping_mul(0xD134_2543_DE82_EF95));
    std::iter::successors(Some(0x9E37_79B9_7F4A_7C15), next).take(2000)
}

impl HashTable {
    pub(super) fn new(entries: &[Entry]) -> Option<Self> {
        let table = Self::search(entries)?;
        debug_assert!(table.holds(entries), "a key is not in its slot");
        Some(table)
    }

    fn holds(&self, entries: &[Entry]) -> bool {
        let displacements = packed(&self.displacements, u16::to_le_bytes);
        let table =
            Keywords { multiplier: self.multiplier, displacements: &displacements, ..Keywords::default() };
        let bits = self.slots.len().ilog2();
        entries.iter().all(|&Entry { key, .. }| {
            key != Entry::VACANT.key && self.slots[table.slot(key, bits)].key == key
        })
    }

    fn search(entries: &[Entry]) -> Option<Self> {
        // With n² / 10 slots, about one multiplier in 150 has no collision.
        let sparse = (entries.len() * entries.len() / 10).max(2 * entries.len()).next_power_of_two();
        if sparse <= MOST_SPARSE
            && let Some(table) =
                multipliers().find_map(|multiplier| Self::direct(entries, sparse, multiplier))
        {
            return Some(table);
        }
        let dense = (entries.len() + entries.len() / 4).next_power_of_two().max(4);
        if dense > 1 << 16 {
            return None;
        }
        multipliers().find_map(|multiplier| Self::displaced(entries, dense, multiplier))
    }

    fn direct(entries: &[Entry], size: usize, multiplier: u64) -> Option<Self> {
        let slot = |entry: &Entry| (entry.key.wrapping_mul(multiplier) >> (64 - size.ilog2())) as usize;
        let mut taken = vec![false; size];
        for entry in entries {
            if taken[slot(entry)] {
                return None;
            }
            taken[slot(entry)] = true;
        }
        let mut slots = vec![Entry::VACANT; size];
        for entry in entries {
            slots[slot(entry)] = *entry;
        }
        Some(Self { multiplier, displacements: Vec::new(), slots })
    }

    fn displaced(entries: &[Entry], size: usize, multiplier: u64) -> Option<Self> {
        let hash = |entry: &Entry| (entry.key.wrapping_mul(multiplier) >> (64 - 2 * size.ilog2())) as usize;
        let mut buckets: Vec<Vec<Entry>> = vec![Vec::new(); size];
        for entry in entries {
            let bucket = &mut buckets[hash(entry) / size];
            if bucket.iter().any(|known| hash(known) == hash(entry)) {
                return None;
            }
            bucket.push(*entry);
        }
        let mut order: Vec<usize> = (0..size).collect();
        best_first(&mut order, |bucket| buckets[bucket].len());
        let mut slots: Vec<Option<Entry>> = vec![None; size];
        let mut displacements = vec![0; size];
        for bucket in order {
            let homes: Vec<usize> = buckets[bucket].iter().map(|entry| hash(entry) % size).collect();
            let shift = (0..size).find(|shift| homes.iter().all(|home| slots[home ^ shift].is_none()))?;
            for (home, &entry) in homes.iter().zip(&buckets[bucket]) {
                slots[home ^ shift] = Some(entry);
            }
            displacements[bucket] = shift as u16;
        }
        let slots = slots.into_iter().map(|slot| slot.unwrap_or(Entry::VACANT)).collect();
        Some(Self { multiplier, displacements, slots })
    }
}
