//! BNF: names in angle brackets, and anything else but `|` a terminal. Strings have no escapes.

use super::{
    ReadOptions,
    bare::{Wrapping, Written, each_letter},
    draft::{Draft, Part},
};

pub(super) fn read(text: &str, options: &ReadOptions) -> Draft {
    let written = Written::new(text, Wrapping::WhenIndented);
    written.draft(|word| {
        if written.heads.bare.contains(word) {
            vec![Part::Name(word.to_owned())]
        } else if written.is_spelt_out(word) && !options.is_token(word) {
            each_letter(word)
        } else {
            vec![Part::Bare(word.to_owned())]
        }
    })
}
