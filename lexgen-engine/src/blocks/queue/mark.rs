//! The second loop: masks that say what [`Plan::step`] does at each byte, for 512 bytes at a time.
//!
//! The masks take no notice of quotes, but for the two that are about them. They are right from any byte that is
//! neither `joined` nor quoted up to the next that is `hard`, because the place after such a byte depends on
//! nothing before it. In the pictures, the lowest bit is on the left.

use core::marker::PhantomData;

use super::{
    block::{Block, Blocked, Mask, WINDOWS},
    classify::Sets,
};
use crate::{
    blocks::{Plan, Role},
    frames::apart,
    shortcuts::Shortcuts,
    simd::{Bits, Lanes, Stage},
};

/// The masks that the cutting reads. Here the quotes are `"` alone, and the pair `/*` is hard.
///
/// ```text
///                 x1 += 2.5/*c*/"a\n";
/// solid           11.11.11111111111111
/// after_solid     .11.11.1111111111111
/// joined          .1..1..11.1.........
/// hard            ..........1.........
/// after_fraction  .........1..........
/// quoted          ...............1111.
/// foul            ................1...
/// ```
#[repr(C)]
pub(super) struct Marks {
    /// It is no blank.
    pub(super) solid: Mask,
    pub(super) after_solid: Mask,
    /// No piece ends before it. Each hard byte is joined.
    pub(super) joined: Mask,
    /// It makes the piece before it hard.
    pub(super) hard: Mask,
    pub(super) after_fraction: Mask,
    /// For each quote: an odd number of those come before it in the block.
    pub(super) quoted: [Mask; Plan::MOST_QUOTES],
    /// For each quote: it may not stand between two of those.
    pub(super) foul: [Mask; Plan::MOST_QUOTES],
}

impl Marks {
    pub(super) const EMPTY: Self = Self {
        solid: [0; WINDOWS],
        after_solid: [0; WINDOWS],
        joined: [0; WINDOWS],
        hard: [0; WINDOWS],
        after_fraction: [0; WINDOWS],
        quoted: [[0; WINDOWS]; Plan::MOST_QUOTES],
        foul: [[0; WINDOWS]; Plan::MOST_QUOTES],
    };
}

/// A mask of the turn before.
#[derive(Clone, Copy)]
struct Earlier<B>(B);

impl<B: Bits> Earlier<B> {
    /// The bytes that come after those of `mask`, which is kept for the next turn.
    #[inline(always)]
    fn after(&mut self, mask: B) -> B {
        mask.shifted(core::mem::replace(&mut self.0, mask))
    }
}

/// Those of the [`Marks`] that are built up in steps.
struct Cuts<B> {
    joined: B,
    hard: B,
}

/// One turn of the loop, with what it hands to the next.
struct Turn<L: Lanes> {
    lanes: L,
    index: usize,
    /// The bytes that have each role.
    roles: [L::Bits; 8],
    solid: Earlier<L::Bits>,
    lead: Earlier<L::Bits>,
    word: Earlier<L::Bits>,
    zero: Earlier<L::Bits>,
    point: Earlier<L::Bits>,
    is_in_tail: bool,
    is_in_whole: bool,
    is_in_fraction: bool,
    is_quoted: [bool; Plan::MOST_QUOTES],
}

impl<L: Lanes> Turn<L> {
    #[inline(always)]
    fn load(&self, mask: &Mask) -> L::Bits {
        self.lanes.load_bits(&mask.as_chunks().0[self.index])
    }

    #[inline(always)]
    fn store(&self, bits: L::Bits, mask: &mut Mask) {
        bits.store(&mut mask.as_chunks_mut().0[self.index]);
    }

    #[inline(always)]
    fn with(&self, role: Role) -> L::Bits {
        self.roles[(role as u8).trailing_zeros() as usize]
    }

    #[inline(always)]
    fn find_roles(&mut self, plan: &Plan<'_>, classes: &[u8]) {
        let lanes = self.lanes;
        let mut rows = [lanes.splat(0); 8];
        for (row, window) in rows.iter_mut().zip(&classes.as_chunks().0[8 * self.index..][..8]) {
            *row = lanes.look_up(plan.roles, lanes.load(window));
        }
        self.roles = apart(L::planes as fn(_, _) -> _)(lanes, rows);
    }

    /// The tails that come after leads. Adding a bit to a run carries through the rest of it.
    ///
    /// ```text
    ///             a ⏎   b
    /// tail        .1.111.
    /// after_lead  ...1...
    /// sum         .1....1
    /// trailing    ...111.
    /// ```
    #[inline(always)]
    fn trailing(&mut self) -> L::Bits {
        let (lead, tail) = (self.with(Role::Lead), self.with(Role::Tail));
        let after_lead = self.lead.after(lead) & tail;
        !tail.sum(after_lead, &mut self.is_in_tail) & tail | after_lead
    }

