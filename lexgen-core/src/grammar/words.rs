//! Cuts an input into terminals, where no lexer does.

use std::{collections::HashMap, ops::Range};

use super::{Complaint, Grammar, Notation, Recognizer, Rejection, Vocabulary, notation::plain_letters};
use crate::diagnostic::{clipped, escaped};

/// How the terminals of an input are kept apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    /// By white space.
    Words,
    /// The same, but a line end is a terminal if the grammar has that one.
    WordsAndLines,
    /// By white space or by nothing: `a a b b` or `aabb`.
    Optional,
    /// The same, but any white space that is a terminal counts as one.
    Verbatim,
}

impl Spacing {
    /// How those who write this notation type an input.
    pub fn of(notation: Notation) -> Self {
        match notation {
            Notation::Native => Self::Words,
            Notation::Yacc | Notation::Antlr => Self::WordsAndLines,
            Notation::Textbook | Notation::Bnf | Notation::Iso => Self::Optional,
        }
    }
}

/// An input as terminals.
#[derive(Clone, Debug, Default)]
pub struct Word {
    /// Their numbers in the vocabulary.
    pub terminals: Vec<usize>,
    /// Each terminal's bytes in the input.
    pub spans: Vec<Range<usize>>,
}

/// Stands for text that is no terminal. Nothing accepts it.
const UNKNOWN: usize = usize::MAX;

/// A terminal inside a word, and the offset after it.
struct Piece {
    terminal: usize,
    end: usize,
}

/// How a blank terminal is typed as a word.
const ESCAPES: [(&str, &str); 3] = [("\\n", "\n"), ("\\r", "\r"), ("\\t", "\t")];

struct Cutter<'v> {
    vocabulary: &'v Vocabulary,
    /// A text comes before a name.
    spellings: HashMap<&'v str, usize>,
    /// The lengths of the spellings, longest first.
    lengths: Vec<usize>,
    /// The spellings that are more than one word.
    phrases: Vec<&'v str>,
    ignores_case: bool,
}

impl FromIterator<(Option<usize>, Range<usize>)> for Word {
    fn from_iter<I: IntoIterator<Item = (Option<usize>, Range<usize>)>>(tokens: I) -> Self {
        let mut word = Self::default();
        for (terminal, span) in tokens {
            word.push(terminal, span);
        }
        word
    }
}

impl Word {
    /// The terminals of `text`.
    pub fn cut(vocabulary: &Vocabulary, text: &str, spacing: Spacing) -> Self {
        let cutter = Cutter::new(vocabulary);
        let mut cut = Self::default();
        let mut at = 0;
        while let Some(first) = text[at..].chars().next() {
            let rest = &text[at..];
            if let Some(phrase) = cutter.phrase(rest, spacing) {
                cut.push(cutter.exact(phrase), at..at + phrase.len());
                at += phrase.len();
            } else if first.is_whitespace() {
                let span = at..at + first.len_utf8();
                let counts =
                    spacing == Spacing::Verbatim || spacing == Spacing::WordsAndLines && first == '\n';
                if counts && let Some(terminal) = cutter.exact(&text[span.clone()]) {
                    cut.push(Some(terminal), span.clone());
                }
                at = span.end;
            } else {
                let word = &rest[..rest.find(char::is_whitespace).unwrap_or(rest.len())];
                cutter.word(word, at, spacing, &mut cut);
                at += word.len();
            }
        }
        // The empty word may be typed as it is in a grammar.
        if cut.terminals == [UNKNOWN] && matches!(&text[cut.span(0..1)], "ε" | "λ") {
            cut.truncate(0);
        }
        cut
    }

    /// As [`cut`](Self::cut), but an input that would have unknown words is taken verbatim if it then has none.
    pub fn cut_leniently(vocabulary: &Vocabulary, text: &str, spacing: Spacing) -> Self {
        let word = Self::cut(vocabulary, text, spacing);
        if word.is_known() {
            return word;
        }
        Some(Self::cut(vocabulary, text, Spacing::Verbatim)).filter(Word::is_known).unwrap_or(word)
    }

