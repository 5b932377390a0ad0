//! Cuts a rule's text into names in angle brackets, strings, bars, words and signs.

use super::{
    comments::Comments,
    letters::Plain,
    lines::Stretch,
    names::{Angled, Heads, LONGEST, angled_name},
};
use crate::grammar::notation::draft::{Name, Place};

/// Signs that are never part of a longer one.
const PUNCTUATION: &str = "()[]{},;\"'";

pub(in crate::grammar::notation) struct Atom {
    pub(in crate::grammar::notation) kind: Kind,
    pub(in crate::grammar::notation) place: Place,
}

#[derive(PartialEq, Eq)]
pub(in crate::grammar::notation) enum Kind {
    Angled(String),
    Quoted(String),
    Bar,
    /// Letters and digits, which may be several symbols.
    Word(String),
    /// With white space on both sides they are one terminal.
    Signs {
        text: String,
        is_spaced: bool,
    },
}

pub(in crate::grammar::notation) struct WrittenRule {
    pub(super) name: Name,
    pub(in crate::grammar::notation) atoms: Vec<Atom>,
    /// Whether another rule follows it on its line.
    pub(super) shares_line: bool,
}

impl Atom {
    pub(super) fn is_sign(&self, sign: &str) -> bool {
        matches!(&self.kind, Kind::Signs { text, .. } if text == sign)
    }
}

pub(super) struct Reader<'r> {
    pub(super) plain: &'r Plain<'r>,
    pub(super) comments: Comments<'r>,
    pub(super) heads: &'r Heads,
    /// Whether a name in angle brackets is a name even if it has no rule.
    pub(super) expects_angled: bool,
}

