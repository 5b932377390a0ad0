//! Places where textbook notation or BNF reads a terminal, and its author may have meant something else:
//! an operator of EBNF, the empty word, a range, or a remark.

pub(super) mod operators;
pub(super) mod remarks;

use std::collections::{HashMap, HashSet};

use super::{
    case::{Case, Fit},
    doubt::{Doubt, Objection, Remedy, Remedy::*},
    tables::{RULE_DOUBTS, TEXT_DOUBTS},
};
use crate::grammar::notation::{
    bare::ARROWS,
    draft::{Draft, Part, Piece, Rule},
    textbook::is_letter_name,
    undefined::is_ranges,
};

/// The signs that people type for `ε` where they cannot.
const STAND_INS: [&str; 13] = ["#", "@", "^", "∧", "⋀", "$", "&", "~", "_", "?", "∅", "£", "ξ"];

/// What is known of the whole text, so that the test of one rule need not go through the others.
pub(super) struct Search<'s> {
    text: &'s str,
    draft: &'s Draft,
    heads: HashSet<&'s str>,
    /// The bare terminals, and whether each ever has another symbol beside it.
    terminals: HashMap<&'s str, bool>,
    has_bars: bool,
    /// Whether it has signs other than parentheses.
    has_signs: bool,
    has_empty_word: bool,
    is_left_recursive: bool,
    is_lettered: bool,
}

/// A text with faults of syntax gets those as its errors, and no doubt.
pub(super) fn objection(case: &Case<'_>) -> Option<Objection> {
    let search = Search::new(case.text, case.bare());
    let in_rule = |rule: &Rule| case.rows(RULE_DOUBTS).find_map(|clue| (clue.test)(&search, rule));
    let in_text = || case.rows(TEXT_DOUBTS).find_map(|clue| (clue.test)(&search));
    let doubt = search.draft.rules.iter().find_map(in_rule).or_else(in_text)?;
    (case.bare_fit() != Fit::None).then(|| doubt.objection(case.bare_notation(), case.options))
}

impl<'s> Search<'s> {
    pub(super) fn new(text: &'s str, draft: &'s Draft) -> Self {
        let alternatives = || draft.rules.iter().flat_map(Rule::alternatives);
        let mut terminals = HashMap::new();
        for pieces in alternatives() {
            for word in pieces.iter().filter_map(Piece::bare) {
                *terminals.entry(word).or_default() |= pieces.len() > 1;
            }
        }
        let is_sign = |word: &&str| !word.starts_with(|c: char| c.is_alphanumeric() || c == '(' || c == ')');
        Self {
            text,
            draft,
            heads: draft.heads(),
            has_bars: draft.pieces().any(|piece| piece.part == Part::Or),
            has_signs: terminals.keys().any(is_sign),
            has_empty_word: alternatives().any(|pieces| pieces.iter().all(|piece| piece.part == Part::Empty)),
            is_left_recursive: draft.is_left_recursive(),
            is_lettered: draft.rules.iter().all(|rule| is_letter_name(&rule.name.text)),
            terminals,
        }
    }

    fn gap(&self, left: &Piece, right: &Piece) -> &str {
        self.text.get(left.place.end..right.place.start).unwrap_or_default()
    }
}

fn doubt(piece: &Piece, other_reading: &str, remedy: Remedy) -> Doubt {
    let readings = format!("`{}` may be a terminal, or {other_reading}", piece.bare().unwrap_or_default());
    Doubt::new(&piece.place, &readings, remedy)
}

fn is_glued(left: &Piece, right: &Piece) -> bool {
    left.place.end == right.place.start
}

/// `0 | ... | 9`, `a..z` and `a-z`.
pub(super) fn range(search: &Search<'_>, rule: &Rule) -> Option<Doubt> {
    let is_character = |piece: &Piece| match &piece.part {
        Part::Bare(text) | Part::Quoted(text) | Part::Name(text) => {
            text.len() == 1 && text.starts_with(char::is_alphanumeric) && !search.heads.contains(&text[..])
        }
        _ => false,
    };
    let is_dots = |sign: &str| sign.len() > 1 && sign.bytes().all(|byte| byte == b'.');
    let symbols: Vec<&Piece> = rule.body.iter().filter(|piece| piece.part != Part::Or).collect();
    let ellipsis =
        symbols.windows(2).find(|pair| is_character(pair[0]) && pair[1].bare().is_some_and(is_dots));
    let hyphen = rule.alternatives().find_map(|pieces| match pieces {
        [low, hyphen, high] if hyphen.bare() == Some("-") && is_character(low) && is_character(high) => {
            let written = search.text[low.place.start..high.place.end].replace([' ', '"', '\''], "");
            is_ranges(&written).then_some(hyphen)
        }
        _ => None,
    });
    let sign = ellipsis.map(|pair| pair[1]).or(hyphen)?;
    Some(doubt(sign, "stand for a range", Edit("write out each choice, with `|` between them")))
}

