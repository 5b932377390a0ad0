//! The derives' own documentation names every argument that the manual's tables do.

const DERIVES: &str = include_str!("../../lexgen-macros/src/lib.rs");

/// The word that opens each piece of code in the first column of the tables under this heading.
fn arguments<'p>(page: &'p str, heading: &str) -> Vec<&'p str> {
    let (_, section) = page.split_once(heading).unwrap();
    let table =
        section.lines().skip_while(|line| !line.starts_with('|')).take_while(|line| line.starts_with('|'));
    let pieces = table.flat_map(|row| row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2));
    pieces.map(|code| code.split([' ', '(', ']']).next().unwrap()).collect()
}

#[test]
fn every_argument_is_documented_on_its_derive() {
    let attributes = include_str!("../../docs/attributes.md");
    let mut all = arguments(include_str!("../../docs/grammars.md"), "## `#[grammar(..)]`");
    for heading in ["## On a variant", "## Arguments of a rule", "## On the enum", "## Warnings"] {
        all.extend(arguments(attributes, heading));
    }
    assert!(all.len() > 50, "{all:?}");
    all.retain(|argument| !DERIVES.contains(&format!("`{argument}")));
    assert_eq!(all, [""; 0]);
}
