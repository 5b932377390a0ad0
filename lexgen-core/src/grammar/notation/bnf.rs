//! BNF: names in angle brackets, and anything else but `|` a terminal. Strings have no escapes.

use super::{
    ReadOptions,
    bare::{Wrapping, Written},
    draft::{Draft, Part},
};

pub(super) fn read(text: &str, options: &ReadOptions) -> Draft {
    let written = Written::new(text, Wrapping::WhenIndented);
    written.draft(options, |word| {
        let is_rule = written.heads.bare.contains(word);
        vec![if is_rule { Part::Name(word.to_owned()) } else { Part::Bare(word.to_owned()) }]
    })
}