impl Reader<'_> {
    pub(super) fn atoms(&self, stretches: &[Stretch]) -> Vec<Atom> {
        let mut atoms = Vec::new();
        for stretch in stretches {
            atoms.extend(stretch.arrow.clone().map(|place| Atom { kind: Kind::Bar, place }));
            self.stretch(&stretch.place, &mut atoms);
        }
        atoms
    }

    fn stretch(&self, place: &Place, atoms: &mut Vec<Atom>) {
        let mut at = place.start;
        let mut is_after_space = true;
        while let Some(c) = self.plain.text[at..place.end].chars().next() {
            let rest = &self.plain.text[at..place.end];
            let length = if c.is_whitespace() {
                c.len_utf8()
            } else if is_after_space
                && self.is_comment(rest, atoms.last().is_none_or(|atom| atom.kind == Kind::Bar))
            {
                return;
            } else if is_after_space
                && let Some(length) = self.comments.length_at(at).filter(|&length| length <= rest.len())
            {
                length
            } else {
                let atom = self.atom(at, rest, is_after_space);
                let length = atom.place.len();
                atoms.push(atom);
                length
            };
            is_after_space = c.is_whitespace();
            at += length;
        }
    }

    /// `#` and `//` are terminals too, so only a word of prose after one makes it a comment. An alternative
    /// may be `# define name`, so there the word must say that it is empty.
    fn is_comment(&self, rest: &str, opens_alternative: bool) -> bool {
        if opens_alternative && let Some(after) = rest.strip_prefix('#') {
            let mut words = after.split_whitespace().take(3);
            return words.any(|word| matches!(word, "empty" | "nothing" | "epsilon"));
        }
        let Some(after) = rest.strip_prefix("//").or_else(|| rest.strip_prefix('#')) else { return false };
        let is_prose = |word: &str| {
            word.chars().count() >= 3
                && word.chars().all(char::is_alphabetic)
                && !self.heads.bare.contains(word)
        };
        (after.starts_with(' ') || rest.starts_with('/'))
            && !after.trim_start().starts_with(['<', '"', '|'])
            && after.split_whitespace().take(8).take_while(|word| *word != "|").any(is_prose)
    }

    fn atom(&self, at: usize, rest: &str, is_after_space: bool) -> Atom {
        let atom = |kind: Kind, length: usize| Atom { kind, place: at..at + length };
        if let Some(Angled { name, length }) = self.angled(rest) {
            return atom(Kind::Angled(name), length);
        }
        if let Some(length) = self.string(rest) {
            return atom(Kind::Quoted(self.plain.original(&(at + 1..at + length - 1)).to_owned()), length);
        }
        if rest.starts_with('|') && !rest.starts_with("||") {
            return atom(Kind::Bar, 1);
        }
        let length = self.word(rest);
        if length > 0 {
            return atom(Kind::Word(rest[..length].to_owned()), length);
        }
        let length = self.signs(rest);
        let is_spaced = is_after_space && rest[length..].chars().next().is_none_or(char::is_whitespace);
        atom(Kind::Signs { text: rest[..length].to_owned(), is_spaced }, length)
    }

    /// In `a < b > c` the signs are terminals, unless `<b>` is a rule.
    fn angled(&self, rest: &str) -> Option<Angled> {
        let angled = angled_name(rest).filter(|_| self.expects_angled)?;
        let is_tight = !rest[1..].starts_with(char::is_whitespace);
        (is_tight || self.heads.angled.contains(&angled.name)).then_some(angled)
    }

    /// The length of the string that opens `rest`. In `" <text> "` and `' | '` the quotes are terminals.
    fn string(&self, rest: &str) -> Option<usize> {
        let quote = rest.chars().next().filter(|c| matches!(c, '"' | '\''))?;
        let inside = &rest[1..];
        if inside.chars().take(2).eq([quote, quote]) {
            return Some(3);
        }
        let (end, _) = inside.char_indices().take(LONGEST).find(|&(_, c)| c == quote)?;
        let content = &inside[..end];
        let holds_rule = content
            .strip_prefix(' ')
            .and_then(|spaced| angled_name(spaced.trim_start()))
            .is_some_and(|angled| self.heads.angled.contains(&angled.name));
        let holds_symbols = content.starts_with(' ')
            && (content.trim_start().starts_with('|') || self.heads.bare.contains(content.trim()));
        (!holds_rule && !holds_symbols).then_some(end + 2)
    }

    /// The length of the word that opens `rest`. A hyphen joins the parts of a rule's name, or two
    /// words that are not rules.
    fn word(&self, rest: &str) -> usize {
        let part = |text: &str| {
            let is_letter = |c: char| c.is_alphanumeric() || c == '_';
            if !text.starts_with(is_letter) {
                return 0;
            }
            text.find(|c| !(is_letter(c) || c == '\'' && self.heads.has_prime)).unwrap_or(text.len())
        };
        let is_plain_word = |word: &str| {
            word.chars().filter(|c| c.is_lowercase()).count() >= 2 && !self.heads.bare.contains(word)
        };
        let mut end = part(rest);
        let mut taken = end;
        while (1..LONGEST).contains(&end)
            && let Some(length) = rest[end..].strip_prefix('-').map(part).filter(|&length| length > 0)
        {
            let joins =
                taken == end && is_plain_word(&rest[..end]) && is_plain_word(&rest[end + 1..][..length]);
            end += 1 + length;
            if joins || self.heads.bare.contains(&rest[..end]) {
                taken = end;
            }
        }
        taken
    }

    /// The length of the signs that open `rest`.
    fn signs(&self, rest: &str) -> usize {
        if rest.starts_with("||") {
            return 2;
        }
        let mut chars = rest.char_indices();
        let Some((_, first)) = chars.next() else { return 0 };
        let ends = |&(at, c): &(usize, char)| {
            PUNCTUATION.contains(first)
                || PUNCTUATION.contains(c)
                || c.is_whitespace()
                || c.is_alphanumeric()
                || matches!(c, '_' | '|')
                || self.angled(&rest[at..]).is_some()
        };
        chars.find(ends).map_or(rest.len(), |(at, _)| at)
    }
}
