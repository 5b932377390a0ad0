//! The wording of everything that can be wrong with a set of rules.

use std::ops::Range;

use super::rules::{Part, Place, Rule, RuleId, RuleSet};
use crate::{
    dfa::subset::{Blame, Growth},
    diagnostic::{Diagnostic, Severity, Suggest, clipped, counted, excerpt, quoted},
    pattern::{Case, Error, Limit, Measure},
};

/// The name of the warning about a rule that can never win.
pub const SHADOWED: &str = "shadowed";
/// The name of the warning about a mode that no rule enters.
pub const UNENTERED_MODE: &str = "unentered_mode";
/// The name of the warning about a nest whose delimiters look like regexes.
pub const REGEX_IN_NEST: &str = "regex_in_nest";
/// The name of the warning about an opener that another rule beats by running on past it.
pub const OUTRUN_OPENER: &str = "outrun_opener";
/// The name of the warning about a nest, such as `$(` to `)`, that does not count its bare bracket.
pub const UNCOUNTED_BRACKET: &str = "uncounted_bracket";
/// The name of the warning about an alternative that an earlier one hides, in a rule with a lazy repeat.
pub const HIDDEN_ALTERNATIVE: &str = "hidden_alternative";

pub(super) type Complaint = Diagnostic<Place>;

impl Complaint {
    fn warning(name: &'static str, place: Place, message: String) -> Self {
        Self::new(Severity::Warning(name), place, message)
    }

    /// Points at another rule too.
    fn related(mut self, rule: RuleId, label: &str) -> Self {
        self.related.push((rule.place(), label.to_owned()));
        self
    }
}

/// A rule that beats another, and a text on which it does.
#[derive(Clone)]
pub(super) struct Defeat {
    pub(super) winner: RuleId,
    pub(super) text: Vec<u8>,
}

/// A text that a later alternative would match whole, and the start of it that the rule matches.
pub(super) struct Hidden {
    pub(super) text: Vec<u8>,
    pub(super) matched: Vec<u8>,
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
            if written.get(range.clone()).is_some_and(|fault| fault.contains("(?<"))
                && cause.starts_with("look-around")
            {
                return complaint.help(
                    r"a rule can look behind only with `^` and `\b`; to match only after some token, let that token enter a mode",
                );
            }
            let from_fault = written.get(range.start..).unwrap_or_default();
            if cause.starts_with("backreferences")
                || from_fault.starts_with(r"\k")
                || written.contains("(?P=")
            {
                return complaint.help(
                    r#"for a closer that repeats part of its opener, match only the opener, with a group `(?<name>…)`, and add `until = r"\k<name>"`"#,
                );
            }
            if cause.starts_with("duplicate capture group name") {
                return complaint.help(if from_fault.starts_with("(?&") {
                    "each use of a subpattern repeats its groups; take the group out of it, and write `(?<name>(?&subpattern))` where it is wanted"
                } else {
                    "to fill one field from either alternative, give each a `#[regex]` of its own on the same variant; otherwise rename one group"
                });
            }
            if cause.starts_with("look-around") {
                return complaint
                    .help("to look ahead, give the rule `followed_by = \"…\"` or `not_followed_by = \"…\"`");
            }
            complaint
        }
        Error::NotUtf8 => complaint.help("to lex `[u8]` instead of `str`, set `utf8 = false` on the enum"),
        Error::UnicodeBoundaryInBytes => complaint.help(r"write `(?-u:\b)` for an ASCII word boundary"),
        Error::TooLarge { limit: Limit::Positions, implied: Some(_), .. } => {
            complaint.help(raise("match something simpler and check it in a callback", Limit::Positions))
        }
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

/// `what` is a plural noun.
pub(super) fn too_many(what: &str, count: usize, most: usize) -> Complaint {
    Complaint::error(
        Place::Whole,
        format!("this lexer has {count} {what}, and the most that one can have is {most}"),
    )
}

pub(super) fn too_many_classes(most: usize) -> Complaint {
    Complaint::error(Place::Whole, format!("the rules tell more than {most} groups of characters apart"))
}

