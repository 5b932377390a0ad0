//! Places where the native notation reads a sign as an operator, and its author may have meant a terminal.

use super::{
    case::Case,
    doubt::{Doubt, Objection, Remedy},
    sketch::{Kind, Mark, Sketch},
    tables::{Clue, Finds, NATIVE_DOUBTS},
};
use crate::grammar::notation::draft::{Bracket, Part, Piece, Place};
use crate::grammar::{Complaint, Notation, tokens::RANGES};

/// How strongly a doubt speaks against the native reading.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Weight {
    /// Nobody would mean it.
    Senseless,
    /// It has parentheses that group nothing.
    IdleGroup,
    /// It is as likely as the other. An author who quotes one sign quotes them all, and is not doubted.
    Slight,
}

pub(super) struct NativeDoubt<'c> {
    pub(super) place: Place,
    pub(super) clue: &'c Clue<Finds<Place>, Weight>,
}

pub(super) fn find<'c>(case: &Case<'c>) -> Option<NativeDoubt<'c>> {
    let (clue, place) = case.rows(NATIVE_DOUBTS).find_map(|clue| Some((clue, (clue.test)(case)?)))?;
    let is_excused = clue.verdict == Weight::Slight && case.native.quotes_signs();
    (!is_excused).then_some(NativeDoubt { place, clue })
}

pub(super) fn objection(case: &Case<'_>) -> Option<Objection> {
    let NativeDoubt { place, clue } = find(case)?;
    let readings = format!("`{}` may be a terminal, or {}", &case.text[place.clone()], clue.what);
    Some(Doubt::new(&place, &readings, Remedy::Native).objection(case.bare_notation(), case.options))
}

/// The `=` of `<a> ::= <b> = <c>`, which would start a rule for `<b>`.
pub(super) fn stray_definer(case: &Case<'_>) -> Option<Place> {
    case.sketch.marks.windows(3).find_map(|marks| {
        let [before, name, definer] = marks else { return None };
        let may_start_rule = before.is_terminator() || name.starts_line && !case.sketch.is_terminated;
        let is_stray = definer.style()? != case.sketch.style && name.is_name() && !may_start_rule;
        is_stray.then(|| definer.place.clone())
    })
}

/// `E -> E + T`, which would be one or more `E` and then a `T`.
pub(super) fn repeated_head(case: &Case<'_>) -> Option<Place> {
    for rule in &case.native.rules {
        for pieces in rule.alternatives() {
            if let [head, sign, next, ..] = pieces
                && rule.recurs(pieces)
                && is_infix(head, sign, next)
                && &case.text[sign.place.clone()] != "?"
            {
                return Some(sign.place.clone());
            }
        }
    }
    None
}

/// Parentheses with no choice or terminal inside, and no repeat after them.
pub(super) fn idle_group(case: &Case<'_>) -> Option<Place> {
    if case.native.pieces().any(|piece| piece.quoted() == Some("(")) {
        return None;
    }
    let quotes_signs = case.native.quotes_signs();
    let is_rule = |piece: &&Piece| piece.name().is_some_and(|name| !case.options.is_token(name));
    for body in case.native.rules.iter().map(|rule| &rule.body) {
        for at in (0..body.len()).filter(|&at| body[at].part == Part::Open(Bracket::Round)) {
            let names = body[at + 1..].iter().take_while(is_rule).count();
            let [closer, after @ ..] = &body[at + 1 + names..] else { continue };
            let is_repeated = after.first().is_some_and(|next| matches!(next.part, Part::Repeat(_)));
            if closer.part == Part::Close(Bracket::Round) && !is_repeated && (names <= 1 || !quotes_signs) {
                return Some(body[at].place.clone());
            }
        }
    }
    None
}

pub(super) fn infix_repeat(case: &Case<'_>) -> Option<Place> {
    let mut triples = case.native.rules.iter().flat_map(|rule| rule.body.windows(3));
    let triple = triples.find(|triple| is_infix(&triple[0], &triple[1], &triple[2]))?;
    Some(triple[1].place.clone())
}

