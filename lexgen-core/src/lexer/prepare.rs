//! All the rules, each with its NFAs. A rule with a fault is reported and left out, so that the
//! faults of the others are still found.

use std::{
    collections::{HashMap, HashSet},
    ops::Index,
    sync::Arc,
};

use super::{
    budget::Budget,
    closer::Closer,
    complaint::{self, Complaint},
    groups::Group,
    reader::{Reader, Shared},
    rules::{Place, RuleId, RuleSet},
    subpattern::Subpatterns,
};
use crate::{nfa::Nfa, pattern::Pattern};

/// Rules and modes are numbered in 16 and 8 bits in the tables.
const MOST_RULES: usize = 60_000;
const MOST_MODES: usize = 256;

/// Reaching a limit takes time, so only this many rules are refused for each.
pub(super) const MOST_REFUSALS: usize = 3;

#[derive(Clone, Debug)]
pub(crate) struct Prepared {
    pub(crate) id: RuleId,
    pub(crate) priority: usize,
    pub(crate) nfa: Nfa,
    pub(crate) except: Option<Nfa>,
    /// Rules whose lookaheads are written alike share them.
    pub(super) followed_by: Option<Arc<Nfa>>,
    pub(super) not_followed_by: Option<Arc<Nfa>>,
    /// The positions of its NFAs, but for those that an earlier rule has too.
    pub(super) own_positions: usize,
    /// Whether it ends in a lazy repeat, which its lookahead stops.
    pub(super) ends_lazily: bool,
    /// Its pattern, if that has a lazy repeat and does not end in one.
    pub(super) lazy_pattern: Option<Pattern>,
    pub(super) groups: Vec<Group>,
    pub(crate) closer: Option<Closer>,
}

impl Prepared {
    pub(crate) fn nfas(&self) -> impl Iterator<Item = &Nfa> {
        let others = [self.except.as_ref(), self.followed_by.as_deref(), self.not_followed_by.as_deref()];
        others.into_iter().flatten().chain([&self.nfa])
    }
}

/// A place for each rule of a set, which is empty if the rule has a fault or no pattern.
#[derive(Clone, Debug, Default)]
pub(crate) struct PreparedRules(Vec<Option<Prepared>>);

impl PreparedRules {
    pub(crate) fn iter(&self) -> impl Iterator<Item = &Prepared> {
        self.0.iter().flatten()
    }

    /// Each NFA once, however many rules share it.
    pub(super) fn nfas(&self) -> Vec<&Nfa> {
        let mut seen = HashSet::new();
        self.iter().flat_map(Prepared::nfas).filter(|&nfa| seen.insert(std::ptr::from_ref(nfa))).collect()
    }

    pub(super) fn get(&self, rule: RuleId) -> Option<&Prepared> {
        self.0.get(rule.0)?.as_ref()
    }

    pub(super) fn remove(&mut self, rule: RuleId) {
        self.0[rule.0] = None;
    }
}

impl Index<RuleId> for PreparedRules {
    type Output = Prepared;

    fn index(&self, rule: RuleId) -> &Prepared {
        self.0[rule.0].as_ref().expect("only prepared rules match")
    }
}

/// It stops early if the budget is spent.
pub(super) fn prepare<'s>(
    set: &'s RuleSet,
    budget: &mut Budget<'s>,
    complaints: &mut Vec<Complaint>,
) -> PreparedRules {
    let mut prepared = PreparedRules::default();
    for (what, count, most) in
        [("rules", set.rules.len(), MOST_RULES), ("modes", set.modes.len(), MOST_MODES)]
    {
        if count > most {
            complaints.push(complaint::too_many(what, count, most));
            return prepared;
        }
    }
    let subpatterns = Subpatterns::new(set, complaints);
    let mut shared = Shared { subpatterns, lookaheads: HashMap::new(), refused: 0 };
    let mut positions = 0;
    for id in set.ids() {
        if shared.refused >= MOST_REFUSALS || budget.is_spent() {
            break;
        }
        let done = Reader::new(set, id, &mut shared, budget, complaints).rule();
        positions += done.as_ref().map_or(0, |rule| rule.own_positions);
        prepared.0.push(done);
        if positions > set.limits.max_positions
            && let Some(largest) = prepared.iter().max_by_key(|rule| rule.own_positions)
        {
            positions -= largest.own_positions;
            shared.refused += 1;
            let complaint = complaint::too_many_positions(set, largest.id, largest.own_positions);
            let is_everyones = complaint.place == Place::Whole;
            complaints.push(complaint);
            if is_everyones {
                return PreparedRules::default();
            }
            prepared.remove(largest.id);
        }
    }
    prepared
}
