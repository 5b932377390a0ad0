//! A regex for an automaton, by Arden's lemma on the author's own states.

use std::fmt::Write;

use super::{FiniteAutomaton, Move, Steps, Worked};
use crate::{
    Error,
    regular::{
        arden::{Equations, Moment},
        expression::{EMPTY, Id},
        given::set_of,
    },
};

impl FiniteAutomaton {
    /// A regex of at most `most_bytes`. In the steps, `L(p)` is what is accepted from the state `p`.
    pub fn to_regex(&self, most_bytes: usize, steps: Steps) -> Result<Worked<String>, Error> {
        let count = self.state_count();
        let reached = self.reached();
        let mut system = Equations::new(count, self.starts.iter().copied());
        for Move { from, read, to } in self.all_moves().filter(|step| reached.contains(&step.from)) {
            let text = read.map_or("", |symbol| self.text(symbol));
            system.add_move(from, text.chars().map(|c| set_of(&(c..=c))).collect(), to);
        }
        for &state in self.finals.intersection(&reached) {
            system.accept(state);
        }
        if steps == Steps::Hidden {
            return Ok(Worked { result: system.solve(most_bytes, |_, _| {})?, steps: String::new() });
        }

        let name = |state: usize| {
            if state < count { format!("L({})", self.states.shown(state)) } else { "L".to_owned() }
        };
        let mut text = "Equations (L(p) is what is accepted from p)\n".to_owned();
        for &state in [count].iter().chain(&reached) {
            let _ = writeln!(text, "  {} = {}", name(state), system.right_side(state, &name));
        }
        let result = system.solve(most_bytes, |system, moment| match moment {
            Moment::Removing(state) if reached.contains(&state) => {
                let unknown = name(state);
                let _ = match system.solved_side(state, &name) {
                    Some(solved) => writeln!(text, "\nBy Arden's lemma, {unknown} = {solved}"),
                    None => writeln!(text, "\nPut in {unknown} = {}", system.right_side(state, &name)),
                };
            }
            Moment::Removing(_) => {}
            Moment::Removed(users) => {
                for &user in users {
                    let _ = writeln!(text, "  {} = {}", name(user), system.right_side(user, &name));
                }
            }
        })?;
        Ok(Worked { result, steps: text + "\n" })
    }
}

impl Equations {
    /// The right side of an equation, such as `a p | b q | ε`.
    fn right_side(&self, unknown: usize, name: &dyn Fn(usize) -> String) -> String {
        self.written(self.terms[unknown].iter().map(|(&target, &coefficient)| (target, coefficient)), name)
    }

    /// The same by Arden's lemma, if the unknown stands in its own equation.
    fn solved_side(&mut self, unknown: usize, name: &dyn Fn(usize) -> String) -> Option<String> {
        let mut terms = self.terms[unknown].clone();
        let repeat = self.all.star(terms.remove(&unknown)?);
        for coefficient in terms.values_mut() {
            *coefficient = self.all.concat(&[repeat, *coefficient]);
        }
        Some(self.written(terms.into_iter(), name))
    }

    fn written(&self, terms: impl Iterator<Item = (usize, Id)>, name: &dyn Fn(usize) -> String) -> String {
        let term = |(target, coefficient): (usize, Id)| match (coefficient, target > self.states) {
            (EMPTY, true) => "ε".to_owned(),
            (EMPTY, false) => name(target),
            (_, true) => self.all.text(coefficient).to_owned(),
            (_, false) => format!("{} {}", self.all.factor(coefficient), name(target)),
        };
        let terms: Vec<String> = terms.map(term).collect();
        if terms.is_empty() { "∅".to_owned() } else { terms.join(" | ") }
    }
}
