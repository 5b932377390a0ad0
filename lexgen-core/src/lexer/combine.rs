//! One subset automaton for all the rules, which knows every rule that matches at each state.

use std::{
    collections::{HashMap, VecDeque},
    sync::Arc,
};

use super::{
    budget::Budget,
    complaint::{self, Complaint},
    condition::{self, Conditions},
    lazy_end::{self, Stop},
    prepare::{MOST_REFUSALS, Prepared, PreparedRules},
    rules::{Part, RuleId, RuleSet},
    verdict::{Choice, ConditionId},
};
use crate::{
    dfa::{
        Dfa, Numbering,
        product::pairs,
        subset::{self, Blame, Entry, Growth, Match},
    },
    nfa::Nfa,
    pattern::{Alphabet, Contexts, Cost, Error, Kind, Limits},
};

/// The tables number the classes in 16 bits.
const MOST_CLASSES: usize = 65_535;

#[derive(Clone, Debug)]
pub(crate) struct Combined {
    /// Its outputs index `matches`.
    pub(crate) dfa: Dfa,
    /// Each list is in the order of the rules.
    pub(crate) matches: Vec<Vec<Choice>>,
    pub(super) conditions: Conditions,
    /// For each condition, the first rule that has it.
    pub(super) first_users: Vec<RuleId>,
    /// The condition of each rule that looks ahead. A match of one that ends lazily may have a stricter.
    pub(super) rule_conditions: HashMap<RuleId, ConditionId>,
}

enum Failure {
    /// One construction passed a limit, for this pattern.
    Limit { rule: RuleId, part: Part, blame: Blame },
    /// The budget is spent.
    Total,
}

impl Failure {
    fn of_lazy_end(rule: RuleId, error: Error) -> Self {
        let blame = Blame { error, nfa: 0, growth: Growth::OverlapsItself };
        Self::Limit { rule, part: Part::Matcher, blame }
    }

    fn if_spent(budget: &Budget<'_>) -> Result<(), Self> {
        if budget.is_spent() { Err(Self::Total) } else { Ok(()) }
    }
}

/// Drops the rule to blame and tries again, a few times, to find the faults of the other rules.
pub(super) fn within_limits(
    set: &RuleSet,
    rules: &mut PreparedRules,
    budget: &mut Budget<'_>,
    errors: &mut Vec<Complaint>,
) -> Option<Combined> {
    for attempt in 0..MOST_REFUSALS {
        let nfas = rules.nfas();
        let closers = rules.iter().flat_map(|rule| &rule.closer);
        let assertions: Vec<Contexts> = closers.flat_map(|closer| [closer.before, closer.after]).collect();
        let alphabet = subset::alphabet_of(set.unit(), &nfas, &assertions);
        if alphabet.len() > MOST_CLASSES {
            errors.push(complaint::too_many_classes(MOST_CLASSES));
            return None;
        }
        let (rule, part, blame) = match combine(set, rules, &alphabet, budget) {
            Ok(combined) => return Some(combined),
            Err(Failure::Limit { rule, part, blame }) => (rule, part, blame),
            Err(Failure::Total) => {
                // A later attempt pays again for what the first one built, which is no fault of the rules.
                errors.extend(budget.complaint().filter(|_| attempt == 0));
                return None;
            }
        };
        errors.push(complaint::too_many_states(set, rule, part, &blame));
        // Without a single culprit, the next complaint would be the same fault again.
        if blame.growth != Growth::OverlapsItself {
            return None;
        }
        rules.remove(rule);
    }
    None
}

/// One of the NFAs that run side by side.
struct Runner<'r> {
    rule: RuleId,
    part: Part,
    nfa: &'r Nfa,
}

