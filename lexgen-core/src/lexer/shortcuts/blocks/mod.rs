//! Plans the block engine.
//!
//! The plan's way of cutting is a guess from the automaton's shape. All the rest follows from walking that guess beside
//! the automaton: where a match could go on past a cut, and which pieces need labels of their own.

mod buckets;
mod classes;
mod draft;
mod guess;
mod keys;
mod labels;
mod walk;

use lexgen_engine::blocks::Label;

use super::{byte_set::ByteSet, view::View};
use draft::Draft;
use labels::Labels;
use walk::Walk;

/// With fewer bytes that begin labelled pieces, nearly every token would be hard.
const LEAST_FIRSTS: u32 = 12;

/// The stored plan, if the rules suit blocks. `names` are the bytes of names, if there are any.
pub(super) fn plan(view: &View<'_>, blank: ByteSet, names: Option<ByteSet>) -> Option<Vec<u8>> {
    // What a scan gives there depends on the stack of modes.
    if view.may_fall_back {
        return None;
    }
    let mut guess = guess::Guess::new(view, blank, names)?;
    loop {
        let mut draft = Draft::new(&guess);
        let mut walk = Walk::new(view, &guess.classes, &draft.plan())?;
        draft.add(&walk.close_exits(view, &guess));
        let labels = Labels::new(&walk, guess.has_own_fractions)?;
        let is_useless = |sign: u8| labels.others[usize::from(sign)] == Label::UNKNOWN;
        if guess.prefixes.iter().any(|prefix| is_useless(prefix.sign)) {
            guess.prefixes.retain(|prefix| !is_useless(prefix.sign));
            continue;
        }
        let firsts = guess.classes.bytes(labels.served());
        let serves_names = names.is_none() || firsts.bytes().any(|byte| byte.is_ascii_alphabetic());
        if firsts.count() < LEAST_FIRSTS || !serves_names {
            return None;
        }
        return draft.stored(&labels);
    }
}
