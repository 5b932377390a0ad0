//! The pipeline from a set of rules to its minimal automaton, and the result.

use std::sync::OnceLock;

use super::{
    budget::Budget,
    closer::Closer,
    combine::{self, Combined},
    complaint::{self, Complaint},
    groups::Group,
    hidden, lints, modes, outrun,
    prepare::{self, PreparedRules},
    rules::{Place, RuleId, RuleSet},
    shadow, size, ties,
    verdict::{Choice, ConditionId, Verdict},
};
use crate::{
    dfa::{Dfa, Numbering, Paths, StateId},
    diagnostic::Diagnostic,
    machine::{Machine, Outcome, Token},
    pattern::{Kind, Measure},
};

/// A set of rules, checked and turned into a minimal DFA.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub(crate) set: RuleSet,
    pub(crate) prepared: PreparedRules,
    pub(crate) combined: Combined,
    /// Minimal. Its outputs index `verdicts`, and it starts at `mode * Kind::COUNT + kind before`.
    pub(crate) dfa: Dfa,
    /// The first is empty.
    pub(crate) verdicts: Vec<Verdict>,
    warnings: Vec<Complaint>,
    /// Laid out when it is first run.
    pub(crate) machine: OnceLock<Machine>,
}

impl Automaton {
    /// Runs the pipeline: patterns, NFAs, subsets, ties, minimisation.
    ///
    /// # Errors
    /// Every fault found in the rules.
    pub fn compile(set: RuleSet) -> Result<Self, Vec<Diagnostic<Place>>> {
        let mut errors = Vec::new();
        modes::check(&set, &mut errors);
        let mut budget = Budget::new(&set);
        let mut prepared = prepare::prepare(&set, &mut budget, &mut errors);
        if let Some(overspent) = budget.complaint() {
            errors.push(overspent);
            return Err(errors);
        }
        let Some(combined) = combine::within_limits(&set, &mut prepared, &mut budget, &mut errors) else {
            return Err(errors);
        };
        let verdicts = ties::decide(&set, &prepared, &combined, &mut budget, &mut errors);
        errors.extend(budget.complaint());
        if !errors.is_empty() {
            return Err(errors);
        }
        let mut warnings = shadow::warnings(&set, &combined, &verdicts);
        let (dfa, verdicts) = minimize(&combined.dfa, verdicts);
        if let Err(error) = set.limits.check(Measure::Cells, dfa.cell_count()) {
            return Err(vec![complaint::too_large_together(&error)]);
        }
        size::count(&set, &combined, &dfa, &verdicts, &mut budget);
        if let Some(overspent) = budget.complaint() {
            return Err(vec![overspent]);
        }
        warnings.extend(lints::warnings(&set));
        warnings.extend(hidden::warnings(&set, &prepared));
        warnings.extend(outrun::warnings(&set, &dfa, &verdicts));
        Ok(Self { set, prepared, combined, dfa, verdicts, warnings, machine: OnceLock::new() })
    }

    /// The rules it was made from.
    pub fn rules(&self) -> &RuleSet {
        &self.set
    }

    /// What is probably a mistake: a rule that can never win, a mode that is never entered, a nest
    /// whose delimiters look like regexes or that closes early, an opener that another rule runs on
    /// past, or an alternative that an earlier one hides in a lazy rule.
    pub fn warnings(&self) -> &[Diagnostic<Place>] {
        &self.warnings
    }

    /// For each rule, a shortest text on which it wins, printable if possible. Lookahead is ignored.
    pub fn examples(&self) -> Vec<Option<Vec<u8>>> {
        let paths = Paths::from_starts(&self.dfa);
        let mut examples = vec![None; self.set.rules.len()];
        for &state in &paths.order {
            for choice in self.verdict(state) {
                examples[choice.rule.0].get_or_insert_with(|| paths.text_to(state));
            }
        }
        examples
    }

    /// The number of states of the minimal DFA.
    pub fn state_count(&self) -> usize {
        self.dfa.state_count()
    }

    /// The name of the token's rule, unless it is an error.
    pub fn name_of(&self, token: &Token) -> Option<&str> {
        match token.outcome {
            Outcome::Rule(rule) => self.set.rules.get(rule).map(|rule| rule.name.as_str()),
            Outcome::Unknown => self.set.unknown.as_deref(),
            Outcome::Error => None,
        }
    }

    pub(crate) fn closer(&self, rule: RuleId) -> Option<&Closer> {
        self.prepared.get(rule)?.closer.as_ref()
    }

    /// The start of `mode` after each kind of symbol.
    pub(crate) fn starts(&self, mode: usize) -> &[Option<StateId>] {
        &self.dfa.starts[mode * Kind::COUNT..][..Kind::COUNT]
    }

    pub(crate) fn verdict(&self, state: StateId) -> &[Choice] {
        &self.verdicts[self.dfa.output(state) as usize]
    }

    pub(crate) fn conditions(&self) -> &[Dfa] {
        &self.combined.conditions.dfas
    }

    pub(crate) fn condition(&self, id: ConditionId) -> &Dfa {
        &self.combined.conditions[id]
    }
}

/// States merge only if their verdicts are equal. Gives the distinct verdicts too.
fn minimize(subsets: &Dfa, verdicts: Vec<Verdict>) -> (Dfa, Vec<Verdict>) {
    let mut distinct = Numbering::starting_with(Verdict::new());
    let numbers: Vec<u32> = verdicts.into_iter().map(|verdict| distinct.number(verdict)).collect();
    let mut dfa = subsets.clone();
    for output in &mut dfa.outputs {
        *output = numbers[*output as usize];
    }
    (dfa.minimize(), distinct.values)
}

/// The named groups of the rule with this index.
pub fn groups_of(automaton: &Automaton, rule: usize) -> &[Group] {
    automaton.prepared.get(RuleId(rule)).map_or(&[], |rule| &rule.groups)
}
