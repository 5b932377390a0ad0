//! Regular languages as a course treats them: the operations, and in `finite` the automata that an author gives.

mod algebra;
pub(crate) mod arden;
pub(crate) mod drawing;
pub(crate) mod expression;
pub(crate) mod given;
mod label;
mod refinement;
mod residuals;
pub mod toolkit;
pub(crate) mod written;
