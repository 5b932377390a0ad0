//! Operations on regular languages, as methods of [`Dfa`](crate::Dfa) and [`Nfa`](crate::Nfa).
//! The types of the reports on a lexer are named here too.
//!
//! Every witness is a shortest one, and among those prefers printable text.
//!
//! ```
//! use lexgen_core::{Dfa, Limits};
//!
//! let limits = Limits::default();
//! let word = Dfa::from_regex("[ab]+")?;
//! let pairs = Dfa::from_regex("(ab)+")?;
//! assert_eq!(pairs.word_outside(&word, &limits)?, None);
//! assert_eq!(word.word_outside(&pairs, &limits)?.as_deref(), Some("a"));
//! assert_eq!(word.intersection(&Dfa::from_regex("a.")?, &limits)?.to_regex(100)?, "a[ab]");
//! # Ok::<(), lexgen_core::Error>(())
//! ```

pub use super::refinement::{PairTable, Round};
pub use crate::report::{Attempt, Explanation, Sizes, Stage};
