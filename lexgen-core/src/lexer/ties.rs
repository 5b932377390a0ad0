//! Decides which rule wins where several match the same text.
//!
//! The highest priority wins; among equals, the rule whose language is strictly inside every
//! rival's. One language is inside another when every state that matches the first also matches
//! the second, so the subset automaton already holds the answer.

use std::collections::{BTreeMap, HashMap};

use super::{Choice, Combined, RuleSet, Verdict, prepare::Prepared};
use crate::{
    dfa::{Dfa, product::product, search::Paths, subset::Match},
    pattern::context::{Kind, Kinds},
};

/// Two rules, by their place among the prepared ones, and a shortest text on which they tie.
pub(super) struct Tie {
    pub(super) rivals: (usize, usize),
    pub(super) text: Vec<u8>,
}

pub(super) struct Referee<'c> {
    set: &'c RuleSet,
    rules: &'c [Prepared],
    combined: &'c Combined,
    conditions: &'c [Option<Dfa>],
    /// For each mode and rule, the lists of matches that hold the rule.
    lists: HashMap<(usize, usize), Vec<usize>>,
    inside: HashMap<(usize, usize), bool>,
    compatible: HashMap<(usize, usize), bool>,
}

impl<'c> Referee<'c> {
    pub(super) fn new(
        set: &'c RuleSet,
        rules: &'c [Prepared],
        combined: &'c Combined,
        conditions: &'c [Option<Dfa>],
    ) -> Self {
        Self {
            set,
            rules,
            combined,
            conditions,
            lists: HashMap::new(),
            inside: HashMap::new(),
            compatible: HashMap::new(),
        }
    }

    /// The verdict for each list of matches, and the ties, one for each rule at most.
    pub(super) fn decide(mut self) -> (Vec<Verdict>, Vec<Tie>) {
        let Combined { dfa, matches } = self.combined;
        let mut verdicts = Vec::with_capacity(matches.len());
        let mut tied: HashMap<u32, (usize, usize)> = HashMap::new();
        for (output, list) in matches.iter().enumerate() {
            verdicts.push(self.verdict(list).unwrap_or_else(|rivals| {
                tied.insert(output as u32, rivals);
                Vec::new()
            }));
        }
        let mut ties: BTreeMap<usize, Tie> = BTreeMap::new();
        if !tied.is_empty() {
            let paths = Paths::new(dfa, &dfa.starts);
            for &state in &paths.order {
                if let Some(&rivals) = tied.get(&dfa.output(state)) {
                    ties.entry(rivals.1).or_insert_with(|| Tie {
                        rivals,
                        text: dfa.alphabet.spell(&paths.classes_to(state)),
                    });
                }
            }
        }
        (verdicts, ties.into_values().collect())
    }

    fn verdict(&mut self, list: &[Match]) -> Result<Verdict, (usize, usize)> {
        let mut rankings: Vec<(Kinds, Vec<usize>)> = Vec::new();
        let uniform = list.iter().all(|found| found.next == Kinds::ALL);
        for &kind in &Kind::ALL[..if uniform { 1 } else { Kind::COUNT }] {
            let ranking =
                self.rank(list.iter().filter(|found| found.next.has(kind)).map(|found| found.nfa).collect())?;
            let kinds = if uniform { Kinds::ALL } else { Kinds::only(kind) };
            match rankings.iter_mut().find(|known| known.1 == ranking) {
                Some(known) => known.0.0 |= kinds.0,
                None => rankings.push((kinds, ranking)),
            }
        }
        let choice = |next: Kinds, at: usize| Choice {
            rule: self.rules[at].rule,
            next,
            conditional: self.conditions[at].is_some(),
        };
        Ok(rankings.iter().flat_map(|(next, ranking)| ranking.iter().map(|&at| choice(*next, at))).collect())
    }