    /// Joins each number to its fraction, and makes it hard wherever else it may go on. Here the letters and the
    /// point are exits, and the plan has a zero.
    ///
    /// ```text
    ///                 x1 20.5 3e 07 8.;
    /// firsts          ...1..1.1..1..1..
    /// after_whole     .....1.1.1...1.1.
    /// after_point     ......1.........1
    /// after_fraction  .......1........1
    /// hard            .........1..1...1
    /// ```
    #[inline(always)]
    fn add_numbers(&mut self, plan: &Plan<'_>, cuts: &mut Cuts<L::Bits>, marks: &mut Marks) {
        let (word, digit, exit) = (self.with(Role::Word), self.with(Role::Digit), self.with(Role::Exit));
        let mut firsts = digit & !self.word.after(word);
        let runs = if plan.numbers.are_words { word } else { digit };
        let after_whole = runs.sum(firsts, &mut self.is_in_whole) & !runs;
        if plan.numbers.has_point {
            let point = after_whole & self.with(Role::Odd);
            let after_point = self.point.after(point);
            let after_fraction = digit.sum(after_point, &mut self.is_in_fraction) & !digit;
            cuts.joined = cuts.joined | point | after_point;
            cuts.hard = cuts.hard & !after_point
                | (after_whole & !point | after_fraction) & exit
                | after_point & !digit;
            firsts = firsts & !after_point;
            if plan.numbers.fraction.is_some() {
                self.store(after_fraction, &mut marks.after_fraction);
            }
        } else {
            cuts.hard = cuts.hard | after_whole & exit;
        }
        if plan.numbers.has_zero {
            let zero = firsts & self.with(Role::Odd);
            cuts.hard = cuts.hard | self.zero.after(zero) & digit;
        }
    }

    #[inline(always)]
    fn mark(&mut self, plan: &Plan<'_>, sets: &Sets, marks: &mut Marks) {
        let mut solid = !self.with(Role::Blank);
        let mut cuts = Cuts { joined: self.load(&sets.joins), hard: self.load(&sets.hard) };
        if plan.has_tails {
            let trailing = apart(Self::trailing as fn(&mut Self) -> _)(self);
            solid = solid | trailing;
            cuts.joined = cuts.joined | trailing;
        }
        apart(Self::add_numbers as fn(&mut Self, _, _, &mut Marks))(self, plan, &mut cuts, marks);
        for index in 0..plan.quotes.len() {
            let quote = self.load(&sets.quotes[index]);
            let quoted = apart(L::Bits::parities as fn(_, _) -> _)(quote, &mut self.is_quoted[index]);
            self.store(quoted, &mut marks.quoted[index]);
            self.store(!(self.with(Role::Quotable) | quote), &mut marks.foul[index]);
        }
        let after_solid = self.solid.after(solid);
        self.store(solid, &mut marks.solid);
        self.store(after_solid, &mut marks.after_solid);
        self.store(cuts.joined | cuts.hard, &mut marks.joined);
        self.store(cuts.hard, &mut marks.hard);
    }
}

/// Marks a block that has been classified.
pub(super) struct Mark<'m, S> {
    pub(super) block: &'m mut Block,
    pub(super) mode: PhantomData<S>,
}

impl<S: Shortcuts> Stage for Mark<'_, S> {
    type Output = ();

    #[inline(always)]
    fn run(self, lanes: impl Lanes) {
        let plan = const { &Blocked::<S>::PLAN };
        let Block { classes, sets, marks, length, .. } = self.block;
        let none = Earlier(lanes.load_bits(&[0; 8]));
        let mut turn = Turn {
            lanes,
            index: 0,
            roles: [none.0; 8],
            solid: none,
            lead: none,
            word: none,
            zero: none,
            point: none,
            is_in_tail: false,
            is_in_whole: false,
            is_in_fraction: false,
            is_quoted: [false; Plan::MOST_QUOTES],
        };
        while turn.index < length.div_ceil(512).min(WINDOWS / 8) {
            turn.find_roles(plan, classes);
            turn.mark(plan, sets, marks);
            turn.index += 1;
        }
        // Nothing happens past the end of the text, so a piece that reaches it stays open.
        if *length % 64 != 0 {
            marks.joined[*length / 64] |= u64::MAX << (*length % 64);
            marks.hard[*length / 64] &= !(u64::MAX << (*length % 64));
        }
    }
}
