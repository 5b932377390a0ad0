//! Notations that are not read, known by what only they write. Each has parts that mean something else in
//! ours, or that no context-free grammar over tokens can say.

use std::collections::HashSet;

use super::sketch::{Kind, Mark, Sketch, Style, is_code_point};
use crate::grammar::{Complaint, notation::ReadOptions};

#[derive(Clone, Copy)]
enum Foreign {
    Abnf,
    W3c,
    Lark,
    Peg,
}

/// A mark that gives a notation away.
struct Clue<'s> {
    foreign: Foreign,
    mark: &'s Mark<'s>,
    what: &'static str,
}

struct Search<'s> {
    sketch: &'s Sketch<'s>,
    heads: HashSet<&'s str>,
    options: &'s ReadOptions,
}

/// An error that names the notation and the place. If the native notation reads the text, only the clues
/// that it would misread count.
pub(super) fn refusal(sketch: &Sketch<'_>, reads_natively: bool, options: &ReadOptions) -> Option<Complaint> {
    if !reads_natively && sketch.text.trim_start_matches(['\u{FEFF}', ' ', '\n']).starts_with("<?xml") {
        let error = Complaint::error(0..0, "this is XML, and not a grammar's text");
        return Some(error.help("only the `lexgen` program opens JFLAP's files; it can print them as text"));
    }
    let search = Search { sketch, heads: sketch.heads().map(|head| head.text).collect(), options };
    let clue = if reads_natively { search.misread() } else { search.by_style().or_else(|| search.misread()) };
    let Clue { foreign, mark, what } = clue?;
    let (name, help) = match foreign {
        Foreign::Abnf => {
            ("ABNF", "write `|` for `/`, `x*` for `*x`, `x+` for `1*x`, and each character in quotes")
        }
        Foreign::W3c => (
            "the W3C's EBNF",
            "terminals are tokens here: name a token in place of a rule over characters, or quote each character",
        ),
        Foreign::Lark => (
            "lark's notation",
            "keep the rules without their marks and aliases, and name a token in place of each pattern",
        ),
        Foreign::Peg => (
            "a PEG",
            "its choices are ordered and its repeats greedy, so the same rules have another language here",
        ),
    };
    let verb = if reads_natively { "looks like" } else { "is" };
    let message = format!("this {verb} {what} of {name}, which is not read");
    Some(Complaint::error(mark.place.clone(), message).help(help))
}

impl<'s> Search<'s> {
    /// The first mark for which `test` names what it is. It sees that mark and those after it.
    fn find(&self, foreign: Foreign, test: impl Fn(&[Mark<'_>]) -> Option<&'static str>) -> Option<Clue<'s>> {
        let marks = &self.sketch.marks;
        (0..marks.len()).find_map(|at| Some(Clue { foreign, mark: &marks[at], what: test(&marks[at..])? }))
    }

    fn has_bare_terminals(&self) -> bool {
        self.sketch.style == Style::Arrow
            || self.sketch.has_angled_heads()
            || self.sketch.marks.iter().all(|mark| mark.kind != Kind::Quoted)
    }

    /// Clues that are also valid in the native notation.
    fn misread(&self) -> Option<Clue<'s>> {
        let code_point = || {
            self.find(Foreign::W3c, |marks| {
                let is_before_prose = marks
                    .get(1)
                    .is_some_and(|next| !next.starts_line && next.text.starts_with(char::is_alphabetic));
                let is_comment = marks[0].starts_line && is_before_prose;
                (is_code_point(marks[0].text) && !is_comment).then_some("a character code")
            })
        };
        match self.sketch.style {
            Style::Equals => self.prefix_repeat().or_else(|| self.braced_rules()).or_else(code_point),
            Style::Colon => self.lark_in_native_syntax().or_else(code_point),
            _ => code_point(),
        }
    }

