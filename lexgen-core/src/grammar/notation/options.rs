//! What a caller can say about a grammar's text.

use std::{collections::HashMap, fmt};

use crate::grammar::Vocabulary;

/// A way of writing grammars. It displays as its name in a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// lexgen's own EBNF, with quoted terminals: `sum = sum "+" Int | Int ;`.
    Native,
    /// `S -> aSb | ε`, with bare terminals, spaced or not.
    Textbook,
    /// `<list> ::= <item> , <list>`, with bare or quoted terminals and no operator but `|`.
    Bnf,
    /// ISO 14977 EBNF: `signed number = [sign], 2 * digit;`.
    Iso,
    /// yacc and Bison.
    Yacc,
    /// The parser rules of ANTLR 4.
    Antlr,
}

impl Notation {
    /// Every notation.
    pub const ALL: &'static [Self] =
        &[Self::Native, Self::Textbook, Self::Bnf, Self::Iso, Self::Yacc, Self::Antlr];

    /// The word by which the program and the derive choose it.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Native => "native",
            Self::Textbook => "textbook",
            Self::Bnf => "bnf",
            Self::Iso => "iso",
            Self::Yacc => "yacc",
            Self::Antlr => "antlr",
        }
    }

    /// The notation with this [`keyword`](Self::keyword).
    pub fn from_keyword(keyword: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|notation| notation.keyword() == keyword)
    }
}

impl fmt::Display for Notation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Native => "native notation",
            Self::Textbook => "textbook notation",
            Self::Bnf => "BNF",
            Self::Iso => "ISO EBNF",
            Self::Yacc => "yacc or Bison",
            Self::Antlr => "ANTLR 4",
        })
    }
}

/// How to read a grammar. The default recognises the notation and gathers the terminals from the text.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The notation, in place of the one that would be recognised.
    pub notation: Option<Notation>,
    /// The start rule, in place of the text's own.
    pub start: Option<String>,
    /// Whether a name without a rule is a terminal. It has no effect beside a vocabulary.
    pub assume_tokens: bool,
    /// The only terminals that there are.
    pub vocabulary: Option<Vocabulary>,
    /// The texts of the grammars that an ANTLR grammar imports or takes its tokens from, by their names.
    #[doc(hidden)]
    pub companions: HashMap<String, String>,
    /// Whose options the messages name.
    #[doc(hidden)]
    pub caller: Caller,
}

/// Who shows the messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Caller {
    /// `lexgen` on the command line.
    #[default]
    Program,
    /// `#[derive(Grammar)]`.
    Derive,
    /// The page.
    Playground,
}

impl ReadOptions {
    /// How the user asks for `notation`.
    pub(super) fn choosing(&self, notation: Notation) -> String {
        match self.caller {
            Caller::Program => format!("`--notation {}`", notation.keyword()),
            Caller::Derive => format!("`notation = {}`", notation.keyword()),
            Caller::Playground => format!("“{}” under “Read as”", notation.keyword()),
        }
    }

    /// How the user asks to have undefined names taken as tokens.
    pub(super) fn assuming(&self) -> &'static str {
        if self.caller == Caller::Playground { "“Assume tokens” a tick" } else { "`--assume-tokens`" }
    }

    /// Whether the vocabulary has a token of this name or text.
    pub(super) fn is_token(&self, word: &str) -> bool {
        self.vocabulary.as_ref().is_some_and(|vocabulary| vocabulary.by_word(word).is_some())
    }
}
