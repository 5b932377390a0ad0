//! Fills a block with tokens in four loops, and hands them out.
//!
//! 1. `classify` gives each byte its class, and each *window* of 64 bytes a mask for each set of classes.
//! 2. `mark` works out from those where pieces are joined, quoted and hard.
//! 3. `cut` turns the marks into starts and ends. An ordinary scan takes the match at each hard place.
//! 4. `name` gives labels to 64 pieces at once.
//!
//! `fill` runs those in order. `pull` moves a cursor along the queue, and `account` gives blocks up while they do
//! not pay. Only `classify` and the ordinary scan read the text. No callback is run, and no token depends on
//! whether the queue was used.

mod account;
mod block;
mod classify;
mod cut;
mod fill;
mod mark;
mod name;
mod place;
pub(crate) mod pull;

pub(crate) use account::Gain;
pub(crate) use place::Queue;