    /// The rules in the order they are to be tried, up to the first that has no condition.
    fn rank(&mut self, mut left: Vec<usize>) -> Result<Vec<usize>, (usize, usize)> {
        let mut ranking = Vec::new();
        while let Some(top) = left.iter().map(|&at| self.rules[at].priority).max() {
            let equals: Vec<usize> =
                left.iter().copied().filter(|&at| self.rules[at].priority == top).collect();
            let winner = self.narrowest(&equals)?;
            ranking.push(winner);
            if self.conditions[winner].is_none() {
                break;
            }
            left.retain(|&at| at != winner);
        }
        Ok(ranking)
    }

    fn narrowest(&mut self, equals: &[usize]) -> Result<usize, (usize, usize)> {
        if let Some(&winner) =
            equals.iter().find(|&&a| equals.iter().all(|&b| a == b || self.goes_before(a, b)))
        {
            return Ok(winner);
        }
        let mut pairs =
            equals.iter().enumerate().flat_map(|(at, &a)| equals[at + 1..].iter().map(move |&b| (a, b)));
        Err(pairs
            .find(|&(a, b)| !self.goes_before(a, b) && !self.goes_before(b, a))
            .unwrap_or((equals[0], equals[1])))
    }

    fn goes_before(&mut self, a: usize, b: usize) -> bool {
        !self.are_compatible(a, b) || self.is_inside(a, b) && !self.is_inside(b, a)
    }

    /// Whether some text satisfies the conditions of both.
    fn are_compatible(&mut self, a: usize, b: usize) -> bool {
        let (Some(left), Some(right)) = (&self.conditions[a], &self.conditions[b]) else { return true };
        let set = self.set;
        *self
            .compatible
            .entry((a.min(b), a.max(b)))
            .or_insert_with(|| may_accept(left, right, |a, b| a && b, set))
    }

    fn is_inside(&mut self, a: usize, b: usize) -> bool {
        if let Some(&known) = self.inside.get(&(a, b)) {
            return known;
        }
        let implied = match (&self.conditions[a], &self.conditions[b]) {
            (Some(left), Some(right)) => !may_accept(left, right, |a, b| a && !b, self.set),
            (_, right) => right.is_none(),
        };
        let inside = implied && self.language_is_inside(a, b);
        self.inside.insert((a, b), inside);
        inside
    }

    /// Looks only at a mode that has both rules: elsewhere `b` is missing for another reason.
    fn language_is_inside(&mut self, a: usize, b: usize) -> bool {
        let Combined { dfa, matches } = self.combined;
        let modes = |at: usize| &self.set.rules[self.rules[at].rule].modes;
        let mode = modes(a).iter().copied().find(|mode| modes(b).contains(mode)).unwrap_or(0);
        if !self.lists.contains_key(&(mode, a)) {
            let reached = Paths::new(dfa, &dfa.starts[mode * Kind::COUNT..][..Kind::COUNT]).order;
            let mut outputs: Vec<usize> =
                reached.into_iter().map(|state| dfa.output(state) as usize).collect();
            outputs.sort_unstable();
            outputs.dedup();
            for output in outputs {
                matches[output]
                    .iter()
                    .for_each(|found| self.lists.entry((mode, found.nfa)).or_default().push(output));
            }
        }
        let kinds = |output: usize, rule: usize| {
            let list = &matches[output];
            list.binary_search_by_key(&rule, |found| found.nfa).map_or(0, |at| list[at].next.0)
        };
        self.lists
            .get(&(mode, a))
            .into_iter()
            .flatten()
            .all(|&output| kinds(output, a) & !kinds(output, b) == 0)
    }
}

/// If the product is too large to tell, the answer is yes, which at worst asks for a priority.
fn may_accept(left: &Dfa, right: &Dfa, accept: fn(bool, bool) -> bool, set: &RuleSet) -> bool {
    product(left, right, accept, &set.limits).map_or(true, |both| both.outputs.contains(&1))
}
