//! Checks that a blank can be dropped unseen.
//!
//! The engine drops blanks one at a time, and may go on by any means after any of them. That is right if a
//! blank is a skipped match, and if the run that goes on past it fares as one that begins after it does: both
//! have the same moves, and are skipped wherever they stop.

use std::collections::BTreeSet;

use lexgen_engine::{Action, shortcuts::MOST_RANGES};

use super::{Flaw, Referee, require};
use crate::{dfa::StateId, lexer::shortcuts::ByteSet};

const WRONG: Flaw = Flaw::Wrong(Action::SKIP);

/// Two runs at one place.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pair {
    /// The one that began at the blank.
    longer: StateId,
    /// The one that began after it.
    shorter: StateId,
}

/// Checks the blanks that come before direct code.
///
/// # Errors
/// The first flaw found.
pub fn blanks(referee: &mut Referee<'_>, blank: ByteSet) -> Result<(), Flaw> {
    require(
        !blank.meets(ByteSet::NOT_ASCII) && blank.ranges().len() <= MOST_RANGES,
        "blanks are a few ranges of ASCII",
    )?;
    referee.begin(0);
    check(referee, blank)
}

/// The bytes of `blank` are ASCII.
pub(super) fn check(referee: &mut Referee<'_>, blank: ByteSet) -> Result<(), Flaw> {
    let dfa = referee.dfa;
    let mut after_a_blank = BTreeSet::new();
    for byte in blank.bytes() {
        let class = referee.narrow[usize::from(byte)].class;
        for start in referee.starts {
            let state = start.and_then(|start| dfa.step(start, class));
            let state = state.filter(|&state| referee.skips(state)).ok_or(WRONG)?;
            after_a_blank.insert((state, referee.starts[dfa.alphabet.kinds[class] as usize]));
        }
    }
    let mut stack = Vec::new();
    for (state, restart) in after_a_blank {
        referee.spend(dfa.alphabet.len())?;
        for step in dfa.moves(state) {
            for class in step.classes() {
                let shorter = restart.and_then(|start| dfa.step(start, class)).ok_or(WRONG)?;
                stack.push(Pair { longer: step.to, shorter });
            }
        }
    }
    let mut seen = BTreeSet::new();
    while let Some(pair) = stack.pop() {
        if !seen.insert(pair) {
            continue;
        }
        if !referee.skips(pair.longer) || !referee.skips(pair.shorter) {
            return Err(WRONG);
        }
        referee.spend(dfa.alphabet.len())?;
        for class in 0..dfa.alphabet.len() {
            match (dfa.step(pair.longer, class), dfa.step(pair.shorter, class)) {
                (Some(longer), Some(shorter)) => stack.push(Pair { longer, shorter }),
                (None, None) => {}
                _ => return Err(WRONG),
            }
        }
    }
    Ok(())
}
