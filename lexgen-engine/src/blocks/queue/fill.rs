//! Lexes one block: the four loops, and what some plans need after them.

use core::marker::PhantomData;

use super::{
    block::{BYTES, Block, Blocked},
    classify::Classify,
    cut::Cut,
    mark::Mark,
    name::Name,
};
use crate::{
    action::Action,
    beyond::Beyond,
    blocks::Label,
    cursor::Cursor,
    memory::Held,
    packed::u16_at,
    shortcuts::Shortcuts,
    simd::{Wide, members},
    steps,
};

/// A queue's first block has so many bytes, in case the lexer is soon dropped. Each is then twice the last.
const LEAST_BYTES: usize = 1024;

/// How far from a block's base its ordinary scans may read, or at least half as far. A match that goes further is
/// scanned when it is asked for. So each place fits an entry, and the work that a block can waste is bounded.
pub(super) const SIGHT: usize = 16 * BYTES;

/// The most bytes that those scans may read and give up without needing the guard, which ends the block.
const MOST_WASTE: usize = 2048;

/// The part of `text` that the scans of a block at `base` may read. It ends between characters.
#[inline(always)]
fn in_sight(text: &[u8], base: usize) -> &[u8] {
    // It is the same for several blocks in a row, so that the byte there is in the cache.
    let mut sight = text.len().min((base + SIGHT) / (SIGHT / 2) * (SIGHT / 2));
    while sight < text.len() && sight > base + BYTES && text[sight] & 0xC0 == 0x80 {
        sight -= 1;
    }
    &text[..sight]
}

/// Fills the cursor's queue from its place on, and tells whether that has passed any match.
#[inline(never)]
pub(super) fn fill<S: Shortcuts>(wide: Wide, cursor: &mut Cursor, whole: &[u8]) -> bool {
    let Held::Queue(queue) = &mut *cursor.memory.held else { return false };
    let base = cursor.end;
    let text = in_sight(whole, base);
    let keeps_skips = cursor.pace.shows_skips();
    let scout = &mut Cursor::starting_at(text.len().saturating_sub(MOST_WASTE / 2), false);
    scout.beyond = if text.len() < whole.len() { Beyond::More } else { cursor.beyond };
    scout.modes.current = cursor.modes.current;

    let block = queue.block();
    block.base = base;
    block.length = (2 * block.length).clamp(LEAST_BYTES, BYTES).min(text.len() - base);
    block.owner = Blocked::<S>::owner(cursor.modes.current);
    let mode = PhantomData::<S>;
    wide.run(Classify { block, text, mode });
    wide.run(Mark { block, mode });
    wide.run(Cut { block, text, scout, keeps_skips, mode });
    wide.run(Name { block, mode });
    if const { !Blocked::<S>::PLAN.choices.is_empty() } {
        make_choices::<S>(block, text, scout);
    }
    if const { Blocked::<S>::PLAN.skips_often } && !keeps_skips {
        drop_skips(block);
    }
    steps::count_queued(block.count);
    let has_come_on = block.reach() > base;
    if has_come_on {
        queue.go_to(0);
    }
    has_come_on
}

/// Runs the lookahead of each piece whose label is a choice.
fn make_choices<S: Shortcuts>(block: &mut Block, text: &[u8], scout: &Cursor) {
    const CHOICES: [(u8, u8); 1] =
        [(Label::FIRST_SPECIAL.0, Label::FIRST_SPECIAL.0 + Label::CHOICES as u8 - 1)];
    let input = scout.input(text, const { &S::TABLES });
    let entries = &mut block.entries;
    for first in (0..block.count).step_by(64) {
        let mut waiting = 0;
        for (index, chunk) in entries.labels[first..][..64].as_chunks().0.iter().enumerate() {
            waiting |= u64::from(members(chunk, &CHOICES)) << (16 * index);
        }
        waiting &= u64::MAX >> (first + 64).saturating_sub(block.count);
        while waiting != 0 {
            let index = first + waiting.trailing_zeros() as usize;
            let choice = usize::from(entries.labels[index] - Label::FIRST_SPECIAL.0);
            let list = Action(u16_at(const { Blocked::<S>::PLAN.choices }, choice) as u32).choices();
            let end = block.base + usize::from(entries.ends[index]);
            let action = list.and_then(|list| input.choose_quickly(list, end));
            entries.labels[index] = action.map_or(Label::UNKNOWN, Label::of).0;
            waiting &= waiting - 1;
        }
    }
}

fn drop_skips(block: &mut Block) {
    let entries = &mut block.entries;
    let mut kept = 0;
    for index in 0..=block.count {
        entries.labels[kept] = entries.labels[index];
        entries.starts[kept] = entries.starts[index];
        entries.ends[kept] = entries.ends[index];
        kept += usize::from(entries.labels[index] != Label::SKIP.0);
    }
    block.count = kept - 1;
}
