//! Finds the openers that a rule such as a line comment beats by running on past them.
//!
//! An opener competes by its own length, and not by that of all that it encloses. So beside `--.*` the
//! opener `--[[` wins only at the end of a line, which a first test easily misses.

use super::{
    complaint::{self, Complaint, Defeat},
    rules::{RuleId, RuleSet},
    verdict::Verdict,
};
use crate::dfa::{Dfa, Paths, StateId, spread};

/// The outputs of `dfa` index `verdicts`.
pub(super) fn warnings(set: &RuleSet, dfa: &Dfa, verdicts: &[Verdict]) -> Vec<Complaint> {
    let is_opener = |id: RuleId| set[id].is_opener();
    if !set.ids().any(is_opener) {
        return Vec::new();
    }
    let winners = |state: StateId| verdicts[dfa.output(state) as usize].iter().map(|choice| choice.rule);
    // A rule that goes on over spaces has no end of its own in sight.
    let space = dfa.alphabet.class_of(b' '.into());
    let runner =
        |state: StateId| winners(state).find(|&id| !is_opener(id) && dfa.step(state, space) == Some(state));
    let leads_to_runner = spread(&dfa.predecessors(), dfa.states().filter(|&state| runner(state).is_some()));

    let paths = Paths::from_starts(dfa);
    let mut warned = Vec::new();
    let mut warnings = Vec::new();
    for &state in paths.order.iter().filter(|state| leads_to_runner[state.index()]) {
        let Some(opener) = winners(state).find(|id| is_opener(*id) && !warned.contains(id)) else { continue };
        let onward = Paths::new(dfa, [state]);
        let Some((end, winner)) = onward.order.iter().find_map(|&end| Some((end, runner(end)?))) else {
            continue;
        };
        let text = [paths.text_to(state), onward.text_to(end)].concat();
        warned.push(opener);
        warnings.push(complaint::outrun_opener(set, opener, &Defeat { winner, text }));
    }
    warnings
}
