//! The first loop: the class of each byte, and masks of the pairs and the quotes.

use core::marker::PhantomData;

use super::block::{BYTES, Block, Blocked, Mask, WINDOWS};
use crate::{
    blocks::{Pairs, Plan},
    shortcuts::Shortcuts,
    simd::{Lanes, Stage},
    steps,
};

/// The sets of a block's bytes that are not told by a [`Role`](crate::blocks::Role).
#[repr(C)]
pub(super) struct Sets {
    /// The second byte of each pair of the plan's joins.
    pub(super) joins: Mask,
    /// The same for its hard pairs.
    pub(super) hard: Mask,
    pub(super) quotes: [Mask; Plan::MOST_QUOTES],
}

impl Sets {
    pub(super) const EMPTY: Self =
        Self { joins: [0; WINDOWS], hard: [0; WINDOWS], quotes: [[0; WINDOWS]; Plan::MOST_QUOTES] };
}

#[inline(always)]
fn seconds<L: Lanes>(lanes: L, pairs: Pairs<'_>, before: L::Bytes, classes: L::Bytes) -> u64 {
    lanes.meet(lanes.look_up(pairs.left, before), lanes.look_up(pairs.right, classes))
}

/// Classifies the block that begins at its base, which is after the start of the text and before its end.
pub(super) struct Classify<'c, S> {
    pub(super) block: &'c mut Block,
    pub(super) text: &'c [u8],
    pub(super) mode: PhantomData<S>,
}

impl<S: Shortcuts> Stage for Classify<'_, S> {
    type Output = ();

    #[inline(always)]
    fn run(self, lanes: impl Lanes) {
        let plan = const { &Blocked::<S>::PLAN };
        let Self { block, text, .. } = self;
        let ahead = &text[block.base..];
        let (windows, rest) = ahead[..block.length].as_chunks();
        steps::count(block.length);
        let mut padded = [0; 64];
        if !rest.is_empty() {
            padded[..rest.len()].copy_from_slice(rest);
        }
        let mut earlier = lanes.splat(*plan.classes.get(text[block.base - 1] as usize).unwrap_or(&0));
        for index in 0..WINDOWS.min(block.length.div_ceil(64)) {
            lanes.prefetch(ahead, BYTES + 64 * index);
            let bytes = lanes.load(windows.get(index).unwrap_or(&padded));
            let is_ascii = lanes.below(bytes, lanes.splat(0x80));
            let classes = lanes.select(is_ascii, lanes.look_up(plan.classes, bytes), lanes.splat(0));
            lanes.store(classes, &mut block.classes.as_chunks_mut().0[index]);
            let before = lanes.preceding(earlier, classes);
            block.sets.joins[index] = seconds(lanes, plan.joins, before, classes);
            block.sets.hard[index] = seconds(lanes, plan.hard, before, classes);
            for quote in 0..plan.quotes.len() {
                block.sets.quotes[quote][index] = lanes.equal(classes, lanes.splat(plan.quotes[quote]));
            }
            earlier = classes;
        }
    }
}
