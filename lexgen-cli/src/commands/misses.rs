//! The part of `check` that says which rules miss the fast paths, and why.

use std::{
    collections::BTreeSet,
    io::{self, Write},
};

use lexgen_codegen::files::Compiled;
use lexgen_core::{
    diagnostic::quoted,
    shortcuts::misses::{Cause, misses},
};

/// What a user is told of a cause.
struct Wording {
    why: &'static str,
    help: &'static str,
}

fn wording(cause: Cause) -> Wording {
    match cause {
        Cause::LooksBehind => Wording {
            why: "Some rule that begins with the same character looks behind it, with `^` or `\\b`",
            help: "drop a leading `\\b` that the longest match makes needless, or put that rule in a mode",
        },
        Cause::TooManyStates => Wording {
            why: "The match passes a state that is not among the likeliest, which are written as code",
            help: "match a looser shape with `*` or `+` in place of counts and lists, and check it in a callback",
        },
        Cause::LeavesWord => Wording {
            why: "The match begins as a name or a keyword does, and goes on with another kind of character",
            help: "make the word and the rest two tokens",
        },
        Cause::LongKeyword => Wording {
            why: "Keywords are told apart by their first 8 bytes, and this one is longer",
            help: "let the rule for names match it, and compare its text in the parser",
        },
        Cause::OneSpelling => Wording {
            why: "Other keywords ignore case, and this word does not",
            help: "give it `ignore(case)` too",
        },
        Cause::NotAscii => Wording {
            why: "The match has a non-ASCII character outside a plain run of letters, where the rules take only some of those",
            help: "`\\d`, `\\s` and `\\w` are Unicode; `[0-9]` takes none of those, and `[^\\x00-\\x7F]` all",
        },
    }
}

pub(super) fn report(rules: &Compiled<'_>, out: &mut dyn Write) -> io::Result<()> {
    let (actions, plain) = rules.actions();
    let misses = misses(&rules.automaton, &actions, plain);
    if misses.is_empty() {
        return writeln!(out, "\nEvery rule takes the fast paths.");
    }
    writeln!(
        out,
        "\nMatches like these miss the fast paths. That matters only where they are common in your input."
    )?;
    for group in misses.chunk_by(|one, other| one.cause == other.cause) {
        let Wording { why, help } = wording(group[0].cause);
        writeln!(out, "\n{why}:")?;
        let mut named = BTreeSet::new();
        for miss in group {
            let name = &rules.automaton.rules().rules[miss.rule].name;
            if named.insert(name) {
                writeln!(out, "  `{name}` on {}", quoted(&miss.example))?;
            }
        }
        writeln!(out, "  help: {help}")?;
    }
    Ok(())
}
