//! Places where textbook notation or BNF reads a terminal, and its author may have meant something else:
//! an operator of EBNF, the empty word, or a range.

use std::collections::{HashMap, HashSet};

use super::Doubt;
use crate::grammar::notation::{
    bare::ARROWS,
    draft::{Draft, Part, Piece, Rule},
    textbook::is_letter_name,
    undefined::is_ranges,
};

/// What people type for `ε` where they cannot.
const STAND_INS: [&str; 15] =
    ["#", "@", "^", "$", "&", "~", "_", "?", "e", "∅", "£", "ξ", "null", "nil", "none"];

const AS_EBNF: &str = "put the terminals in quotes and give {native}";

struct Search<'s> {
    text: &'s str,
    draft: &'s Draft,
    heads: HashSet<&'s str>,
    /// The bare terminals, and whether each ever has another symbol beside it.
    terminals: HashMap<&'s str, bool>,
    has_bars: bool,
    has_empty_word: bool,
    /// Whether it is written as by someone who has no repeats and options: with recursion and `ε`, or
    /// with letters for names.
    is_without_ebnf: bool,
}

/// Whether the text quotes a sign that it need not, and so would quote them all.
pub(super) fn quotes_signs(draft: &Draft) -> bool {
    let is_free = |c: char| c.is_ascii_punctuation() && !"|<>\"'\\#:=".contains(c);
    draft.pieces().any(|piece| matches!(&piece.part, Part::Quoted(text) if text.chars().all(is_free)))
}

pub(super) fn find(text: &str, draft: &Draft) -> Option<Doubt> {
    let search = Search::new(text, draft);
    for rule in &draft.rules {
        let found = search.range(rule).or_else(|| search.bracket(rule)).or_else(|| search.stand_in(rule));
        if let Some(doubt) = found.or_else(|| search.glued(rule)).or_else(|| search.wrapped(rule)) {
            return Some(doubt);
        }
    }
    search.slash().or_else(|| search.odd_terminal()).or_else(|| search.lone_terminator())
}

fn doubt(piece: &Piece, other_reading: &str, otherwise: &str) -> Doubt {
    let readings = format!("`{}` may be a terminal, or {other_reading}", piece.bare().unwrap_or_default());
    Doubt { place: piece.place.clone(), readings, otherwise: otherwise.to_owned() }
}

fn is_glued(left: &Piece, right: &Piece) -> bool {
    left.place.end == right.place.start
}

impl<'s> Search<'s> {
    fn new(text: &'s str, draft: &'s Draft) -> Self {
        let heads = draft.heads();
        let mut terminals = HashMap::new();
        let mut has_empty_word = false;
        let mut is_left_recursive = false;
        for rule in &draft.rules {
            for pieces in rule.alternatives() {
                has_empty_word |= pieces.iter().all(|piece| piece.part == Part::Empty);
                is_left_recursive |= pieces.first().and_then(Piece::name) == Some(&rule.name.text);
                for word in pieces.iter().filter_map(Piece::bare) {
                    *terminals.entry(word).or_default() |= pieces.len() > 1;
                }
            }
        }
        let is_without_ebnf =
            has_empty_word || is_left_recursive || heads.iter().all(|head| is_letter_name(head));
        let has_bars = draft.pieces().any(|piece| piece.part == Part::Or);
        Self { text, draft, heads, terminals, has_bars, has_empty_word, is_without_ebnf }
    }