pub(super) fn too_many_positions(set: &RuleSet, largest: RuleId, positions: usize) -> Complaint {
    if 10 * positions < set.limits.max_positions {
        let message = format!(
            "the rules have too many characters and classes in all (max_positions = {})",
            set.limits.max_positions
        );
        return Complaint::error(Place::Whole, message).help(raise("use fewer rules", Limit::Positions));
    }
    pattern(&set.limits.passed(Limit::Positions), largest.place(), "").note(format!(
        "the limit counts all the rules; {} is the largest, with {positions} positions",
        set[largest]
    ))
}

pub(super) fn too_large_together(error: &Error) -> Complaint {
    Complaint::error(Place::Whole, error.to_string())
        .note("no single rule is at fault: the size comes from all of them together")
        .help(raise("match a family of words with one rule and look them up in a callback", Limit::States))
}

/// `shares` are what the rules have cost in `measure`, the largest first.
pub(super) fn over_total(
    set: &RuleSet,
    measure: Measure,
    error: &Error,
    shares: &[(RuleId, usize)],
) -> Complaint {
    const SHOWN: usize = 3;
    let unit = match measure {
        Measure::TotalStates => "state",
        Measure::TotalBytes => "byte",
        _ => "step",
    };
    let mut complaint = Complaint::error(Place::Whole, error.to_string())
        .note("the limit counts the whole enum; of the rules that were built, these cost most:");
    for &(rule, share) in shares.iter().take(SHOWN) {
        complaint = complaint
            .note(format!("{}: {}", set[rule], counted(share, unit)))
            .related(rule, "one of the costliest rules");
    }
    if shares.len() > SHOWN {
        let rest = shares[SHOWN..].iter().map(|&(_, share)| share).sum();
        let more = counted(shares.len() - SHOWN, "more rule");
        complaint = complaint.note(format!("{more}: {}", counted(rest, unit)));
    }
    complaint
        .help(raise("simplify these rules and leave the rest of their work to a callback", Limit::States))
}

pub(super) fn too_many_states(set: &RuleSet, rule: RuleId, part: Part, blame: &Blame) -> Complaint {
    let why = match blame.growth {
        Growth::OverlapsItself => {
            "its parts overlap, as when a loop comes before a counted repeat of the same characters, \
             so each combination of places it could be in needs a state"
        }
        Growth::Long => {
            "it needs a state for each of its positions, times those of the rules that overlap it"
        }
        Growth::Shared => return too_large_together(&blame.error),
    };
    Complaint::error(Place::Rule(rule.0, part), blame.error.to_string())
        .note(format!("{} grows it most: {why}", set[rule]))
        .help(raise("match something simpler and check it in a callback", Limit::States))
}

/// What lets a pattern match the empty string.
#[derive(Clone, Copy)]
pub(super) enum Emptiness {
    /// It has no character at all.
    NoText,
    /// It has nothing but assertions.
    OnlyAssertions,
    /// It would not if each `*` were a `+`.
    Star,
    /// Some other part is optional or empty.
    Other,
}

pub(super) fn matches_empty(id: RuleId, rule: &Rule, cause: Emptiness) -> Complaint {
    Complaint::error(id.place(), format!("{rule} matches the empty string"))
        .note("the lexer would never get past such a token")
        .help(match cause {
            Emptiness::NoText => "give it at least one character",
            Emptiness::OnlyAssertions => {
                "an assertion takes no text: put it beside the characters that it is about, or use `#[eof]` for a token at the end of the input"
            }
            Emptiness::Star => "make it take at least one character, as with `+` in place of `*`",
            Emptiness::Other => "make every way through it take at least one character",
        })
}

pub(super) fn unentered_mode(set: &RuleSet, mode: usize) -> Complaint {
    let name = &set.modes[mode];
    Complaint::warning(UNENTERED_MODE, Place::Mode(mode), format!("the lexer never enters the mode `{name}`"))
        .note(format!("no rule that can be reached from `{}` pushes it or switches to it", set.modes[0]))
        .help(format!("give a rule `push = {name}` or `switch = {name}`; if your own code enters it, add `allow({UNENTERED_MODE})` to the enum"))
}

pub(super) fn regex_in_nest(id: RuleId, delimiter: &[u8]) -> Complaint {
    let message =
        format!("{} looks like a regex, but a nest's delimiters are literal text", example(delimiter));
    Complaint::warning(REGEX_IN_NEST, id.place(), message).help(format!(
        "write the characters themselves, without escapes; if these are they, add `allow({REGEX_IN_NEST})` to the rule"
    ))
}