/// Whether a repeat's sign stands as far from what follows it as from the name before it.
fn is_infix(left: &Piece, sign: &Piece, right: &Piece) -> bool {
    matches!(left.part, Part::Name(_) | Part::Quoted(_))
        && matches!(sign.part, Part::Repeat(_))
        && matches!(right.part, Part::Name(_) | Part::Quoted(_) | Part::Open(Bracket::Round))
        && (left.place.end < sign.place.start || left.name().is_some() && sign.place.end == right.place.start)
}

/// A comma surely joins where it touches the string before it, or stands between all the operands of rules
/// that have terminators, or strings and long sequences.
pub(super) fn comma(case: &Case<'_>) -> Option<Place> {
    let sketch = &case.sketch;
    let comma = sketch.marks.iter().find(|mark| mark.is(","))?;
    let has_unjoined =
        sketch.pairs().any(|(a, b)| a.kind != Kind::Sign && b.kind != Kind::Sign && !b.starts_line);
    let ends_string = sketch.pairs().any(|(a, b)| a.kind == Kind::Quoted && b.is(",") && b.is_glued);
    let has_series = sketch.marks.windows(3).any(|three| three[0].is(",") && three[2].is(","))
        && sketch.strings().next().is_some();
    let joins = ends_string || !has_unjoined && (has_series || sketch.is_terminated);
    (!joins).then(|| comma.place.clone())
}

/// A `;` after some rules and not after others. The last of three or more may go without.
pub(super) fn odd_terminator(case: &Case<'_>) -> Option<Place> {
    let Sketch { marks, rules, .. } = &case.sketch;
    let last_marks = || rules.iter().map(|rule| &marks[rule.end - 1]);
    let terminator = last_marks().find(|mark| mark.is_terminator())?;
    let needed = if rules.len() > 2 { rules.len() - 1 } else { rules.len() };
    let is_odd = last_marks().take(needed).any(|mark| !mark.is_terminator());
    is_odd.then(|| terminator.place.clone())
}

/// `| #` at the end of a line.
pub(super) fn lone_hash(case: &Case<'_>) -> Option<Place> {
    case.sketch.marks.iter().filter(|mark| mark.is("|")).find_map(|bar| {
        let after = case.text[bar.place.end..].trim_start_matches(' ');
        let comment = after.strip_prefix('#')?.trim_start_matches(' ');
        let at = case.text.len() - after.len();
        (comment.is_empty() || comment.starts_with(['\n', '|'])).then_some(at..at + 1)
    })
}

/// Language standards put each alternative on a line of its own, without bars.
pub(super) fn lines_as_choices(case: &Case<'_>) -> Option<Objection> {
    let Case { sketch, options, .. } = case;
    if sketch.is_terminated || sketch.has("|") {
        return None;
    }
    let second = sketch.rules.iter().find_map(|rule| {
        let (first, others) = sketch.marks.get(rule.start + 2..rule.end)?.split_first()?;
        others.iter().find(|mark| mark.starts_line && (first.starts_line || options.assume_tokens))
    })?;
    let message = "the text has two readings: this line may be another alternative, or go on from the last";
    let native = options.choosing(Notation::Native);
    let help = format!("for the first, put `|` before it; for the second, give {native}");
    Some(Objection::Foreign(Complaint::error(second.place.clone(), message).help(help)))
}

/// `"a" | "..." | "z"`.
pub(super) fn quoted_ellipsis(case: &Case<'_>) -> Option<Objection> {
    let is_letter = |mark: &Mark<'_>| {
        mark.kind == Kind::Quoted
            && matches!(mark.text.as_bytes(), [_, letter, _] if letter.is_ascii_alphanumeric())
    };
    let dots = case.sketch.marks.windows(5).find_map(|marks| {
        let [low, bar, dots, next_bar, high] = marks else { return None };
        let is_dots = dots.kind == Kind::Quoted && dots.text.trim_matches(['"', '\'']) == "...";
        (is_letter(low) && bar.is("|") && is_dots && next_bar.is("|") && is_letter(high)).then_some(dots)
    })?;
    let error = Complaint::error(dots.place.clone(), "this looks like a range").help(RANGES);
    Some(Objection::Foreign(error.note("if it is a terminal, move it to the end of the choices")))
}
