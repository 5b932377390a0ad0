//! A cursor's place among the entries of a block.

use alloc::{boxed::Box, vec::Vec};
use core::{ops::Range, sync::atomic::Ordering::Relaxed};

use super::{
    account::{Account, Gain},
    block::{BYTES, Block, ROOM},
};
use crate::{batch::Run, blocks::Label, simd::members, steps};

/// In place of a label: the cursor has left the queue.
const LEFT: u32 = 256;

pub(crate) struct Queue {
    /// An array, because a vector is the only way to allocate that can fail without aborting.
    block: Box<[Block; 1]>,
    /// The index of the next entry.
    next: usize,
    /// The label of that entry. It is read one token early, so that a parser's mispredicted branch does not throw the
    /// load away. It is `LEFT` unless that entry is right for the cursor.
    pub(crate) label: u32,
}

impl Queue {
    /// An empty one, if there is memory for it.
    #[inline(never)]
    pub(super) fn new(gain: Gain) -> Option<Self> {
        let mut room = Vec::new();
        room.try_reserve_exact(1).ok()?;
        room.push(Block::EMPTY);
        room[0].account = Account::new(gain);
        Some(Self { block: room.try_into().ok()?, next: 0, label: LEFT })
    }

    #[inline(always)]
    pub(super) fn block(&mut self) -> &mut Block {
        &mut self.block[0]
    }

    /// The label of the next entry, unless the cursor has left.
    #[inline(always)]
    pub(super) fn label(&self) -> Option<Label> {
        u8::try_from(self.label).ok().map(Label)
    }

    /// Whether a scan from `place` gives the next entry.
    #[inline]
    pub(crate) fn is_right_for(&self, place: usize) -> bool {
        let Block { entries, base, .. } = &self.block[0];
        let next = self.next;
        let before = if next == 0 { 0 } else { entries.ends[next - 1] };
        place == base + before as usize || place == base + entries.starts[next] as usize
    }

    /// Passes the next entry, and gives its span.
    #[inline(always)]
    pub(crate) fn advance(&mut self) -> Range<usize> {
        let Block { entries, base, .. } = &self.block[0];
        let index = self.next % ROOM;
        let span = base + entries.starts[index] as usize..base + entries.ends[index] as usize;
        self.label = entries.labels[index + 1].into();
        self.next = index + 1;
        span
    }

    /// Passes the next entries for as long as their actions are below `plain`, up to the first that reaches `goal`.
    pub(super) fn advance_while(&mut self, plain: u32, goal: usize) -> Range<usize> {
        let Block { entries, base, .. } = &self.block[0];
        let first = self.next;
        let others = [(plain.min(Label::FIRST_SPECIAL.0.into()) as u8, u8::MAX)];
        let mut after = first;
        for chunk in entries.labels[first..].as_chunks().0 {
            let stops = members(chunk, &others);
            if stops != 0 {
                after += stops.trailing_zeros() as usize;
                break;
            }
            after += chunk.len();
        }
        if after > first && base + entries.ends[after - 1] as usize > goal {
            after =
                first + entries.ends[first..after].partition_point(|&end| base + (end as usize) < goal) + 1;
        }
        self.next = after;
        self.label = entries.labels[after].into();
        first..after
    }

    /// The entries with these indices, whose labels are actions.
    #[inline]
    pub(crate) fn run(&self, indices: Range<usize>) -> Run<'_> {
        let Block { entries, base, .. } = &self.block[0];
        Run {
            actions: &entries.labels[indices.clone()],
            base: *base,
            starts: &entries.starts[indices.clone()],
            ends: &entries.ends[indices],
        }
    }

    /// Makes the entry at `index` the next, and tells the account how many were taken since the last such move.
    pub(super) fn go_to(&mut self, index: usize) {
        let block = &mut self.block[0];
        block.account.move_on(self.next, index);
        self.label = block.entries.labels[index].into();
        self.next = index;
    }

    /// Leaves the block for good, and gives the account with all that has been taken from it.
    pub(super) fn settle(&mut self) -> Account {
        self.go_to(0);
        self.leave();
        let block = &mut self.block[0];
        block.account.pay_for_clones(core::mem::take(block.clones.get_mut()));
        block.account
    }

    /// A count that two threads spoil does no harm.
    #[inline(always)]
    pub(crate) fn count_clone(&self) {
        let clones = &self.block[0].clones;
        clones.store(clones.load(Relaxed).wrapping_add(1), Relaxed);
    }

    /// Finds the entry that is right for a cursor at `place`, if there is one. It takes a step for each entry between
    /// that one and the next.
    pub(super) fn rejoin(&mut self, place: usize) {
        let block = &self.block[0];
        if place < block.base || place > block.reach() {
            return;
        }
        let starts = &block.entries.starts;
        let offset = (place - block.base) as u16;
        let mut index = self.next;
        while index > 0 && starts[index - 1] >= offset {
            index -= 1;
        }
        while starts[index] < offset {
            index += 1;
        }
        steps::count(index.abs_diff(self.next));
        self.go_to(index);
        if !self.is_right_for(place) {
            self.leave();
        }
    }

    /// Needed whenever the cursor moves by itself, or its mode changes. The entries stay, for it to rejoin.
    #[inline(always)]
    pub(crate) fn leave(&mut self) {
        self.label = LEFT;
    }

    /// Needed whenever the text changes.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.leave();
        let block = &mut self.block[0];
        block.owner = None;
        block.base = 0;
        block.entries.starts[block.count % ROOM] = 0;
    }

    /// Whether a cursor at `place` has not come to the end of the entries.
    #[inline]
    pub(super) fn covers(&self, place: usize) -> bool {
        (self.block[0].base..self.block[0].reach()).contains(&place)
    }

    /// Whether a cursor has come so far in another mode that the queue's own is not likely to come back soon.
    #[inline]
    pub(crate) fn is_left_behind(&self, place: usize) -> bool {
        place.abs_diff(self.block[0].base) > 2 * BYTES
    }
}
