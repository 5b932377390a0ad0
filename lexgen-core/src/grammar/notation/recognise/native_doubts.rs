//! Places where the native notation reads a sign as an operator, and its author may have meant a terminal.

use std::collections::HashSet;

use super::{
    doubt::{Doubt, Remedy},
    sketch::{Kind, Mark, Sketch},
};
use crate::grammar::{
    Complaint,
    notation::{
        Notation, ReadOptions,
        draft::{Bracket, Draft, Part, Piece, Place, Rule},
    },
    tokens::RANGES,
};

pub(super) struct NativeDoubt {
    pub(super) doubt: Doubt,
    /// Whether nobody would mean the native reading.
    pub(super) is_senseless: bool,
    /// Whether it is about parentheses that group nothing.
    pub(super) is_group: bool,
}

struct Search<'s> {
    sketch: &'s Sketch<'s>,
    options: &'s ReadOptions,
    quoted: HashSet<&'s str>,
    /// An author who quotes one sign quotes them all.
    quotes_signs: bool,
}

/// `is_bare_prone` says that the text is in a style in which terminals are often left unquoted.
pub(super) fn find(
    sketch: &Sketch<'_>,
    draft: &Draft,
    is_bare_prone: bool,
    options: &ReadOptions,
) -> Option<NativeDoubt> {
    let mut quoted = HashSet::new();
    for piece in draft.pieces() {
        if let Part::Quoted(text) = &piece.part {
            quoted.insert(text.as_str());
        }
    }
    let search = Search { sketch, options, quoted, quotes_signs: draft.quotes_signs() };
    let senseless =
        search.stray_definer().or_else(|| draft.rules.iter().find_map(|rule| search.repeated_head(rule)));
    if let Some(doubt) = senseless {
        return Some(NativeDoubt { doubt, is_senseless: true, is_group: false });
    }
    let unsure = |doubt: Doubt| NativeDoubt { doubt, is_senseless: false, is_group: false };
    if !is_bare_prone {
        return None;
    }
    if let Some(doubt) = draft.rules.iter().find_map(|rule| search.idle_group(rule)) {
        return Some(NativeDoubt { doubt, is_senseless: false, is_group: true });
    }
    if search.quotes_signs {
        return None;
    }
    let infix = draft.rules.iter().find_map(|rule| search.infix_repeat(rule));
    infix
        .or_else(|| search.comma())
        .or_else(|| search.odd_terminator())
        .or_else(|| search.lone_hash())
        .map(unsure)
}