    /// `0 | ... | 9`, `a..z` and `a-z`.
    fn range(&self, rule: &Rule) -> Option<Doubt> {
        let is_character = |piece: &Piece| match &piece.part {
            Part::Bare(text) | Part::Quoted(text) | Part::Name(text) => {
                text.len() == 1
                    && text.starts_with(char::is_alphanumeric)
                    && !self.heads.contains(text.as_str())
            }
            _ => false,
        };
        let is_dots = |piece: &Piece| {
            piece.bare().is_some_and(|sign| sign.len() > 1 && sign.bytes().all(|byte| byte == b'.'))
        };
        let symbols: Vec<&Piece> = rule.body.iter().filter(|piece| piece.part != Part::Or).collect();
        let ellipsis =
            symbols.windows(2).find(|pair| is_character(pair[0]) && is_dots(pair[1])).map(|pair| pair[1]);
        let hyphen = rule.alternatives().find_map(|pieces| match pieces {
            [low, hyphen, high] if hyphen.bare() == Some("-") && is_character(low) && is_character(high) => {
                is_ranges(&self.text[low.place.start..high.place.end].replace([' ', '"', '\''], ""))
                    .then_some(hyphen)
            }
            _ => None,
        });
        Some(doubt(ellipsis.or(hyphen)?, "stand for a range", "write out each choice, with `|` between them"))
    }

    /// Brackets that hold a bar, or that could be an option or a repeat.
    fn bracket(&self, rule: &Rule) -> Option<Doubt> {
        let mut open: Vec<usize> = Vec::new();
        let mut last_bar = 0;
        for (at, piece) in rule.body.iter().enumerate() {
            let is_alone = || {
                let is_edge =
                    |neighbour: Option<&Piece>| neighbour.is_none_or(|piece| piece.part == Part::Or);
                is_edge(at.checked_sub(1).map(|before| &rule.body[before])) && is_edge(rule.body.get(at + 1))
            };
            match piece.bare() {
                _ if piece.part == Part::Or => last_bar = at,
                Some("(" | "[" | "{") if !is_alone() => open.push(at),
                Some(closer @ (")" | "]" | "}")) if !is_alone() => {
                    let Some(start) = open.pop() else { continue };
                    let opener = &rule.body[start];
                    if last_bar > start {
                        return Some(doubt(opener, "open a group with a choice in it", AS_EBNF));
                    } else if closer != ")" && self.may_be_ebnf(&rule.body[start + 1..at]) {
                        let meaning = if closer == "]" { "open an optional part" } else { "open a repeat" };
                        return Some(doubt(opener, meaning, AS_EBNF));
                    }
                }
                _ => {}
            }
        }
        None
    }

    /// What starts with a separator or an operator is the tail of a list, in whatever style.
    fn may_be_ebnf(&self, inside: &[Piece]) -> bool {
        let is_joint = |piece: &Piece| {
            piece.bare().is_some_and(|word| [",", ";", "+", "-", "*", ".", "=", "else"].contains(&word))
        };
        match inside {
            [] => false,
            [first, ..] if is_joint(first) => true,
            _ => !self.is_without_ebnf,
        }
    }

    /// `A -> aA | #`, in a grammar that has no other empty word and no other `#`.
    fn stand_in(&self, rule: &Rule) -> Option<Doubt> {
        let is_sign = |pieces: &[Piece]| matches!(pieces, [only] if only.bare().is_some_and(|word| !word.starts_with(char::is_alphanumeric)));
        let is_list_of_signs = rule.alternatives().filter(|pieces| is_sign(pieces)).take(2).count() == 2;
        rule.alternatives().find_map(|pieces| {
            let [only] = pieces else { return None };
            let word = only.bare().filter(|word| STAND_INS.contains(&word.to_lowercase().as_str()))?;
            let is_terminal = match word.to_lowercase().as_str() {
                "e" => self.terminals.contains_key("d") && !rule.name.text.ends_with('\''),
                "null" | "nil" | "none" => {
                    self.terminals.keys().any(|other| other.eq_ignore_ascii_case("true"))
                }
                _ => is_list_of_signs,
            };
            let is_terminal = is_terminal || self.has_empty_word || self.terminals[word];
            (!is_terminal).then(|| doubt(only, "the empty word", "write `ε` or `epsilon`"))
        })
    }