fn combine(
    set: &RuleSet,
    rules: &PreparedRules,
    alphabet: &Arc<Alphabet>,
    budget: &mut Budget<'_>,
) -> Result<Combined, Failure> {
    let mut combined = Combined {
        dfa: Dfa::empty(alphabet, Vec::new()),
        matches: Vec::new(),
        conditions: Conditions::default(),
        first_users: Vec::new(),
        rule_conditions: HashMap::new(),
    };
    combined.add_conditions(set, rules, budget)?;
    let mut all = combined.subsets(set, rules, budget)?;
    let mut lazy_ends = VecDeque::new();
    for rule in rules.iter().filter(|rule| rule.ends_lazily) {
        lazy_ends.push_back(combined.lazy_end(set, rule, budget)?);
    }
    // They are merged in rounds, so that each state is copied only a few times.
    while let Some(first) = lazy_ends.pop_front() {
        match lazy_ends.pop_front() {
            Some(second) => lazy_ends.push_back(first.merge(&second, &set.limits, budget)?),
            None => all = all.merge(&first, &set.limits, budget)?,
        }
    }
    combined.dfa = all.dfa;
    for list in &all.lists {
        let mut choices = without_excepted(list);
        // A condition without states never holds.
        choices.retain(|choice| choice.condition.is_none_or(|id| combined.conditions[id].state_count() > 0));
        combined.matches.push(choices);
    }
    Ok(combined)
}

/// A match of a rule, or of its `except`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Found {
    choice: Choice,
    is_excepted: bool,
}

/// Takes the matches of each `except` out of those of its rule, which come just before it.
fn without_excepted(list: &[Found]) -> Vec<Choice> {
    let mut choices: Vec<Choice> = Vec::new();
    for found in list {
        if found.is_excepted {
            for choice in choices.iter_mut().rev().take_while(|choice| choice.rule == found.choice.rule) {
                choice.next.0 &= !found.choice.next.0;
            }
        } else {
            choices.push(found.choice);
        }
    }
    choices.retain(|choice| choice.next.0 != 0);
    choices
}

/// An automaton of some of the rules.
struct Share {
    /// Its outputs index `lists`.
    dfa: Dfa,
    lists: Vec<Vec<Found>>,
    /// Of its rules that end lazily, the one with the largest automaton, after the states of that.
    largest: Option<(usize, RuleId)>,
}

impl Share {
    /// Runs both side by side. One at least has a rule that ends lazily.
    fn merge(&self, other: &Self, limits: &Limits, budget: &mut Budget<'_>) -> Result<Self, Failure> {
        let largest = self.largest.max(other.largest);
        let (_, rule) = largest.expect("only lazy ends are merged in");
        let mut merged = Numbering::starting_with(Vec::new());
        let mut known = HashMap::new();
        let mut listed = 0;
        let output = |own: u32, others: u32| {
            *known.entry([own, others]).or_insert_with(|| {
                let mut list = [&self.lists[own as usize][..], &other.lists[others as usize]].concat();
                list.sort_by_key(|found| (found.choice.rule, found.is_excepted));
                listed += list.len();
                merged.number(list)
            })
        };
        let dfa = pairs(&self.dfa, &other.dfa, output, limits)
            .map_err(|error| Failure::of_lazy_end(rule, error))?;
        budget.spend(rule, Cost::steps(dfa.steps() / 4 + 20 * listed));
        Failure::if_spent(budget)?;
        Ok(Self { dfa, lists: merged.values, largest })
    }
}

impl Combined {
    /// Builds the condition of each rule, and only once for rules that share their lookaheads.
    fn add_conditions(
        &mut self,
        set: &RuleSet,
        rules: &PreparedRules,
        budget: &mut Budget<'_>,
    ) -> Result<(), Failure> {
        let mut known = HashMap::new();
        for rule in rules.iter().filter(|rule| rule.followed_by.is_some() || rule.not_followed_by.is_some()) {
            let lookaheads =
                [&rule.followed_by, &rule.not_followed_by].map(|nfa| nfa.as_ref().map(Arc::as_ptr));
            if let Some(&id) = known.get(&lookaheads) {
                self.rule_conditions.insert(rule.id, id);
                continue;
            }
            let (condition, cost) =
                condition::build(rule, &self.dfa.alphabet, &set.limits).map_err(|blame| {
                    let is_required = blame.nfa == 0 && rule.followed_by.is_some();
                    let part = if is_required { Part::FollowedBy } else { Part::NotFollowedBy };
                    Failure::Limit { rule: rule.id, part, blame }
                })?;
            budget.spend(rule.id, cost);
            Failure::if_spent(budget)?;
            let id = self.add_condition(rule.id, condition);
            known.insert(lookaheads, id);
            self.rule_conditions.insert(rule.id, id);
        }
        Ok(())
    }