    fn by_style(&self) -> Option<Clue<'s>> {
        let clue = match self.sketch.style {
            Style::LeftArrow => self.find(Foreign::Peg, |marks| {
                (marks[0].style() == Some(Style::LeftArrow)).then_some("the arrow")
            }),
            Style::Equals => self
                .abnf_only()
                .or_else(|| self.braced_rules())
                .or_else(|| self.peg())
                .or_else(|| self.slash()),
            Style::Colon => self
                .lark_only()
                .or_else(|| self.peg())
                .or_else(|| self.lark())
                .or_else(|| self.labelled_peg()),
            Style::Backus if !self.has_bare_terminals() => self.w3c(),
            Style::Unknown => self.lark_only(),
            _ => None,
        };
        clue.or_else(|| self.class())
    }

    fn class(&self) -> Option<Clue<'s>> {
        self.find(Foreign::W3c, |marks| self.is_class(marks).then_some("a character class"))
    }

    /// `[a-b]` may be an optional rule of that name, and `[A-B]` a difference in brackets. An optional part
    /// is never repeated, so `[abc]+` is a class.
    fn is_class(&self, marks: &[Mark<'_>]) -> bool {
        let is_known = |name: &str| self.heads.contains(name) || self.options.is_token(name);
        match marks {
            [class, ..] if class.kind == Kind::Class => {
                let inside = class.text[1..class.text.len() - 1].trim();
                !is_known(inside)
                    && !inside.split('-').all(is_known)
                    && !inside.matches(char::is_uppercase).any(|letter| inside.len() == 2 && is_known(letter))
            }
            [open, word, close, after @ ..] if open.is("[") && word.kind == Kind::Word && close.is("]") => {
                let is_repeated =
                    after.first().is_some_and(|sign| sign.is_glued && (sign.is("+") || sign.is("*")));
                // `[01]` and `[aeiou]`.
                let is_digits = word.text.len() > 1 && word.text.bytes().all(|byte| byte.is_ascii_digit());
                let is_sorted = word.text.len() > 2 && word.text.as_bytes().is_sorted_by(|a, b| a < b);
                let is_list = is_digits
                    || is_sorted
                        && self.sketch.style == Style::Backus
                        && after.first().is_none_or(|next| next.starts_line);
                let is_bare_style = self.sketch.style == Style::Arrow || self.sketch.has_angled_heads();
                word.is_glued && !is_known(word.text) && !is_bare_style && (is_repeated || is_list)
            }
            _ => false,
        }
    }

    fn w3c(&self) -> Option<Clue<'s>> {
        self.find(Foreign::W3c, |marks| match marks {
            [open, number, close, ..]
                if open.is("[")
                    && open.starts_line
                    && number.text.starts_with(|c: char| c.is_ascii_digit())
                    && close.is("]") =>
            {
                Some("a rule's number")
            }
            [minus, next, ..] if minus.is("-") && !minus.is_glued && !next.is("-") => Some("a difference"),
            [open, sign, ..]
                if open.is("[") && sign.is_glued && ["+", "-", "*", "/"].iter().any(|text| sign.is(text)) =>
            {
                Some("a character class")
            }
            [first, ..] if is_code_point(first.text) => Some("a character code"),
            _ => self.is_class(marks).then_some("a character class"),
        })
    }

    fn abnf_only(&self) -> Option<Clue<'s>> {
        let is_code = |word: &str| {
            let digits = ["%x", "%d", "%b"].iter().find_map(|base| word.strip_prefix(base));
            digits.is_some_and(|digits| {
                digits.starts_with(|c: char| c.is_ascii_hexdigit())
                    && digits.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'-')
            })
        };
        let clue = self.find(Foreign::Abnf, |marks| match &marks[0] {
            word if word.kind == Kind::Word && is_code(word.text) => Some("a character code"),
            sign if sign.is("=/") && marks.get(1).is_some_and(|next| !next.is_glued) => {
                Some("an added choice")
            }
            _ => None,
        });
        clue.or_else(|| self.prefix_repeat()).or_else(|| self.count_or_comment())
    }

    /// `4DIGIT`, and a `;` before words that start no rule.
    fn count_or_comment(&self) -> Option<Clue<'s>> {
        if self.sketch.is_terminated
            || self.has_bare_terminals()
            || self.sketch.marks.iter().any(|mark| mark.is("{") || mark.is("|"))
        {
            return None;
        }
        self.find(Foreign::Abnf, |marks| {
            let [first, after @ ..] = marks else { return None };
            let operand = first.text.trim_start_matches(|c: char| c.is_ascii_digit());
            let is_before_operand = after
                .first()
                .is_some_and(|next| next.is_glued && (next.kind == Kind::Quoted || next.is("(")));
            if operand.len() < first.text.len() && (!operand.is_empty() || is_before_operand) {
                return Some("a count");
            }
            let mut line = after.iter().take(12).take_while(|mark| !mark.starts_line).peekable();
            let is_prose = first.is(";") && line.peek().is_some_and(|next| next.kind == Kind::Word);
            (is_prose && line.all(|mark| !mark.is("="))).then_some("a comment")
        })
    }

    /// `*x` and `1*x`, in rules without a terminator.
    fn prefix_repeat(&self) -> Option<Clue<'s>> {
        if self.sketch.is_terminated || self.sketch.marks.iter().any(|mark| mark.is("{")) {
            return None;
        }
        let is_operand =
            |mark: &Mark<'_>| mark.is_glued && (mark.kind != Kind::Sign || mark.is("(") || mark.is("["));
        self.find(Foreign::Abnf, |marks| match marks {
            [star, operand, ..] if star.is("*") && !star.is_glued && is_operand(operand) => Some("a repeat"),
            [count, star, operand, ..]
                if count.text.bytes().all(|byte| byte.is_ascii_digit()) && star.is("*") =>
            {
                (star.is_glued && is_operand(operand)).then_some("a repeat")
            }
            _ => None,
        })
    }

    /// Between quoted terminals, a bare slash is a choice.
    fn slash(&self) -> Option<Clue<'s>> {
        if self.has_bare_terminals()
            || self.sketch.is_terminated
            || self.sketch.marks.iter().any(|mark| mark.is("|"))
        {
            return None;
        }
        // ABNF has no single quotes.
        let is_peg =
            self.sketch.marks.iter().any(|mark| mark.kind == Kind::Quoted && mark.text.starts_with('\''));
        self.find(if is_peg { Foreign::Peg } else { Foreign::Abnf }, |marks| {
            marks[0].is("/").then_some("a choice")
        })
    }

    /// pest puts the whole of each rule in braces.
    fn braced_rules(&self) -> Option<Clue<'s>> {
        let Sketch { marks, head_indices, .. } = self.sketch;
        let opener = |head: usize| {
            let is_modifier = |mark: &&Mark<'_>| ["_", "@", "$", "!"].contains(&mark.text);
            marks.iter().skip(head + 2).find(|mark| !is_modifier(mark)).filter(|mark| mark.is("{"))
        };
        let mut ends = head_indices.iter().skip(1).copied().chain([marks.len()]);
        let is_braced =
            head_indices.iter().all(|&head| opener(head).is_some()) && ends.all(|end| marks[end - 1].is("}"));
        if !is_braced || head_indices.len() < 2 && marks.iter().all(|mark| !mark.is("~")) {
            return None;
        }
        Some(Clue { foreign: Foreign::Peg, mark: opener(*head_indices.first()?)?, what: "a rule in braces" })
    }

    fn peg(&self) -> Option<Clue<'s>> {
        if self.has_bare_terminals() {
            return None;
        }
        let marks = &self.sketch.marks;
        let is_operand =
            |mark: &Mark<'_>| mark.is_glued && (mark.kind != Kind::Sign || mark.is("(") || mark.is("."));
        let lookahead = self.find(Foreign::Peg, |marks| match marks {
            [sign, operand, ..]
                if (sign.is("&") || sign.is("!")) && !sign.starts_line && is_operand(operand) =>
            {
                Some("a lookahead")
            }
            _ => None,
        });
        // ABNF's slash has no repeats after an operand, classes or actions beside it.
        let is_peg_sign = |mark: &Mark<'_>| {
            mark.is_glued && (mark.is("+") || mark.is("*") || mark.is("?"))
                || mark.is("{")
                || mark.kind == Kind::Class
        };
        let has_choices = self.sketch.style == Style::Equals && marks.iter().any(is_peg_sign);
        let has_bars = marks.iter().filter(|mark| mark.is("|")).count()
            > marks.iter().filter(|mark| mark.is("/")).count();
        let choice = self.find(Foreign::Peg, |marks| {
            let is_spaced =
                marks[0].is("/") && !marks[0].is_glued && marks.get(1).is_some_and(|next| !next.is_glued);
            (is_spaced && has_choices && !has_bars).then_some("an ordered choice")
        });
        // In ABNF's comments, and in ISO EBNF, those signs are something else.
        choice.or(lookahead.filter(|_| {
            (marks.iter().any(is_peg_sign) || marks.iter().all(|mark| !mark.is(";")))
                && !marks.iter().any(|mark| mark.is(",") && self.sketch.is_terminated)
        }))
    }

    /// Labels and actions, in rules that lack the terminators of ANTLR's.
    fn labelled_peg(&self) -> Option<Clue<'s>> {
        if self.sketch.is_terminated || !self.sketch.marks.iter().any(|mark| mark.is("{")) {
            return None;
        }
        self.find(Foreign::Peg, |marks| {
            matches!(marks, [label, sign, ..] if label.kind == Kind::Word && sign.is("="))
                .then_some("a label")
        })
    }

    fn lark_only(&self) -> Option<Clue<'s>> {
        const DIRECTIVES: [&str; 5] = ["%import", "%ignore", "%declare", "%override", "%extend"];
        let directive =
            || self.find(Foreign::Lark, |marks| DIRECTIVES.contains(&marks[0].text).then_some("a directive"));
        self.marked_rule().or_else(directive)
    }

    fn marked_rule(&self) -> Option<Clue<'s>> {
        self.find(Foreign::Lark, |marks| match marks {
            [sign, name, colon, ..]
                if (sign.is("?") || sign.is("!")) && sign.starts_line && name.is_glued =>
            {
                (colon.is(":") || colon.is(".")).then_some("a marked rule")
            }
            _ => None,
        })
    }

    fn lark_in_native_syntax(&self) -> Option<Clue<'s>> {
        self.marked_rule().or_else(|| self.alias())
    }

    /// An arrow after the first word of a line starts a rule instead.
    fn alias(&self) -> Option<Clue<'s>> {
        let marks = &self.sketch.marks;
        let is_alias = |&at: &usize| match &marks[at - 1..] {
            [before, arrow, name, after @ ..] if arrow.is("->") && name.kind == Kind::Word => {
                !before.starts_line && after.first().is_none_or(|next| next.starts_line || next.is("|"))
            }
            _ => false,
        };
        let at = (1..marks.len()).find(is_alias).filter(|_| !self.sketch.is_terminated)?;
        Some(Clue { foreign: Foreign::Lark, mark: &marks[at], what: "an alias" })
    }

    fn lark(&self) -> Option<Clue<'s>> {
        if self.sketch.is_terminated {
            return None;
        }
        let other = || {
            self.find(Foreign::Lark, |marks| match marks {
                [slash, next, ..] if slash.is("/") && !slash.is_glued && next.is_glued => Some("a pattern"),
                [name, dot, number, ..]
                    if name.starts_line && dot.is(".") && dot.is_glued && number.is_glued =>
                {
                    Some("a priority")
                }
                [low, dots, ..] if low.kind == Kind::Quoted && dots.is("..") => Some("a range"),
                [text, flag, ..] if text.kind == Kind::Quoted && flag.is_glued && flag.text == "i" => {
                    Some("a caseless string")
                }
                [tilde, count, ..]
                    if tilde.is("~") && count.text.starts_with(|c: char| c.is_ascii_digit()) =>
                {
                    Some("a count")
                }
                _ => None,
            })
        };
        self.alias().or_else(other)
    }
}
