//! Whatever grammar is read, it is transformed, printed and read again, and all agree.

use lexgen_core::grammar::{Complaint, Engine, Failure, Grammar, Pda};

fn verdict<T>(outcome: Result<T, Failure>) -> Option<bool> {
    if let Err(Failure::TooLarge(_)) = outcome { None } else { Some(outcome.is_ok()) }
}

pub fn assert_placed(complaints: &[Complaint], text: &str) {
    assert!(complaints.iter().all(|complaint| text.get(complaint.place.clone()).is_some()));
}

pub fn exercise(grammar: &Grammar, text: &str) {
    if grammar.productions().len() > 300 {
        return;
    }
    assert_placed(&grammar.check(&[], 3_000), text);
    grammar.ll1_conflicts();
    let (Ok(normal), Ok(sentences)) = (grammar.chomsky_normal_form(), grammar.sentences(0, 8)) else {
        return;
    };
    let pda = Pda::from_notation(&grammar.to_pda().to_string(), None).expect("what is printed reads back");
    Grammar::from_notation(&normal.to_string(), None).expect("what is printed reads back");
    for sentence in sentences.take(2).filter(|sentence| sentence.len() < 40) {
        for word in [&sentence[..], &sentence[..sentence.len() / 2]] {
            let spelling = |&number: &usize| {
                let terminal = &grammar.terminals()[number];
                terminal.texts.first().or(terminal.name.as_ref())
            };
            let renumbered: Vec<usize> =
                word.iter().filter_map(|number| pda.terminal(spelling(number)?)).collect();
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
