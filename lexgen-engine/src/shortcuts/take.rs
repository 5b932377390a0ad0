//! Takes pieces as tokens, without a branch on the input's content.
//!
//! Lexers lose most of their time to mispredicted branches: at the end of each name, at each blank,
//! and inside keywords. Here the window's masks give the next piece, a perfect hash tells keywords
//! from names, and one test of the byte after the piece tells whether it is a whole token.

use core::marker::PhantomData;

use super::{keywords::key_at, mode::Shortcuts, pieces::Pieces};
use crate::{
    action::Action,
    cursor::Cursor,
    packed::{u16_at, u32_at},
};

/// A mode's plan, opened at compile time.
pub(crate) struct Planned<S>(PhantomData<S>);

impl<S: Shortcuts> Planned<S> {
    pub(crate) const PIECES: Option<Pieces<'static>> = Pieces::read(S::PLAN);
}

/// Why no token was taken.
pub(crate) enum Miss {
    /// The window has no whole piece left.
    Window,
    /// The token that starts here is more than its piece.
    Token(usize),
}

/// Moves the cursor onto the next piece and gives its action, if that piece is a token.
#[inline(always)]
pub(crate) fn next_piece<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Result<Action, Miss> {
    let Some(pieces) = Planned::<S>::PIECES else { return Err(Miss::Window) };
    let window = &cursor.window;
    let at = cursor.end;
    let offset = at.wrapping_sub(window.base);
    if offset >= 64 || window.lasts >> offset == 0 {
        return Err(Miss::Window);
    }
    let blanks = (window.non_blank >> offset).trailing_zeros() as usize;
    let last = (window.lasts >> offset).trailing_zeros() as usize;
    let start = at + blanks;
    let end = at + last + 1;
    if end >= text.len() || start >= end {
        return Err(Miss::Window);
    }
    let first = usize::from(text[start]);
    if u32_at(pieces.exits, first) & u32_at(pieces.groups, text[end].into()) != 0 {
        return Err(Miss::Token(start));
    }
    let mut entry = first;
    if let Some(keywords) = pieces.keywords {
        let Some(key) = key_at(text, start, last.wrapping_sub(blanks)) else {
            return Err(Miss::Token(start));
        };
        entry = keywords.find(key, first);
    }
    let action = Action(u16_at(pieces.actions, entry) as u32);
    if matches!(action, Action::DECLINE) {
        return Err(Miss::Token(start));
    }
    cursor.start = start;
    cursor.end = end;
    Ok(action)
}

/// Loads a window at the cursor, unless the present one reaches the end of the input. If it then
/// holds no whole piece, gives a place that only blanks come before.
#[inline(always)]
pub(crate) fn reload<S: Shortcuts>(cursor: &mut Cursor, text: &[u8]) -> Result<(), usize> {
    let window = &mut cursor.window;
    let at = cursor.end;
    let Some(pieces) = Planned::<S>::PIECES else { return Err(at) };
    if text.len() < 16 || at >= text.len() {
        return Err(at);
    }
    if at.wrapping_sub(window.base) >= 64 || window.non_blank == 0 || window.base + 64 <= text.len() {
        window.load(&pieces, text, at);
    }
    let offset = at - window.base;
    if window.lasts >> offset == 0 {
        Err(at + (window.non_blank >> offset | 1 << 63).trailing_zeros() as usize)
    } else {
        Ok(())
    }
}
