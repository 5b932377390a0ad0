//! The tests of [`NOTATIONS`](super::tables::NOTATIONS), in its order. Each may assume that those before it
//! have failed.

use super::{
    case::{Case, Fit, fit},
    foreign,
    native_doubts::{self, Weight},
    sketch::{Kind, Mark, Style, is_lone_backslash},
};
use crate::grammar::notation::draft::{Piece, Place};
use crate::grammar::notation::{Notation, antlr, textbook::is_letter_name, yacc};

pub(super) fn antlr_header(case: &Case<'_>) -> bool {
    case.native_fit != Fit::Whole && antlr::is_marked(case.text)
}

pub(super) fn yacc_directive(case: &Case<'_>) -> bool {
    case.native_fit != Fit::Whole && yacc::is_marked(case.text)
}

pub(super) fn antlr_label(case: &Case<'_>) -> bool {
    place_of_label(case).is_some()
}

/// The sign of ANTLR's `# Label`, where as a comment it would hide the next alternative.
pub(super) fn place_of_label(case: &Case<'_>) -> Option<Place> {
    let hides_more = |after: &str| {
        let label = after.trim_start_matches(' ');
        let rest = label.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        rest.len() < label.len() && rest.trim_start_matches(' ').starts_with('|')
    };
    let (at, _) = case.text.match_indices('#').find(|(at, _)| hides_more(&case.text[at + 1..]))?;
    let is_comment = case.sketch.marks.iter().all(|mark| !mark.text.contains('#'));
    (is_comment && case.has_syntax_of(Notation::Antlr)).then_some(at..at + 1)
}

pub(super) fn yacc_rules(case: &Case<'_>) -> bool {
    case.native_fit != Fit::Whole && has_yacc_signs(case)
}

pub(super) fn antlr_rules(case: &Case<'_>) -> bool {
    case.native_fit != Fit::Whole && has_antlr_signs(case)
}

fn has_yacc_signs(case: &Case<'_>) -> bool {
    let marks = &case.sketch.marks;
    let has_word =
        marks.iter().any(|mark| mark.text.starts_with('$') || matches!(mark.text, "%prec" | "%start"));
    let has_statement = case.sketch.pairs().any(|(left, right)| left.is(";") && right.is("}"));
    (has_word || has_statement) && case.has_syntax_of(Notation::Yacc)
}

fn has_antlr_signs(case: &Case<'_>) -> bool {
    const SIGNS: [&str; 6] = ["fragment", "EOF", "=", "~", "->", ".."];
    let has_sign =
        case.sketch.marks.iter().any(|mark| mark.kind == Kind::Class || SIGNS.contains(&mark.text));
    has_sign && case.sketch.is_terminated && case.has_syntax_of(Notation::Antlr)
}

pub(super) fn xml(case: &Case<'_>) -> bool {
    case.native_fit != Fit::Whole
        && case.text.trim_start_matches(['\u{FEFF}', ' ', '\n']).starts_with("<?xml")
}

pub(super) fn foreign(case: &Case<'_>) -> bool {
    foreign::objection(case).is_some()
}

pub(super) fn iso(case: &Case<'_>) -> bool {
    let sketch = &case.sketch;
    if !sketch.is_terminated || case.native_fit == Fit::Whole && !has_serious_doubt(case) {
        return false;
    }
    let iso = Notation::Iso.draft(case.text, case.options);
    if iso.rules.iter().any(|rule| rule.name.text.contains(' ')) {
        return true;
    }
    if !has_strings(case) && !sketch.has(",") {
        return false;
    }
    // Without commas, names in a row are a sequence.
    let is_unjoined = |a: &Mark<'_>, b: &Mark<'_>| a.kind == Kind::Quoted && b.kind != Kind::Sign;
    let has_unjoined = sketch.pairs().any(|(a, b)| is_unjoined(a, b) || is_unjoined(b, a));
    sketch.pairs().any(|(left, right)| is_iso_sign(left, right))
        || needs_plain_backslash(case)
        || sketch.has(",") && !has_unjoined && iso.faults.is_empty()
        || case.native_fit == Fit::None && fit(&iso, case.options) == Fit::Whole
}

/// A special sequence, a count, or an exception.
fn is_iso_sign(left: &Mark<'_>, right: &Mark<'_>) -> bool {
    left.is_any(&["=", ",", "|", "(", "[", "{"]) && right.is("?")
        || left.is_number() && right.is("*")
        || left.kind != Kind::Sign && right.is("-")
}

pub(super) fn unbarred_lines(case: &Case<'_>) -> bool {
    let is_bare = case.sketch.is_bare_style() && !has_strings(case);
    !is_bare && case.native_fit != Fit::None && native_doubts::lines_as_choices(case).is_some()
}

