//! Finite and pushdown automata are read, transformed, printed and read again, and all agree.
#![no_main]

#[path = "common/grammars.rs"]
mod grammars;

use lexgen_core::{
    Dfa, Error, Limits,
    grammar::Pda,
    internal::{FiniteAutomaton, Steps},
};

fn exercise(given: &FiniteAutomaton) -> Result<(), Error> {
    let mut limits = Limits::default();
    limits.max_states = 200;
    let language = |automaton: &FiniteAutomaton| Dfa::from_nfa(&automaton.to_nfa(&limits)?, &limits);
    for made in
        [given.determinize(&limits, Steps::Shown)?.result, given.minimize(&limits, Steps::Shown)?.result]
    {
        let again = FiniteAutomaton::from_notation(&made.to_string()).expect("what is printed reads back");
        assert_eq!(language(&again)?.word_between(&language(given)?, &limits)?, None);
    }
    let regex = Dfa::from_regex(&given.to_regex(500, Steps::Shown)?.result)?;
    assert_eq!(regex.word_between(&language(given)?, &limits)?, None);
    Ok(())
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    match FiniteAutomaton::from_notation(text) {
        Ok(automaton) => {
            grammars::assert_placed(&automaton.warnings(), text);
            assert!(!matches!(exercise(&automaton), Err(Error::Syntax { .. } | Error::BadState(_))));
        }
        Err(errors) => grammars::assert_placed(&errors, text),
    }
    match Pda::from_notation(text, None) {
        Ok(pda) => {
            grammars::assert_placed(&pda.warnings(), text);
            let _ = (pda.conflict(), pda.graph(), pda.run(&[0, 0]).map(|run| run.to_string()));
            if let Ok(grammar) = pda.to_grammar() {
                grammars::exercise(&grammar, text);
            }
        }
        Err(errors) => grammars::assert_placed(&errors, text),
    }
});
