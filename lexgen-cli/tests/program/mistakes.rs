//! What the program says of rules that are wrong, or probably so.

use crate::folder::{Folder, Run};

fn check(rules: &str) -> Run {
    Folder::with(&[("t.rs", rules.as_bytes())]).run("check t.rs", "")
}

#[test]
fn a_second_list_of_modes_is_one_error() {
    let run = check(
        r#"#[derive(Lexgen)] #[lexgen(modes(A, B))] #[lexgen(modes(B, C), otherwise(mode = C, pop))] enum T {
            #[token("a", push = B)] X, #[token("a", mode = B, push = C)] Y, #[token("a", mode = C, pop)] Z }"#,
    );
    assert_eq!(run.err.matches("error:").count(), 1, "{}", run.err);
    run.has(1, &["`modes` is given twice", "modes(A, B, C)"]);
}

#[test]
fn a_name_for_two_groups_says_what_to_write() {
    check(r#"#[derive(Lexgen)] enum T { #[regex("<(?<x>a+)>|-(?<x>b+)")] V { x: String } }"#)
        .has(1, &["duplicate capture group name", "a `#[regex]` of its own"]);
    check(r#"#[derive(Lexgen)] enum T { #[regex("<(?<x>a+)>")] #[regex("-(?<x>b+)")] V { x: String } }"#)
        .has(0, &[]);
    check(r#"#[derive(Lexgen)] #[lexgen(subpattern n = "(?<x>a+)")] enum T { #[regex("(?&n)-(?&n)")] V }"#)
        .has(1, &["each use of a subpattern repeats its groups"]);
}

#[test]
fn groups_count_towards_the_total_if_a_field_or_a_callback_can_use_them() {
    let groups: String = (0..40).map(|n| format!("(?<g{n}>x*)y")).collect();
    let with = |rest: &str| {
        check(&format!(
            r#"#[derive(Lexgen)] #[lexgen(max_states = 1000)] enum T {{ #[regex("{groups}[ab]*a[ab]{{6}}"{rest} }}"#
        ))
    };
    with(")] V { g3: String }").has(0, &[]);
    with(", callback)] V").has(1, &["together", "max_states", "`V`"]);
    let fields: String = (0..40).map(|n| format!("g{n}: String,")).collect();
    with(&format!(")] V {{ {fields} }}")).has(1, &["together", "max_states", "`V`"]);
}
