//! Sorts the ASCII bytes into the classes of a plan, and keeps sets of those.

use crate::lexer::shortcuts::{byte_set::ByteSet, view::View};

/// The class of every byte outside ASCII.
pub(super) const NOT_ASCII: u8 = 0;

/// The most classes in a plan.
pub(super) const MOST: usize = 128;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct ClassSet(u128);

impl ClassSet {
    pub(super) const NONE: Self = Self(0);

    pub(super) fn only(class: u8) -> Self {
        Self(1 << class)
    }

    pub(super) fn insert(&mut self, class: u8) {
        self.0 |= 1 << class;
    }

    pub(super) fn has(self, class: u8) -> bool {
        self.0 >> class & 1 == 1
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(super) fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(super) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(super) fn count(self) -> u32 {
        self.0.count_ones()
    }

    pub(super) fn members(mut self) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || {
            let class = (self.0 != 0).then_some(self.0.trailing_zeros() as u8);
            self.0 &= self.0.wrapping_sub(1);
            class
        })
    }
}

pub(super) struct Classes {
    /// The class of each ASCII byte.
    pub(super) of_bytes: [u8; 128],
    /// A byte of each class.
    pub(super) samples: Vec<u8>,
}

impl Classes {
    /// The automaton's own, split so that each of `sets` is a union of them. Gives nothing if they are too many.
    pub(super) fn new(view: &View<'_>, sets: &[ByteSet]) -> Option<Self> {
        let mut classes = Self { of_bytes: [NOT_ASCII; 128], samples: vec![u8::MAX] };
        let mut known: Vec<(usize, u32)> = Vec::new();
        for byte in 0..128 {
            let memberships = sets.iter().fold(0, |bits, set| bits << 1 | u32::from(set.has(byte)));
            let traits = (view.classes(byte)[0], memberships);
            let index = known.iter().position(|&other| other == traits).unwrap_or(known.len());
            if index == known.len() {
                known.push(traits);
                classes.samples.push(byte);
            }
            classes.of_bytes[usize::from(byte)] = index as u8 + 1;
        }
        (classes.samples.len() <= MOST).then_some(classes)
    }

    pub(super) fn all(&self) -> ClassSet {
        ClassSet(u128::MAX >> (MOST - self.samples.len()))
    }

    pub(super) fn of(&self, byte: u8) -> u8 {
        if byte.is_ascii() { self.of_bytes[usize::from(byte)] } else { NOT_ASCII }
    }

    pub(super) fn sample(&self, class: u8) -> u8 {
        self.samples[usize::from(class)]
    }

    /// The classes that have any of these bytes.
    pub(super) fn set(&self, bytes: ByteSet) -> ClassSet {
        let mut set = ClassSet::NONE;
        for byte in bytes.bytes() {
            set.insert(self.of(byte));
        }
        set
    }

    pub(super) fn bytes(&self, set: ClassSet) -> ByteSet {
        ByteSet::of(|byte| set.has(self.of(byte)))
    }
}
