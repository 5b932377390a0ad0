//! What to say of a name that has no rule. Advice to take it as a terminal is given only where that
//! could be what its author meant.

use super::{Notation, ReadOptions, draft::Place};
use crate::grammar::{Complaint, tokens::RANGES};

/// What an undefined name looks like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Look {
    Name,
    /// `a-z`.
    Range,
    /// `letter-vowel`, where both are rules.
    Exception,
    /// The `3` of `x{3}`.
    Count,
    /// `aSb`, where `S` is a rule.
    Symbols,
    /// `expr1`, where `expr` is a rule.
    Numbered,
    /// `lambda`, which could as well be a token.
    EmptyWord,
}

impl Look {
    /// `is_alone` says that it is a whole alternative.
    pub(super) fn of(name: &str, is_alone: bool, is_rule: impl Fn(&str) -> bool) -> Self {
        let mut capitals = name.matches(char::is_uppercase).peekable();
        let has_only_rules = capitals.peek().is_some() && capitals.all(&is_rule);
        let has_no_word = name.split(char::is_uppercase).all(|run| run.chars().count() <= 2);
        if is_ranges(name) {
            Self::Range
        } else if name.split('-').all(&is_rule) {
            Self::Exception
        } else if name.chars().all(|c| c.is_ascii_digit()) {
            Self::Count
        } else if is_alone
            && ["lambda", "eps", "epsilon", "empty", "e"].contains(&name.to_lowercase().as_str())
            && name != "E"
        {
            Self::EmptyWord
        } else if is_rule(name.trim_end_matches(|c: char| c.is_ascii_digit())) {
            Self::Numbered
        } else if has_only_rules && has_no_word {
            Self::Symbols
        } else {
            Self::Name
        }
    }
}

/// Whether `text` has ranges of characters, as `a-zA-Z_` has, and no letter or digit outside them.
pub(super) fn is_ranges(text: &str) -> bool {
    let mut rest = text.as_bytes();
    let mut has_range = false;
    loop {
        match *rest {
            [] => return has_range,
            [low, b'-', high, ..] if is_range(low, high) => {
                has_range = true;
                rest = &rest[3..];
            }
            [other, ..] if other.is_ascii_alphanumeric() => return false,
            _ => rest = &rest[1..],
        }
    }
}

fn is_range(low: u8, high: u8) -> bool {
    let kinds = [u8::is_ascii_lowercase, u8::is_ascii_uppercase, u8::is_ascii_digit];
    low < high && kinds.iter().any(|is_of_kind| is_of_kind(&low) && is_of_kind(&high))
}

pub(super) fn complaint(name: &str, look: Look, place: &Place, options: &ReadOptions) -> Complaint {
    let has_lexer = options.vocabulary.is_some();
    let message = if has_lexer {
        format!("`{name}` is neither a rule nor a token")
    } else {
        format!("there is no rule `{name}`")
    };
    let error = Complaint::error(place.clone(), message);
    match look {
        Look::Range => error.help(RANGES),
        Look::Exception => error.help("an exception is not read: write out the choices that remain"),
        Look::Count => {
            error.help(format!(
                "a digit that is a terminal goes in quotes, or needs {}; to repeat something, write it that often",
                options.choosing(Notation::Textbook)
            ))
        }
        Look::Symbols => error.help(format!(
            "if it is several symbols, put spaces between them, or give {}",
            options.choosing(Notation::Textbook)
        )),
        Look::Numbered => error.help("if the number only tells two uses of a rule apart, leave it out; a terminal goes in quotes"),
        Look::EmptyWord => {
            error.help("the empty word is written `ε` or `epsilon`; a terminal goes in quotes")
        }
        Look::Name if has_lexer => error,
        Look::Name => error.help(format!("define it; or if it stands for a token, give {}", options.assuming())),
    }
}
