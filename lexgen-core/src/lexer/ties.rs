//! Decides which rule wins where several match the same text.
//!
//! The highest priority wins; among equals, the rule whose language is strictly inside every
//! rival's. One language is inside another when every state that matches the first also matches
//! the second, so the subset automaton already holds the answer.

use std::collections::{BTreeMap, HashMap};

use super::{
    budget::Budget,
    combine::Combined,
    complaint::{self, Complaint},
    prepare::PreparedRules,
    rules::{RuleId, RuleSet},
    verdict::{Choice, ConditionId, Verdict},
};
use crate::{
    dfa::{Paths, product::has_text},
    pattern::{Cost, Kind, Kinds},
};

/// Two rules of which neither goes before the other, in the order of their set.
type Rivals = [RuleId; 2];

/// The verdict for each list of matches. Ties join `errors`, one for each rule at most. If the budget
/// runs out, the verdicts mean nothing.
pub(super) fn decide<'s>(
    set: &'s RuleSet,
    rules: &PreparedRules,
    combined: &Combined,
    budget: &mut Budget<'s>,
    errors: &mut Vec<Complaint>,
) -> Vec<Verdict> {
    let mut referee = Referee {
        set,
        rules,
        combined,
        lists: HashMap::new(),
        inside: HashMap::new(),
        has_text: HashMap::new(),
        budget,
    };
    let mut verdicts = vec![Verdict::new(); combined.matches.len()];
    let mut tied: HashMap<usize, Rivals> = HashMap::new();
    for (output, list) in combined.matches.iter().enumerate() {
        match referee.verdict(list) {
            Ok(verdict) => verdicts[output] = verdict,
            Err(rivals) => {
                tied.insert(output, rivals);
            }
        }
        if referee.budget.is_spent() {
            return verdicts;
        }
    }
    if !tied.is_empty() {
        let paths = Paths::from_starts(&combined.dfa);
        let mut ties: BTreeMap<RuleId, Complaint> = BTreeMap::new();
        for &state in &paths.order {
            if let Some(&[first, second]) = tied.get(&(combined.dfa.output(state) as usize)) {
                let tie =
                    || complaint::tie(set, [first, second], rules[first].priority, &paths.text_to(state));
                ties.entry(second).or_insert_with(tie);
            }
        }
        errors.extend(ties.into_values());
    }
    verdicts
}

struct Referee<'c, 's> {
    set: &'s RuleSet,
    budget: &'c mut Budget<'s>,
    rules: &'c PreparedRules,
    combined: &'c Combined,
    /// For each mode and rule, the lists of matches that hold the rule.
    lists: HashMap<usize, HashMap<RuleId, Vec<usize>>>,
    inside: HashMap<[RuleId; 2], bool>,
    /// The answers of `may_have_text`.
    has_text: HashMap<([ConditionId; 2], bool), bool>,
}

/// The order in which rules are tried before a symbol of one of these kinds.
struct Ranking {
    next: Kinds,
    rules: Vec<RuleId>,
}

impl Referee<'_, '_> {
    fn verdict(&mut self, list: &[Choice]) -> Result<Verdict, Rivals> {
        if let [only] = list {
            return Ok(vec![*only]);
        }
        let cases = if list.iter().all(|found| found.next == Kinds::ALL) {
            vec![Kinds::ALL]
        } else {
            Kind::ALL.map(Kinds::only).to_vec()
        };
        let mut rankings: Vec<Ranking> = Vec::new();
        for next in cases {
            let matching = list.iter().filter(|found| found.next.0 & next.0 != 0);
            let rules = self.rank(matching.map(|found| found.rule).collect())?;
            match rankings.iter_mut().find(|known| known.rules == rules) {
                Some(known) => known.next.0 |= next.0,
                None => rankings.push(Ranking { next, rules }),
            }
        }
        let mut verdict = Verdict::new();
        for Ranking { next, rules } in rankings {
            for rule in rules {
                for found in list.iter().filter(|found| found.rule == rule && found.next.0 & next.0 != 0) {
                    verdict.push(Choice { next: Kinds(found.next.0 & next.0), ..*found });
                }
            }
        }
        Ok(verdict)
    }

