//! Decides what a bare `λ`, `Λ` or `ɛ` means in a pushdown automaton. Books write them for nothing, but
//! they are also letters, and stored files use them in both ways.
//!
//! One meaning holds for the whole text. The first line that applies decides:
//!
//! | The text | They are |
//! |---|---|
//! | puts one on the stack beside another symbol, as in `A Λ` | symbols |
//! | would accept no input if they were symbols | nothing |
//! | has no `ε`, and no move that leaves out what it pushes | nothing |
//! | reads `Λ`, or puts it on the stack | symbols |
//! | reads `λ` or `ɛ`, and quotes all its other terminals | nothing |
//! | starts the stack with one, pushes and pops one, or only reads one | symbols |
//! | otherwise | nothing |
//!
//! `λ` and `ɛ` need more proof than `Λ`, since people do mix those with `ε`.

use std::{collections::HashSet, ops::Range};

use super::Pda;
use crate::{
    diagnostic::Severity,
    grammar::{
        Complaint,
        tokens::{Placed, Token},
    },
};

#[derive(Clone, Copy, Default)]
pub(super) enum Meaning {
    #[default]
    Nothing,
    Symbol,
}

/// Where symbols are written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Slot {
    Start,
    Input,
    Pop,
    Push,
}

struct Use {
    letter: &'static str,
    slot: Slot,
    place: Range<usize>,
    is_beside_another: bool,
}

/// How a text uses the letters, and what else it writes in their slots.
#[derive(Default)]
pub(super) struct Letters {
    uses: Vec<Use>,
    /// Whether it has another way to say nothing: `ε`, or a move that leaves out what it pushes.
    has_epsilon: bool,
    has_quoted_input: bool,
    has_bare_input: bool,
}

impl Meaning {
    pub(super) fn is_nothing(self, placed: &Placed) -> bool {
        match self {
            Self::Nothing => placed.is_nothing(),
            Self::Symbol => placed.token == Token::Empty,
        }
    }
}

impl Letters {
    /// `tokens` are all that stands in the slot.
    pub(super) fn record(&mut self, tokens: &[Placed], slot: Slot) {
        self.has_epsilon |= tokens.is_empty() && slot == Slot::Push;
        let is_beside_another = tokens.iter().filter(|placed| placed.token != Token::Empty).count() > 1;
        for placed in tokens {
            if let Some(letter) = placed.empty_letter() {
                self.uses.push(Use { letter, slot, place: placed.place.clone(), is_beside_another });
                continue;
            }
            match placed.token {
                Token::Empty => self.has_epsilon = true,
                Token::Quoted(_) if slot == Slot::Input => self.has_quoted_input = true,
                Token::Name(_) if slot == Slot::Input => self.has_bare_input = true,
                _ => {}
            }
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.uses.is_empty()
    }

    /// One of the text's two readings, with a word on which it is unless nothing speaks for the other.
    pub(super) fn choose(&self, as_nothing: Pda, as_symbols: Pda) -> Pda {
        let Some(first) = self.uses.first() else { return as_nothing };
        if let Some(beside) = self.uses.iter().find(|found| found.is_beside_another) {
            return Pda { doubt: Some(beside.as_symbol()), ..as_symbols };
        }
        // Leaving the letters out of a run gives a run, so it is never the other way round.
        let is_senseless = as_symbols.accepts_no_input() && !as_nothing.accepts_no_input();
        if is_senseless && !self.has_epsilon {
            return as_nothing;
        }
        match self.use_as_symbol().filter(|_| !is_senseless) {
            Some(proof) => Pda { doubt: Some(proof.as_symbol()), ..as_symbols },
            None => Pda { doubt: Some(first.as_nothing()), ..as_nothing },
        }
    }

    fn use_as_symbol(&self) -> Option<&Use> {
        if !self.has_epsilon {
            return None;
        }
        let slots: HashSet<(&str, Slot)> = self.uses.iter().map(|found| (found.letter, found.slot)).collect();
        let quotes_terminals = self.has_quoted_input && !self.has_bare_input;
        self.uses.iter().find(|found| {
            let is_in = |slot: Slot| slots.contains(&(found.letter, slot));
            match found.slot {
                Slot::Pop => false,
                _ if found.letter == "Λ" => true,
                _ if is_in(Slot::Input) && quotes_terminals => false,
                Slot::Start => true,
                Slot::Push => is_in(Slot::Pop),
                Slot::Input => !is_in(Slot::Pop) && !is_in(Slot::Push),
            }
        })
    }
}

impl Use {
    fn as_symbol(&self) -> Complaint {
        let letter = self.letter;
        let message = format!("`{letter}` is read as a symbol, and not as nothing");
        Complaint::new(Severity::Warning("notation"), self.place.clone(), message)
            .help(format!("for nothing, write `ε`; for the symbol without this warning, write `<{letter}>`"))
    }

    fn as_nothing(&self) -> Complaint {
        let letter = self.letter;
        let message = format!("`{letter}` is read as nothing, and not as a symbol");
        Complaint::new(Severity::Note, self.place.clone(), message)
            .help(format!("for a symbol, write `<{letter}>`; for nothing without this note, write `ε`"))
    }
}
