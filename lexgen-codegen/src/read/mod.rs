//! From an enum with attributes to a [`Definition`]. Every fault is reported, and reading goes on.

pub(crate) mod args;
mod callback;
mod captures;
mod compile;
mod definition;
pub(crate) mod display;
mod fragments;
mod options;
mod otherwise;
mod rule;
mod signature;
mod split;
mod text;
mod tokens;
mod variants;

pub(crate) use args::plain_name;
pub(crate) use callback::Callback;
pub(crate) use captures::captures;
pub(crate) use definition::{Definition, keyword};
pub(crate) use rule::Entry;
pub(crate) use signature::Signature;
pub(crate) use tokens::{has_lifetime, has_sign, with_lifetime};
pub(crate) use variants::is_unit;
