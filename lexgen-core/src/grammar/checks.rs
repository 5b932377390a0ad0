//! What can be wrong with a grammar that reads well.

use super::{
    Complaint,
    ambiguity::Search,
    analysis::Shortest,
    model::{Grammar, Symbol},
};
use crate::diagnostic::{Severity, clipped, counted, quoted};

/// The names by which the warnings of [`Grammar::check`] can be allowed.
pub const WARNINGS: &[&str] = &["unproductive", "unreachable", "unused_tokens", "cycles", "ambiguous"];

impl Grammar {
    /// An error if the language is empty, and else the warnings whose names are not in `allowed`. Unless
    /// ambiguity is allowed, it is searched for with this [`effort`](Self::find_ambiguity), and the
    /// last entry is a warning or a note that says how far the search looked.
    pub fn check(&self, allowed: &[&str], effort: usize) -> Vec<Complaint> {
        let shortest = Shortest::new(self);
        let reached = self.reachable();
        let rules = &self.names.nonterminals;
        let ending = "give it an alternative that ends the recursion";
        if shortest.0[self.start].is_none() {
            let message = format!("the language is empty: `{}` derives no sentence", self.name(self.start));
            return vec![Complaint::error(rules[self.start].place.clone(), message).help(ending)];
        }
        let mut found = Vec::new();
        for (number, rule) in rules.iter().enumerate().filter(|(_, rule)| rule.owner.is_none()) {
            if shortest.0[number].is_none() {
                found.push(
                    self.warning("unproductive", number, format!("`{}` derives no sentence", rule.name))
                        .help(ending),
                );
            }
            if !reached[number] {
                let message = format!("`{}` cannot be reached from `{}`", rule.name, self.name(self.start));
                found.push(
                    self.warning("unreachable", number, message)
                        .help("use it or remove it; the first rule is the start"),
                );
            }
        }
        found.extend(self.unused_tokens());
        found.extend(self.reduced().cycles());
        if !allowed.contains(&"ambiguous") {
            found.push(self.ambiguity(&self.find_ambiguity(effort)));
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
            .filter(|pair| !pair.1)
            .filter_map(|pair| pair.0.name.as_deref())
            .collect();
        let complaint =
            self.warning("unused_tokens", self.start, format!("no rule uses `{}`", unused.join("`, `")));
        (!unused.is_empty()).then(|| complaint.note("input that holds such a token is always rejected"))
    }

    /// A depth-first search of "can derive just this symbol", with a warning for each rule it comes back to.
    fn cycles(&self) -> Vec<Complaint> {
        const MOST: usize = 20;
        let shortest = Shortest::new(self);
        let mut next = vec![Vec::new(); self.count()];
        for production in &self.productions {
            next[production.head].extend(
                shortest
                    .lone_places(&production.body)
                    .into_iter()
                    .filter_map(|at| production.body[at].nonterminal()),
            );
        }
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
        let complaint = match names.first() {
            Some(first) => self.warning(
                "cycles",
                back,
                format!("`{first}` can derive itself: {} → {first}", clipped(&names.join(" → "))),
            ),
            None => self.warning("cycles", back, "this repeats something that can be empty".to_owned()),
        };
        complaint.note("a sentence that uses it has endlessly many trees")
    }

    fn ambiguity(&self, search: &Search) -> Complaint {
        let below = search.unambiguous_below;
        let Some(found) = &search.found else {
            let phrases = counted(search.samples, "random phrase");
            let message = match (below, search.samples) {
                (..2, 0) => "the search for ambiguity tried next to nothing; give it more effort".to_owned(),
                (..2, _) => format!("no ambiguity in {phrases}"),
                (_, 0) => format!("no ambiguity in any sentence of fewer than {below} tokens"),
                _ => format!("no ambiguity in any sentence of fewer than {below} tokens, nor in {phrases}"),
            };
            return Complaint::new(Severity::Note, 0..0, message);
        };
        let [first, second] = &found.trees;
        // The innermost rule that holds the first difference.
        let mut path = vec![self.start];
        for ((a, depth), (b, _)) in first.nodes().zip(second.nodes()) {
            path.truncate(depth.max(1));
            if (a.symbol(), a.tokens()) != (b.symbol(), b.tokens()) {
                break;
            }
            path.extend(a.symbol().nonterminal().filter(|_| depth > 0));
        }
        let message =
            format!("the grammar is ambiguous: {} has two trees", quoted(&self.spell_bytes(&found.word)));
        let warning = self
            .warning("ambiguous", path[path.len() - 1], message)
            .note(first.to_string())
            .note(second.to_string());
        if below < 2 {
            return warning;
        }
        warning.note(format!("every sentence of fewer than {below} tokens was tried, and has one"))
    }
}