/// `bare` is the end of `open` that mirrors `close`.
pub(super) fn uncounted_bracket(
    set: &RuleSet,
    id: RuleId,
    open: &[u8],
    bare: &[u8],
    close: &[u8],
) -> Complaint {
    let message = format!("{} does not count a bare {}, so it closes early", set[id], example(bare));
    let early = [open, b"a", bare, b"b", close].concat();
    let whole = [&early[..], b"c", close].concat();
    let mut complaint = Complaint::warning(UNCOUNTED_BRACKET, id.place(), message)
        .note(format!("on {}, it ends after {}", example(&whole), example(&early)))
        .note("nests with the same closer count each other's openers, even one that never starts a token");
    if String::from_utf8_lossy(close).chars().count() > 1 {
        complaint = complaint.note(
            "a nest counts only whole delimiters; to pair single brackets inside it, end both delimiters after one bracket, or use a mode",
        );
    }
    complaint
        .help(format!(
            "add `skip_nested({}, {}, not_followed_by = \"\", allow({SHADOWED}))` to the enum; if this is meant, add `allow({UNCOUNTED_BRACKET})` to the rule",
            quoted(bare),
            quoted(close)
        ))
}

pub(super) fn outrun_opener(set: &RuleSet, id: RuleId, Defeat { winner, text }: &Defeat) -> Complaint {
    let message = format!("{} loses to {} on {}", set[id], set[*winner], example(text));
    Complaint::warning(OUTRUN_OPENER, id.place(), message)
        .note("an opener competes by its own length, and the other rule runs on past it")
        .help(format!("give the other rule an `except` of the opener followed by `.*`; if this is meant, add `allow({OUTRUN_OPENER})` to the opener's rule"))
        .related(*winner, "the other rule")
}

pub(super) fn hidden_alternative(set: &RuleSet, id: RuleId, Hidden { text, matched }: &Hidden) -> Complaint {
    let message = format!(
        "{} matches only {} of {}, though a later alternative matches it all",
        set[id],
        example(matched),
        example(text)
    );
    Complaint::warning(HIDDEN_ALTERNATIVE, id.place(), message)
        .note("one lazy repeat makes its whole rule take the first alternative that matches, and not the longest")
        .help(format!("put the longer alternative first, or give it a rule of its own; if this is meant, add `allow({HIDDEN_ALTERNATIVE})` to the rule"))
}

pub(super) fn ends_lazily(place: Place) -> Complaint {
    Complaint::error(place, "the rule ends in a lazy repeat, which would always stop at once")
        .help("drop the `?` to take as much as possible, add what should end the repeat, or name the text to stop before with `followed_by`")
}

pub(super) fn bad_closer(id: RuleId) -> Complaint {
    Complaint::error(id.place(), "the closer must be text that is not empty and differs from the opener")
        .help("delimiters that are alike cannot nest; match them with a regex")
}

pub(super) fn no_such_mode(place: Place, mode: usize) -> Complaint {
    Complaint::error(place, format!("there is no mode number {mode}"))
}

fn mode_name(set: &RuleSet, mode: usize) -> String {
    set.modes.get(mode).map_or(format!("number {mode}"), |name| format!("`{name}`"))
}

pub(super) fn two_ends(set: &RuleSet, first: RuleId, second: RuleId) -> Complaint {
    let message = format!(
        "`{}` and `{}` are both the token at the end of the input",
        set[first].name, set[second].name
    );
    Complaint::error(second.place(), message)
        .help("keep one, or give them different modes")
        .related(first, "the other one")
}

pub(super) fn two_ways_out(set: &RuleSet, place: Place, mode: usize) -> Complaint {
    Complaint::error(place, format!("the mode {} has an `otherwise` already", mode_name(set, mode)))
}

pub(super) fn endless_switching(set: &RuleSet, place: Place, modes: &[usize]) -> Complaint {
    let names: Vec<String> = modes.iter().map(|&mode| mode_name(set, mode)).collect();
    Complaint::error(place, format!("`otherwise` switches in a loop: {}", names.join(" to ")))
        .note("on text that none of these modes matches, the lexer would switch for ever")
        .help("remove one `otherwise`, so that such text is an error in that mode")
}

pub(super) fn does_not_apply(id: RuleId, what: &str, rule: &str) -> Complaint {
    Complaint::error(id.place(), format!("{what} does not apply to {rule}"))
}

