//! Places where textbook notation or BNF reads a terminal, and its author may have meant something else:
//! an operator of EBNF, the empty word, a range, or a remark.

mod operators;
mod remarks;

use std::collections::{HashMap, HashSet};

use super::doubt::{Doubt, Remedy};
use crate::grammar::notation::{
    bare::ARROWS,
    draft::{Draft, Part, Piece, Rule},
    textbook::is_letter_name,
    undefined::is_ranges,
};

/// What people type for `ε` where they cannot.
const STAND_INS: [&str; 17] =
    ["#", "@", "^", "∧", "⋀", "$", "&", "~", "_", "?", "e", "∅", "£", "ξ", "null", "nil", "none"];

struct Search<'s> {
    text: &'s str,
    draft: &'s Draft,
    heads: HashSet<&'s str>,
    /// The bare terminals, and whether each ever has another symbol beside it.
    terminals: HashMap<&'s str, bool>,
    has_bars: bool,
    /// Whether it has signs other than parentheses.
    has_signs: bool,
    has_empty_word: bool,
    /// Whether it is written as by someone who has no repeats and options: with recursion and `ε`, or
    /// with letters for names.
    is_without_ebnf: bool,
    is_lettered: bool,
}

pub(super) fn find(text: &str, draft: &Draft) -> Option<Doubt> {
    let search = Search::new(text, draft);
    for rule in &draft.rules {
        let found = search.range(rule).or_else(|| search.bracket(rule)).or_else(|| search.stand_in(rule));
        if let Some(doubt) = found
            .or_else(|| search.glued(rule))
            .or_else(|| search.wrapped(rule))
            .or_else(|| search.remark(rule))
        {
            return Some(doubt);
        }
    }
    search
        .string()
        .or_else(|| search.bars())
        .or_else(|| search.slash())
        .or_else(|| search.odd_terminal())
        .or_else(|| search.lone_terminator())
}

fn doubt(piece: &Piece, other_reading: &str, remedy: Remedy) -> Doubt {
    let readings = format!("`{}` may be a terminal, or {other_reading}", piece.bare().unwrap_or_default());
    Doubt { place: piece.place.clone(), readings, remedy }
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
        let is_lettered = heads.iter().all(|head| is_letter_name(head));
        let is_without_ebnf = has_empty_word || is_left_recursive || is_lettered;
        let has_bars = draft.pieces().any(|piece| piece.part == Part::Or);
        let has_signs = terminals
            .keys()
            .any(|word| !word.starts_with(|c: char| c.is_alphanumeric() || c == '(' || c == ')'));
        Self {
            text,
            draft,
            heads,
            terminals,
            has_signs,
            has_bars,
            has_empty_word,
            is_without_ebnf,
            is_lettered,
        }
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
        if let Some(pair) =
            rule.body.windows(2).find(|pair| pair[0].name().is_some() && pair[1].bare() == Some("..."))
        {
            return Some(doubt(&pair[1], "repeat what comes before it", Remedy::QuotedNative));
        }
        Some(doubt(
            ellipsis.or(hyphen)?,
            "stand for a range",
            Remedy::Edit("write out each choice, with `|` between them"),
        ))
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
            (!is_terminal).then(|| doubt(only, "the empty word", Remedy::Edit("write `ε` or `epsilon`")))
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
            remedy: Remedy::Edit("put `|` before it"),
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
        Some(doubt(slash, "part two alternatives", Remedy::Edit("write `|`")))
    }

    /// `|E|`, which would be three alternatives, of which two are blank.
    fn bars(&self) -> Option<Doubt> {
        let is_blank = |pieces: &&[Piece]| pieces.is_empty();
        let rule = self.draft.rules.iter().find(|rule| rule.alternatives().filter(is_blank).count() > 1)?;
        let pair = rule.body.windows(2).find(|pair| pair.iter().all(|piece| piece.part == Part::Or));
        Some(Doubt {
            place: pair.map_or(&rule.body[0], |pair| &pair[1]).place.clone(),
            readings: "this `|` may follow an empty alternative, or be a terminal".to_owned(),
            remedy: Remedy::Edit("put it in quotes"),
        })
    }

    /// A string that holds an escape, or that is the only one and holds a rule's name.
    fn string(&self) -> Option<Doubt> {
        let strings = || {
            self.draft.pieces().filter_map(|piece| {
                if let Part::Quoted(text) = &piece.part { Some((piece, text)) } else { None }
            })
        };
        let is_rule = |text: &str| {
            text.strip_prefix('<')
                .and_then(|rest| rest.strip_suffix('>'))
                .is_some_and(|name| self.heads.contains(name))
        };
        let has_other_strings = strings().any(|(_, text)| !is_rule(text));
        strings().find_map(|(piece, text)| {
            let is_before_quote = self.text[piece.place.end..].starts_with(['"', '\'']);
            let (readings, remedy) = if matches!(text.as_str(), "\\n" | "\\t" | "\\r" | "\\\\")
                || text == "\\" && is_before_quote
            {
                ("this backslash may be itself, or start an escape", Remedy::QuotedNative)
            } else if is_rule(text) && !has_other_strings {
                (
                    "this may be one terminal, or a rule between two quote marks",
                    Remedy::Edit("put spaces inside the quotes"),
                )
            } else {
                return None;
            };
            Some(Doubt { place: piece.place.clone(), readings: readings.to_owned(), remedy })
        })
    }

    /// A terminal that is written unlike the rest.
    fn odd_terminal(&self) -> Option<Doubt> {
        let has_quotes = self.draft.pieces().any(|piece| matches!(piece.part, Part::Quoted(_)));
        let quotes_signs = self.draft.quotes_signs();
        let first = self.draft.rules.first()?;
        let after_name = self.text[first.name.place.end..].trim_start();
        self.draft.pieces().find_map(|piece| {
            let word = piece.bare()?;
            if word == "::="
                || ARROWS.contains(&word)
                    && !after_name.starts_with("::=")
                    && (word != "=>" || after_name.starts_with(word))
            {
                Some(doubt(
                    piece,
                    "start another rule",
                    Remedy::Edit("put each rule on a line of its own, with nothing around it"),
                ))
            } else if has_quotes && self.heads.contains(word) {
                Some(doubt(piece, "the rule of that name", Remedy::Edit("put it in angle brackets")))
            } else if quotes_signs && word.starts_with(|c: char| "()[]{}*+?\"'\\".contains(c)) {
                Some(doubt(
                    piece,
                    "an operator or an escape, since other signs are in quotes",
                    Remedy::QuotedNative,
                ))
            } else {
                None
            }
        })
    }
}
