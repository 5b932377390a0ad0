//! Operations on regular languages, as methods of [`Dfa`](crate::Dfa) and [`Nfa`](crate::Nfa), and
//! reports on a lexer, as methods of [`Automaton`](crate::lexer::Automaton).
//!
//! Every witness is a shortest one, and among those prefers printable text.
//!
//! ```
//! use lexgen_core::{Dfa, Limits};
//!
//! let limits = Limits::default();
//! let (word, pairs) = (Dfa::from_regex("[ab]+")?, Dfa::from_regex("(ab)+")?);
//! assert_eq!(pairs.word_outside(&word, &limits)?, None);
//! assert_eq!(word.word_outside(&pairs, &limits)?.as_deref(), Some("a"));
//! assert_eq!(word.intersection(&Dfa::from_regex("a.")?, &limits)?.to_regex(100)?, "a[ab]");
//! # Ok::<(), lexgen_core::Error>(())
//! ```

mod algebra;
mod arden;
mod drawing;
mod explain;
mod expression;
mod label;
mod refinement;
mod report;
mod residuals;

pub use drawing::Stage;
pub use explain::{Attempt, Explanation};
pub use refinement::{PairTable, Round};
pub use report::Sizes;
