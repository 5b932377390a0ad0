//! A CYK table as text. Its cells hold the author's rules, and not the helpers of the normal form.

use std::{fmt, ops::Range};

use super::CykTable;
use crate::grammar::{Symbol, columns::aligned};

/// A triangle of more tokens would be wider than any screen.
pub const MOST_IN_TRIANGLE: usize = 100;

impl CykTable {
    /// The names of the rules that derive these tokens of the word.
    fn cell(&self, tokens: Range<usize>) -> Vec<&str> {
        let names = &self.binary.names;
        let rules = names.nonterminals.iter().enumerate().filter(|(_, rule)| rule.owner.is_none());
        let deriving = rules.filter(|&(number, _)| self.derives(Symbol::Nonterminal(number), &tokens));
        deriving.map(|(_, rule)| rule.name.as_str()).collect()
    }
}

/// Stretches are numbered from token 1, shortest first, with the user's rules that derive them.
impl fmt::Display for CykTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for length in 1..=self.word.len() {
            for start in 0..=self.word.len() - length {
                let names = self.cell(start..start + length);
                if !names.is_empty() {
                    writeln!(f, "{}-{}: {}", start + 1, start + length, names.join(", "))?;
                }
            }
        }
        Ok(())
    }
}

/// The triangle that textbooks print. Each row is for stretches of one length, with the whole word at
/// the top, and each column for those that start at one token. `tokens` are written under it.
pub fn triangle(table: &CykTable, tokens: &[String]) -> String {
    let count = table.word.len();
    let digits = count.to_string().len();
    let mut rows: Vec<Vec<String>> = Vec::new();
    for length in (count.min(1)..=count).rev() {
        let mut row = vec![format!("{length:>digits$} │")];
        for start in 0..=count - length {
            let names = table.cell(start..start + length);
            row.push(if names.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(", ")) });
        }
        rows.push(row);
    }
    rows.push([&[String::new()], tokens].concat());
    aligned(&rows)
}