/// The native notation reads `l=t` without a fault, as the start of another rule.
pub(super) fn misread_antlr(case: &Case<'_>) -> bool {
    !looks_bare(case) && has_serious_doubt(case) && !has_yacc_signs(case) && has_antlr_signs(case)
}

pub(super) fn doubted_native(case: &Case<'_>) -> bool {
    cannot_be_bare(case) && case.native_fit != Fit::None && has_serious_doubt(case)
}

/// A text without the looks of a bare notation may still be in one, if it shows no terminals and makes no
/// sense as a native one.
pub(super) fn cannot_be_bare(case: &Case<'_>) -> bool {
    let is_broken_bnf = case.native_fit == Fit::None && case.sketch.style == Style::Backus;
    let may_be_bare = looks_bare(case)
        || shows_no_terminals(case) && (is_broken_bnf || weight(case) == Some(Weight::Senseless));
    !may_be_bare
}

pub(super) fn nothing_quoted(case: &Case<'_>) -> bool {
    !case.has_lexer() && !reads_quotes(case)
}

/// Whether the native notation fails at a backslash that is meant as itself.
pub(super) fn needs_plain_backslash(case: &Case<'_>) -> bool {
    case.native_fit != Fit::Whole
        && case.sketch.marks.iter().any(|mark| is_lone_backslash(&case.text[mark.place.start..]))
}

/// Rules with arrows and quoted signs are more likely native ones with a fault.
pub(super) fn no_native_syntax(case: &Case<'_>) -> bool {
    let reads_as_bare = || !case.bare().quotes_signs() && case.bare_fit() != Fit::None;
    case.native_fit == Fit::None && (case.sketch.is_angled || !reads_quotes(case) || reads_as_bare())
}

pub(super) fn bare_tokens(case: &Case<'_>) -> bool {
    case.native_fit == Fit::Syntax && case.has_lexer() && case.bare_fit() == Fit::Whole
}

pub(super) fn bare_words(case: &Case<'_>) -> bool {
    let terminals = || case.bare().pieces().filter_map(Piece::bare);
    let is_word = |terminal: &str| terminal.starts_with(char::is_alphanumeric);
    // Beside quoted signs, a bare one is an operator.
    let has_operators = case.bare().quotes_signs() && !terminals().all(is_word);
    let is_unknown_bnf = case.native_fit == Fit::Syntax && !case.has_lexer() && case.sketch.is_angled;
    is_unknown_bnf && terminals().any(is_word) && !has_operators
}

/// With a lexer, a sign for which there is no token is a fault too.
pub(super) fn has_faults(case: &Case<'_>) -> bool {
    let lacks_token = case.has_lexer() && case.bare_fit() == Fit::Syntax;
    case.native_fit == Fit::None || case.bare_fit() == Fit::None || lacks_token
}

pub(super) fn senseless(case: &Case<'_>) -> bool {
    case.bare_fit() == Fit::Whole && weight(case) == Some(Weight::Senseless)
}

pub(super) fn idle_group(case: &Case<'_>) -> bool {
    case.bare_fit() == Fit::Whole && !reads_quotes(case) && weight(case) == Some(Weight::IdleGroup)
}

pub(super) fn any_doubt(case: &Case<'_>) -> bool {
    weight(case).is_some()
}

fn weight(case: &Case<'_>) -> Option<Weight> {
    native_doubts::find(case).map(|found| found.clue.verdict)
}

/// For a text that looks native. Its lighter doubts count only if it shows no terminals.
fn has_serious_doubt(case: &Case<'_>) -> bool {
    weight(case).is_some_and(|weight| weight == Weight::Senseless || shows_no_terminals(case))
}

fn looks_bare(case: &Case<'_>) -> bool {
    let is_lettered = case.sketch.names.iter().all(|name| is_letter_name(name));
    case.sketch.is_bare_style() || is_lettered && !has_strings(case)
}

/// Neither quotes nor a lexer say what its terminals are.
fn shows_no_terminals(case: &Case<'_>) -> bool {
    !has_strings(case) && !case.has_lexer()
}

/// Whether the sketch has a string other than the empty word.
fn has_strings(case: &Case<'_>) -> bool {
    case.sketch.strings().any(|string| string.text.len() > 2)
}

/// Whether a reader finds a quoted terminal. A bar does not count, since even a bare notation must quote it.
fn reads_quotes(case: &Case<'_>) -> bool {
    let is_quoted = |piece: &Piece| piece.quoted().is_some_and(|text| text != "|");
    case.bare().pieces().any(is_quoted)
        || case.native_fit == Fit::Whole && case.native.pieces().any(is_quoted)
}
