//! A regex for an automaton, by Arden's lemma on the author's own states.

use std::fmt::Write;

use super::{FiniteAutomaton, Move, Steps, Worked};
use crate::{
    Error,
    toolkit::{
        arden::{Equations, Moment},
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
