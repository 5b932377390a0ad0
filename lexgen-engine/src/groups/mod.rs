//! Finds a named group in a match.

mod group;
mod tagged;

pub use group::{Distance, Group};
pub use tagged::{Descent, Marks, Registers, Tagged};