    /// Adds a terminal, or text that is none.
    fn push(&mut self, terminal: Option<usize>, span: Range<usize>) {
        self.terminals.push(terminal.unwrap_or(UNKNOWN));
        self.spans.push(span);
    }

    /// Drops a lexer's token for the end of the input, unless it is among the terminals that are `read`.
    pub(super) fn drop_end(&mut self, vocabulary: &Vocabulary, mut read: impl Iterator<Item = usize>) {
        let Some((&last, rest)) = self.terminals.split_last() else { return };
        if vocabulary.end() == Some(last) && !read.any(|terminal| terminal == last) {
            self.truncate(rest.len());
        }
    }

    fn truncate(&mut self, length: usize) {
        self.terminals.truncate(length);
        self.spans.truncate(length);
    }

    /// Whether all its text is terminals.
    pub fn is_known(&self) -> bool {
        !self.terminals.contains(&UNKNOWN)
    }

    /// The bytes of some of its tokens. No tokens are at the end of the token before them.
    pub fn span(&self, tokens: Range<usize>) -> Range<usize> {
        let end = tokens.end.checked_sub(1).map_or(0, |last| self.spans[last].end);
        if tokens.is_empty() { end..end } else { self.spans[tokens.start].start..end }
    }

    /// The text of each token in `input`, with control characters escaped.
    pub fn texts(&self, input: &[u8]) -> Vec<String> {
        let text =
            |span: &Range<usize>| escaped(String::from_utf8_lossy(&input[span.clone()]).as_bytes(), &[]);
        self.spans.iter().map(text).collect()
    }

    /// The bytes of the token at which it is rejected, or its end.
    pub fn place_of(&self, rejection: &Rejection) -> Range<usize> {
        self.span(rejection.at..self.spans.len().min(rejection.at + 1))
    }

    /// Whether it is rejected at text that is no terminal.
    pub fn is_unknown_at(&self, rejection: &Rejection) -> bool {
        self.terminals.get(rejection.at) == Some(&UNKNOWN)
    }

    /// A rejection of it, as an error about the input.
    pub fn rejected(&self, rejection: &Rejection) -> Complaint {
        let found = if rejection.at == self.terminals.len() {
            "the input ends too soon"
        } else if self.is_unknown_at(rejection) {
            "this is no token"
        } else {
            "this cannot come here"
        };
        Complaint::error(self.place_of(rejection), format!("rejected: {found}; {rejection}"))
    }
}

impl<'v> Cutter<'v> {
    fn new(vocabulary: &'v Vocabulary) -> Self {
        let terminals = || vocabulary.terminals.iter().enumerate();
        let mut spellings: HashMap<&str, usize> = HashMap::new();
        for (number, terminal) in terminals() {
            for text in &terminal.texts {
                spellings.entry(text).or_insert(number);
            }
        }
        for (number, terminal) in terminals() {
            if let Some(name) = &terminal.name {
                spellings.entry(name).or_insert(number);
            }
        }
        let mut lengths: Vec<usize> = spellings.keys().map(|spelling| spelling.len()).collect();
        lengths.sort_unstable_by(|a, b| b.cmp(a));
        lengths.dedup();
        let is_phrase =
            |spelling: &&str| spelling.contains(char::is_whitespace) && spelling.chars().count() > 1;
        let mut phrases: Vec<&str> = spellings.keys().copied().filter(is_phrase).collect();
        phrases.sort_unstable_by_key(|phrase| std::cmp::Reverse(phrase.len()));
        let ignores_case = vocabulary.terminals.iter().any(|terminal| terminal.ignores_case);
        Self { vocabulary, spellings, lengths, phrases, ignores_case }
    }

    fn exact(&self, text: &str) -> Option<usize> {
        self.spellings.get(text).copied()
    }

