//! What textbook notation and BNF share: a rule on each line, no operator but `|`, and terminals that
//! need no quotes. They differ in how a run of letters is cut into symbols.

mod atoms;
mod comments;
mod endings;
pub(super) mod letters;
mod lines;
mod names;

use std::collections::HashSet;

pub(super) use atoms::{Atom, Kind};
pub(super) use lines::{ARROWS, Wrapping};

use super::{
    ReadOptions,
    draft::{Draft, Part, Piece, Rule},
};
use atoms::WrittenRule;
use comments::Comments;
use letters::Plain;
use names::Heads;

/// What stands for the empty word when it is a whole alternative, in any case.
const EMPTY_WORDS: [&str; 12] =
    ["ε", "λ", "∈", "є", "€", "eps", "epsilon", "lambda", "empty", "%empty", "\\epsilon", "\\lambda"];

/// Signs that are one terminal even where nothing is spaced.
const OPERATORS: [&str; 24] = [
    "::=", "===", "!==", "...", ":=", "==", "!=", "<=", ">=", "<>", "&&", "||", "++", "--", "**", "<<", ">>",
    "+=", "-=", "*=", "/=", "->", "::", "..",
];

/// A text, cut into rules and those into atoms. Places are those of the text in plain letters.
pub(super) struct Written<'t> {
    plain: Plain<'t>,
    pub(super) rules: Vec<WrittenRule>,
    pub(super) heads: Heads,
    draft: Draft,
}

impl<'t> Written<'t> {
    pub(super) fn new(text: &'t str, wrapping: Wrapping) -> Self {
        let plain = Plain::new(text);
        let mut draft = Draft::default();
        let lines = lines::rules(&plain.text, wrapping, &mut draft.faults);
        let mut heads = Heads::default();
        for rule in &lines {
            let names = if rule.is_angled { &mut heads.angled } else { &mut heads.bare };
            names.insert(rule.name.text.clone());
            heads.has_prime |= !rule.is_angled && rule.name.text.ends_with('\'');
        }
        let expects_angled = wrapping == Wrapping::WhenIndented || !heads.angled.is_empty();
        let comments = Comments::new(&plain.text);
        let reader = atoms::Reader { plain: &plain, comments, heads: &heads, expects_angled };
        let mut rules = Vec::new();
        for rule in lines {
            let atoms = reader.atoms(&rule.stretches);
            rules.push(WrittenRule { name: rule.name, atoms, shares_line: rule.shares_line });
        }
        endings::drop_numbers(&mut rules);
        endings::drop_terminators(&mut rules);
        Self { plain, rules, heads, draft }
    }

    /// `cut` gives the symbols of a word. The empty word is found first, since it is spelt in many ways.
    pub(super) fn draft(&self, options: &ReadOptions, cut: impl Fn(&str) -> Vec<Part>) -> Draft {
        let mut draft = self.draft.clone();
        for rule in &self.rules {
            let mut body = Vec::new();
            for alternative in rule.atoms.split_inclusive(|atom| atom.kind == Kind::Bar) {
                let bar = alternative.last().filter(|atom| atom.kind == Kind::Bar);
                let symbols = &alternative[..alternative.len() - usize::from(bar.is_some())];
                if let Some(place) = self.empty_word(symbols) {
                    body.push(Piece { part: Part::Empty, place });
                } else {
                    for atom in symbols {
                        add_pieces(atom, &cut, &mut body);
                    }
                }
                body.extend(bar.map(|bar| Piece { part: Part::Or, place: bar.place.clone() }));
            }
            draft.rules.push(Rule { name: rule.name.clone(), body });
        }
        spell_out(&mut draft, options);
        self.plain.restore_places(&mut draft);
        draft
    }

