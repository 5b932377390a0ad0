//! Letters as they come out of a PDF or a word processor, made plain: `𝑆 → 𝑎𝑆′ ∣ 𝜀` is `S → aS' | ε`.

use std::ops::Range;

use unicode_normalization::char::decompose_compatible;

use crate::grammar::notation::draft::Draft;

/// A text in plain letters, which knows where each came from.
pub(super) struct Plain<'t> {
    original: &'t str,
    pub(super) text: String,
    /// For each byte of `text`, the offset of its character in the original.
    origins: Vec<usize>,
}

/// `text` in plain letters.
pub(in crate::grammar) fn plain_letters(text: &str) -> String {
    let mut plain = String::new();
    for c in text.chars() {
        push_plain(c, &mut plain);
    }
    plain
}

fn push_plain(c: char, plain: &mut String) {
    match c {
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}'..='\u{2063}' | '\u{FEFF}' => {}
        // Mathematical alphabets, subscript digits, ligatures, full-width forms and their like.
        '\u{1D400}'..='\u{1D7FF}' | '₀'..='₉' | 'ﬀ'..='ﬆ' | '！'..='～' | 'ℎ' | '…' | '″' => {
            decompose_compatible(c, |part| plain.push(lookalike(part)));
        }
        _ => plain.push(lookalike(c)),
    }
}

/// The private characters are those of Word's Symbol font.
fn lookalike(c: char) -> char {
    match c {
        '∣' | '│' | '¦' | 'ǀ' | '⏐' | '\u{F07C}' | '\u{F0BD}' => '|',
        '′' | '’' | '‘' | 'ʼ' | 'ʹ' | '´' | '\u{F0A2}' => '\'',
        '“' | '”' => '"',
        '−' | '–' | '‐' | '‑' => '-',
        '∗' => '*',
        '⟨' | '〈' | '\u{2329}' => '<',
        '⟩' | '〉' | '\u{232A}' => '>',
        'ϵ' | 'ɛ' | 'Ɛ' | 'ℇ' | 'ԑ' | '\u{F065}' => 'ε',
        '\u{F06C}' => 'λ',
        '⟶' | '➔' | '➝' | '➞' | '⇾' | '🡪' | '\u{F0AE}' | '\u{F0E0}' => '→',
        '\r' | '\u{2028}' | '\u{2029}' | '\u{C}' => '\n',
        _ => c,
    }
}

impl<'t> Plain<'t> {
    pub(super) fn new(original: &'t str) -> Self {
        let mut text = String::new();
        let mut origins = Vec::new();
        // The `}` of a subscript in LaTeX's form, such as `S_{2}`.
        let mut closer = None;
        for (at, c) in original.char_indices() {
            let rest = &original[at..];
            if c == '{' && text.ends_with('_') {
                let after = rest[1..].trim_start_matches(char::is_alphanumeric);
                closer = after.starts_with('}').then_some(original.len() - after.len());
            }
            if c == '`' && text.ends_with(char::is_uppercase) {
                text.push('\'');
            } else if closer.is_none_or(|closer| closer < at || c.is_alphanumeric())
                && !rest.starts_with("\r\n")
            {
                push_plain(c, &mut text);
            }
            origins.resize(text.len(), at);
        }
        Self { original, text, origins }
    }

    fn original_place(&self, place: &Range<usize>) -> Range<usize> {
        let start = self.origins.get(place.start).copied().unwrap_or(self.original.len());
        if place.is_empty() {
            return start..start;
        }
        let last = self.origins[place.end - 1];
        start..last + self.original[last..].chars().next().map_or(0, char::len_utf8)
    }

    /// What stood in this place before it was made plain.
    pub(super) fn original(&self, place: &Range<usize>) -> &'t str {
        &self.original[self.original_place(place)]
    }

    pub(super) fn restore_places(&self, draft: &mut Draft) {
        for rule in &mut draft.rules {
            rule.name.place = self.original_place(&rule.name.place);
            for piece in &mut rule.body {
                piece.place = self.original_place(&piece.place);
            }
        }
        for fault in &mut draft.faults {
            fault.place = self.original_place(&fault.place);
        }
    }
}
