//! The wording of everything that can be wrong with a set of rules.

use std::ops::Range;

use super::{Complaint, Matcher, Part, Place, Rule, RuleSet, SHADOWED, prepare::Prepared, ties::Tie};
use crate::{
    dfa::subset::Blame,
    diagnostic::{Severity, clipped, excerpt, quoted},
    limits::{Error, Limit},
};

pub(crate) fn at_rule(index: usize) -> Place {
    Place::Rule(index, Part::Matcher)
}

/// `text` as an example in a message.
pub(crate) fn example(text: &[u8]) -> String {
    clipped(&quoted(text))
}

pub(super) fn pattern(error: &Error, place: Place, written: &str) -> Complaint {
    let complaint = Complaint::error(place, error.to_string());
    match error {
        Error::Syntax { cause, range } => {
            let complaint = complaint.note(excerpt(written, range.clone()));
            if cause.starts_with("look-around") {
                return complaint
                    .help("to look ahead, give the rule `followed_by = \"…\"` or `not_followed_by = \"…\"`");
            }
            complaint
        }
        Error::NotUtf8 => complaint.help("to lex `[u8]` instead of `str`, set `utf8 = false` on the enum"),
        Error::UnicodeBoundaryInBytes => complaint.help(r"write `(?-u:\b)` for an ASCII word boundary"),
        Error::TooLarge { limit: Limit::Positions, .. } => complaint
            .note("a counted repeat stands for that many copies, and nested repeats multiply")
            .help(raise("use `+` or `*` and check the length in a callback", Limit::Positions)),
        Error::TooLarge { limit, .. } => complaint.help(raise("flatten the pattern", *limit)),
        Error::BadState(_) | Error::RegexTooLong(_) => complaint,
    }
}

/// A limit's complaint says whose it is.
pub(super) fn naming(rule: &Rule, error: &Error, mut complaint: Complaint) -> Complaint {
    if let Error::TooLarge { .. } = error {
        complaint.notes.insert(0, format!("the rule is {rule}"));
    }
    complaint
}

fn raise(instead: &str, limit: Limit) -> String {
    format!("{instead}, or raise the limit with `{limit} = N` on the enum")
}

pub(super) fn too_many(rules: usize, modes: usize) -> Complaint {
    Complaint::error(Place::Whole, format!("a lexer can have at most {rules} rules and {modes} modes"))
}

pub(super) fn too_many_classes(most: usize) -> Complaint {
    Complaint::error(Place::Whole, format!("the rules tell more than {most} groups of characters apart"))
}

pub(super) fn too_many_positions(set: &RuleSet, largest: &Prepared, error: &Error) -> Complaint {
    let rule = &set.rules[largest.rule];
    pattern(error, at_rule(largest.rule), "").note(format!(
        "the limit counts all the rules; {rule} is the largest, with {} positions",
        largest.positions()
    ))
}

pub(super) fn too_many_states(set: &RuleSet, index: usize, part: Part, blame: Blame) -> Complaint {
    let why = if blame.overlaps_itself {
        "its parts overlap, as when a loop comes before a counted repeat of the same characters, \
         so each combination of places it could be in needs a state"
    } else {
        "it needs a state for each of its positions, times those of the rules that overlap it"
    };
    Complaint::error(Place::Rule(index, part), set.limits.passed(Limit::States).to_string())
        .note(format!("{} grows it most: {why}", set.rules[index]))
        .help(raise("match something simpler and check it in a callback", Limit::States))
}

pub(super) fn matches_empty(index: usize, rule: &Rule) -> Complaint {
    let complaint = Complaint::error(at_rule(index), format!("{rule} matches the empty string"))
        .note("the lexer would never get past such a token");
    match rule.matcher {
        Matcher::Regex(_) => {
            complaint.help("make it take at least one character, as with `+` in place of `*`")
        }
        _ => complaint.help("give it at least one character"),
    }
}

pub(super) fn ends_lazily(place: Place) -> Complaint {
    Complaint::error(place, "the rule ends in a lazy repeat, which would always stop at once")
        .help("drop the `?` to take as much as possible, or add what should end the repeat")
}

pub(super) fn bad_closer(index: usize) -> Complaint {
    Complaint::error(at_rule(index), "the closer must be text that is not empty and differs from the opener")
        .help("delimiters that are alike cannot nest; match them with a regex")
}

pub(super) fn no_such_mode(index: usize, mode: usize) -> Complaint {
    Complaint::error(at_rule(index), format!("there is no mode number {mode}"))
}

pub(super) fn tie(set: &RuleSet, rules: &[Prepared], tie: &Tie) -> Complaint {
    let (first, second) = (rules[tie.rivals.0].rule, rules[tie.rivals.1].rule);
    let (a, b, priority) = (&set.rules[first], &set.rules[second], rules[tie.rivals.0].priority);
    let mut complaint = Complaint::error(
        at_rule(second),
        format!("`{}` and `{}` both match {}", a.name, b.name, example(&tie.text)),
    )
    .note(format!("{a} has priority {priority}"))
    .note(format!("{b} has priority {priority}"))
    .help(format!("give the one that should win `priority = {}`", priority.saturating_add(1)));
    complaint.related.push((at_rule(first), "the other rule".to_owned()));
    complaint
}

/// `winners` are the rules that beat it, each with a text on which it does.
pub(super) fn shadowed(set: &RuleSet, index: usize, winners: &[(usize, Vec<u8>)]) -> Complaint {
    const SHOWN: usize = 4;
    let fate = if winners.is_empty() { "matches nothing" } else { "can never win" };
    let mut complaint =
        Complaint::new(Severity::Warning(SHADOWED), at_rule(index), format!("{} {fate}", set.rules[index]));
    for (winner, text) in winners.iter().take(SHOWN) {
        complaint = complaint.note(format!("on {}, {} wins", example(text), set.rules[*winner]));
        complaint.related.push((at_rule(*winner), "this rule shadows it".to_owned()));
    }
    if winners.len() > SHOWN {
        complaint = complaint.note(format!("{} more rules shadow it", winners.len() - SHOWN));
    }
    let fix = if winners.is_empty() { "correct the pattern" } else { "raise its `priority`" };
    complaint.help(format!("{fix}, remove it, or add `allow({SHADOWED})` to the rule or the enum"))
}

pub(super) fn subpattern_twice(index: usize, name: &str) -> Complaint {
    Complaint::error(Place::Subpattern(index), format!("the subpattern `{name}` is defined twice"))
}

pub(super) fn subpattern_cycle(index: usize, name: &str) -> Complaint {
    Complaint::error(Place::Subpattern(index), format!("the subpattern `{name}` contains itself"))
        .help("a regex cannot be recursive; for delimiters that nest, use `#[nested(open, close)]`")
}

pub(super) fn subpattern_in_class(place: Place, written: &str, range: Range<usize>) -> Complaint {
    Complaint::error(place, "a subpattern cannot stand inside `[…]`")
        .note(excerpt(written, range))
        .help(r"write a choice, as in `((?&name)|[abc])`; for the characters themselves, write `\(`")
}

pub(super) fn unknown_subpattern(
    set: &RuleSet,
    place: Place,
    name: &str,
    written: &str,
    range: Range<usize>,
) -> Complaint {
    Complaint::error(place, format!("there is no subpattern `{name}`"))
        .note(excerpt(written, range))
        .help(format!("define it with `subpattern {name} = \"…\"` on the enum"))
        .suggest(name, set.subpatterns.iter().map(|known| known.0.as_str()))
}
