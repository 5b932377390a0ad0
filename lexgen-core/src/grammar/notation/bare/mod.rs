//! What textbook notation and BNF share: a rule on each line, no operator but `|`, and terminals that
//! need no quotes. They differ in how a run of letters is cut into symbols.

mod atoms;
pub(super) mod letters;
mod lines;

use std::collections::HashSet;

pub(super) use atoms::{Atom, Kind};
pub(super) use lines::{ARROWS, Wrapping};

use super::draft::{Draft, Name, Part, Piece, Rule};
use letters::Plain;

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
    /// The letters and digits that stand alone as terminals.
    lone: HashSet<char>,
    draft: Draft,
}

pub(super) struct WrittenRule {
    name: Name,
    pub(super) atoms: Vec<Atom>,
}

/// The names of the rules.
#[derive(Default)]
pub(super) struct Heads {
    /// Those that were written in angle brackets, and are so wherever they are used.
    angled: HashSet<String>,
    pub(super) bare: HashSet<String>,
    /// Whether one ends in a prime. If none does, an apostrophe opens a string.
    has_prime: bool,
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
        let mut rules = Vec::new();
        let mut lone = HashSet::new();
        for rule in lines {
            let atoms = atoms::read(&plain, &rule.stretches, &heads, wrapping);
            for atom in &atoms {
                if let Kind::Word(word) = &atom.kind
                    && word.chars().count() == 1
                    && !heads.bare.contains(word)
                {
                    lone.extend(word.chars());
                }
            }
            rules.push(WrittenRule { name: rule.name, atoms });
        }
        Self { plain, rules, heads, lone, draft }
    }

    /// Whether `word` is a string over a small alphabet, as `ab` is beside the terminals `a` and `b`.
    pub(super) fn is_spelt_out(&self, word: &str) -> bool {
        /// With more letters than this, every word could be spelt with them.
        const MOST_LETTERS: usize = 8;
        word.chars().all(|c| self.lone.contains(&c))
            && (word.chars().all(|c| c.is_ascii_digit())
                || self.lone.iter().filter(|c| c.is_alphabetic()).take(MOST_LETTERS + 1).count()
                    <= MOST_LETTERS)
    }

    /// `cut` gives the symbols of a word. The empty word is found first, since it is spelt in many ways.
    pub(super) fn draft(&self, cut: impl Fn(&str) -> Vec<Part>) -> Draft {
        let mut draft = self.draft.clone();
        let terminator = self.terminator();
        for rule in &self.rules {
            let mut body = Vec::new();
            let atoms = &rule.atoms[..rule.atoms.len() - usize::from(terminator.is_some())];
            for alternative in atoms.split_inclusive(|atom| atom.kind == Kind::Bar) {
                let (symbols, bar) = alternative.split_at(
                    alternative.len()
                        - usize::from(alternative.last().is_some_and(|atom| atom.kind == Kind::Bar)),
                );
                if let Some(place) = self.empty_word(symbols) {
                    body.push(Piece { part: Part::Empty, place });
                } else {
                    for atom in symbols {
                        add_pieces(atom, &cut, &mut body);
                    }
                }
                body.extend(bar.iter().map(|bar| Piece { part: Part::Or, place: bar.place.clone() }));
            }
            draft.rules.push(Rule { name: rule.name.clone(), body });
        }
        self.plain.restore_places(&mut draft);
        draft
    }

    /// The sign that ends every rule, and so is no terminal. One rule is too few to tell.
    fn terminator(&self) -> Option<&'static str> {
        let ends_all = |sign: &&str| {
            self.rules.iter().all(|rule| match &rule.atoms[..] {
                [.., before, last] if self.empty_word(std::slice::from_ref(before)).is_some() => {
                    last.is_sign(sign)
                }
                [.., last] => last.is_sign(sign) && self.rules.len() > 1,
                [] => false,
            })
        };
        [";", ".", ","].into_iter().find(ends_all)
    }

    /// The place of an alternative that stands for the empty word.
    fn empty_word(&self, atoms: &[Atom]) -> Option<std::ops::Range<usize>> {
        let place = atoms.first()?.place.start..atoms.last()?.place.end;
        let is_empty = match atoms {
            [Atom { kind: Kind::Angled(name), .. }] => !self.heads.angled.contains(name) && name == "ε",
            [_] | [_, _] => {
                let text = &self.plain.text[place.clone()];
                !self.heads.bare.contains(text) && EMPTY_WORDS.contains(&text.to_lowercase().as_str())
            }
            _ => false,
        };
        is_empty.then_some(place)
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
    let mut start = atom.place.start;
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
