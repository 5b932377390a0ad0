//! The text of a finite automaton, read and written. It is a pushdown automaton's without the stack.
//!
//! ```text
//! start p
//! final r
//! p, "a" -> p, q    # state, input -> states
//! q, ε -> r
//! ```

use std::{collections::BTreeMap, fmt, ops::Range};

use super::{FiniteAutomaton, Move, States};
use crate::grammar::{
    Complaint, Terminal, Vocabulary,
    roster::Roster,
    tokens::{self, Placed, Token},
};

/// Words that are often typed for `ε`, and would here be symbols.
const EMPTY_WORDS: [&str; 3] = ["epsilon", "eps", "lambda"];

#[derive(Default)]
struct Reader {
    states: Roster,
    starts: States,
    /// Set by a `final` line.
    finals: Option<States>,
    moves: Vec<WrittenMove>,
}

struct WrittenMove {
    from: usize,
    /// It is empty for ε.
    text: String,
    to: usize,
}

impl FiniteAutomaton {
    /// # Errors
    /// The fault of each line that has one.
    pub fn from_notation(text: &str) -> Result<Self, Vec<Complaint>> {
        let mut reader = Reader::default();
        tokens::each_line(text, |line, whole| reader.line(line, whole))?;
        let Reader { states, starts, finals, moves } = reader;
        let missing =
            |what: &str| vec![Complaint::error(0..0, format!("the automaton needs a line `{what}`"))];
        if starts.is_empty() {
            return Err(missing("start STATE"));
        }
        let finals = finals.ok_or_else(|| missing("final STATE…"))?;
        let rows = vec![BTreeMap::new(); states.names.len()];
        let mut automaton =
            Self { vocabulary: Vocabulary::new(Vec::new()), states, starts, finals, moves: rows };
        automaton.add_written(&moves);
        Ok(automaton)
    }

    /// Each label is one symbol, unless one is the beginning of another. Then each character is one, and a
    /// longer label passes through new states.
    fn add_written(&mut self, moves: &[WrittenMove]) {
        let mut labels: Vec<&str> =
            moves.iter().map(|step| step.text.as_str()).filter(|text| !text.is_empty()).collect();
        labels.sort_unstable();
        labels.dedup();
        let overlap = labels.windows(2).any(|pair| pair[1].starts_with(pair[0]));
        let pieces = |text: &'_ str| -> Vec<String> {
            if overlap || text.is_empty() {
                text.chars().map(String::from).collect()
            } else {
                vec![text.to_owned()]
            }
        };
        let mut symbols: Vec<String> = labels.into_iter().flat_map(pieces).collect();
        symbols.sort_unstable();
        symbols.dedup();
        self.vocabulary.terminals = symbols.iter().map(|symbol| Terminal::quoting(symbol)).collect();
        for step in moves {
            let mut reads: Vec<usize> =
                pieces(&step.text).iter().filter_map(|piece| symbols.binary_search(piece).ok()).collect();
            let last = reads.pop();
            let mut from = step.from;
            for read in reads {
                let name = self.states.shown(step.from).to_owned();
                let to = self.add_state(&name);
                self.add_move(Move { from, read: Some(read), to });
                from = to;
            }
            self.add_move(Move { from, read: last, to: step.to });
        }
    }
}

impl fmt::Display for FiniteAutomaton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = &self.states.names;
        for (keyword, states) in [("start", &self.starts), ("final", &self.finals)] {
            f.write_str(keyword)?;
            for &state in states {
                write!(f, " {}", names[state])?;
            }
            writeln!(f)?;
        }
        for Move { from, read, to } in self.all_moves() {
            let read = read.map_or("ε".to_owned(), |symbol| self.vocabulary.written(symbol));
            writeln!(f, "{}, {read} -> {}", names[from], names[to])?;
        }
        Ok(())
    }
}

impl Reader {
    fn line(&mut self, line: &[Placed], whole: Range<usize>) -> Result<(), Complaint> {
        let is_arrow = |placed: &Placed| placed.token == Token::Defines;
        match line {
            [from, read, arrow, targets @ ..] if is_arrow(arrow) && !targets.is_empty() => {
                let from = self.states.state(from)?;
                let text = label(read)?;
                for to in self.list(targets)? {
                    self.moves.push(WrittenMove { from, text: text.clone(), to });
                }
            }
            [_, _, _, arrow, ..] if is_arrow(arrow) => {
                let help = "write a line for each symbol; a pushdown automaton is read by `lexgen pda`";
                let message = "a move of a finite automaton has one symbol and no stack";
                return Err(Complaint::error(whole, message).help(help));
            }
            [keyword, states @ ..] if keyword.is_word("start") && !states.is_empty() => {
                let mut starts = self.list(states)?;
                self.starts.append(&mut starts);
            }
            [keyword, states @ ..] if keyword.is_word("final") => {
                let mut finals = self.list(states)?;
                self.finals.get_or_insert_default().append(&mut finals);
            }
            _ => {
                return Err(Complaint::error(whole, "expected `start`, `final` or a move")
                    .help("a move is `STATE, INPUT -> STATE`, with `ε` for no input"));
            }
        }
        Ok(())
    }

    /// States, which may be in braces.
    fn list(&mut self, tokens: &[Placed]) -> Result<States, Complaint> {
        let states = match tokens {
            [Placed { token: Token::Sign('{'), .. }, states @ .., Placed { token: Token::Sign('}'), .. }] => {
                states
            }
            _ => tokens,
        };
        states.iter().map(|state| self.states.state(state)).collect()
    }
}

fn label(read: &Placed) -> Result<String, Complaint> {
    match &read.token {
        _ if read.is_nothing() => Ok(String::new()),
        Token::Name(word) if EMPTY_WORDS.contains(&word.as_str()) => Ok(String::new()),
        Token::Name(word) if word.len() == 3 && word.as_bytes()[1] == b'-' => {
            Err(Complaint::error(read.place.clone(), "a range is not read")
                .help("write a line for each symbol"))
        }
        Token::Name(text) | Token::Quoted(text) => Ok(text.clone()),
        _ => Err(read.expected("a symbol")),
    }
}
