//! A perfect hash of a plan's keys, by hash and displace.
//!
//! The engine's hash has no multiplier to vary. Each attempt numbers the classes differently instead.

use lexgen_engine::blocks::{Keys, Label};

use crate::lexer::shortcuts::ranking::best_first;

const SLOT_COUNTS: [usize; 3] = [64, 128, 256];

/// The most that the largest table is likely to take.
pub(super) const MOST_KEYS: usize = 240;

/// For each size of table.
const ATTEMPTS: usize = 24;

pub(super) struct Key {
    /// The first classes of the piece.
    pub(super) classes: Vec<u8>,
    length: u8,
    pub(super) label: Label,
}

impl Key {
    pub(super) fn new(piece: &[u8], label: Label) -> Self {
        if piece.len() <= Keys::MOST_WIDTH {
            return Self { classes: piece.to_vec(), length: piece.len() as u8, label };
        }
        // Many pieces have this key.
        Self {
            classes: piece[..Keys::MOST_WIDTH].to_vec(),
            length: Keys::MOST_WIDTH as u8 + 1,
            label: Label::UNKNOWN,
        }
    }

    /// How many columns it takes to tell the two apart. It is more than they have if they are the same.
    pub(super) fn columns_against(&self, other: &Self) -> usize {
        if self.length != other.length {
            return 0;
        }
        1 + self.classes.iter().zip(&other.classes).take_while(|(own, theirs)| own == theirs).count()
    }

    fn class(&self, column: usize) -> u8 {
        self.classes[column.min(self.classes.len() - 1)]
    }
}

/// What becomes the engine's `Keys`, which documents most of the fields.
#[derive(Default)]
pub(super) struct HashTable {
    /// The number of each class in the stored plan.
    pub(super) numbers: Vec<u8>,
    width: usize,
    hashed: usize,
    shifts: Vec<u8>,
    lengths: Vec<u8>,
    labels: Vec<u8>,
    columns: Vec<u8>,
}

impl HashTable {
    /// The numbers of the classes are below `size`.
    pub(super) fn new(keys: &[Key], size: usize) -> Option<Self> {
        let mut table = Self { numbers: (0..size).map(|number| number as u8).collect(), ..Self::default() };
        let Some(width) = keys.iter().map(|key| key.classes.len()).max() else { return Some(table) };
        table.width = width;
        let mut fewest = 1;
        for (index, key) in keys.iter().enumerate() {
            for other in &keys[..index] {
                fewest = fewest.max(key.columns_against(other));
            }
        }
        let mut seed = 1;
        for slots in SLOT_COUNTS.into_iter().filter(|&slots| 16 * keys.len() <= 15 * slots) {
            for attempt in 0..ATTEMPTS {
                table.hashed = width.min(fewest + attempt / 8);
                table.shuffle(&mut seed);
                if table.place(keys, slots).is_some() {
                    return Some(table);
                }
            }
        }
        None
    }

    /// Class 0 keeps its number. The sequence is fixed, so that the same keys give the same table.
    fn shuffle(&mut self, seed: &mut u64) {
        for index in 2..self.numbers.len() {
            *seed = seed.wrapping_mul(0xD134_2543_DE82_EF95).wrapping_add(1);
            self.numbers.swap(index, 1 + (*seed >> 33) as usize % index);
        }
    }

    fn place(&mut self, keys: &[Key], slots: usize) -> Option<()> {
        let number = |key: &Key, column: usize| self.numbers[usize::from(key.class(column))];
        let mut buckets: Vec<Vec<(usize, &Key)>> = vec![Vec::new(); Keys::BUCKETS];
        for key in keys {
            let hashed: Vec<u8> = (0..self.hashed).map(|column| number(key, column)).collect();
            let (bucket, home) = Keys::hash(key.length, &hashed);
            if buckets[bucket].iter().any(|&(other, _)| other == home % slots) {
                return None;
            }
            buckets[bucket].push((home % slots, key));
        }
        let mut order: Vec<usize> = (0..Keys::BUCKETS).collect();
        best_first(&mut order, |bucket| buckets[bucket].len());
        self.shifts = vec![0; Keys::BUCKETS];
        self.lengths = vec![0; slots];
        self.labels = vec![Label::UNKNOWN.0; slots];
        self.columns = vec![0; self.width * slots];
        for bucket in order {
            let fits = |shift: &usize| {
                buckets[bucket].iter().all(|(home, _)| self.lengths[(home + shift) % slots] == 0)
            };
            let shift = (0..slots).find(fits)?;
            self.shifts[bucket] = shift as u8;
            for &(home, key) in &buckets[bucket] {
                let slot = (home + shift) % slots;
                self.lengths[slot] = key.length;
                self.labels[slot] = key.label.0;
                for column in 0..self.width {
                    self.columns[column * slots + slot] = number(key, column);
                }
            }
        }
        Some(())
    }

    pub(super) fn keys(&self) -> Keys<'_> {
        let Self { width, hashed, shifts, lengths, labels, columns, .. } = self;
        Keys { width: *width, hashed: *hashed, shifts, lengths, labels, columns }
    }
}
