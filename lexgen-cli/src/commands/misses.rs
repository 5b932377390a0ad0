//! The part of `check` that says which rules miss the fast paths, and why.

use std::{
    collections::BTreeSet,
    io::{self, Write},
};

use lexgen_codegen::files::Compiled;
use lexgen_core::{
    internal::{
        misses::{Cause, Miss, misses},
        quoted,
        shortcuts::{Action, Shortcuts},
    },
    lexer::{Automaton, Matcher, Rule},
};

/// The most rules that are listed under one cause.
const MOST_LISTED: usize = 25;

/// What a user is told of a cause.
struct Wording {
    why: &'static str,
    help: &'static str,
}

fn wording(cause: Cause) -> Wording {
    match cause {
        Cause::LooksBehind => Wording {
            why: "This rule, or another that begins with the same character, looks behind it with `^` or `\\b`",
            help: "drop a leading `\\b` where the longest match makes it needless",
        },
        Cause::TooManyStates => Wording {
            why: "The match passes a state that is not among the likeliest, which are written as code",
            help: "match a looser shape with `*` or `+` in place of counts and lists, and check it in a callback",
        },
        Cause::LeavesWord => Wording {
            why: "The match begins as a name does, and then has a character that the plainest names lack",
            help: "let names have that character too, or end the token before it and lex the rest as another",
        },
        Cause::LongKeyword => Wording {
            why: "Keywords are told apart by their first 8 bytes, and this one is longer",
            help: "let the rule for names match it, and compare its text in the parser",
        },
        Cause::OneSpelling => Wording {
            why: "Other keywords ignore case, and this word does not",
            help: "if its other spellings may be the same token, give it `ignore(case)` too",
        },
        Cause::NotAscii => Wording {
            why: "The match has a non-ASCII character that the rules treat differently from most others",
            help: "nothing helps if it is meant. If it comes from `\\d`, `\\s` or `\\w`, write an ASCII class such as `[0-9]`",
        },
    }
}

fn report_blocks(automaton: &Automaton, actions: &[Action], out: &mut dyn Write) -> io::Result<()> {
    let modes = &automaton.rules().modes;
    let is_without = |&mode: &usize| Shortcuts::new(automaton, actions, mode).blocks.is_empty();
    let without: Vec<usize> = (0..modes.len().max(1)).filter(is_without).collect();
    if without.len() == modes.len().max(1) {
        return writeln!(out, "\nThese rules do not suit blocks, so AVX-512 makes them no faster.");
    }
    write!(out, "\nWith AVX-512, long input can be lexed in blocks")?;
    if !without.is_empty() {
        let names: Vec<String> = without.iter().map(|&mode| format!("`{}`", modes[mode])).collect();
        write!(out, ", except in {}", names.join(", "))?;
    }
    writeln!(out, ".")
}

pub(super) fn report(rules: &Compiled<'_>, out: &mut dyn Write) -> io::Result<()> {
    let (actions, plain) = rules.actions();
    report_blocks(&rules.automaton, &actions, out)?;
    let misses = misses(&rules.automaton, &actions, plain);
    if misses.is_empty() {
        return writeln!(
            out,
            "\nEvery rule takes the fast paths, except where `--backing-up` says that it backs up."
        );
    }
    writeln!(
        out,
        "\nMatches like these miss the fast paths. That matters only where they are common in your input."
    )?;
    writeln!(out, "An example leaves out any text that must come before or after it.")?;
    for group in misses.chunk_by(|one, other| one.cause == other.cause) {
        let Wording { why, help } = wording(group[0].cause);
        writeln!(out, "\n{why}:")?;
        let mut labels = BTreeSet::new();
        for miss in group {
            let label = label(&rules.automaton.rules().rules[miss.rule]);
            if labels.insert(label.clone()) && labels.len() <= MOST_LISTED {
                writeln!(out, "  {label} on {}", example(miss))?;
            }
        }
        if labels.len() > MOST_LISTED {
            writeln!(out, "  and {} more", labels.len() - MOST_LISTED)?;
        }
        writeln!(out, "  help: {help}")?;
    }
    Ok(())
}

/// Skips have no names of their own, so their patterns tell them apart.
fn label(rule: &Rule) -> String {
    match &rule.matcher {
        Matcher::Regex(pattern) if rule.name == "skip" => format!("the skip {}", quoted(pattern.as_bytes())),
        _ => format!("`{}`", rule.name),
    }
}

fn example(miss: &Miss) -> String {
    match &miss.culprit {
        Some(culprit)
            if *culprit != miss.example && matches!(miss.cause, Cause::LeavesWord | Cause::NotAscii) =>
        {
            format!("{}, at {}", quoted(&miss.example), quoted(culprit))
        }
        _ => quoted(&miss.example),
    }
}
