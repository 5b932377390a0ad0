//! Stored pushdown automata keep their meaning, whether `λ`, `Λ` and `ɛ` are symbols in them or nothing.

use crate::grammars_stored::with_stored;

/// Checks the verdicts, also after printing and reading back, and gives what is said beside them.
#[track_caller]
fn remarks(name: &str, accepted: &str, rejected: &str) -> String {
    let folder = with_stored(name);
    std::fs::write(folder.path("printed"), folder.run("pda convert stored", "").has(0, &[])).unwrap();
    for file in ["stored", "printed"] {
        let runs = [accepted, rejected].map(|input| folder.run(&format!("pda run {file} --quiet"), input));
        assert_eq!(runs.map(|run| (run.code, run.err)), [(0, String::new()), (1, String::new())], "{name}");
    }
    assert_eq!(folder.run("pda run printed", accepted).err, "");
    let said = folder.run("pda run stored", accepted).err;
    let checked = folder.run("pda check stored", "").err;
    assert_eq!(checked.matches("is read as").count(), said.matches("is read as").count(), "{checked}");
    said
}

#[test]
fn a_letter_that_is_used_as_a_symbol_is_one() {
    for (name, letter, accepted, rejected) in [
        ("lambda_bottom.pda", "Λ", "a a b b", "a a b"),
        ("lambda_counter.pda", "λ", "a a b b", "a a b"),
        ("lambda_input.pda", "Λ", "a Λ", "a"),
        ("open_e_input.pda", "ɛ", "a ɛ", "a"),
    ] {
        let said = remarks(name, accepted, rejected);
        assert!(said.starts_with(&format!("warning[notation]: `{letter}` is read as a symbol")), "{said}");
        assert!(said.contains("for nothing, write `ε`"), "{said}");
    }
}

#[test]
fn a_letter_that_is_used_for_nothing_is_nothing() {
    assert_eq!(remarks("lambda_nothing.pda", "a a b b", "a a b"), "");
    assert_eq!(remarks("lambda_both_ways.pda", "λ b", "b"), "");
    let said = remarks("lambda_and_epsilon.pda", "a a b b", "a b λ");
    assert!(said.starts_with("note: `λ` is read as nothing") && said.contains("write `<λ>`"), "{said}");
}

#[test]
fn a_letter_that_is_no_token_of_the_lexer_is_not_read() {
    let folder = with_stored("anbn.pda");
    std::fs::write(folder.path("sum"), "start p Z\nempty-stack\np Int ε -> p ε\np Λ Z -> p ε").unwrap();
    let run = folder.run("pda run sum --tokens tokens.rs", "1 2");
    assert_eq!((run.code, &*run.err), (0, ""));
}
