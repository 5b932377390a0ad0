//! One subset automaton for all the rules, which knows every rule that matches at each state.

use std::{collections::HashMap, sync::Arc};

use super::{
    complaint::{self, Complaint},
    condition, lazy_end,
    prepare::{MOST_REFUSALS, Prepared, PreparedRules},
    rules::{Part, RuleId, RuleSet},
    verdict::{Choice, ConditionId},
};
use crate::{
    alphabet::Alphabet,
    dfa::{
        Dfa,
        numbering::Numbering,
        product::pairs,
        subset::{self, Blame, Entry, Growth},
    },
    limits::Error,
    nfa::Nfa,
    pattern::context::{Contexts, Kind},
};

/// The tables number the classes in 16 bits.
const MOST_CLASSES: usize = 65_535;

#[derive(Clone, Debug)]
pub(super) struct Combined {
    /// Its outputs index `matches`.
    pub(super) dfa: Dfa,
    /// Each list is in the order of the rules.
    pub(super) matches: Vec<Vec<Choice>>,
    /// The distinct conditions.
    pub(super) conditions: Vec<Dfa>,
    /// The condition of each rule that looks ahead. A match of one that ends lazily may have a stricter.
    pub(super) rule_conditions: HashMap<RuleId, ConditionId>,
}

/// The pattern for which a construction passed a limit.
struct Culprit {
    rule: RuleId,
    part: Part,
    blame: Blame,
}

/// Drops the rule to blame and tries again, a few times, to find the faults of the other rules.
pub(super) fn within_limits(
    set: &RuleSet,
    rules: &mut PreparedRules,
    errors: &mut Vec<Complaint>,
) -> Option<Combined> {
    for _ in 0..MOST_REFUSALS {
        let nfas: Vec<&Nfa> = rules.iter().flat_map(Prepared::nfas).collect();
        let closers = rules.iter().flat_map(|rule| &rule.closer);
        let assertions: Vec<Contexts> = closers.flat_map(|closer| [closer.before, closer.after]).collect();
        let alphabet = subset::alphabet_of(set.unit(), &nfas, &assertions);
        if alphabet.len() > MOST_CLASSES {
            errors.push(complaint::too_many_classes(MOST_CLASSES));
            return None;
        }
        let Culprit { rule, part, blame } = match combine(set, rules, &alphabet) {
            Ok(combined) => return Some(combined),
            Err(culprit) => culprit,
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

fn combine(set: &RuleSet, rules: &PreparedRules, alphabet: &Arc<Alphabet>) -> Result<Combined, Culprit> {
    let mut combined = Combined {
        dfa: Dfa::empty(alphabet, Vec::new()),
        matches: Vec::new(),
        conditions: Vec::new(),
        rule_conditions: HashMap::new(),
    };
    let mut runners = Vec::new();
    for rule in rules.iter() {
        let built = condition::build(rule, alphabet, &set.limits).map_err(|blame| {
            let is_required = blame.nfa == 0 && rule.followed_by.is_some();
            Culprit {
                rule: rule.id,
                part: if is_required { Part::FollowedBy } else { Part::NotFollowedBy },
                blame,
            }
        })?;
        if let Some(condition) = built {
            let id = combined.add_condition(condition);
            combined.rule_conditions.insert(rule.id, id);
        }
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
    let subsets = subset::determinize(alphabet, &nfas, &entries, &set.limits).map_err(|blame| Culprit {
        rule: runners[blame.nfa].rule,
        part: runners[blame.nfa].part,
        blame,
    })?;
    combined.dfa = subsets.dfa;
    let mut lists: Vec<Vec<Found>> = Vec::new();
    for list in &subsets.matches {
        let found = list.iter().map(|found| {
            let Runner { rule, part, .. } = runners[found.nfa];
            let condition = combined.rule_conditions.get(&rule).copied();
            Found { choice: Choice { rule, next: found.next, condition }, is_excepted: part == Part::Except }
        });
        lists.push(found.collect());
    }
    for rule in rules.iter().filter(|rule| rule.ends_lazily) {
        lists = combined.add_lazy_end(set, rule, &lists).map_err(|error| Culprit {
            rule: rule.id,
            part: Part::Matcher,
            blame: Blame { error, nfa: 0, growth: Growth::OverlapsItself },
        })?;
    }
    for list in &lists {
        let mut choices = without_excepted(list);
        // A condition without states never holds.
        choices
            .retain(|choice| choice.condition.is_none_or(|id| combined.conditions[id.0].state_count() > 0));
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

impl Combined {
    fn add_condition(&mut self, condition: Dfa) -> ConditionId {
        let known = self.conditions.iter().position(|known| known.is_identical(&condition));
        ConditionId(known.unwrap_or_else(|| {
            self.conditions.push(condition);
            self.conditions.len() - 1
        }))
    }

    /// Runs the rule's own automaton beside the others, whose outputs index `lists`. Gives the new lists.
    fn add_lazy_end(
        &mut self,
        set: &RuleSet,
        rule: &Prepared,
        lists: &[Vec<Found>],
    ) -> Result<Vec<Vec<Found>>, Error> {
        let mut own =
            lazy_end::build(&rule.nfa, &self.conditions[self.rule_conditions[&rule.id].0], &set.limits)?;
        let conditions: Vec<ConditionId> =
            own.conditions.into_iter().map(|condition| self.add_condition(condition)).collect();
        let starts = std::mem::take(&mut own.dfa.starts);
        for mode in 0..set.mode_count() {
            let applies = set[rule.id].modes.contains(&mode);
            own.dfa.starts.extend(starts.iter().map(|start| start.filter(|_| applies)));
        }
        let mut merged = Numbering::starting_with(Vec::new());
        let output = |others: u32, stops: u32| {
            let mut list = lists[others as usize].clone();
            for stop in &own.stops[stops as usize] {
                let choice =
                    Choice { rule: rule.id, next: stop.next, condition: Some(conditions[stop.condition]) };
                list.push(Found { choice, is_excepted: false });
            }
            list.sort_by_key(|found| (found.choice.rule, found.is_excepted));
            merged.number(list)
        };
        self.dfa = pairs(&self.dfa, &own.dfa, output, &set.limits)?;
        Ok(merged.values)
    }
}
