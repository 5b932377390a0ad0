//! Weighs what a queue has saved against what it has cost, in cycles of a Zen 4.
//!
//! Filling a block is wasted if the lexer jumps over its tokens or changes its mode, and gains nothing if the
//! tokens are few or most pieces are hard. The balance only decides whether to go on, so the weights need not be
//! exact.

use super::block::Blocked;
use crate::{
    blocks::Label,
    shortcuts::{Shortcuts, planned::Planned},
};

/// What it costs to classify and mark 64 bytes.
const WINDOW: i32 = 20;
/// What it costs to cut them and name their pieces, unless a hard piece covers them. It is paid again after each of
/// those.
const TURN: i32 = 28;
/// What it costs to go aside from the queue: to rejoin it, to take an error from it, or to leave it for one scan.
const DETOUR: i32 = 32;
/// What a clone loses by starting without it, if the clone is used.
const CLONE: i32 = 48;

/// A new queue may go into debt by what so many tokens save.
const LOAN_TOKENS: i32 = 150;
/// Savings count up to here, which is enough to pass a few blocks that are all comments.
const MOST: i32 = 24_000;

/// What a token from the queue saves.
///
/// The direct code branches on each token, and the processor predicts a parser's branches from those. The queue
/// gives it no such hint, so the better they could be predicted, the less is gained.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Gain {
    /// Where tokens are only the names of variants, and spaces are skipped or all the tokens are taken at once.
    Large = 16,
    /// Where they need code of their own, or blanks are tokens, as in most published lexers. On their own files, only
    /// one of the benchmark's eight gains from a queue, and only when it is collected.
    Small = 10,
}

impl Gain {
    /// For a driver that takes one token at a time.
    #[inline(always)]
    pub(crate) fn of_one<S: Shortcuts>() -> Self {
        let is_large = const { Planned::<S>::SCANS_BY_PIECES || S::IS_PLAIN && !S::BLANKS.is_empty() };
        if is_large { Self::Large } else { Self::Small }
    }

    /// For one that takes all the tokens in a row whose actions are below `plain`.
    #[inline(always)]
    pub(crate) fn of_many<S: Shortcuts>(plain: u32) -> Self {
        let plan = const { &Blocked::<S>::PLAN };
        let names = Label(plan.others[usize::from(plan.classes[usize::from(b'x')])]);
        if names.action().is_some_and(|action| action.0 >= plain) { Self::Small } else { Self::Large }
    }

    /// How much text must be left for a queue to be opened.
    pub(super) fn least_text(self) -> usize {
        match self {
            Self::Large => 1 << 10,
            Self::Small => 96 << 10,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Account {
    balance: i32,
    /// What each token saves.
    gain: i32,
    /// The entry from which tokens have been taken in a row.
    taken_from: usize,
}

impl Account {
    /// It stands in a block that is not yet in use.
    pub(super) const CLOSED: Self = Self { balance: 0, gain: 0, taken_from: 0 };

    pub(super) fn new(gain: Gain) -> Self {
        Self { gain: gain as i32, ..Self::CLOSED }
    }

    fn add(&mut self, amount: i32) {
        self.balance = self.balance.saturating_add(amount).min(MOST);
    }

    /// The tokens before the entry `next` have been taken, and the next will be at `to`.
    pub(super) fn move_on(&mut self, next: usize, to: usize) {
        self.add(self.gain * (next - self.taken_from) as i32);
        self.taken_from = to;
    }

    pub(super) fn pay_for_block(&mut self, bytes: usize, turns: usize) {
        self.add(-WINDOW * bytes.div_ceil(64) as i32 - TURN * turns as i32);
    }

    pub(super) fn pay_for_detour(&mut self) {
        self.add(-DETOUR);
    }

    pub(super) fn pay_for_clones(&mut self, clones: u16) {
        self.add(-CLONE * i32::from(clones));
    }

    /// For a scan that had so many bytes in sight, and may have taken the tables through them all without an answer.
    pub(super) fn pay_for_vain_scan(&mut self, bytes: usize) {
        self.add(-4 * bytes as i32);
    }

    pub(super) fn is_overdrawn(&self) -> bool {
        self.balance < -LOAN_TOKENS * self.gain
    }

    pub(super) fn has_paid_well(&self) -> bool {
        self.balance > MOST / 2
    }
}