    /// The place of an alternative that stands for the empty word.
    fn empty_word(&self, atoms: &[Atom]) -> Option<std::ops::Range<usize>> {
        let place = atoms.first()?.place.start..atoms.last()?.place.end;
        let is_empty = match atoms {
            [Atom { kind: Kind::Angled(name), .. }] => !self.heads.angled.contains(name) && name == "ε",
            [_] | [_, _] | [_, _, _] => {
                let text = &self.plain.text[place.clone()];
                let word = text.trim_start_matches(['<', '(']).trim_end_matches(['>', ')']);
                let is_whole = word == text || word.len() + 2 == text.len() && word.starts_with('e');
                is_whole
                    && !self.heads.bare.contains(word)
                    && EMPTY_WORDS.contains(&word.to_lowercase().as_str())
            }
            _ => false,
        };
        is_empty.then_some(place)
    }
}

/// Cuts up each word that is a string over a small alphabet, as `ab` is beside the terminals `a` and `b`,
/// and `01` beside `0`. Left whole, it would make the cutting of an input a matter of luck.
fn spell_out(draft: &mut Draft, options: &ReadOptions) {
    /// With more letters than this, every word could be spelt with them.
    const MOST_LETTERS: usize = 8;
    let alone = draft.pieces().filter_map(Piece::bare).filter(|word| word.chars().count() == 1);
    let lone: HashSet<char> = alone.flat_map(str::chars).filter(|c| c.is_alphanumeric()).collect();
    let is_small = lone.iter().filter(|c| c.is_alphabetic()).count() <= MOST_LETTERS;
    let has_angle_pairs = draft.rules.iter().flat_map(Rule::alternatives).any(|pieces| {
        matches!(pieces, [first, _, .., last] if first.bare() == Some("<") && last.bare() == Some(">"))
    });
    let is_spelt_out = |word: &str| {
        let is_number = word.chars().all(|c| c.is_ascii_digit()) && word.chars().any(|c| lone.contains(&c));
        (is_number || word == "<>" && has_angle_pairs || is_small && word.chars().all(|c| lone.contains(&c)))
            && !options.is_token(word)
    };
    for rule in &mut draft.rules {
        for piece in std::mem::take(&mut rule.body) {
            match piece.bare().filter(|word| is_spelt_out(word)) {
                Some(word) => add_in_turn(each_letter(word), piece.place.start, &mut rule.body),
                None => rule.body.push(piece),
            }
        }
    }
}

fn add_pieces(atom: &Atom, cut: impl Fn(&str) -> Vec<Part>, body: &mut Vec<Piece>) {
    let whole = |part: Part| Piece { part, place: atom.place.clone() };
    let parts = match &atom.kind {
        Kind::Angled(name) => return body.push(whole(Part::Name(name.clone()))),
        Kind::Quoted(text) => return body.push(whole(Part::of_string(text.clone()))),
        Kind::Bar => return,
        Kind::Word(word) if word == "ε" => return body.push(whole(Part::Empty)),
        Kind::Word(word) => cut(word),
        Kind::Signs { text, is_spaced: true } => vec![Part::Bare(text.clone())],
        Kind::Signs { text, is_spaced: false } => operators(text),
    };
    add_in_turn(parts, atom.place.start, body);
}

/// Adds parts that are written one after another from `start` on.
fn add_in_turn(parts: Vec<Part>, mut start: usize, body: &mut Vec<Piece>) {
    for part in parts {
        let length = match &part {
            Part::Name(text) | Part::Bare(text) => text.len(),
            _ => 'ε'.len_utf8(),
        };
        body.push(Piece { part, place: start..start + length });
        start += length;
    }
}

fn operators(mut signs: &str) -> Vec<Part> {
    let mut parts = Vec::new();
    while let Some(first) = signs.chars().next() {
        let operator = OPERATORS.iter().find(|operator| signs.starts_with(**operator));
        let (sign, rest) = signs.split_at(operator.map_or(first.len_utf8(), |operator| operator.len()));
        parts.push(Part::Bare(sign.to_owned()));
        signs = rest;
    }
    parts
}

/// A terminal for each character.
pub(super) fn each_letter(word: &str) -> Vec<Part> {
    word.chars().map(|c| Part::Bare(c.to_string())).collect()
}
