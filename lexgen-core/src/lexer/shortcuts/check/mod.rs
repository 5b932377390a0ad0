//! Shows that a shortcut gives the automaton's answer or declines, on every input.
//!
//! A plan is a small automaton too. Each check walks it together with the DFA, from every start of the mode,
//! and wherever the plan ends a token it asks the [`Referee`] whether the DFA must end the same token there.
//!
//! The checks know what the engine does with a plan, and nothing of why a planner made it: of the planners'
//! files they use only the data types. Where they cannot tell, they refuse. The pairs that a walk reaches are
//! about as many as the plan has states, and its steps are counted against the limit of any construction.

mod blanks;
mod block_format;
mod blocks;
mod cuts;
mod direct;
mod pieces;
mod referee;

pub use blanks::blanks;
pub use blocks::blocks;
pub use direct::direct;
use lexgen_engine::Action;
pub use pieces::pieces;
pub use referee::Referee;

/// Why a shortcut cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// It breaks this rule of its format, on which the engine relies.
    Malformed(&'static str),
    /// It gives this action on some input where the automaton may not.
    Wrong(Action),
    /// Checking it passed the limit on steps.
    TooCostly,
}

/// Refuses a plan that does not keep `rule`.
fn require(is_kept: bool, rule: &'static str) -> Result<(), Flaw> {
    if is_kept { Ok(()) } else { Err(Flaw::Malformed(rule)) }
}
