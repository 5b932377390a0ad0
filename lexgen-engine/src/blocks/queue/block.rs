//! The tokens of one block, with the room in which they are worked out.

use core::{marker::PhantomData, ops::Range, sync::atomic::AtomicU16};

use super::{account::Account, classify::Sets, mark::Marks};
use crate::{
    blocks::{Label, Plan},
    modes::Mode,
    shortcuts::Shortcuts,
};

/// The most bytes of text in a block.
pub(super) const BYTES: usize = 2048;
pub(super) const WINDOWS: usize = BYTES / 64;

/// A bit for each byte of a block.
pub(super) type Mask = [u64; WINDOWS];

/// A block has fewer entries than this, and ends early if its tokens are shorter than two bytes.
pub(super) const ROOM: usize = 1024;

/// A mode's plan for blocks, opened at compile time.
pub(super) struct Blocked<S>(PhantomData<S>);

impl<S: Shortcuts> Blocked<S> {
    pub(super) const PLAN: Plan<'static> = match Plan::read(S::BLOCKS) {
        Some(plan) => plan,
        // It stands in code that is compiled and never run.
        None => Plan::NONE,
    };

    #[inline(always)]
    pub(super) fn owner(mode: Mode) -> Option<Owner> {
        Some(Owner { tables: const { S::TABLES.outputs }.as_ptr().addr(), mode })
    }
}

/// The rules under which a block was lexed. A linker may give two lexers' tables one address, but only if they are
/// the same.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Owner {
    tables: usize,
    mode: Mode,
}

/// An array for each part of the entries, with room to write a whole vector from any of them. Places count from the
/// block's base.
///
/// A scan gives an entry's token, after any skips, if it begins at the entry's start or at the end of the entry
/// before. That holds for each entry by itself, whether or not the lexer came by way of the others.
#[repr(C)]
pub(super) struct Entries {
    pub(super) labels: [u8; ROOM + 64],
    pub(super) starts: [u16; ROOM + 64],
    pub(super) ends: [u16; ROOM + 64],
}

impl Entries {
    #[inline(always)]
    pub(super) fn put(&mut self, index: usize, label: Label, span: Range<usize>) {
        self.labels[index % ROOM] = label.0;
        self.starts[index % ROOM] = span.start as u16;
        self.ends[index % ROOM] = span.end as u16;
    }
}

/// The 64 items of one of those arrays from `index` on.
#[inline(always)]
pub(super) fn lanes_at<T>(array: &mut [T; ROOM + 64], index: usize) -> &mut [T; 64] {
    array[index % ROOM..].first_chunk_mut().expect("there is room for a vector")
}

#[repr(C, align(64))]
pub(super) struct Block {
    /// The class of each byte. Naming reads up to 256 from the start of a piece.
    pub(super) classes: [u8; BYTES + 256],
    pub(super) entries: Entries,
    pub(super) sets: Sets,
    pub(super) marks: Marks,
    /// Where the block begins in the text.
    pub(super) base: usize,
    /// How many bytes it has.
    pub(super) length: usize,
    /// The number of entries. One more follows them, which has the label `STOP` and starts where the last match ends.
    pub(super) count: usize,
    /// It is absent if the entries hold for no mode.
    pub(super) owner: Option<Owner>,
    pub(super) account: Account,
    /// How often the cursor has been cloned since the account was settled. Cloning has only a shared reference.
    pub(super) clones: AtomicU16,
}

impl Block {
    #[expect(clippy::declare_interior_mutable_const, reason = "each queue is to have a copy")]
    pub(super) const EMPTY: Self = Self {
        classes: [0; BYTES + 256],
        entries: Entries { labels: [0; ROOM + 64], starts: [0; ROOM + 64], ends: [0; ROOM + 64] },
        sets: Sets::EMPTY,
        marks: Marks::EMPTY,
        length: 0,
        base: 0,
        count: 0,
        owner: None,
        account: Account::CLOSED,
        clones: AtomicU16::new(0),
    };

    /// Where its last match ends.
    pub(super) fn reach(&self) -> usize {
        self.base + self.entries.starts[self.count] as usize
    }
}