impl Search<'_> {
    fn doubt(&self, place: &Place, native_reading: &str) -> Doubt {
        let sign = &self.sketch.text[place.clone()];
        Doubt {
            place: place.clone(),
            readings: format!("`{sign}` may be a terminal, or {native_reading}"),
            remedy: Remedy::Native,
        }
    }

    /// The `=` of `<a> ::= <b> = <c>`, which would start a rule for `<b>`.
    fn stray_definer(&self) -> Option<Doubt> {
        let is_stray = |marks: &&[Mark<'_>]| {
            let [before, name, definer] = marks else { return false };
            let is_own_line = name.starts_line && !self.sketch.is_terminated;
            name.is_name()
                && definer.style().is_some_and(|style| style != self.sketch.style)
                && !before.is_terminator()
                && !is_own_line
        };
        Some(self.doubt(&self.sketch.marks.windows(3).find(is_stray)?[2].place, "start another rule"))
    }

    /// `E -> E + T`, which would be one or more `E` and then a `T`.
    fn repeated_head(&self, rule: &Rule) -> Option<Doubt> {
        rule.alternatives().find_map(|pieces| match pieces {
            [head, sign, next, ..]
                if head.name() == Some(&rule.name.text)
                    && is_infix(head, sign, next)
                    && &self.sketch.text[sign.place.clone()] != "?" =>
            {
                Some(self.doubt(&sign.place, "a repeat"))
            }
            _ => None,
        })
    }

    fn infix_repeat(&self, rule: &Rule) -> Option<Doubt> {
        rule.body.windows(3).find_map(|pieces| match pieces {
            [left, sign, right] if is_infix(left, sign, right) => Some(self.doubt(&sign.place, "a repeat")),
            _ => None,
        })
    }

    /// Parentheses with no choice or terminal inside, and no repeat after them.
    fn idle_group(&self, rule: &Rule) -> Option<Doubt> {
        if self.quoted.contains("(") {
            return None;
        }
        let mut opener: Option<usize> = None;
        for (at, piece) in rule.body.iter().enumerate() {
            match &piece.part {
                Part::Open(Bracket::Round) => opener = Some(at),
                Part::Name(name) if !self.options.is_token(name) => {}
                Part::Close(Bracket::Round) => {
                    let is_repeated =
                        rule.body.get(at + 1).is_some_and(|next| matches!(next.part, Part::Repeat(_)));
                    if let Some(opener) = opener
                        .take()
                        .filter(|&opener| !is_repeated && (at - opener <= 2 || !self.quotes_signs))
                    {
                        return Some(self.doubt(&rule.body[opener].place, "open a group"));
                    }
                }
                _ => opener = None,
            }
        }
        None
    }

    /// A comma surely joins where it touches the string before it, or stands between all the operands of
    /// rules that have terminators, or strings and long sequences.
    fn comma(&self) -> Option<Doubt> {
        let marks = &self.sketch.marks;
        let comma = marks.iter().find(|mark| mark.is(","))?;
        let is_operand = |mark: &Mark<'_>| mark.kind != Kind::Sign;
        let has_unjoined =
            marks.windows(2).any(|pair| is_operand(&pair[0]) && is_operand(&pair[1]) && !pair[1].starts_line);
        let ends_string =
            marks.windows(2).any(|pair| pair[0].kind == Kind::Quoted && pair[1].is(",") && pair[1].is_glued);
        let has_series = marks.windows(3).any(|three| three[0].is(",") && three[2].is(","))
            && marks.iter().any(|mark| mark.kind == Kind::Quoted);
        let joins = ends_string || !has_unjoined && (has_series || self.sketch.is_terminated);
        (!joins).then(|| self.doubt(&comma.place, "only separate the parts of a sequence"))
    }

    /// A `;` after some rules and not after others.
    fn odd_terminator(&self) -> Option<Doubt> {
        let Sketch { marks, head_indices, .. } = self.sketch;
        let last_marks = || {
            head_indices
                .iter()
                .skip(1)
                .copied()
                .chain([marks.len()])
                .filter_map(|end| marks.get(end.checked_sub(1)?))
        };
        let terminator = last_marks().find(|mark| mark.is_terminator())?;
        // The last rule may go without.
        let is_odd =
            last_marks().take(head_indices.len().saturating_sub(1)).any(|mark| !mark.is_terminator())
                || head_indices.len() == 2 && last_marks().any(|mark| !mark.is_terminator());
        is_odd.then(|| self.doubt(&terminator.place, "end the rule"))
    }

    /// `| #` at the end of a line.
    fn lone_hash(&self) -> Option<Doubt> {
        let text = self.sketch.text;
        let at = self.sketch.marks.iter().filter(|mark| mark.is("|")).find_map(|bar| {
            let after = text[bar.place.end..].trim_start_matches(' ');
            let comment = after.strip_prefix('#')?.trim_start_matches(' ');
            comment.chars().next().is_none_or(|c| matches!(c, '\n' | '|')).then_some(text.len() - after.len())
        })?;
        Some(self.doubt(&(at..at + 1), "start a comment"))
    }
}

/// Language standards put each alternative on a line of its own, without bars.
pub(super) fn lines_as_choices(sketch: &Sketch<'_>, options: &ReadOptions) -> Option<Complaint> {
    let Sketch { marks, head_indices, is_terminated, .. } = sketch;
    if *is_terminated || marks.iter().any(|mark| mark.is("|")) {
        return None;
    }
    let ends = head_indices.iter().skip(1).copied().chain([marks.len()]);
    let second = head_indices.iter().zip(ends).find_map(|(&head, end)| {
        let (first, others) = marks.get(head + 2..end)?.split_first()?;
        others.iter().find(|mark| mark.starts_line && (first.starts_line || options.assume_tokens))
    })?;
    let message = "the text has two readings: this line may be another alternative, or go on from the last";
    let help = format!(
        "for the first, put `|` before it; for the second, give {}",
        options.choosing(Notation::Native)
    );
    Some(Complaint::error(second.place.clone(), message).help(help))
}

/// `"a" | "..." | "z"`.
pub(super) fn quoted_ellipsis(sketch: &Sketch<'_>) -> Option<Complaint> {
    let is_letter = |mark: &Mark<'_>| {
        mark.kind == Kind::Quoted
            && matches!(mark.text.as_bytes(), [_, letter, _] if letter.is_ascii_alphanumeric())
    };
    let is_dots = |mark: &Mark<'_>| mark.kind == Kind::Quoted && mark.text.trim_matches(['"', '\'']) == "...";
    let is_range = |marks: &&[Mark<'_>]| {
        is_letter(&marks[0])
            && marks[1].is("|")
            && is_dots(&marks[2])
            && marks[3].is("|")
            && is_letter(&marks[4])
    };
    let dots = &sketch.marks.windows(5).find(is_range)?[2];
    let error = Complaint::error(dots.place.clone(), "this looks like a range").help(RANGES);
    Some(error.note("if it is a terminal, move it to the end of the choices"))
}

/// Whether a repeat's sign stands as far from what follows it as from the name before it.
fn is_infix(left: &Piece, sign: &Piece, right: &Piece) -> bool {
    matches!(left.part, Part::Name(_) | Part::Quoted(_))
        && matches!(sign.part, Part::Repeat(_))
        && matches!(right.part, Part::Name(_) | Part::Quoted(_) | Part::Open(Bracket::Round))
        && (left.place.end < sign.place.start || left.name().is_some() && sign.place.end == right.place.start)
}
