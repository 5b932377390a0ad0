//! Notations that are not read, known by what only they write. Each has parts that mean something else in
//! ours, or that no context-free grammar over tokens can say.

use super::{
    case::{Case, Fit},
    doubt::Objection,
    sketch::{Kind, Mark, Sketch, Style, is_code_point},
    tables::{FOREIGN, LOOKALIKES},
};
use crate::grammar::{Complaint, notation::draft::Place};

pub(super) struct Foreign {
    pub(super) name: &'static str,
    help: &'static str,
}

pub(super) const ABNF: Foreign = Foreign {
    name: "ABNF",
    help: "write `|` for `/`, `x*` for `*x`, `x+` for `1*x`, and each character in quotes",
};
pub(super) const W3C: Foreign = Foreign {
    name: "the W3C's EBNF",
    help: "terminals are tokens here: name a token in place of a rule over characters, or quote each character",
};
pub(super) const LARK: Foreign = Foreign {
    name: "lark's notation",
    help: "keep the rules without their marks and aliases, and name a token in place of each pattern",
};
pub(super) const PEG: Foreign = Foreign {
    name: "a PEG",
    help: "its choices are ordered and its repeats greedy, so the same rules have another language here",
};

/// A mark that gives a notation away.
pub(super) struct Giveaway {
    pub(super) place: Place,
    pub(super) what: &'static str,
}

/// An error that names the notation and the place.
pub(super) fn objection(case: &Case<'_>) -> Option<Objection> {
    let (table, verb) =
        if case.native_fit == Fit::Whole { (LOOKALIKES, "looks like") } else { (FOREIGN, "is") };
    let (clue, found) = case.rows(table).find_map(|clue| Some((clue, (clue.test)(case)?)))?;
    let message = format!("this {verb} {} of {}, which is not read", found.what, clue.verdict.name);
    Some(Objection::Foreign(Complaint::error(found.place, message).help(clue.verdict.help)))
}

pub(super) fn xml(_: &Case<'_>) -> Option<Objection> {
    let error = Complaint::error(0..0, "this is XML, and not a grammar's text");
    let help = "only the `lexgen` program opens JFLAP's files; it can print them as text";
    Some(Objection::Foreign(error.help(help)))
}

/// The first mark for which `test` names what it is. It sees that mark, and those after it.
fn find(case: &Case<'_>, test: impl Fn(&Mark<'_>, &[Mark<'_>]) -> Option<&'static str>) -> Option<Giveaway> {
    let marks = &case.sketch.marks;
    marks.iter().enumerate().find_map(|(at, mark)| {
        Some(Giveaway { what: test(mark, &marks[at + 1..])?, place: mark.place.clone() })
    })
}

fn has_bare_terminals(sketch: &Sketch<'_>) -> bool {
    sketch.is_bare_style() || sketch.strings().next().is_none()
}

pub(super) fn left_arrow(case: &Case<'_>) -> Option<Giveaway> {
    find(case, |mark, _| (mark.style() == Some(Style::LeftArrow)).then_some("the arrow"))
}

pub(super) fn abnf_sign(case: &Case<'_>) -> Option<Giveaway> {
    find(case, |mark, after| {
        if mark.is("=/") && !after.first()?.is_glued {
            return Some("an added choice");
        }
        let digits = ["%x", "%d", "%b"].iter().find_map(|base| mark.text.strip_prefix(base))?;
        let is_code = digits.starts_with(|c: char| c.is_ascii_hexdigit())
            && digits.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'-');
        is_code.then_some("a character code")
    })
}

/// `*x` and `1*x`, in rules without a terminator.
pub(super) fn prefix_repeat(case: &Case<'_>) -> Option<Giveaway> {
    if case.sketch.is_terminated || case.sketch.has("{") {
        return None;
    }
    let is_operand = |mark: &Mark<'_>| mark.is_glued && (mark.kind != Kind::Sign || mark.is_any(&["(", "["]));
    find(case, |mark, after| match after {
        [operand, ..] if mark.is("*") && !mark.is_glued && is_operand(operand) => Some("a repeat"),
        [star, operand, ..] if mark.is_number() && star.is("*") && star.is_glued && is_operand(operand) => {
            Some("a repeat")
        }
        _ => None,
    })
}

