//! Whatever the program makes of a JFLAP file is in our own formats.
#![no_main]

#[allow(dead_code, reason = "the program uses the rest")]
#[path = "../../lexgen-cli/src/jflap/mod.rs"]
mod jflap;

use jflap::Subject;
use lexgen_core::{
    grammar::{Grammar, Pda},
    internal::FiniteAutomaton,
};

libfuzzer_sys::fuzz_target!(|xml: &str| {
    for subject in [Subject::Finite, Subject::Pushdown, Subject::Grammar] {
        let text = match jflap::translate(xml, subject) {
            Ok(translation) => translation.text,
            Err(error) => {
                assert!(xml.get(error.place).is_some());
                continue;
            }
        };
        let errors = match subject {
            Subject::Finite => FiniteAutomaton::from_notation(&text).err(),
            Subject::Pushdown => Pda::from_notation(&text, None).err(),
            Subject::Grammar => Grammar::from_notation(&text, None).err(),
        };
        assert!(errors.iter().flatten().all(|error| error.message.starts_with("there is no rule")), "{text}");
    }
});
