//! Grammars and pushdown automata are read, transformed, printed and read again, and all agree.
#![no_main]

use lexgen_core::grammar::{Engine, Failure, Grammar, Pda};

fn verdict<T>(outcome: Result<T, Failure>) -> Option<bool> {
    if let Err(Failure::TooLarge(_)) = outcome { None } else { Some(outcome.is_ok()) }
}

fn exercise(grammar: &Grammar) {
    grammar.check(&[], 2_000);
    grammar.ll1_conflicts();
    let (Ok(normal), Ok(sentences)) = (grammar.chomsky_normal_form(), grammar.sentences(0, 8)) else {
        return;
    };
    let pda = Pda::from_notation(&grammar.to_pda().to_string(), None).expect("what is printed reads back");
    Grammar::from_notation(&normal.to_string(), None).expect("what is printed reads back");
    for sentence in sentences.take(2).filter(|sentence| sentence.len() < 40) {
        for word in [&sentence[..], &sentence[..sentence.len() / 2]] {
            let renumbered: Vec<usize> =
                word.iter().filter_map(|&terminal| pda.terminal(&grammar.spell(&[terminal]))).collect();
            let engines = [grammar.parse(word, Engine::Pda), normal.parse(word, Engine::Pda)].map(verdict);
            let mut verdicts = engines
                .into_iter()
                .chain([grammar.cyk(word).ok().map(|table| table.accepts()), verdict(pda.check(&renumbered))])
                .flatten();
            let expected = if word == sentence { Some(true) } else { verdicts.next() };
            assert!(verdicts.all(|verdict| Some(verdict) == expected), "{word:?}");
            let _ = grammar.parse(word, Engine::Cyk).map(|tree| tree.pump());
        }
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let pda = Pda::from_notation(text, None);
    let grammar = Grammar::from_notation(text, None);
    for complaint in pda.as_ref().err().into_iter().chain(grammar.as_ref().err()).flatten() {
        assert!(text.get(complaint.place.clone()).is_some());
    }
    let converted = pda.ok().and_then(|pda| {
        let _ = (pda.conflict(), pda.run(&[0, 0]).map(|run| run.to_string()));
        pda.to_grammar().ok()
    });
    grammar.iter().chain(&converted).filter(|grammar| grammar.productions().len() < 300).for_each(exercise);
});
