//! What can be wrong with a grammar that reads well.

mod ambiguity;
mod cycles;
mod ll1;
mod phrases;
mod two_trees;

pub use ambiguity::{Ambiguity, Search};

use super::{
    Complaint,
    analysis::Shortest,
    model::{Grammar, Symbol},
};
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
                found.push(
                    self.warning("unproductive", number, format!("`{}` derives no sentence", rule.name))
                        .help(ending),
                );
            }
            if !reached.contains(&number) {
                let message = format!("`{}` cannot be reached from `{}`", rule.name, self.name(self.start));
                found.push(
                    self.warning("unreachable", number, message)
                        .help("use it or remove it, or choose another start"),
                );
            }
        }
        found.extend(self.unused_tokens());
        found.extend(self.reduced().cycles());
        if !allowed.contains(&"ambiguous") {
            found.extend(self.reduced().ambiguities(effort));
        }
        found.retain(
            |complaint| !matches!(complaint.severity, Severity::Warning(name) if allowed.contains(&name)),
        );
        found
    }

    fn warning(&self, name: &'static str, rule: usize, message: String) -> Complaint {
        Complaint::new(Severity::Warning(name), self.names.nonterminals[rule].place.clone(), message)
    }

    fn unused_tokens(&self) -> Option<Complaint> {
        let mut used: Vec<bool> = self.terminals().iter().map(|terminal| terminal.is_optional).collect();
        for symbol in self.productions.iter().flat_map(|production| &production.body) {
            if let Symbol::Terminal(number) = *symbol {
                used[number] = true;
            }
        }
        let unused: Vec<&str> = self
            .terminals()
            .iter()
            .zip(used)
            .filter(|(_, is_used)| !is_used)
            .filter_map(|(terminal, _)| terminal.name.as_deref())
            .collect();
        let complaint =
            self.warning("unused_tokens", self.start, format!("no rule uses `{}`", unused.join("`, `")));
        (!unused.is_empty()).then(|| complaint.note("input that holds such a token is always rejected"))
    }
}
