//! The pages of the manual, so that their examples run as doctests.
#![cfg(doctest)]

#[doc = include_str!("../../README.md")]
mod readme {}

#[doc = include_str!("../../docs/adaptors.md")]
mod adaptors {}

#[doc = include_str!("../../docs/buffer.md")]
mod buffer {}

#[doc = include_str!("../../docs/grammars.md")]
mod grammars {}

#[doc = include_str!("../../docs/guide.md")]
mod guide {}

#[doc = include_str!("../../docs/program.md")]
mod program {}

#[doc = include_str!("../../docs/recipes.md")]
mod recipes {}

#[doc = include_str!("../../docs/streams.md")]
mod streams {}