    /// `item*`, `(a b)+`, a prime on a name that has no rule, and `0S1` beside a rule `S1`.
    fn glued(&self, rule: &Rule) -> Option<Doubt> {
        for pieces in rule.alternatives() {
            let is_recursive = pieces.first().and_then(Piece::name) == Some(&rule.name.text);
            for (at, pair) in pieces.windows(2).enumerate().filter(|(_, pair)| is_glued(&pair[0], &pair[1])) {
                let [left, right] = pair else { continue };
                let is_operand = !matches!(left.bare(), Some(word) if !word.ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c)));
                let is_infix = pieces.get(at + 2).is_some_and(|next| {
                    is_glued(right, next) && !matches!(next.bare(), Some(")" | "]" | "}"))
                });
                let is_postfix_operator = is_recursive && left.name().is_some();
                if matches!(right.bare(), Some("*" | "+" | "?"))
                    && is_operand
                    && !is_infix
                    && !is_postfix_operator
                {
                    return Some(doubt(right, "an operator on what comes before it", AS_EBNF));
                } else if let Some(doubt) = self.numbered_name(right) {
                    return Some(doubt);
                }
            }
        }
        None
    }

    fn numbered_name(&self, piece: &Piece) -> Option<Doubt> {
        let name = piece.name().filter(|name| self.text[piece.place.clone()] == **name)?;
        let letter = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let digits = &name[letter.len()..];
        (self.heads.contains(letter) && self.terminals.contains_key(digits)).then(|| Doubt {
            place: piece.place.clone(),
            readings: format!("`{name}` may be one rule, or `{letter}` and then `{digits}`"),
            otherwise: "put a space between them".to_owned(),
        })
    }

    /// Language standards put each alternative on a line of its own, without bars.
    fn wrapped(&self, rule: &Rule) -> Option<Doubt> {
        let is_apart = |pair: &&[Piece]| {
            self.text.get(pair[0].place.end..pair[1].place.start).is_some_and(|gap| gap.contains('\n'))
        };
        let pair = rule.body.windows(2).find(is_apart).filter(|_| !self.has_bars)?;
        Some(Doubt {
            place: pair[1].place.clone(),
            readings: "this line may go on from the last, or be another alternative".to_owned(),
            otherwise: "put `|` before it".to_owned(),
        })
    }

    /// `S -> aSb / ab`, in a grammar without bars where `S` has only that line.
    fn slash(&self) -> Option<Doubt> {
        let mut lines: HashMap<&str, usize> = HashMap::new();
        for rule in &self.draft.rules {
            *lines.entry(&rule.name.text).or_default() += 1;
        }
        let single =
            self.draft.rules.iter().filter(|rule| !self.has_bars && lines[rule.name.text.as_str()] == 1);
        let slash = single.flat_map(|rule| &rule.body).find(|piece| piece.bare() == Some("/"))?;
        Some(doubt(slash, "part two alternatives", "write `|`"))
    }

    /// A terminal that is written unlike the rest.
    fn odd_terminal(&self) -> Option<Doubt> {
        let has_quotes = self.draft.pieces().any(|piece| matches!(piece.part, Part::Quoted(_)));
        let quotes_signs = quotes_signs(self.draft);
        let first = self.draft.rules.first()?;
        let after_name = self.text[first.name.place.end..].trim_start();
        self.draft.pieces().find_map(|piece| {
            let word = piece.bare()?;
            if word == "::=" || ARROWS.contains(&word) && after_name.starts_with(word) {
                Some(doubt(piece, "start another rule", "put each rule on a line of its own"))
            } else if has_quotes && self.heads.contains(word) {
                Some(doubt(piece, "the rule of that name", "put it in angle brackets"))
            } else if quotes_signs && word.starts_with(|c: char| "()[]{}*+?\"'\\".contains(c)) {
                Some(doubt(piece, "an operator or an escape, since other signs are in quotes", AS_EBNF))
            } else {
                None
            }
        })
    }

    /// With several rules, the reader can tell by whether they all end so.
    fn lone_terminator(&self) -> Option<Doubt> {
        let [rule] = &self.draft.rules[..] else { return None };
        let last = rule.body.last().filter(|last| matches!(last.bare(), Some(";" | ".")))?;
        let is_once = rule.body.iter().filter(|piece| piece.part == last.part).count() == 1;
        is_once.then(|| doubt(last, "end the rule", "leave it out"))
    }
}
