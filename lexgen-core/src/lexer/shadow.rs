//! Finds the rules that no input makes win.

use super::{Combined, Complaint, RuleSet, Verdict, complaint, prepare::Prepared};
use crate::dfa::search::Paths;

/// `verdicts` has an entry for each list of matches.
pub(super) fn warnings(
    set: &RuleSet,
    rules: &[Prepared],
    combined: &Combined,
    verdicts: &[Verdict],
) -> Vec<Complaint> {
    let mut wins = vec![false; set.rules.len()];
    verdicts.iter().flatten().for_each(|choice| wins[choice.rule] = true);
    if !wins.contains(&false) {
        return Vec::new();
    }
    let Combined { dfa, matches } = combined;
    let paths = Paths::new(dfa, &dfa.starts);
    let mut winners: Vec<Vec<(usize, Vec<u8>)>> = vec![Vec::new(); rules.len()];
    for &state in &paths.order {
        let output = dfa.output(state) as usize;
        for found in matches[output].iter().filter(|found| !wins[rules[found.nfa].rule]) {
            for choice in verdicts[output].iter().filter(|choice| choice.next.0 & found.next.0 != 0) {
                if winners[found.nfa].iter().all(|known| known.0 != choice.rule) {
                    winners[found.nfa].push((choice.rule, dfa.alphabet.spell(&paths.classes_to(state))));
                }
            }
        }
    }
    let losers = rules.iter().zip(&winners).filter(|(rule, _)| !wins[rule.rule]);
    losers.map(|(rule, winners)| complaint::shadowed(set, rule.rule, winners)).collect()
}
