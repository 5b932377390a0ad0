//! Each row's example is decided by that very row.

use super::{
    bare_doubts::Search,
    by_clues,
    case::{Case, Fit},
    doubt::{Doubt, Objection},
    foreign, native_doubts, notation,
    tables::*,
};
use crate::grammar::{Complaint, Notation, ReadOptions, Terminal, Vocabulary};

/// Runs `check` on each row and its example. `holds` runs a row's test, and the row must be the first for
/// which it is true.
fn each_row<T, V>(
    table: &'static [Clue<T, V>],
    holds: impl Fn(&T, &Case<'_>) -> bool,
    check: impl Fn(&Clue<T, V>, &Case<'_>),
) {
    for row in table {
        println!("{}: {:?}", row.what, row.example);
        let (text, options) = split_example(row.example);
        let case = Case::new(text, &options);
        let first = case.rows(table).find(|clue| holds(&clue.test, &case)).expect("no row holds");
        assert!(std::ptr::eq(first, row), "it is decided by “{}”", first.what);
        check(row, &case);
    }
}

fn split_example(example: &str) -> (&str, ReadOptions) {
    let Some((text, tokens)) = example.split_once("// tokens:") else {
        return (example, ReadOptions::default());
    };
    let tokens = tokens.split_whitespace().map(|token| Terminal::new(token, &[token])).collect();
    (text, ReadOptions { vocabulary: Some(Vocabulary::new(tokens)), ..ReadOptions::default() })
}

/// What the recogniser says against the text, as an error or as a warning.
fn complaint(case: &Case<'_>) -> Complaint {
    notation(case.text, case.options).map_or_else(Some, |choice| choice.doubt).expect("there is no complaint")
}

#[track_caller]
fn assert_objects(case: &Case<'_>, objection: Option<Objection>) {
    let (said, meant) = (complaint(case), objection.expect("the row finds nothing").into_complaint());
    assert_eq!((said.place, said.message, said.help), (meant.place, meant.message, meant.help));
}

#[track_caller]
fn assert_doubts(case: &Case<'_>, doubt: Option<Doubt>) {
    assert_objects(case, doubt.map(|doubt| doubt.objection(case.bare_notation(), case.options)));
}

#[test]
fn each_clue_to_a_notation_decides_its_example() {
    let check = |row: &Clue<_, Verdict>, case: &Case<'_>| {
        let expected = match row.verdict {
            Verdict::Declared(notation) | Verdict::Likely(notation) => notation,
            Verdict::Bare => case.bare_notation(),
            Verdict::Refused(objection) => return assert_objects(case, objection(case)),
        };
        assert_eq!(by_clues(case).ok(), Some(expected));
        assert_eq!(notation(case.text, case.options).unwrap().notation, expected);
    };
    each_row(NOTATIONS, |test, case| test(case), check);
}

#[test]
fn a_text_without_a_clue_is_native() {
    let options = ReadOptions::default();
    let case = Case::new("S -> 'a' S | 'b'", &options);
    assert!(!case.rows(NOTATIONS).any(|clue| (clue.test)(&case)));
    assert_eq!(by_clues(&case).ok(), Some(Notation::Native));
}

#[test]
fn each_foreign_clue_decides_its_example() {
    for (table, is_native) in [(FOREIGN, false), (LOOKALIKES, true)] {
        let check = |row: &Clue<Finds<foreign::Giveaway>, foreign::Foreign>, case: &Case<'_>| {
            assert_eq!(case.native_fit == Fit::Whole, is_native);
            let (said, giveaway) = (complaint(case), (row.test)(case).unwrap());
            assert_eq!(said.place, giveaway.place);
            assert!(said.message.contains(&format!("{} of {}", giveaway.what, row.verdict.name)), "{said}");
        };
        each_row(table, |test, case| test(case).is_some(), check);
    }
}

#[test]
fn each_doubt_of_a_native_reading_decides_its_example() {
    let check = |row: &Clue<Finds<_>, native_doubts::Weight>, case: &Case<'_>| {
        let said = complaint(case);
        assert_eq!(Some(said.place), (row.test)(case));
        assert!(said.message.ends_with(row.what), "{}", said.message);
    };
    each_row(NATIVE_DOUBTS, |test, case| test(case).is_some(), check);
}

/// [`native_doubts::find`] stops at a slight doubt that is excused.
#[test]
fn slight_doubts_come_last() {
    assert!(NATIVE_DOUBTS.is_sorted_by_key(|clue| clue.verdict == native_doubts::Weight::Slight));
}

#[test]
fn each_doubt_of_a_rule_decides_its_example() {
    let run = |test: &RuleTest, case: &Case<'_>| {
        let search = Search::new(case.text, case.bare());
        case.bare().rules.iter().find_map(|rule| test(&search, rule))
    };
    let check = |row: &Clue<RuleTest>, case: &Case<'_>| assert_doubts(case, run(&row.test, case));
    each_row(RULE_DOUBTS, |test, case| run(test, case).is_some(), check);
}

#[test]
fn each_doubt_of_a_whole_text_decides_its_example() {
    let run = |test: &TextTest, case: &Case<'_>| test(&Search::new(case.text, case.bare()));
    let check = |row: &Clue<TextTest>, case: &Case<'_>| assert_doubts(case, run(&row.test, case));
    each_row(TEXT_DOUBTS, |test, case| run(test, case).is_some(), check);
}

#[test]
fn each_veto_decides_its_example() {
    each_row(VETOES, |test, case| test(case).is_some(), |row, case| assert_objects(case, (row.test)(case)));
}
