//! The text of an automaton, read and written.
//!
//! ```text
//! start p Z            # the initial state, and the stack with its top first
//! final r              # or: empty-stack
//! p, "a", Z -> p, A Z  # state, input, pop -> state, push
//! p, ε, ε -> r, ε
//! ```

use std::{collections::BTreeSet, fmt, ops::Range};

use super::{
    Move, Pda, Roster,
    letters::{Letters, Meaning, Slot},
};
use crate::{
    diagnostic::quoted,
    grammar::{
        Complaint, Vocabulary,
        model::spaced,
        notation::terminals::Resolver,
        tokens::{self, Placed, Token, written_name},
    },
};

#[derive(Default)]
struct Reader {
    resolver: Resolver,
    states: Roster,
    symbols: Roster,
    start: Option<(usize, Vec<usize>)>,
    /// Set by a `final` or an `empty-stack` line.
    finals: Option<Option<BTreeSet<usize>>>,
    moves: Vec<Move>,
    meaning: Meaning,
    letters: Letters,
}

impl Pda {
    /// Reads an automaton. `vocabulary` is as for
    /// [`Grammar::from_notation`](crate::grammar::Grammar::from_notation), but without one a terminal
    /// needs no quotes. A bare `λ`, `Λ` or `ɛ` is nothing, unless the text uses it as a symbol; then
    /// [`warnings`](Self::warnings) says so.
    ///
    /// # Errors
    /// The fault of each line that has one.
    pub fn from_notation(text: &str, vocabulary: Option<&Vocabulary>) -> Result<Self, Vec<Complaint>> {
        let (as_nothing, letters) = Self::read(text, vocabulary, Meaning::Nothing)?;
        if letters.is_empty() {
            return Ok(as_nothing);
        }
        match Self::read(text, vocabulary, Meaning::Symbol) {
            Ok((as_symbols, _)) => Ok(letters.choose(as_nothing, as_symbols)),
            // The lexer has no such token.
            Err(_) => Ok(as_nothing),
        }
    }

    fn read(
        text: &str,
        vocabulary: Option<&Vocabulary>,
        meaning: Meaning,
    ) -> Result<(Self, Letters), Vec<Complaint>> {
        let mut reader = Reader { resolver: Resolver::new(vocabulary), meaning, ..Reader::default() };
        tokens::each_line(text, |line, whole| reader.line(line, whole))?;
        let missing = |what: &str| Err(vec![Complaint::error(0..0, format!("the automaton needs {what}"))]);
        let Reader { resolver, states, symbols, start, finals, moves, letters, .. } = reader;
        let Some((start, initial_stack)) = start else { return missing("a line `start STATE STACK…`") };
        let Some(finals) = finals else { return missing("a line `final STATE…` or a line `empty-stack`") };
        let vocabulary = resolver.vocabulary;
        Ok((Self { vocabulary, states, symbols, start, initial_stack, finals, moves, doubt: None }, letters))
    }

    pub(super) fn written_symbols(&self, symbols: &[usize]) -> String {
        spaced(symbols.iter().map(|&symbol| self.symbols.names[symbol].clone()).collect())
    }

    pub(super) fn written(&self, step: &Move) -> String {
        let read = step.read.map_or("ε".to_owned(), |terminal| self.vocabulary.written(terminal));
        let states = &self.states.names;
        let pop = self.written_symbols(step.pop.as_slice());
        let push = self.written_symbols(&step.push);
        format!("{}, {read}, {pop} -> {}, {push}", states[step.from], states[step.to])
    }
}

impl fmt::Display for Pda {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "start {} {}", self.states.names[self.start], self.written_symbols(&self.initial_stack))?;
        f.write_str(if self.finals.is_some() { "final" } else { "empty-stack" })?;
        for &state in self.finals.iter().flatten() {
            write!(f, " {}", self.states.names[state])?;
        }
        writeln!(f)?;
        for step in &self.moves {
            writeln!(f, "{}", self.written(step))?;
        }
        Ok(())
    }
}

impl Reader {
    fn line(&mut self, line: &[Placed], whole: Range<usize>) -> Result<(), Complaint> {
        let again = |what: &str| Err(Complaint::error(whole.clone(), format!("{what} is already given")));
        match line {
            [from, read, pop, Placed { token: Token::Defines, .. }, to, push @ ..] => {
                let from = self.states.state(from)?;
                let read = self.input(read)?;
                let pop = self.stack(std::slice::from_ref(pop), Slot::Pop)?.pop();
                let step =
                    Move { from, read, pop, to: self.states.state(to)?, push: self.stack(push, Slot::Push)? };
                self.moves.push(step);
            }
            [keyword, state, stack @ ..] if keyword.is_word("start") => match self.start {
                Some(_) => return again("the start"),
                None => self.start = Some((self.states.state(state)?, self.stack(stack, Slot::Start)?)),
            },
            [keyword, ..]
                if self.finals.is_some() && (keyword.is_word("final") || keyword.is_word("empty-stack")) =>
            {
                return again("the way of accepting");
            }
            [keyword, states @ ..] if keyword.is_word("final") => {
                let finals = states.iter().map(|state| self.states.state(state)).collect::<Result<_, _>>()?;
                self.finals = Some(Some(finals));
            }
            [keyword] if keyword.is_word("empty-stack") => self.finals = Some(None),
            _ => {
                return Err(Complaint::error(whole, "expected `start`, `final`, `empty-stack` or a move")
                    .help("a move is `STATE, INPUT, POP -> STATE, PUSH…`, with `ε` for nothing"));
            }
        }
        Ok(())
    }

    fn input(&mut self, placed: &Placed) -> Result<Option<usize>, Complaint> {
        let Placed { token, place } = placed;
        if let Token::Name(name) = token
            && let Some(terminal) = self.resolver.vocabulary.by_name(name)
        {
            return Ok(Some(terminal));
        }
        self.letters.record(std::slice::from_ref(placed), Slot::Input);
        if self.meaning.is_nothing(placed) {
            return Ok(None);
        }
        match token {
            Token::Name(text) | Token::Quoted(text) => self.resolver.quoted(text, place).map(Some),
            _ => Err(placed.expected("a terminal")),
        }
    }

    fn stack(&mut self, tokens: &[Placed], slot: Slot) -> Result<Vec<usize>, Complaint> {
        self.letters.record(tokens, slot);
        let symbol = |placed: &Placed| match &placed.token {
            Token::Name(name) => Ok(self.symbols.number_at(&written_name(name), &placed.place)),
            Token::Quoted(text) => Ok(self.symbols.number_at(&quoted(text.as_bytes()), &placed.place)),
            _ => Err(placed.expected("a stack symbol")),
        };
        tokens.iter().filter(|token| !self.meaning.is_nothing(token)).map(symbol).collect()
    }
}
