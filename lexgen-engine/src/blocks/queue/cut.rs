//! The third loop: from masks to the starts and ends of pieces, with a branch only at each hard one.

use core::marker::PhantomData;

use super::block::{Block, Blocked, ROOM, WINDOWS, lanes_at};
use crate::{
    action::Action,
    blocks::{Label, Plan},
    cursor::Cursor,
    scan::direct_apart,
    shortcuts::Shortcuts,
    simd::{Lanes, Stage},
};

/// A window adds at most 64 entries, and then there must be room for the last.
const FULL: usize = ROOM - 66;

/// Cuts a block that has been marked. A hard piece gets its label here, and the others are left `UNNAMED`.
pub(super) struct Cut<'c, S> {
    pub(super) block: &'c mut Block,
    /// It ends so near the block that any place in it fits an entry.
    pub(super) text: &'c [u8],
    /// For the ordinary scans, in the block's mode.
    pub(super) scout: &'c mut Cursor,
    pub(super) keeps_skips: bool,
    pub(super) mode: PhantomData<S>,
}

impl<S: Shortcuts> Stage for Cut<'_, S> {
    type Output = ();

    /// One turn of the loop takes a window from `at` on, up to its first trouble:
    ///
    /// ```text
    ///          a += "b c"; /* d */
    /// trouble  .............1.....
    /// reached  11111111111111.....
    /// firsts   1.1..1....1.1......
    /// afters   .1..1.....11.......
    /// ```
    #[inline(always)]
    fn run(self, lanes: impl Lanes) {
        let plan = const { &Blocked::<S>::PLAN };
        let Self { block, text, scout, keeps_skips, .. } = self;
        let Block { entries, marks, .. } = block;
        let base = block.base;
        let length = block.length;
        entries.labels.fill(Label::UNNAMED.0);
        // So many entries have a start, and so many an end. At most one is open.
        let (mut opened, mut closed) = (0, 0);
        let mut turns = 0;
        // Where the last ordinary scan ended.
        let mut scanned = 0;
        let mut at = 0;
        // The bit of `at`, if the cutting begins again there.
        let mut fresh = 1;
        // All ones for each quote of which an odd number came before that place.
        let mut flips = [0; Plan::MOST_QUOTES];
        while at < length && opened < FULL {
            turns += 1;
            let window = at / 64 % WINDOWS;
            let (mut quoted, mut trouble) = (0, marks.joined[window] & fresh);
            for (index, flip) in flips[..plan.quotes.len()].iter().enumerate() {
                quoted |= marks.quoted[index][window] ^ flip;
                trouble |= (marks.quoted[index][window] ^ flip) & marks.foul[index][window];
            }
            let ahead = u64::MAX << (at % 64);
            trouble = (trouble | marks.hard[window] & !quoted) & ahead;
            let reached = (trouble ^ trouble.wrapping_sub(1)) & ahead;
            let cuts = reached & !(marks.joined[window] | quoted);
            let firsts = cuts & marks.solid[window] | fresh & trouble;
            let afters = cuts & marks.after_solid[window] & !fresh;
            let origin = at / 64 * 64;
            lanes.flatten(firsts, origin as u16, lanes_at(&mut entries.starts, opened));
            lanes.flatten(afters, origin as u16, lanes_at(&mut entries.ends, closed));
            if let Some(Label(fraction)) = plan.numbers.fraction {
                let labels = lanes.select(
                    marks.after_fraction[window],
                    lanes.splat(fraction),
                    lanes.splat(Label::UNNAMED.0),
                );
                lanes.store(lanes.compress(afters, labels), lanes_at(&mut entries.labels, closed));
            }
            opened += firsts.count_ones() as usize;
            closed += afters.count_ones() as usize;
            if trouble == 0 {
                at = origin + 64;
                fresh = 0;
                continue;
            }

            let start = match firsts.checked_ilog2() {
                Some(bit) => origin + bit as usize,
                None => entries.starts[closed % ROOM] as usize,
            };
            scout.end = base + start;
            let action = direct_apart::<S>(scout, text, base + start);
            if matches!(action, Action::END) || scout.memory.is_guarding() {
                block.account.pay_for_vain_scan(text.len() - base - start);
                entries.put(closed, Label::UNKNOWN, start..start);
                closed += 1;
                break;
            }
            at = scout.end - base;
            scanned = at;
            let is_kept = keeps_skips || !matches!(action, Action::SKIP);
            entries.put(
                closed,
                if is_kept { Label::of(action) } else { Label::UNNAMED },
                scout.start - base..at,
            );
            closed += usize::from(is_kept);
            opened = closed;
            fresh = 1 << (at % 64);
            for (index, flip) in flips[..plan.quotes.len()].iter_mut().enumerate() {
                *flip = (marks.quoted[index][at / 64 % WINDOWS] >> (at % 64) & 1).wrapping_neg();
            }
        }
        let last_end = if closed == 0 { 0 } else { entries.ends[closed - 1] };
        entries.starts[closed] = last_end.max(scanned as u16);
        entries.labels[closed] = Label::STOP.0;
        block.count = closed;
        block.account.pay_for_block(length, turns);
    }
}
