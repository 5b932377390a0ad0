//! Finds the alternatives that a lazy rule's order of preference hides.
//!
//! A rule with a lazy repeat takes the first alternative that leads to a match, and not the longest. So each
//! alternative is moved before the earlier ones that it overlaps, and the two rules are run side by side.
//! If the new one matches the whole of a text on which the old one stops early, the order hid that text.
//!
//! That may be meant when the earlier alternative is itself lazy: `/\*.*?\*/|/\*.*` has a fallback for a
//! comment that is never closed. So there, the later one must lose its shortest text, or never win at all.
//!
//! The search has an allowance of steps, and says nothing of what it did not reach.

use super::{
    complaint::{self, Complaint, Hidden},
    prepare::PreparedRules,
    rules::RuleSet,
};
use crate::{
    dfa::{
        Paths, StateId,
        subset::{self, Entry, Subsets},
    },
    nfa::Nfa,
    pattern::{Choice, Kind, Limits, Pattern, Unit},
};

const STEPS_FOR_ALL: usize = 40_000_000;
const STEPS_FOR_A_RULE: usize = 8_000_000;
/// The limits of one comparison, and about the most steps that it takes to reach them.
const LIMITS: Limits = Limits { max_states: 4000, max_positions: 20_000, max_nesting: 0 };
const STEPS_OF_A_REFUSAL: usize = 3_000_000;

/// The indices of the two NFAs of a comparison.
const RULE: usize = 0;
const CHANGED: usize = 1;

pub(super) fn warnings(set: &RuleSet, rules: &PreparedRules) -> Vec<Complaint> {
    let mut warnings = Vec::new();
    let mut steps_left = STEPS_FOR_ALL;
    for rule in rules.iter() {
        let Some(pattern) = &rule.lazy_pattern else { continue };
        let mut search =
            Search { pattern, nfa: &rule.nfa, steps: 0, allowance: steps_left.min(STEPS_FOR_A_RULE) };
        if let Some(hidden) = search.first_hidden() {
            warnings.push(complaint::hidden_alternative(set, rule.id, &hidden));
        }
        steps_left = steps_left.saturating_sub(search.steps);
    }
    warnings
}

struct Search<'r> {
    pattern: &'r Pattern,
    nfa: &'r Nfa,
    steps: usize,
    allowance: usize,
}

impl Search<'_> {
    fn first_hidden(&mut self) -> Option<Hidden> {
        for choice in self.pattern.choices() {
            for later in 1..choice.alternatives.len() {
                for earlier in (0..later).rev() {
                    self.steps += 10;
                    if self.steps > self.allowance {
                        return None;
                    }
                    if !self.pattern.may_overlap(&choice, [earlier, later]) {
                        continue;
                    }
                    let both = self.beside(&self.pattern.reordered(&choice, later, earlier));
                    let Some(hidden) = both.as_ref().and_then(cut_short) else { continue };
                    if !choice.alternatives[earlier].is_lazy
                        || !self.is_fallback(&choice, later, &hidden.text)
                    {
                        return Some(hidden);
                    }
                    // Moving it further would only find the same text again.
                    break;
                }
            }
        }
        None
    }

    /// Whether the alternative is still of use, though it loses `lost` and no shorter text.
    fn is_fallback(&mut self, choice: &Choice, alternative: usize, lost: &[u8]) -> bool {
        let length = if self.pattern.unit == Unit::Byte {
            lost.len()
        } else {
            String::from_utf8_lossy(lost).chars().count()
        };
        if length <= self.pattern.shortest_through(choice, alternative) {
            return false;
        }
        self.beside(&self.pattern.without(choice, alternative)).is_none_or(|both| differ(&both))
    }

    /// The rule and `changed` side by side, unless that is too large.
    fn beside(&mut self, changed: &Pattern) -> Option<Subsets> {
        let both = Nfa::leftmost_first(changed, &LIMITS).ok().and_then(|changed| {
            let nfas = [self.nfa, &changed];
            let alphabet = subset::alphabet_of(changed.unit, &nfas, &[]);
            let entry = Entry { running: vec![RULE, CHANGED], before: Kind::Edge };
            self.steps += changed.steps + 4 * changed.steps_of_sets();
            subset::determinize(&alphabet, &nfas, &[entry], &LIMITS).ok()
        });
        self.steps += both.as_ref().map_or(STEPS_OF_A_REFUSAL, |both| both.cost.steps + both.dfa.steps());
        both
    }
}

fn differ(both: &Subsets) -> bool {
    let differ_at = |state: StateId| {
        Kind::ALL
            .into_iter()
            .any(|next| both.has_match(RULE, state, next) != both.has_match(CHANGED, state, next))
    };
    both.dfa.states().any(differ_at)
}

/// A shortest text that the changed rule matches whole, and the rule does not.
fn cut_short(both: &Subsets) -> Option<Hidden> {
    let dfa = &both.dfa;
    let paths = Paths::from_starts(dfa);
    let is_cut =
        |state| both.has_match(CHANGED, state, Kind::Edge) && !both.has_match(RULE, state, Kind::Edge);
    let classes = paths.classes_to(paths.nearest(is_cut)?);
    let mut state = dfa.starts[0]?;
    let mut matched = 0;
    for (read, &class) in classes.iter().enumerate() {
        if both.has_match(RULE, state, dfa.alphabet.kinds[class]) {
            matched = read;
        }
        state = dfa.step(state, class)?;
    }
    Some(Hidden { text: dfa.alphabet.spell(&classes), matched: dfa.alphabet.spell(&classes[..matched]) })
}
