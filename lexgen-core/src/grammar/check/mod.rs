//! What can be wrong with a grammar that reads well.

mod ambiguity;
mod cycles;
mod ll1;
mod phrases;
mod two_trees;

pub use ambiguity::{Ambiguity, Search};

use std::collections::BTreeSet;

use super::{Complaint, Grammar, analysis::Shortest};
use crate::diagnostic::Severity;

/// The names by which the warnings of [`Grammar::check`] can be allowed.
pub const WARNINGS: &[&str] = &["unproductive", "unreachable", "unused_tokens", "cycles", "ambiguous"];

impl Grammar {
    /// An error if the language is empty, and else the warnings whose names are not in `allowed`. Unless
    /// ambiguity is allowed, it is searched for with this [`effort`](Self::find_ambiguity), and the
    /// last entries are a warning for each rule at fault, or a note that says how far the search looked.
    pub fn check(&self, allowed: &[&str], effort: usize) -> Vec<Complaint> {
        let shortest = Shortest::new(self);
        let reached = self.reachable();
        let rules = &self.names.nonterminals;
        let ending = "give it an alternative that ends the recursion";
        if !shortest.is_productive(self.start) {
            let message = format!("the language is empty: `{}` derives no sentence", self.name(self.start));
            return vec![Complaint::error(rules[self.start].place.clone(), message).help(ending)];
        }
        let mut found = Vec::new();
        for (number, rule) in rules.iter().enumerate().filter(|(_, rule)| rule.owner.is_none()) {
            if !shortest.is_productive(number) {
                let message = format!("`{}` derives no sentence", rule.name);
                found.push(self.warning("unproductive", number, message).help(ending));
            }
            if !reached.contains(&number) {
                let message = format!("`{}` cannot be reached from `{}`", rule.name, self.name(self.start));
                let help = "use it or remove it, or choose another start";
                found.push(self.warning("unreachable", number, message).help(help));
            }
        }
        found.extend(self.unused_tokens());
        let reduced = self.reduced();
        found.extend(reduced.cycles());
        if !allowed.contains(&"ambiguous") {
            found.extend(reduced.ambiguities(effort));
        }
        found.retain(|each| !matches!(each.severity, Severity::Warning(name) if allowed.contains(&name)));
        found
    }

    fn warning(&self, name: &'static str, rule: usize, message: String) -> Complaint {
        Complaint::new(Severity::Warning(name), self.names.nonterminals[rule].place.clone(), message)
    }

    fn unused_tokens(&self) -> Option<Complaint> {
        let used: BTreeSet<usize> = self.used_terminals().collect();
        let mut unused: Vec<&str> = Vec::new();
        for (number, terminal) in self.terminals().iter().enumerate() {
            if !terminal.is_optional && !used.contains(&number) {
                unused.extend(terminal.name.as_deref());
            }
        }
        let complaint =
            self.warning("unused_tokens", self.start, format!("no rule uses `{}`", unused.join("`, `")));
        (!unused.is_empty()).then(|| complaint.note("input that holds such a token is always rejected"))
    }
}