    /// The terminal of several words that opens `rest`. Where its first word is a terminal too, the words
    /// count one by one.
    fn phrase(&self, rest: &str, spacing: Spacing) -> Option<&'v str> {
        self.phrases.iter().copied().find(|phrase| {
            let Some(after) = rest.strip_prefix(phrase) else { return false };
            let is_apart = phrase.trim() == *phrase && after.chars().next().is_none_or(char::is_whitespace);
            spacing == Spacing::Verbatim
                || is_apart && !phrase.split_whitespace().all(|word| self.exact(word).is_some())
        })
    }

    /// The terminal that a whole word stands for.
    fn whole(&self, word: &str) -> Option<usize> {
        let escaped = || self.exact(ESCAPES.iter().find(|(escape, _)| *escape == word)?.1);
        let in_any_case = || self.vocabulary.by_text(if self.ignores_case { word } else { return None });
        self.exact(word).or_else(escaped).or_else(in_any_case)
    }

    fn word(&self, word: &str, start: usize, spacing: Spacing, cut: &mut Word) {
        let terminal = self.whole(word);
        if terminal.is_some() || matches!(spacing, Spacing::Words | Spacing::WordsAndLines) {
            return cut.push(terminal, start..start + word.len());
        }
        // For each offset, whether the rest of the word is terminals. A longest piece that leaves such a
        // rest is taken, or else just a longest piece.
        let mut is_clear = vec![false; word.len() + 1];
        is_clear[word.len()] = true;
        for (at, _) in word.char_indices().rev() {
            is_clear[at] = self.pieces(word, at).any(|piece| is_clear[piece.end]);
        }
        let mut at = 0;
        while let Some(first) = word[at..].chars().next() {
            let piece = self.pieces(word, at).find(|piece| is_clear[piece.end] || !is_clear[at]);
            let end = piece.as_ref().map_or(at + first.len_utf8(), |piece| piece.end);
            cut.push(piece.map(|piece| piece.terminal), start + at..start + end);
            at = end;
        }
    }

    /// The terminals that start at this offset of `word`, longest first, and then a letter from a PDF.
    fn pieces(&self, word: &str, at: usize) -> impl Iterator<Item = Piece> {
        let exact = self.lengths.iter().filter_map(move |&length| {
            let terminal = self.exact(word.get(at..at + length).filter(|_| length > 0)?)?;
            Some(Piece { terminal, end: at + length })
        });
        let plain = word[at..].chars().next().filter(|c| !c.is_ascii()).and_then(|c| {
            let end = at + c.len_utf8();
            Some(Piece { terminal: self.exact(&plain_letters(&word[at..end]))?, end })
        });
        exact.chain(plain)
    }
}

impl Word {
    /// What to type, for someone who has given source text to a grammar that only names its tokens.
    pub fn advice_on_input(&self, grammar: &Grammar) -> Option<String> {
        let is_named = |&terminal: &usize| grammar.terminals()[terminal].texts.is_empty();
        if self.is_known() || !grammar.names.vocabulary.is_gathered {
            return None;
        }
        let example =
            grammar.sentences(0, 8).ok()?.take(20).find(|sentence| sentence.iter().any(is_named))?;
        let example = clipped(&grammar.spell(&example).replace('\n', "\\n"));
        Some(format!("without a lexer, an input names its tokens, with spaces between them: `{example}`"))
    }

    /// Makes its end what the grammar expects. A lexer's token for the end of the input goes if no
    /// rule names it, and a terminal for the end is added as often as makes the word a sentence.
    pub fn fit_end(&mut self, grammar: &Grammar) {
        /// A rule may take the end of the input, and so may each of a few rules around it.
        const MOST: usize = 4;
        let Some(end) = grammar.names.vocabulary.implied_end else {
            return self.drop_end(&grammar.names.vocabulary, grammar.used_terminals());
        };
        self.truncate(self.terminals.len() - usize::from(self.terminals.last() == Some(&end)));
        let recognizer = Recognizer::new(grammar);
        let length = self.terminals.len();
        for _ in 0..MOST {
            if recognizer.check(&self.terminals).is_ok() {
                return;
            }
            self.push(Some(end), self.span(length..length));
        }
        self.truncate(length);
    }
}
