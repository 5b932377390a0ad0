//! One total for all that is built for a set of rules: in states, in steps and in stored bytes.
//!
//! Each construction stops at its own limit, and then its cost is added here. So a build does at most one
//! construction's work beyond the total. Each rule has an account, so that the costliest can be named.

use std::cmp::Reverse;

use super::{
    complaint::{self, Complaint},
    rules::{RuleId, RuleSet},
};
use crate::pattern::{Cost, Error, Measure};

pub(crate) struct Budget<'s> {
    set: &'s RuleSet,
    total: Cost,
    of_rules: Vec<Cost>,
    /// The first total that was passed.
    passed: Option<(Measure, Error)>,
}

impl<'s> Budget<'s> {
    pub(crate) fn new(set: &'s RuleSet) -> Self {
        Self { set, total: Cost::default(), of_rules: vec![Cost::default(); set.rules.len()], passed: None }
    }

    pub(crate) fn spend(&mut self, rule: RuleId, cost: Cost) {
        self.of_rules[rule.0] += cost;
        self.spend_on_all(cost);
    }

    /// For what no one rule causes.
    pub(super) fn spend_on_all(&mut self, cost: Cost) {
        self.total += cost;
        for measure in [Measure::TotalStates, Measure::TotalSteps, Measure::TotalBytes] {
            if self.passed.is_none()
                && let Err(error) = self.set.limits.check(measure, amount(self.total, measure))
            {
                self.passed = Some((measure, error));
            }
        }
    }

    /// Once it is, nothing more should be built.
    pub(crate) fn is_spent(&self) -> bool {
        self.passed.is_some()
    }

    /// The error, if it is spent.
    pub(super) fn complaint(&self) -> Option<Complaint> {
        let (measure, error) = self.passed.as_ref()?;
        let mut shares: Vec<(RuleId, usize)> =
            self.set.ids().map(|rule| (rule, amount(self.of_rules[rule.0], *measure))).collect();
        shares.retain(|&(_, share)| share > 0);
        shares.sort_by_key(|&(_, share)| Reverse(share));
        Some(complaint::over_total(self.set, *measure, error, &shares))
    }
}

fn amount(cost: Cost, measure: Measure) -> usize {
    match measure {
        Measure::TotalStates => cost.states,
        Measure::TotalBytes => cost.bytes,
        _ => cost.steps,
    }
}
