//! What every reader makes of a text: rules whose names are not yet looked up.

use std::{collections::HashSet, ops::Range};

use crate::{diagnostic::Severity, grammar::Complaint};

/// A range of bytes of the text.
pub(super) type Place = Range<usize>;

#[derive(Clone, Debug, Default)]
pub(super) struct Draft {
    pub(super) rules: Vec<Rule>,
    /// The start that the text names. Otherwise it is the first rule.
    pub(super) start: Option<Name>,
    pub(super) tokens: Vec<Declared>,
    /// Whether the terminals' texts may be typed in any case.
    pub(super) ignores_case: bool,
    /// Faults of syntax. A rule that has one is kept without its body, so that its name is known.
    pub(super) faults: Vec<Complaint>,
    pub(super) notes: Vec<Complaint>,
}

#[derive(Clone, Debug)]
pub(super) struct Name {
    pub(super) text: String,
    pub(super) place: Place,
}

#[derive(Clone, Debug)]
pub(super) struct Rule {
    pub(super) name: Name,
    pub(super) body: Vec<Piece>,
}

/// A token that the text declares by name.
#[derive(Clone, Debug)]
pub(super) struct Declared {
    pub(super) name: String,
    pub(super) alias: Option<Alias>,
}

/// A string by which rules may quote a declared token.
#[derive(Clone, Debug)]
pub(super) enum Alias {
    /// The token's one spelling.
    Text(String),
    /// Its spelling or a description of it: Bison's aliases are either.
    Label(String),
}

#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub(super) part: Part,
    pub(super) place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Part {
    /// A rule, or else a token.
    Name(String),
    /// A terminal in quotes.
    Quoted(String),
    /// A terminal without quotes: a token's text, or else its name.
    Bare(String),
    Empty,
    Or,
    Open(Bracket),
    Close(Bracket),
    /// It follows what it repeats.
    Repeat(Repeat),
    /// It comes before what it repeats.
    Times(usize),
    /// Any one terminal but those of these names and quotes.
    AnyBut(Vec<Part>),
    EndOfInput,
    /// yacc's `error`, which no lexer gives.
    Recovery,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Repeat {
    Optional,
    Any,
    AtLeastOnce,
}

impl Draft {
    pub(super) fn add_rule(&mut self, name: Name, body: Result<Vec<Piece>, Complaint>) {
        let body = body.unwrap_or_else(|fault| {
            self.faults.push(fault);
            Vec::new()
        });
        self.rules.push(Rule { name, body });
    }

    /// Adds a note, unless it is there already.
    pub(super) fn note_once(&mut self, message: &str) {
        if self.notes.iter().all(|note| note.message != message) {
            self.notes.push(Complaint::new(Severity::Note, 0..0, message));
        }
    }

    pub(super) fn heads(&self) -> HashSet<&str> {
        self.rules.iter().map(|rule| rule.name.text.as_str()).collect()
    }

    /// Whether the text quotes a sign that it need not, and so would quote them all.
    pub(super) fn quotes_signs(&self) -> bool {
        let is_free = |c: char| c.is_ascii_punctuation() && !"|<>\"'\\#:=".contains(c);
        self.pieces().filter_map(Piece::quoted).any(|text| text.chars().all(is_free))
    }

    pub(super) fn is_left_recursive(&self) -> bool {
        self.rules.iter().any(|rule| rule.alternatives().any(|pieces| rule.recurs(pieces)))
    }

    pub(super) fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.rules.iter().flat_map(|rule| &rule.body)
    }
}

impl Rule {
    /// Whether the piece at this index is a whole alternative.
    pub(super) fn is_alone(&self, at: usize) -> bool {
        let is_edge = |neighbour: Option<&Piece>| neighbour.is_none_or(|piece| piece.part == Part::Or);
        is_edge(self.body[..at].last()) && is_edge(self.body.get(at + 1))
    }

    /// Whether this alternative of it starts with its own name.
    pub(super) fn recurs(&self, alternative: &[Piece]) -> bool {
        alternative.first().and_then(Piece::name) == Some(&self.name.text)
    }

    /// Its body, cut at every bar. Brackets are not looked at.
    pub(super) fn alternatives(&self) -> impl Iterator<Item = &[Piece]> {
        self.body.split(|piece| piece.part == Part::Or)
    }
}

impl Alias {
    pub(super) fn text(&self) -> &str {
        let (Self::Text(text) | Self::Label(text)) = self;
        text
    }
}

impl Part {
    /// What one of EBNF's signs means.
    pub(super) fn of_sign(sign: char) -> Option<Self> {
        Some(match sign {
            '|' => Self::Or,
            '(' => Self::Open(Bracket::Round),
            '[' => Self::Open(Bracket::Square),
            '{' => Self::Open(Bracket::Curly),
            ')' => Self::Close(Bracket::Round),
            ']' => Self::Close(Bracket::Square),
            '}' => Self::Close(Bracket::Curly),
            '?' => Self::Repeat(Repeat::Optional),
            '*' => Self::Repeat(Repeat::Any),
            '+' => Self::Repeat(Repeat::AtLeastOnce),
            _ => return None,
        })
    }

    /// A quoted text, of which the empty one is the empty word.
    pub(super) fn of_string(text: String) -> Self {
        if text.is_empty() { Self::Empty } else { Self::Quoted(text) }
    }
}

impl Piece {
    pub(super) fn bare(&self) -> Option<&str> {
        if let Part::Bare(text) = &self.part { Some(text) } else { None }
    }

    pub(super) fn quoted(&self) -> Option<&str> {
        if let Part::Quoted(text) = &self.part { Some(text) } else { None }
    }

    pub(super) fn name(&self) -> Option<&str> {
        if let Part::Name(name) = &self.part { Some(name) } else { None }
    }
}