/// `A -> aA | #`, in a grammar that has no other empty word and no other `#`.
pub(super) fn stand_in(search: &Search<'_>, rule: &Rule) -> Option<Doubt> {
    let lone = || rule.alternatives().filter(|pieces| pieces.len() == 1).flatten();
    let signs = lone().filter_map(Piece::bare).filter(|word| !word.starts_with(char::is_alphanumeric));
    let is_list_of_signs = signs.count() >= 2;
    let is_stand_in = |word: &str| match word.to_lowercase().as_str() {
        _ if search.has_empty_word || search.terminals[word] => false,
        "e" => !search.terminals.contains_key("d") || rule.name.text.ends_with('\''),
        "null" | "nil" | "none" => !search.terminals.keys().any(|other| other.eq_ignore_ascii_case("true")),
        sign => STAND_INS.contains(&sign) && !is_list_of_signs,
    };
    let piece = lone().find(|piece| piece.bare().is_some_and(is_stand_in))?;
    Some(doubt(piece, "the empty word", Edit("write `ε` or `epsilon`")))
}

/// Language standards put each alternative on a line of its own, without bars.
pub(super) fn wrapped(search: &Search<'_>, rule: &Rule) -> Option<Doubt> {
    let is_apart = |pair: &&[Piece]| search.gap(&pair[0], &pair[1]).contains('\n');
    let pair = rule.body.windows(2).find(is_apart).filter(|_| !search.has_bars)?;
    let readings = "this line may go on from the last, or be another alternative";
    Some(Doubt::new(&pair[1].place, readings, Edit("put `|` before it")))
}

/// A string that holds an escape, or that is the only one and holds a rule's name.
pub(super) fn string(search: &Search<'_>) -> Option<Doubt> {
    let is_rule = |text: &str| {
        let name = text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
        name.is_some_and(|name| search.heads.contains(name))
    };
    let has_other_strings = search.draft.pieces().filter_map(Piece::quoted).any(|text| !is_rule(text));
    for piece in search.draft.pieces() {
        let Some(text) = piece.quoted() else { continue };
        let is_before_quote = search.text[piece.place.end..].starts_with(['"', '\'']);
        if matches!(text, "\\n" | "\\t" | "\\r" | "\\\\") || text == "\\" && is_before_quote {
            let readings = "this backslash may be itself, or start an escape";
            return Some(Doubt::new(&piece.place, readings, QuotedNative));
        } else if is_rule(text) && !has_other_strings {
            let readings = "this may be one terminal, or a rule between two quote marks";
            return Some(Doubt::new(&piece.place, readings, Edit("put spaces inside the quotes")));
        }
    }
    None
}

/// `|E|`, which would be three alternatives, of which two are blank.
pub(super) fn bars(search: &Search<'_>) -> Option<Doubt> {
    let is_blank = |pieces: &&[Piece]| pieces.is_empty();
    let rule = search.draft.rules.iter().find(|rule| rule.alternatives().filter(is_blank).count() > 1)?;
    let pair = rule.body.windows(2).find(|pair| pair.iter().all(|piece| piece.part == Part::Or));
    let bar = pair.map_or(&rule.body[0], |pair| &pair[1]);
    let readings = "this `|` may follow an empty alternative, or be a terminal";
    Some(Doubt::new(&bar.place, readings, Edit("put it in quotes")))
}

/// `S -> aSb / ab`, in a grammar without bars where `S` has only that line.
pub(super) fn slash(search: &Search<'_>) -> Option<Doubt> {
    let mut lines: HashMap<&str, usize> = HashMap::new();
    for rule in &search.draft.rules {
        *lines.entry(&rule.name.text).or_default() += 1;
    }
    let single = search.draft.rules.iter().filter(|rule| lines[rule.name.text.as_str()] == 1);
    let slash = single.flat_map(|rule| &rule.body).find(|piece| piece.bare() == Some("/"))?;
    (!search.has_bars).then(|| doubt(slash, "part two alternatives", Edit("write `|`")))
}

/// A terminal that is written unlike the rest.
pub(super) fn odd_terminal(search: &Search<'_>) -> Option<Doubt> {
    let has_quotes = search.draft.pieces().any(|piece| piece.quoted().is_some());
    let quotes_signs = search.draft.quotes_signs();
    let after_name = search.text[search.draft.rules.first()?.name.place.end..].trim_start();
    let is_definer = |word: &str| match word {
        "::=" => true,
        "=>" => after_name.starts_with("=>"),
        _ => ARROWS.contains(&word) && !after_name.starts_with("::="),
    };
    search.draft.pieces().find_map(|piece| {
        let word = piece.bare()?;
        let (reading, remedy) = if is_definer(word) {
            ("start another rule", Edit("put each rule on a line of its own, with nothing around it"))
        } else if has_quotes && search.heads.contains(word) {
            ("the rule of that name", Edit("put it in angle brackets"))
        } else if quotes_signs && word.starts_with(|c: char| "()[]{}*+?\"'\\".contains(c)) {
            ("an operator or an escape, since other signs are in quotes", QuotedNative)
        } else {
            return None;
        };
        Some(doubt(piece, reading, remedy))
    })
}
