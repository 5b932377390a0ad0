//! The last loop: labels for up to 64 pieces at once, each in a lane.
//!
//! Lane `i` of *column* `k` has the class of byte `k` of piece `i`. The columns are hashed to a slot of the plan's
//! keys, and compared with the columns stored there.
//!
//! ```text
//! pieces    if  (  count  >=
//! column 0  i   (  c      >
//! column 1  f   (  o      =
//! column 2  f   (  u      =
//! ```

use core::marker::PhantomData;

use super::block::{BYTES, Block, Blocked, lanes_at};
use crate::{
    blocks::{Keys, Label},
    frames::apart,
    shortcuts::Shortcuts,
    simd::{Lanes, Stage},
};

/// A key that begins in this many bytes lies in a table of 128. A turn takes the pieces that begin in two such halves.
const HALF: usize = 128 - Keys::MOST_WIDTH;

/// The pieces of one turn.
struct Pieces<'c, L: Lanes> {
    lanes: L,
    /// The classes from the start of the first on.
    classes: &'c [u8; 256],
    /// The lanes whose pieces begin in the first half.
    near: u64,
    /// Where each begins in its half.
    firsts: L::Bytes,
    /// Where the last byte of its key is.
    lasts: L::Bytes,
}

impl<L: Lanes> Pieces<'_, L> {
    #[inline(always)]
    fn column(&self, index: usize) -> L::Bytes {
        let Self { lanes, classes, near, firsts, lasts } = *self;
        let places =
            if index == 0 { firsts } else { lanes.min(lanes.add(firsts, lanes.splat(index as u8)), lasts) };
        // Each look-up leaves the other's lanes as they are, which needs no blend.
        let half_done = lanes.select(near, lanes.look_up(&classes[..128], places), places);
        lanes.select(!near, lanes.look_up(&classes[HALF..][..128], half_done), half_done)
    }

    /// `labels`, with that of each piece that is a key. The hash is that of [`Keys::hash`].
    #[inline(always)]
    fn with_keys(&self, keys: &Keys<'_>, lengths: L::Bytes, labels: L::Bytes) -> L::Bytes {
        let lanes = self.lanes;
        let (mut sum, mut sum_of_sums) = (lengths, lanes.splat(0));
        for index in 0..keys.hashed {
            sum = lanes.add(sum, apart(Self::column as fn(_, _) -> _)(self, index));
            sum_of_sums = lanes.add(sum_of_sums, sum);
        }
        let slots = lanes.add(sum_of_sums, lanes.look_up(keys.shifts, sum));
        let mut differences =
            lanes.or_difference(lanes.splat(0), lengths, lanes.look_up(keys.lengths, slots));
        // The compiler keeps the hashed columns, and does not work them out again.
        for index in 0..keys.width {
            let stored = &keys.columns[index * keys.lengths.len()..][..keys.lengths.len()];
            differences = lanes.or_difference(
                differences,
                apart(Self::column as fn(_, _) -> _)(self, index),
                lanes.look_up(stored, slots),
            );
        }
        lanes.select(lanes.equal(differences, lanes.splat(0)), lanes.look_up(keys.labels, slots), labels)
    }
}

/// Labels the `UNNAMED` entries of a block that has been cut.
pub(super) struct Name<'n, S> {
    pub(super) block: &'n mut Block,
    pub(super) mode: PhantomData<S>,
}

impl<S: Shortcuts> Stage for Name<'_, S> {
    type Output = ();

    #[inline(always)]
    fn run(self, lanes: impl Lanes) {
        let plan = const { &Blocked::<S>::PLAN };
        let Block { classes, entries, count, .. } = self.block;
        let width = plan.keys.width as u8;
        let mut index = 0;
        while index < *count {
            let starts = lanes_at(&mut entries.starts, index);
            let places = lanes.distances(&[starts[0]; 64], starts);
            let in_reach = lanes.below(places, lanes.splat(2 * HALF as u8)).trailing_ones() as usize;
            let taken = in_reach.min(*count - index);
            let lengths = lanes.distances(starts, lanes_at(&mut entries.ends, index));
            let near = lanes.below(places, lanes.splat(HALF as u8));
            let firsts =
                lanes.select(near, places, lanes.add(places, lanes.splat((HALF as u8).wrapping_neg())));
            let pieces = Pieces {
                lanes,
                classes: classes[starts[0] as usize % BYTES..]
                    .first_chunk()
                    .expect("there is room for a turn"),
                near,
                firsts,
                lasts: lanes
                    .add(lanes.add(firsts, lanes.splat(u8::MAX)), lanes.min(lengths, lanes.splat(width))),
            };
            let first = pieces.column(0);
            let is_single = lanes.equal(lengths, lanes.splat(1));
            let mut labels = lanes.select(
                is_single,
                lanes.look_up(plan.singles, first),
                lanes.look_up(plan.others, first),
            );
            if width > 0 {
                labels = apart(Pieces::with_keys as fn(_, _, _, _) -> _)(
                    &pieces,
                    &plan.keys,
                    lanes.min(lengths, lanes.splat(width + 1)),
                    labels,
                );
            }
            let to = lanes_at(&mut entries.labels, index);
            let given = lanes.load(to);
            let wanted = lanes.equal(given, lanes.splat(Label::UNNAMED.0)) & u64::MAX >> (64 - taken);
            lanes.store(lanes.select(wanted, labels, given), to);
            index += taken;
        }
    }
}
