//! Finds the next match in a text. It knows nothing of token types or callbacks.
//!
//! **This crate has no stable interface.** `lexgen-dfa` runs derived lexers on it, and `lexgen-core`
//! writes its formats and runs rules made at run time on it. Both pin its exact version.
//!
//! The [`tables`] are the source of truth. The [`shortcuts`] stand in front of them, and each gives
//! the same answer or declines. Every read is checked, so wrong data can give wrong tokens or a
//! panic, and never undefined behaviour.
#![no_std]
#![deny(unsafe_code)]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod action;
mod batch;
mod beyond;
pub mod blocks;
mod cursor;
mod driver;
mod edges;
pub mod effect;
pub mod extend;
mod frames;
pub mod groups;
mod memory;
mod modes;
mod pace;
pub mod packed;
mod progress;
mod queuing;
mod rare;
mod scan;
mod search;
#[cfg(feature = "alloc")]
mod seldom;
pub mod shortcuts;
mod simd;
pub mod steps;
#[cfg(feature = "alloc")]
mod streaming;
pub mod tables;

pub use action::Action;
pub use batch::{Batch, Run, scan_many};
pub use beyond::Beyond;
pub use cursor::{Bookmark, Cursor};
pub use driver::{Lexing, Next, drive};
pub use edges::BOM;
pub use frames::apart;
pub use modes::{Mode, ModeStack};
pub use queuing::Queued;
pub use scan::{scan, scan_tables};
#[cfg(feature = "__testing")]
pub use simd::Path;

/// Whether a cursor can have a queue of tokens in this build. Without optimisation each vector instruction is several
/// calls, and debug assertions are the sign of that in the user's crate.
const HAS_QUEUES: bool = cfg!(queues) && (cfg!(feature = "__testing") || !cfg!(debug_assertions));
