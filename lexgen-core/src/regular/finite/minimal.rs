//! Minimising, with the author's names. The work is the core's: Hopcroft's algorithm gives the result, and
//! Moore's rounds and the table of pairs are the steps. For that, each symbol stands as one character.

use std::fmt::Write;

use super::{FiniteAutomaton, Move, States, Steps, Worked};
use crate::{Dfa, Error, Limit, Limits, grammar::columns::aligned};

/// The character of symbol 0. Those after it have no gap.
const FIRST_CHARACTER: u32 = 0xE000;

/// A larger table of pairs would be wider than any screen.
const MOST_STATES_IN_PAIRS: usize = 60;

fn character(symbol: usize) -> Option<char> {
    char::from_u32(FIRST_CHARACTER + u32::try_from(symbol).ok()?)
}

impl FiniteAutomaton {
    /// The minimal deterministic automaton, whose states are named after those that they merge. It has a
    /// state from which nothing is accepted only if the given one is complete, and needs one to stay so.
    pub fn minimize(&self, limits: &Limits, steps: Steps) -> Result<Worked<Self>, Error> {
        let Worked { result: given, steps: subsets } = self.determinize(limits, steps)?;
        let dfa = given.to_dfa(limits)?;
        let order = given.in_order_of(self);
        let mut text = String::new();
        if steps == Steps::Shown {
            let reached = self.reached();
            let lost: States = (0..self.state_count()).filter(|state| !reached.contains(state)).collect();
            if self.choice().is_some() {
                text = subsets;
            } else if !lost.is_empty() {
                text = format!("Dropped, since no word reaches them: {}\n\n", self.shown_set(&lost));
            }
            let order = given.with_dead(&order);
            text += &given.rounds(&dfa, &order, limits)?;
            text += &given.pairs(&dfa, &order, limits)?;
        }
        Ok(Worked { result: given.merged(&dfa.minimize(), &order), steps: text })
    }

    /// It must be deterministic, and start in state 0.
    fn to_dfa(&self, limits: &Limits) -> Result<Dfa, Error> {
        let accepting: Vec<bool> =
            (0..self.state_count()).map(|state| self.finals.contains(&state)).collect();
        let mut moves = Vec::new();
        for Move { from, read, to } in self.all_moves() {
            let c = read.and_then(character).ok_or_else(|| limits.passed(Limit::Positions))?;
            moves.push((from, c..=c, to));
        }
        Dfa::from_moves(&accepting, &moves)
    }

    /// The states of a determinised automaton. If the author's was deterministic already, they are sorted
    /// by name.
    fn in_order_of(&self, authors: &Self) -> Vec<usize> {
        let order: Vec<usize> = (0..self.state_count()).collect();
        if authors.choice().is_none() { self.sorted(&order) } else { order }
    }

    /// Finds each state's image in `minimal` by reading the same symbols in both. The states were numbered
    /// as they were reached, so a state's image is known before its moves are followed.
    fn merged(&self, minimal: &Dfa, order: &[usize]) -> Self {
        let dead = minimal.state_count();
        let mut images = vec![dead; self.state_count()];
        images[0] = minimal.start().unwrap_or(dead);
        for Move { from, read, to } in self.all_moves() {
            images[to] = read.and_then(character).and_then(|c| minimal.next(images[from], c)).unwrap_or(dead);
        }
        let mut blocks: Vec<Vec<usize>> = vec![Vec::new(); dead + 1];
        for &state in order {
            blocks[images[state]].push(state);
        }
        if blocks[dead].is_empty() || dead > 0 && !self.is_complete() {
            blocks.pop();
        }
        let mut merged = self.blank();
        for block in &blocks {
            merged.add_state(&self.joined(block));
        }
        merged.starts.insert(images[0]);
        merged.finals = self.finals.iter().map(|&state| images[state]).collect();
        for Move { from, read, to } in self.all_moves().filter(|step| images[step.to] < blocks.len()) {
            merged.add_move(Move { from: images[from], read, to: images[to] });
        }
        merged
    }

    /// `order`, and after it the state that missing moves lead to, if there are any.
    fn with_dead(&self, order: &[usize]) -> Vec<usize> {
        order.iter().copied().chain((!self.is_complete()).then_some(self.state_count())).collect()
    }

    fn listed_or_dead(&self, state: usize) -> &str {
        if state < self.state_count() { self.listed(state) } else { "∅" }
    }

    fn rounds(&self, dfa: &Dfa, order: &[usize], limits: &Limits) -> Result<String, Error> {
        let mut lines: Vec<String> = Vec::new();
        let (_, rounds) = dfa.minimize_moore(limits)?;
        for round in rounds {
            let mut block_of = vec![0; self.state_count() + 1];
            for (number, block) in round.iter().enumerate() {
                for &state in block {
                    block_of[state] = number;
                }
            }
            let mut blocks: Vec<Vec<&str>> = vec![Vec::new(); round.len()];
            for &state in order {
                blocks[block_of[state]].push(self.listed_or_dead(state));
            }
            blocks.retain(|block| !block.is_empty());
            let blocks: Vec<String> =
                blocks.iter().map(|block| format!("{{{}}}", block.join(", "))).collect();
            lines.push(blocks.join(" "));
        }
        lines.dedup();
        let dead = if self.is_complete() { "" } else { " (missing moves lead to ∅)" };
        let mut text = format!("Moore's refinement{dead}\n");
        for (number, line) in lines.iter().enumerate() {
            let _ = writeln!(text, "  round {number}: {line}");
        }
        Ok(text + "\n")
    }

    fn pairs(&self, dfa: &Dfa, order: &[usize], limits: &Limits) -> Result<String, Error> {
        if order.len() > MOST_STATES_IN_PAIRS {
            return Ok(format!("The table of pairs is left out above {MOST_STATES_IN_PAIRS} states.\n\n"));
        } else if order.len() < 2 {
            return Ok(String::new());
        }
        let table = dfa.pair_table(limits)?;
        let mut rows = Vec::new();
        for (at, &state) in order.iter().enumerate().skip(1) {
            let mut row = vec![String::new(), self.listed_or_dead(state).to_owned()];
            for &other in &order[..at] {
                row.push(table.round(state, other).map_or("=".to_owned(), |round| round.to_string()));
            }
            rows.push(row);
        }
        let mut footer = vec![String::new(); 2];
        footer.extend(order[..order.len() - 1].iter().map(|&state| self.listed_or_dead(state).to_owned()));
        rows.push(footer);
        Ok(format!("Table of pairs (parted in round n, or =)\n{}\n", aligned(&rows)))
    }
}