/// `4DIGIT`, and a `;` before words that start no rule.
pub(super) fn count_or_comment(case: &Case<'_>) -> Option<Giveaway> {
    let sketch = &case.sketch;
    if sketch.is_terminated || has_bare_terminals(sketch) || sketch.has("{") || sketch.has("|") {
        return None;
    }
    let is_operand = |mark: &Mark<'_>| mark.is_glued && (mark.kind == Kind::Quoted || mark.is("("));
    find(case, |mark, after| {
        if mark.starts_with_digit() && (!mark.is_number() || after.first().is_some_and(is_operand)) {
            return Some("a count");
        }
        let mut line = after.iter().take(12).take_while(|mark| !mark.starts_line).peekable();
        let is_prose = mark.is(";") && line.peek().is_some_and(|next| next.kind == Kind::Word);
        (is_prose && line.all(|mark| !mark.is("="))).then_some("a comment")
    })
}

/// pest puts the whole of each rule in braces.
pub(super) fn braced_rules(case: &Case<'_>) -> Option<Giveaway> {
    let Sketch { marks, rules, .. } = &case.sketch;
    let opener = |name: usize| {
        let is_modifier = |mark: &&Mark<'_>| ["_", "@", "$", "!"].contains(&mark.text);
        marks.iter().skip(name + 2).find(|mark| !is_modifier(mark)).filter(|mark| mark.is("{"))
    };
    let is_braced = rules.iter().all(|rule| opener(rule.start).is_some() && marks[rule.end - 1].is("}"));
    if !is_braced || rules.len() < 2 && !case.sketch.has("~") {
        return None;
    }
    Some(Giveaway { place: opener(rules.first()?.start)?.place.clone(), what: "a rule in braces" })
}

pub(super) fn marked_rule(case: &Case<'_>) -> Option<Giveaway> {
    find(case, |mark, after| {
        let is_before_head = matches!(after, [name, colon, ..] if name.is_glued && colon.is_any(&[":", "."]));
        (mark.is_any(&["?", "!"]) && mark.starts_line && is_before_head).then_some("a marked rule")
    })
}

pub(super) fn directive(case: &Case<'_>) -> Option<Giveaway> {
    const DIRECTIVES: [&str; 5] = ["%import", "%ignore", "%declare", "%override", "%extend"];
    find(case, |mark, _| DIRECTIVES.contains(&mark.text).then_some("a directive"))
}

/// Whether it has what ABNF has not: a repeat after an operand, an action or a class.
fn has_peg_signs(sketch: &Sketch<'_>) -> bool {
    let is_repeat = |mark: &Mark<'_>| mark.is_glued && mark.is_any(&["+", "*", "?"]);
    sketch.marks.iter().any(|mark| is_repeat(mark) || mark.is("{") || mark.kind == Kind::Class)
}

pub(super) fn ordered_choice(case: &Case<'_>) -> Option<Giveaway> {
    let count = |sign: &str| case.sketch.marks.iter().filter(|mark| mark.is(sign)).count();
    if has_bare_terminals(&case.sketch) || !has_peg_signs(&case.sketch) || count("|") > count("/") {
        return None;
    }
    find(case, |mark, after| {
        (mark.is("/") && !mark.is_glued && !after.first()?.is_glued).then_some("an ordered choice")
    })
}

/// In ABNF's comments, and in ISO EBNF, those signs are something else.
pub(super) fn lookahead(case: &Case<'_>) -> Option<Giveaway> {
    let sketch = &case.sketch;
    let may_be_abnf = sketch.has(";") && !has_peg_signs(sketch);
    let may_be_iso = sketch.has(",") && sketch.is_terminated;
    if has_bare_terminals(sketch) || may_be_abnf || may_be_iso {
        return None;
    }
    let is_operand = |mark: &Mark<'_>| mark.is_glued && (mark.kind != Kind::Sign || mark.is_any(&["(", "."]));
    find(case, |mark, after| {
        (mark.is_any(&["&", "!"]) && !mark.starts_line && is_operand(after.first()?)).then_some("a lookahead")
    })
}

/// ABNF has no single quotes.
pub(super) fn peg_slash(case: &Case<'_>) -> Option<Giveaway> {
    slash(case).filter(|_| case.sketch.strings().any(|string| string.text.starts_with('\'')))
}

/// Between quoted terminals, a bare slash is a choice.
pub(super) fn slash(case: &Case<'_>) -> Option<Giveaway> {
    if has_bare_terminals(&case.sketch) || case.sketch.is_terminated || case.sketch.has("|") {
        return None;
    }
    find(case, |mark, _| mark.is("/").then_some("a choice"))
}

