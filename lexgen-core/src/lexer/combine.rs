//! One subset automaton for all the rules, which knows every rule that matches at each state.

use std::{collections::HashMap, sync::Arc};

use super::{
    complaint::{self, Complaint},
    condition,
    prepare::{MOST_REFUSALS, Prepared, PreparedRules},
    rules::{Part, RuleId, RuleSet},
    verdict::{Choice, ConditionId},
};
use crate::{
    alphabet::Alphabet,
    dfa::{
        Dfa,
        subset::{self, Blame, Entry, Growth, Match},
    },
    nfa::Nfa,
    pattern::context::Kind,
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
    /// The condition of each rule that looks ahead.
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
        let alphabet = subset::alphabet_of(set.unit(), &nfas);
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
        runners.push(Runner { rule: rule.id, part: Part::Matcher, nfa: &rule.nfa });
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
    combined.matches = subsets.matches.iter().map(|list| combined.choices(list, &runners)).collect();
    Ok(combined)
}

impl Combined {
    fn add_condition(&mut self, condition: Dfa) -> ConditionId {
        let known = self.conditions.iter().position(|known| known.is_identical(&condition));
        ConditionId(known.unwrap_or_else(|| {
            self.conditions.push(condition);
            self.conditions.len() - 1
        }))
    }

    /// Takes the matches of each `except` out of those of its rule, which comes just before it.
    fn choices(&self, list: &[Match], runners: &[Runner<'_>]) -> Vec<Choice> {
        let mut choices: Vec<Choice> = Vec::new();
        for found in list {
            let Runner { rule, part, .. } = runners[found.nfa];
            if part == Part::Matcher {
                choices.push(Choice {
                    rule,
                    next: found.next,
                    condition: self.rule_conditions.get(&rule).copied(),
                });
            } else if let Some(choice) = choices.last_mut().filter(|choice| choice.rule == rule) {
                choice.next.0 &= !found.next.0;
            }
        }
        choices.retain(|choice| choice.next.0 != 0);
        choices
    }
}
