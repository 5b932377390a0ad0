//! Grammars as textbooks print them: `S -> aSb | ε`, `E' → +TE'`, `stmt -> if expr then stmt`.
//!
//! Where the rules are named by letters and the symbols are not spaced, each letter is a symbol, except
//! in a word such as `id`. Otherwise each word is a symbol.

use super::{
    ReadOptions,
    bare::{Kind, Wrapping, Written, each_letter},
    draft::{Draft, Part},
};
use crate::grammar::Complaint;

/// Words that the test in [`is_word`] would take for strings of letters.
const SHORT_WORDS: [&str; 22] = [
    "id", "if", "do", "fi", "od", "of", "op", "or", "in", "to", "is", "as", "eq", "def", "add", "str", "cmp",
    "dec", "ptr", "stmt", "lt", "gt",
];

/// A name that is a letter has no more than this after it: digits, primes, or a subscript.
const LONGEST_LETTER: usize = 12;

struct Cutter<'c> {
    written: &'c Written<'c>,
    options: &'c ReadOptions,
    /// The shapes of the rules' names, but for `Other`.
    shapes: Vec<Shape>,
    /// Whether every rule is named by a letter.
    is_lettered: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    /// `S`, `E'`, `A1`, `X_a`.
    Letter,
    /// `Expr`.
    Capitalised,
    /// `NP`.
    Capitals,
    Other,
}

pub(super) fn read(text: &str, options: &ReadOptions) -> Draft {
    let written = Written::new(text, Wrapping::Never);
    let heads = &written.heads.bare;
    let mut shapes = vec![Shape::Letter, Shape::Capitalised, Shape::Capitals];
    shapes.retain(|&shape| heads.iter().any(|head| Shape::of(head) == shape));
    let is_lettered = !heads.is_empty() && heads.iter().all(|head| is_letter_name(head));
    let cutter = Cutter { written: &written, options, shapes, is_lettered };
    let is_unspaced = cutter.is_unspaced();
    let mut draft = written.draft(options, |word| {
        if heads.contains(word) {
            vec![Part::Name(word.to_owned())]
        } else if options.is_token(word) {
            vec![Part::Bare(word.to_owned())]
        } else if is_unspaced {
            cutter.unspaced(word)
        } else {
            cutter.spaced(word)
        }
    });
    draft.faults.extend(context_sensitive(&draft));
    draft
}

/// A left side such as `bB`, in a grammar that starts from a letter.
fn context_sensitive(draft: &Draft) -> Option<Complaint> {
    let has_context = |name: &str| {
        let capitals = name.trim_start_matches(|c: char| c.is_ascii_lowercase());
        name.len() <= 3
            && capitals.len() < name.len()
            && capitals.starts_with(|c: char| c.is_ascii_uppercase())
    };
    draft.rules.first().filter(|first| first.name.text.len() == 1 && is_letter_name(&first.name.text))?;
    let name = &draft.rules.iter().find(|rule| has_context(&rule.name.text))?.name;
    let message =
        format!("the left side `{}` is several symbols, so the grammar is not context-free", name.text);
    Some(Complaint::error(name.place.clone(), message))
}

/// A letter's name, or one such as `Xa`, which normal forms are given.
pub(super) fn is_letter_name(name: &str) -> bool {
    match Shape::of(name) {
        Shape::Letter => name.len() <= LONGEST_LETTER,
        Shape::Capitalised => name.chars().count() == 2,
        _ => false,
    }
}

impl Shape {
    fn of(name: &str) -> Self {
        let Some(rest) = name.strip_prefix(char::is_uppercase) else { return Self::Other };
        let marks = rest.split('_').next().unwrap_or_default();
        if !marks.contains(char::is_alphabetic) {
            Self::Letter
        } else if rest.contains(char::is_lowercase) {
            Self::Capitalised
        } else {
            Self::Capitals
        }
    }
}

