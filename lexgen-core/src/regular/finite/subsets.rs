//! The subset construction on the author's own states. The lexer's works on positions, which would show
//! other sets than the exercise's.

use std::collections::HashMap;

use super::{FiniteAutomaton, Move, States, Steps, Worked};
use crate::{Error, Limit, Limits, grammar::columns::aligned, pattern::limits::Measure};

impl FiniteAutomaton {
    /// A deterministic automaton whose states are named after their sets. The empty set is left out.
    pub fn determinize(&self, limits: &Limits, steps: Steps) -> Result<Worked<Self>, Error> {
        let mut result = self.blank();
        let mut sets: Vec<States> = Vec::new();
        let mut numbers: HashMap<States, usize> = HashMap::new();
        let mut number = |set: States, result: &mut Self, sets: &mut Vec<States>| {
            *numbers.entry(set).or_insert_with_key(|set| {
                let state = result.add_state(&self.joined(set));
                if !set.is_disjoint(&self.finals) {
                    result.finals.insert(state);
                }
                sets.push(set.clone());
                state
            })
        };
        let start = number(self.closure(self.starts.iter().copied()), &mut result, &mut sets);
        result.starts.insert(start);
        let mut work = 0;
        let mut from = 0;
        while from < sets.len() {
            for symbol in self.symbols() {
                let set = self.after(&sets[from], symbol);
                work += 1 + sets[from].len() + 4 * set.len();
                limits.check(Measure::Steps, work)?;
                if !set.is_empty() {
                    let to = number(set, &mut result, &mut sets);
                    result.add_move(Move { from, read: Some(symbol), to });
                }
            }
            if sets.len() > limits.max_states {
                return Err(limits.passed(Limit::States));
            }
            from += 1;
        }
        if steps == Steps::Hidden {
            return Ok(Worked { result, steps: String::new() });
        }
        Ok(Worked { steps: self.closures() + &self.subset_table(&result, &sets), result })
    }

    /// The name of a state that stands for several.
    pub(super) fn joined<'s>(&self, states: impl IntoIterator<Item = &'s usize>) -> String {
        let names: Vec<&str> =
            self.sorted(states).into_iter().map(|state| self.states.shown(state)).collect();
        names.join(if names.iter().any(|name| name.contains(',')) { " = " } else { "," })
    }

    fn closures(&self) -> String {
        /// Each closure can hold every state.
        const MOST: usize = 500;
        let silent = (0..self.state_count()).filter(|&state| self.moves[state].contains_key(&None));
        let row = |state: usize| {
            vec![String::new(), self.listed(state).to_owned(), self.shown_set(&self.closure([state]))]
        };
        let rows: Vec<Vec<String>> = silent.take(MOST).map(row).collect();
        if rows.is_empty() { String::new() } else { format!("ε-closures\n{}\n", aligned(&rows)) }
    }

    fn subset_table(&self, result: &Self, sets: &[States]) -> String {
        let mut header = vec![String::new(); 2];
        header.extend(self.symbols().map(|symbol| self.shown(Some(symbol))));
        let mut rows = vec![header];
        for (state, set) in sets.iter().enumerate() {
            let start = if state == 0 { "→" } else { " " };
            let accepts = if result.finals.contains(&state) { "*" } else { "" };
            let mut row = vec![format!("{start}{accepts}"), self.shown_set(set)];
            for symbol in self.symbols() {
                let targets = result.moves[state].get(&Some(symbol)).into_iter().flatten();
                row.push(self.shown_set(targets.flat_map(|&target| &sets[target])));
            }
            rows.push(row);
        }
        format!("Subset construction (→ starts, * accepts)\n{}\n", aligned(&rows))
    }
}