    fn add_condition(&mut self, rule: RuleId, condition: Dfa) -> ConditionId {
        let id = self.conditions.add(condition);
        if id.0 == self.first_users.len() {
            self.first_users.push(rule);
        }
        id
    }

    /// The automaton of every `except`, and of the rules that do not end lazily.
    fn subsets(
        &self,
        set: &RuleSet,
        rules: &PreparedRules,
        budget: &mut Budget<'_>,
    ) -> Result<Share, Failure> {
        let mut runners = Vec::new();
        for rule in rules.iter() {
            if !rule.ends_lazily {
                runners.push(Runner { rule: rule.id, part: Part::Matcher, nfa: &rule.nfa });
            }
            if let Some(nfa) = &rule.except {
                runners.push(Runner { rule: rule.id, part: Part::Except, nfa });
            }
        }
        let mut entries = Vec::new();
        for mode in 0..set.mode_count() {
            let running: Vec<usize> =
                (0..runners.len()).filter(|&at| set[runners[at].rule].modes.contains(&mode)).collect();
            entries.extend(Kind::ALL.map(|before| Entry { running: running.clone(), before }));
        }
        let nfas: Vec<&Nfa> = runners.iter().map(|runner| runner.nfa).collect();
        let subsets =
            subset::determinize(&self.dfa.alphabet, &nfas, &entries, &set.limits).map_err(|blame| {
                let Runner { rule, part, .. } = runners[blame.nfa];
                Failure::Limit { rule, part, blame }
            })?;
        budget.spend_on_all(subsets.cost);
        Failure::if_spent(budget)?;
        let found = |found: &Match| {
            let Runner { rule, part, .. } = runners[found.nfa];
            let choice =
                Choice { rule, next: found.next, condition: self.rule_conditions.get(&rule).copied() };
            Found { choice, is_excepted: part == Part::Except }
        };
        let lists = subsets.matches.iter().map(|list| list.iter().map(found).collect()).collect();
        Ok(Share { dfa: subsets.dfa, lists, largest: None })
    }

    /// The automaton of one rule that ends lazily.
    fn lazy_end(
        &mut self,
        set: &RuleSet,
        rule: &Prepared,
        budget: &mut Budget<'_>,
    ) -> Result<Share, Failure> {
        let condition = &self.conditions[self.rule_conditions[&rule.id]];
        let mut own = lazy_end::build(&rule.nfa, condition, &set.limits)
            .map_err(|error| Failure::of_lazy_end(rule.id, error))?;
        budget.spend(rule.id, own.cost);
        Failure::if_spent(budget)?;
        let conditions: Vec<ConditionId> =
            own.conditions.into_iter().map(|condition| self.add_condition(rule.id, condition)).collect();
        let starts = std::mem::take(&mut own.dfa.starts);
        for mode in 0..set.mode_count() {
            let applies = set[rule.id].modes.contains(&mode);
            own.dfa.starts.extend(starts.iter().map(|start| start.filter(|_| applies)));
        }
        let found = |stop: &Stop| Found {
            choice: Choice { rule: rule.id, next: stop.next, condition: Some(conditions[stop.condition]) },
            is_excepted: false,
        };
        let lists = own.stops.iter().map(|stops| stops.iter().map(found).collect()).collect();
        Ok(Share { largest: Some((own.dfa.state_count(), rule.id)), dfa: own.dfa, lists })
    }
}