impl Cutter<'_> {
    /// Whether some word is several symbols, or else no two symbols have a space between them.
    fn is_unspaced(&self) -> bool {
        let mut is_spaced = false;
        for rule in self.written.rules.iter().filter(|_| self.is_lettered) {
            for (index, atom) in rule.atoms.iter().enumerate() {
                if matches!(&atom.kind, Kind::Word(word) if self.is_several(word)) {
                    return true;
                }
                is_spaced |= rule.atoms.get(index + 1).is_some_and(|next| {
                    atom.kind != Kind::Bar && next.kind != Kind::Bar && atom.place.end < next.place.start
                });
            }
        }
        self.is_lettered && !is_spaced
    }

    fn is_several(&self, word: &str) -> bool {
        let parts = self.unspaced(word);
        let names =
            || parts.iter().filter_map(|part| if let Part::Name(name) = part { Some(name) } else { None });
        parts.len() > 1
            && !self.options.is_token(word)
            && names().next().is_some()
            && names().all(|name| self.written.heads.bare.contains(name))
    }

    /// A word is a terminal unless it looks like the rules' names or holds one, and is then undefined.
    fn spaced(&self, word: &str) -> Vec<Part> {
        if let Some(variable) = word.strip_prefix('λ').filter(|rest| rest.chars().count() == 1) {
            let part = if self.written.heads.bare.contains(variable) { Part::Name } else { Part::Bare };
            return vec![Part::Bare("λ".to_owned()), part(variable.to_owned())];
        }
        if self.is_lettered && is_formal(word) && !SHORT_WORDS.contains(&word) {
            return each_letter(word);
        }
        let heads = &self.written.heads.bare;
        let is_mixed =
            word.contains(char::is_uppercase) && (Shape::of(word) != Shape::Capitals || word.len() == 2);
        let is_held = |head: &String| Shape::of(head) != Shape::Other && word.contains(head.as_str());
        let holds_rule = is_mixed && heads.iter().take(100).any(is_held);
        let is_numbered = heads.contains(word.trim_end_matches(|c: char| c.is_ascii_digit()));
        let is_name =
            holds_rule || is_numbered || self.shapes.contains(&Shape::of(word)) || word.ends_with('\'');
        vec![if is_name { Part::Name(word.to_owned()) } else { Part::Bare(word.to_owned()) }]
    }

    fn unspaced(&self, word: &str) -> Vec<Part> {
        let mut parts = Vec::new();
        let mut undefined = 0;
        let mut rest = word;
        while let Some(first) = rest.chars().next() {
            let length = if let Some(head) = self.head_at(rest) {
                parts.push(Part::Name(head.to_owned()));
                head.len()
            } else if first.is_uppercase() {
                undefined += 1;
                let length = rest.len() - rest[first.len_utf8()..].trim_start_matches('\'').len();
                parts.push(Part::Name(rest[..length].to_owned()));
                length
            } else if first.is_ascii_lowercase() {
                let run = &rest[..rest.find(|c: char| !c.is_ascii_lowercase()).unwrap_or(rest.len())];
                let is_whole = self.options.is_token(run) || is_word(run);
                parts.extend(if is_whole { vec![Part::Bare(run.to_owned())] } else { each_letter(run) });
                run.len()
            } else {
                parts.push(if first == 'ε' { Part::Empty } else { Part::Bare(first.to_string()) });
                first.len_utf8()
            };
            rest = &rest[length..];
        }
        // `NUM` and `Int` are names, and not letters without rules.
        let is_name = match Shape::of(word) {
            Shape::Capitals => undefined >= 2,
            Shape::Capitalised => {
                undefined == 1 && word.len() > 2 && word.chars().skip(1).all(char::is_lowercase)
            }
            _ => false,
        };
        if is_name { vec![Part::Name(word.to_owned())] } else { parts }
    }

    /// The longest rule's name that opens `text`. A prime after it would make it another name.
    fn head_at<'t>(&self, text: &'t str) -> Option<&'t str> {
        let prefixes = (1..=text.len().min(LONGEST_LETTER)).rev().filter_map(|length| text.get(..length));
        prefixes
            .filter(|prefix| !text[prefix.len()..].starts_with('\''))
            .find(|prefix| self.written.heads.bare.contains(*prefix))
    }
}

/// Whether a run of small letters is a word such as `num`, and not a string such as `abc` or `xyz`: one
/// that has a vowel, and letters from far apart in the alphabet.
fn is_word(run: &str) -> bool {
    let spread = run.bytes().max().unwrap_or(0) - run.bytes().min().unwrap_or(0);
    SHORT_WORDS.contains(&run)
        || run.len() >= 3 && spread > 4 && !is_formal(run) && run.contains(['a', 'e', 'i', 'o', 'u'])
}

/// Whether it has only the letters and digits that exercises make their alphabets of.
fn is_formal(run: &str) -> bool {
    run.bytes().all(|letter| matches!(letter, b'a'..=b'h' | b'w'..=b'z' | b'0' | b'1'))
}