/// An arrow after the first word of a line starts a rule instead.
pub(super) fn alias(case: &Case<'_>) -> Option<Giveaway> {
    let is_alias = |marks: &[Mark<'_>]| {
        let [before, arrow, name, after @ ..] = marks else { return false };
        let is_last = after.first().is_none_or(|next| next.starts_line || next.is("|"));
        !before.starts_line && arrow.is("->") && name.kind == Kind::Word && is_last
    };
    let marks = &case.sketch.marks;
    let at = (1..marks.len()).find(|at| is_alias(&marks[at - 1..]))?;
    (!case.sketch.is_terminated).then(|| Giveaway { place: marks[at].place.clone(), what: "an alias" })
}

pub(super) fn lark_sign(case: &Case<'_>) -> Option<Giveaway> {
    if case.sketch.is_terminated {
        return None;
    }
    find(case, |mark, after| match after {
        [next, ..] if mark.is("/") && !mark.is_glued && next.is_glued => Some("a pattern"),
        [dot, number, ..] if mark.starts_line && dot.is(".") && dot.is_glued && number.is_glued => {
            Some("a priority")
        }
        [dots, ..] if mark.kind == Kind::Quoted && dots.is("..") => Some("a range"),
        [flag, ..] if mark.kind == Kind::Quoted && flag.is_glued && flag.text == "i" => {
            Some("a caseless string")
        }
        [count, ..] if mark.is("~") && count.starts_with_digit() => Some("a count"),
        _ => None,
    })
}

/// Labels and actions, in rules that lack the terminators of ANTLR's.
pub(super) fn label(case: &Case<'_>) -> Option<Giveaway> {
    if case.sketch.is_terminated || !case.sketch.has("{") {
        return None;
    }
    find(case, |mark, after| (mark.kind == Kind::Word && after.first()?.is("=")).then_some("a label"))
}

pub(super) fn w3c_sign(case: &Case<'_>) -> Option<Giveaway> {
    if has_bare_terminals(&case.sketch) {
        return None;
    }
    find(case, |mark, after| match after {
        [number, close, ..]
            if mark.is("[") && mark.starts_line && number.starts_with_digit() && close.is("]") =>
        {
            Some("a rule's number")
        }
        [next, ..] if mark.is("-") && !mark.is_glued && !next.is("-") => Some("a difference"),
        [sign, ..] if mark.is("[") && sign.is_glued && sign.is_any(&["+", "-", "*", "/"]) => {
            Some("a character class")
        }
        _ if is_code_point(mark.text) => Some("a character code"),
        _ => is_class(case, mark, after).then_some("a character class"),
    })
}

pub(super) fn class(case: &Case<'_>) -> Option<Giveaway> {
    find(case, |mark, after| is_class(case, mark, after).then_some("a character class"))
}

/// `[a-b]` may be an optional rule of that name, and `[A-B]` a difference in brackets. An optional part is
/// never repeated, so `[abc]+` is a class.
fn is_class(case: &Case<'_>, mark: &Mark<'_>, after: &[Mark<'_>]) -> bool {
    let is_known = |name: &str| case.sketch.names.contains(name) || case.options.is_token(name);
    match after {
        _ if mark.kind == Kind::Class => {
            let inside = mark.text[1..mark.text.len() - 1].trim();
            !is_known(inside)
                && !inside.split('-').all(is_known)
                && !inside.matches(char::is_uppercase).any(|letter| inside.len() == 2 && is_known(letter))
        }
        [word, close, rest @ ..] if mark.is("[") && word.kind == Kind::Word && close.is("]") => {
            let is_repeated = rest.first().is_some_and(|sign| sign.is_glued && sign.is_any(&["+", "*"]));
            let ends_line = rest.first().is_none_or(|next| next.starts_line);
            // `[01]` and `[aeiou]`.
            let is_digits = word.text.len() > 1 && word.is_number();
            let is_sorted = word.text.len() > 2 && word.text.as_bytes().is_sorted_by(|a, b| a < b);
            let is_list = is_digits || is_sorted && ends_line && case.sketch.style == Style::Backus;
            word.is_glued && !is_known(word.text) && !case.sketch.is_bare_style() && (is_repeated || is_list)
        }
        _ => false,
    }
}

pub(super) fn code_point(case: &Case<'_>) -> Option<Giveaway> {
    let is_prose = |mark: &Mark<'_>| !mark.starts_line && mark.text.starts_with(char::is_alphabetic);
    find(case, |mark, after| {
        let is_comment = mark.starts_line && after.first().is_some_and(is_prose);
        (is_code_point(mark.text) && !is_comment).then_some("a character code")
    })
}
