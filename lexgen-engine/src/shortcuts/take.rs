//! Takes pieces as tokens, without a branch on the input's content.
//!
//! Lexers lose most of their time to mispredicted branches: at the end of each name, at each blank,
//! and inside keywords and operators. Here the window's masks give the next piece, a perfect hash gives
//! its action, and one test of the byte after the piece tells whether it is a whole token.
//!
//! [`verdict`] alone says what a piece is worth. Three callers find the piece's ends, each as suits what it must give:
//!
//! | Caller | Finds | Why it is not one of the others |
//! |---|---|---|
//! | `ahead` | the next piece of a window that the cursor keeps | the window must outlive the call, a token at a time |
//! | `batch` | all the pieces of a window | the masks stay in registers, and no piece waits for the one before |
//! | `word` | one word, where the direct code stands | one vector is less work than a window, on short text too |

use super::{keywords::Keywords, mode::Shortcuts, planned::Planned, window::Window};
use crate::{action::Action, rare::cold};

/// The bytes of a window, and of a key that begins at its last.
pub(crate) const REACH: usize = 64 + Keywords::KEY_BYTES;

/// A piece. If it is no token, only its start counts: a place that nothing but blanks comes before.
#[derive(Clone, Copy)]
pub(crate) struct Piece {
    pub(crate) start: usize,
    /// See [`Judge::verdict`](super::Judge::verdict).
    pub(crate) verdict: u32,
    pub(crate) end: usize,
}

impl Piece {
    #[inline(always)]
    pub(crate) fn declined(start: usize) -> Self {
        Self { start, verdict: Action::DECLINE.0, end: start }
    }
}

/// The verdict on a piece that begins with `first` and the other bytes of `front`, whose last byte is `last`
/// further on, and after which comes `next`.
#[inline(always)]
pub(crate) fn verdict<S: Shortcuts>(first: u8, front: u64, last: usize, next: u8) -> u32 {
    let judge = const { &Planned::<S>::JUDGE };
    judge.verdict(judge.entry(first, front, last), next)
}

/// The same for the first piece of a window that has one. A piece that ends the text is declined.
#[inline(always)]
pub(crate) fn verdict_on_first<S: Shortcuts>(window: &Window, text: &[u8]) -> u32 {
    let last = window.lasts.trailing_zeros() as usize;
    // The union adds no bit, and shows the compiler that there is one.
    let first = (window.non_blank | window.lasts).trailing_zeros() as usize;
    let (front, next) = if let Some(last_base) = text.len().checked_sub(REACH)
        && window.base <= last_base
        && let Some(bytes) = text[window.base..].first_chunk::<REACH>()
    {
        (key_at(bytes, first), bytes[last + 1])
    } else if window.base + last + 1 < text.len()
        && let Some(front) = front(text, window.base + first)
    {
        (front, text[window.base + last + 1])
    } else {
        return cold(Action::DECLINE.0);
    };
    verdict::<S>(front as u8, front, last.wrapping_sub(first), next)
}

/// The eight bytes from `start`, all of which are in `bytes`.
#[inline(always)]
pub(crate) fn key_at<const N: usize>(bytes: &[u8; N], start: usize) -> u64 {
    u64::from_le_bytes(*bytes[start..].first_chunk().expect("a key fits"))
}

/// The eight bytes from `start`, as far as there are any. Gives nothing if the whole text is shorter.
#[inline(always)]
pub(crate) fn front(text: &[u8], start: usize) -> Option<u64> {
    // Near the end, they are read from further back and moved down.
    let from = start.min(text.len().checked_sub(8)?);
    Some(u64::from_le_bytes(*text[from..].first_chunk()?).wrapping_shr(8 * (start - from) as u32))
}