/// Why the text of `until` is no closer.
pub(super) enum CloserFault {
    NotRegex(String),
    Pattern(Error),
    NoText,
    NotLiteral,
    /// It is not literal, and repeats a group.
    NotLiteralWithGroup,
    /// It has text after the end of the input, or before its start.
    OutsideInput,
    InnerAssertion,
    NoGroup(String),
    TooManyReferences(usize),
    WideCase,
}

/// `groups` are the names of the opener's.
pub(super) fn closer(id: RuleId, fault: CloserFault, groups: &[&str]) -> Complaint {
    const ESCAPE: &str = r"a closer is written as a regex is, so escape its signs, as in `\$`, `\.` and `\|`";
    let place = Place::Rule(id.0, Part::Until);
    let error = |message: &str| Complaint::error(place, message);
    match fault {
        CloserFault::NotRegex(cause) if cause.contains("backreference") => {
            error("a closer repeats a group by its name").help(r"write `(?<name>…)` in the opener, and `\k<name>` here")
        }
        CloserFault::NotRegex(cause) => error(&format!("invalid closer: {cause}")).help(ESCAPE),
        CloserFault::Pattern(cause) => pattern(&cause, place, ""),
        CloserFault::NoText => error("this closer has no text").help(ESCAPE),
        CloserFault::NotLiteral => error(r"a closer can hold only literal text, `\k<name>`, and assertions at its ends")
            .note("classes, repeats, choices and groups are not allowed; a rule with a lazy repeat, such as `a.*?b+`, can have them")
            .help(ESCAPE),
        CloserFault::NotLiteralWithGroup => error(r"a closer can hold only literal text, `\k<name>`, and assertions at its ends")
            .note(r"no rule can have both a class or a repeat and `\k<name>`; an assertion such as `\b` may serve instead")
            .help(ESCAPE),
        CloserFault::OutsideInput => error("this closer can never match: `$` is the end of the input, and `^` its start").help(ESCAPE),
        CloserFault::InnerAssertion => error("an assertion can stand only at the start or the end of a closer").help(ESCAPE),
        CloserFault::NoGroup(name) => error(&format!("the opener has no group `{name}`"))
            .help(format!("put `(?<{name}>…)` around the part that the closer repeats"))
            .suggest(&name, groups.iter().copied()),
        CloserFault::TooManyReferences(most) => error(&format!("a closer can repeat at most {most} groups")),
        CloserFault::WideCase => error("a closer can ignore the case of ASCII letters only").help("write `ignore(ascii_case)`"),
    }
}

/// The two rules have this priority, and `text` is a shortest one that both match.
pub(super) fn tie(set: &RuleSet, [first, second]: [RuleId; 2], priority: usize, text: &[u8]) -> Complaint {
    let a = &set[first];
    let b = &set[second];
    let message = format!("`{}` and `{}` both match {}", a.name, b.name, example(text));
    let mut complaint = Complaint::error(second.place(), message)
        .note(format!("{a} has priority {priority}"))
        .note(format!("{b} has priority {priority}"))
        .help(format!("give the one that should win `priority = {}`", priority.saturating_add(1)));
    if (a.case == Case::Ignore) != (b.case == Case::Ignore) && text.iter().any(|byte| b"ksKS".contains(byte))
    {
        complaint = complaint.note("`ignore(case)` lets `k` and `s` match U+212A and U+017F too; with `ignore(ascii_case)` the rule may be the narrower");
    }
    complaint.related(first, "the other rule")
}

pub(super) fn shadowed(set: &RuleSet, id: RuleId, winners: &[Defeat]) -> Complaint {
    const SHOWN: usize = 4;
    let fate = if winners.is_empty() { "matches nothing" } else { "can never win" };
    let mut complaint = Complaint::warning(SHADOWED, id.place(), format!("{} {fate}", set[id]));
    for Defeat { winner, text } in winners.iter().take(SHOWN) {
        complaint = complaint.note(format!("on {}, {} wins", example(text), set[*winner]));
        complaint = complaint.related(*winner, "this rule shadows it");
    }
    if winners.len() > SHOWN {
        complaint =
            complaint.note(format!("it is shadowed by {} too", counted(winners.len() - SHOWN, "more rule")));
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
