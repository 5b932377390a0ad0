//! What the derive writes today. The engine's data stands in it only as byte strings.

pub use core::{
    assert, fmt, include_bytes, matches,
    option::Option::{self, None, Some},
    primitive::{bool, str, u8, u16, u32, u64, usize},
    result::Result::{self, Err, Ok},
};

pub use lexgen_engine::{
    Cursor,
    blocks::CacheLines,
    effect::{Applied, Effect},
    extend::{Closer, Closing},
    groups::Group,
    scan_many,
    shortcuts::{Aligned, Bytes, Shortcuts, at_end, char_end, is_bytewise, letters, run, run_to_pair, word},
    tables::{Tables, has_guard_room},
};

pub use super::{
    errors::{Defaulted, Described, Errors, Fault, parts},
    former::{close_nest, close_until, fall_back, switch_and_push, unknown_run},
    groups::{
        awaits_group, enter_groups, find_group, find_group_at, leave_groups, optional_group, sure_group,
    },
    infer::{IntoError, Settled, prefer},
    lex::{Derived, Next, Sink, apply, lex, lex_some, lex_spanned, scan},
    returns::{FromSlice, Outcome, SkipReturn, UnitReturn, call, fill},
    standard::{Field, Foreign},
    streamed::{Owned, Streamed},
};
pub use crate::{
    error::{Cause, Displays},
    lexer::{Lexer, Lexgen, Span},
    modes::Modal,
};
#[cfg(feature = "grammar")]
pub use {
    super::grammar::{StoredGrammar, StoredTerminal},
    std::sync::OnceLock,
};