    /// The rules in the order they are to be tried, up to the first that has no condition.
    fn rank(&mut self, mut left: Vec<RuleId>) -> Result<Vec<RuleId>, Rivals> {
        let mut ranking = Vec::new();
        while let Some(top) = left.iter().map(|&rule| self.rules[rule].priority).max() {
            let equals: Vec<RuleId> =
                left.iter().copied().filter(|&rule| self.rules[rule].priority == top).collect();
            let winner = self.narrowest(&equals)?;
            ranking.push(winner);
            if self.condition(winner).is_none() || self.budget.is_spent() {
                break;
            }
            self.budget.spend(winner, Cost::steps(10 * left.len()));
            left.retain(|&rule| rule != winner);
        }
        Ok(ranking)
    }

    fn narrowest(&mut self, equals: &[RuleId]) -> Result<RuleId, Rivals> {
        for &a in equals {
            if equals.iter().all(|&b| a == b || self.goes_before(a, b)) {
                return Ok(a);
            }
        }
        for (at, &a) in equals.iter().enumerate() {
            for &b in &equals[at + 1..] {
                if !self.goes_before(a, b) && !self.goes_before(b, a) {
                    return Err([a, b]);
                }
            }
        }
        Err([equals[0], equals[1]])
    }

    fn goes_before(&mut self, a: RuleId, b: RuleId) -> bool {
        self.budget.is_spent() || !self.are_compatible(a, b) || self.is_inside(a, b) && !self.is_inside(b, a)
    }

    fn condition(&self, rule: RuleId) -> Option<ConditionId> {
        self.combined.rule_conditions.get(&rule).copied()
    }

    /// Whether some text satisfies the conditions of both.
    fn are_compatible(&mut self, a: RuleId, b: RuleId) -> bool {
        let (Some(left), Some(right)) = (self.condition(a), self.condition(b)) else { return true };
        self.may_have_text(a, if left.0 < right.0 { [left, right] } else { [right, left] }, true)
    }

    /// Whether some text satisfies the first condition, while the second one `holds` or does not. If
    /// they are too large to tell, the answer is yes, which at worst asks for a priority.
    fn may_have_text(&mut self, payer: RuleId, conditions: [ConditionId; 2], holds: bool) -> bool {
        let [first, second] = conditions.map(|id| &self.combined.conditions[id]);
        let mut steps = 50;
        let search = || has_text(first, second, holds, &self.set.limits, &mut steps).unwrap_or(true);
        let answer = *self.has_text.entry((conditions, holds)).or_insert_with(search);
        self.budget.spend(payer, Cost::steps(steps));
        answer
    }

    fn is_inside(&mut self, a: RuleId, b: RuleId) -> bool {
        if let Some(&known) = self.inside.get(&[a, b]) {
            return known;
        }
        let implied = match (self.condition(a), self.condition(b)) {
            (Some(left), Some(right)) => !self.may_have_text(a, [left, right], false),
            (_, right) => right.is_none(),
        };
        let inside = implied && self.language_is_inside(a, b);
        self.inside.insert([a, b], inside);
        inside
    }

    /// Looks only at a mode that has both rules: elsewhere `b` is missing for another reason.
    fn language_is_inside(&mut self, a: RuleId, b: RuleId) -> bool {
        let combined = self.combined;
        let mode =
            self.set[a].modes.iter().copied().find(|mode| self.set[b].modes.contains(mode)).unwrap_or(0);
        let lists = self.lists.entry(mode).or_insert_with(|| lists_in_mode(combined, mode));
        let kinds = |output: usize, rule: RuleId| {
            let list = &combined.matches[output];
            let from = list.partition_point(|found| found.rule < rule);
            list[from..]
                .iter()
                .take_while(|found| found.rule == rule)
                .fold(0, |all, found| all | found.next.0)
        };
        lists.get(&a).into_iter().flatten().all(|&output| kinds(output, a) & !kinds(output, b) == 0)
    }
}

/// For each rule, the lists of matches that hold it and that `mode` can reach.
fn lists_in_mode(combined: &Combined, mode: usize) -> HashMap<RuleId, Vec<usize>> {
    let dfa = &combined.dfa;
    let starts = dfa.starts[mode * Kind::COUNT..][..Kind::COUNT].iter().flatten().copied();
    let mut outputs: Vec<usize> =
        Paths::new(dfa, starts).order.into_iter().map(|state| dfa.output(state) as usize).collect();
    outputs.sort_unstable();
    outputs.dedup();
    let mut lists: HashMap<RuleId, Vec<usize>> = HashMap::new();
    for output in outputs {
        for found in &combined.matches[output] {
            lists.entry(found.rule).or_default().push(output);
        }
    }
    lists
}
