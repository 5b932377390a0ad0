//! Rules that can derive just themselves.

use crate::{
    diagnostic::clipped,
    grammar::{Complaint, Grammar, analysis::Shortest},
};

impl Grammar {
    /// A depth-first search of "can derive just this symbol", with a warning for each rule it comes back to.
    pub(super) fn cycles(&self) -> Vec<Complaint> {
        const MOST: usize = 20;
        let mut next = self.lone_symbols(&Shortest::new(self));
        let mut found = Vec::new();
        let mut open = vec![false; self.count()];
        for root in 0..self.count() {
            let mut path = vec![root];
            while let Some(&rule) = path.last() {
                open[rule] = true;
                match next[rule].pop() {
                    // Taking `back` off the open ones reports each cycle's rule once.
                    Some(back) if open[back] => {
                        open[back] = false;
                        if found.len() < MOST {
                            found.push(self.cycle(&path, back));
                        }
                    }
                    Some(onward) => path.push(onward),
                    None => open[path.pop().unwrap_or(rule)] = false,
                }
            }
        }
        found.dedup_by_key(|complaint| complaint.place.clone());
        found
    }

    fn cycle(&self, path: &[usize], back: usize) -> Complaint {
        let round = &path[path.iter().rposition(|&rule| rule == back).unwrap_or(0)..];
        let rules = &self.names.nonterminals;
        let names: Vec<&str> =
            round.iter().filter(|&&rule| rules[rule].owner.is_none()).map(|&rule| self.name(rule)).collect();
        let message = match names.first() {
            Some(first) => format!("`{first}` can derive itself: {} → {first}", clipped(&names.join(" → "))),
            None => "this repeats something that can be empty".to_owned(),
        };
        self.warning("cycles", back, message).note("a sentence that uses it has endlessly many trees")
    }
}
